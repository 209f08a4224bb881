using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reads lengths, points, directions and local axes, in mm.</summary>
internal sealed class Coordinates(Units units)
{
    public Units Units => units;

    public static Vec3? Direction(Entity? direction)
    {
        if (direction is null)
            return null;
        var ratios = Triple(direction, direction[0]);
        return ratios.Length > 0 ? ratios.Unit : throw direction.Fault("points nowhere");
    }

    public double Length(Entity entity, int index) => entity.Number(index) * units.LengthMm;

    /// <summary>A length that must be positive.</summary>
    public double Size(Entity entity, int index) =>
        Length(entity, index) is > 0 and var size ? size : throw entity.Fault("has a size that is not positive");

    public Vec3 Point(Entity point) => Triple(point, point[0]) * units.LengthMm;

    public Vec3[] Points(Entity pointList) =>
        Array.ConvertAll(pointList.Items(pointList[0]), row => Triple(pointList, row) * units.LengthMm);

    /// <summary>An IfcAxis2Placement, which changes nothing where it is unset.</summary>
    public Frame Axes(Entity? placement) => placement?.Type switch
    {
        null => Frame.World,
        "IFCAXIS2PLACEMENT2D" => RightHanded(Point(placement.Child(0)), null, Direction(placement.OptionalChild(1))),
        "IFCAXIS2PLACEMENT3D" => RightHanded(
            Point(placement.Child(0)), Direction(placement.OptionalChild(1)), Direction(placement.OptionalChild(2))),
        _ => throw placement.Unsupported(),
    };

    /// <summary>An IfcCartesianTransformationOperator, which may scale and mirror.</summary>
    public Frame Operator(Entity transformation)
    {
        var is3D = transformation.Type.StartsWith("IFCCARTESIANTRANSFORMATIONOPERATOR3D", StringComparison.Ordinal);
        var z = is3D ? Direction(transformation.OptionalChild(4)) : null;
        var axes = RightHanded(Point(transformation.Child(2)), z, Direction(transformation.OptionalChild(0)));
        var y = Direction(transformation.OptionalChild(1))?.Dot(axes.Y) < 0 ? -axes.Y : axes.Y;
        var scale = transformation.OptionalNumber(3) ?? 1;
        var scaleY = transformation.OptionalNumber(is3D ? 5 : 4) ?? scale;
        var scaleZ = is3D ? transformation.OptionalNumber(6) ?? scale : 1;
        return new Frame(axes.X * scale, y * scaleY, axes.Z * scaleZ, axes.Origin);
    }

    private static Frame RightHanded(Vec3 origin, Vec3? axis, Vec3? reference)
    {
        var z = axis ?? Vec3.UnitZ;
        var x = (reference ?? Vec3.UnitX).Across(z);
        return x.Length < 1e-9 ? Frame.Around(z, origin) : new Frame(x.Unit, z.Cross(x.Unit), z, origin);
    }

    private static Vec3 Triple(Entity owner, StepValue list) => owner.Numbers(list) switch
    {
        [var x, var y] => new Vec3(x, y, 0),
        [var x, var y, var z] => new Vec3(x, y, z),
        _ when DecimalCommas.ShowIn(list, 3) => throw owner.DecimalComma(),
        _ => throw owner.Fault("has neither two nor three coordinates"),
    };
}
