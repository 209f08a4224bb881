using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>Stands in for endless solids with ones that reach just past the solid that they are to cut.</summary>
internal static class HalfSpace
{
    /// <summary>All on the side of a plane that its normal points to.</summary>
    public static Solid Beyond(Vec3 point, Vec3 normal, Solid target)
    {
        var (centre, radiusMm) = Ball(target);
        var unit = normal.Unit;
        var heightMm = (centre - point).Dot(unit);
        var square = Plan.Rectangle(default, 2 * radiusMm, 2 * radiusMm);
        return Sweep.Straight(square, Frame.Around(unit, centre - unit * heightMm), unit * (Math.Abs(heightMm) + radiusMm));
    }

    /// <summary>All that lies within a boundary in a frame's xy plane, seen along its z axis.</summary>
    public static Solid Within(Geometry boundary, Frame frame, Solid target)
    {
        var (centre, radiusMm) = Ball(target);
        var reach = frame.Z.Unit * ((centre - frame.Origin).Length + radiusMm);
        return Sweep.Straight(boundary, Frame.At(-reach) * frame, reach * 2);
    }

    private static (Vec3 Centre, double RadiusMm) Ball(Solid solid)
    {
        var box = solid.Outline.EnvelopeInternal;
        if (box.IsNull)
            throw new BrokenSolidException("it clips a shape that has no volume");
        var low = new Vec3(box.MinX, box.MinY, solid.BottomMm);
        var high = new Vec3(box.MaxX, box.MaxY, solid.TopMm);
        return ((low + high) * 0.5, (high - low).Length);
    }
}
