using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Finds where products stand, by following their placements up to the file's own axes.</summary>
internal sealed class Placements(StepFile file, Coordinates coordinates, Frame fileAxes)
{
    private readonly Dictionary<long, Frame> known = [];
    private readonly Nesting nesting = new();

    private ILookup<long, Entity> GridsByAxis => field ??=
        (from grid in file.All("IFCGRID")
         from axis in grid[7].Ids.Concat(grid[8].Ids).Concat(grid[9].Ids)
         select (axis, grid)).ToLookup(pair => pair.axis, pair => pair.grid);

    public Frame Of(Entity product) => Resolve(product.OptionalChild(5));

    private Frame Resolve(Entity? placement)
    {
        if (placement is null)
            return fileAxes;
        return known.TryGetValue(placement.Id, out var frame)
            ? frame
            : known[placement.Id] = nesting.Within(placement, () => Read(placement));
    }

    private Frame Read(Entity placement) => placement.Type switch
    {
        "IFCLOCALPLACEMENT" => Resolve(placement.OptionalChild(0)) * coordinates.Axes(placement.Child(1)),
        "IFCGRIDPLACEMENT" => OnGrid(placement),
        _ => throw placement.Unsupported(),
    };

    private Frame OnGrid(Entity placement)
    {
        // IFC4X3 puts one more attribute before these two.
        var (crossing, towards) = (placement.Child(placement.Count - 2), placement.OptionalChild(placement.Count - 1));
        var origin = Crossing(crossing);
        var x = towards?.Type == "IFCVIRTUALGRIDINTERSECTION"
            ? Crossing(towards) - origin
            : Coordinates.Direction(towards) ?? Vec3.UnitX;
        var grid = GridsByAxis[crossing[0].Ids.First()].FirstOrDefault()
            ?? throw placement.Fault("uses axes that are in no grid");
        return x.InPlan.Length > 0 ? Of(grid) * Frame.Turned(x.InPlan.Unit, origin) : throw placement.Fault("has no direction");
    }

    private Vec3 Crossing(Entity intersection)
    {
        if (intersection.Children(0) is not [var first, var second])
            throw intersection.Fault("does not have two axes");
        double[] offsetsMm =
            [.. intersection.Numbers(intersection[1]).Select(offset => offset * coordinates.Units.LengthMm), 0, 0, 0];
        var (a, b) = (Line(first, offsetsMm[0]), Line(second, offsetsMm[1]));
        var sine = a.Along.Cross(b.Along);
        return Math.Abs(sine) > 1e-9
            ? Vec3.At(a.Start + a.Along * ((b.Start - a.Start).Cross(b.Along) / sine), offsetsMm[2])
            : throw intersection.Fault("has axes that do not cross");
    }

    private (Vec Start, Vec Along) Line(Entity axis, double offsetMm)
    {
        if (new Curves(coordinates).Read(axis.Child(1)) is not [var start, var end])
            throw axis.Fault("is not straight, which is not supported");
        var along = (axis.Flag(2) == false ? start - end : end - start).Unit;
        return (start + along.Normal * offsetMm, along);
    }
}
