using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace SlabOpenings.Core.Spatial;

/// <summary>Local plan axes, given by their origin and two unit vectors at right angles. They may be left-handed.</summary>
internal sealed record PlanAxes(Vec Origin, Vec X, Vec Y)
{
    public Vec DirectionToLocal(Vec direction) => new(direction.Dot(X), direction.Dot(Y));

    public Vec ToLocal(Vec point) => Rounded(DirectionToLocal(point - Origin));

    public Segment ToLocal(Segment segment) => new(ToLocal(segment.Start), ToLocal(segment.End));

    /// <summary>The shape in local axes, with its corners in an order that does not depend on the model's.</summary>
    public Geometry ToLocal(Geometry shape)
    {
        var local = Mapped(shape, ToLocal);
        return (local.IsValid ? local : GeometryFixer.Fix(local).Areas()).Normalized();
    }

    public Vec ToModel(Vec point) => Origin + X * point.X + Y * point.Y;

    public Segment ToModel(Segment segment) => new(ToModel(segment.Start), ToModel(segment.End));

    public Geometry ToModel(Geometry shape) => Mapped(shape, ToModel);

    /// <summary>Drops the noise of turning, so that a building has the same local coordinates wherever it stands.</summary>
    private static Vec Rounded(Vec point) => new(Math.Round(point.X, 2), Math.Round(point.Y, 2));

    private static Geometry Mapped(Geometry shape, Func<Vec, Vec> map)
    {
        var copy = Plan.Factory.CreateGeometry(shape).Copy();
        copy.Apply(new Mapping(map));
        return copy;
    }

    private sealed class Mapping(Func<Vec, Vec> map) : ICoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence seq, int i)
        {
            var point = map(new Vec(seq.GetX(i), seq.GetY(i)));
            seq.SetX(i, point.X);
            seq.SetY(i, point.Y);
        }
    }
}
