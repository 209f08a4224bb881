using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>Local axes and their origin. The axes may be scaled or mirrored.</summary>
internal readonly record struct Frame(Vec3 X, Vec3 Y, Vec3 Z, Vec3 Origin)
{
    public static Frame World => At(default);

    /// <summary>The inner frame, which is given in the outer one, in the axes that the outer one is given in.</summary>
    public static Frame operator *(Frame outer, Frame inner) =>
        new(outer.Direction(inner.X), outer.Direction(inner.Y), outer.Direction(inner.Z), outer.Point(inner.Origin));

    public static Frame At(Vec3 origin) => new(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ, origin);

    /// <summary>Upright axes whose x axis lies along a unit vector in plan.</summary>
    public static Frame Turned(Vec x, Vec3 origin) => new(Vec3.At(x), Vec3.At(x.Normal), Vec3.UnitZ, origin);

    /// <summary>Some right-handed axes whose z axis is a given unit vector.</summary>
    public static Frame Around(Vec3 z, Vec3 origin)
    {
        var x = (Math.Abs(z.X) < 0.9 ? Vec3.UnitX : Vec3.UnitY).Across(z).Unit;
        return new(x, z.Cross(x), z, origin);
    }

    /// <summary>The world's axes after a right-handed turn about a line, whose direction is a unit vector.</summary>
    public static Frame Rotation(Vec3 pivot, Vec3 axis, double radians)
    {
        return new(Turn(Vec3.UnitX), Turn(Vec3.UnitY), Turn(Vec3.UnitZ), pivot - Turn(pivot));

        Vec3 Turn(Vec3 ray) => axis * ray.Dot(axis) + ray.Across(axis) * Math.Cos(radians) + axis.Cross(ray) * Math.Sin(radians);
    }

    public Vec3 Direction(Vec3 local) => X * local.X + Y * local.Y + Z * local.Z;

    public Vec3 Point(Vec3 local) => Origin + Direction(local);

    public Vec3 Point(Vec local) => Point(Vec3.At(local));

    /// <summary>A shape in the local xy plane, seen from above.</summary>
    public Geometry InPlan(Geometry local) => new AffineTransformation(X.X, Y.X, Origin.X, X.Y, Y.Y, Origin.Y).Transform(local);
}
