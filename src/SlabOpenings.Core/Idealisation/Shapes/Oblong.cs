using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Shapes;

/// <summary>The narrowest rectangle around a shape.</summary>
internal readonly record struct Oblong(Segment Axis, double WidthMm)
{
    public double LengthMm => Axis.Length;

    public static Oblong Around(Geometry shape)
    {
        var side = new MinimumDiameter(shape).SupportingSegment;
        var origin = Vec.Of(side.GetCoordinateN(0));
        var along = (Vec.Of(side.GetCoordinateN(1)) - origin).Unit;
        var (start, end) = Extent(shape, origin, along);
        var (right, left) = Extent(shape, origin, along.Normal);
        var middle = origin + along.Normal * ((left + right) / 2);
        return new Oblong(new Segment(middle + along * start, middle + along * end), left - right);
    }

    /// <summary>How far the shape reaches from a point, backwards and forwards along a unit vector.</summary>
    public static (double From, double To) Extent(Geometry shape, Vec origin, Vec direction)
    {
        var places = shape.Coordinates.Select(corner => (Vec.Of(corner) - origin).Dot(direction)).ToList();
        return (places.Min(), places.Max());
    }
}
