using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial;

/// <summary>The narrowest rectangle around a shape.</summary>
internal readonly record struct Oblong(Segment Axis, double WidthMm)
{
    public double LengthMm => Axis.Length;

    public static Oblong Around(Geometry shape)
    {
        var side = new MinimumDiameter(shape).SupportingSegment;
        var origin = Vec.Of(side.GetCoordinateN(0));
        var along = (Vec.Of(side.GetCoordinateN(1)) - origin).Unit;
        var (length, width) = (shape.Extent(along, origin), shape.Extent(along.Normal, origin));
        var middle = origin + along.Normal * width.Middle;
        return new Oblong(new Segment(middle + along * length.From, middle + along * length.To), width.Length);
    }
}
