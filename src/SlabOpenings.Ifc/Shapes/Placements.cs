using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Finds where products stand, by following their placements up to the file's own axes.</summary>
internal sealed class Placements(StepFile file, Coordinates coordinates, Frame fileAxes)
{
    private ILookup<long, Entity> GridsByAxis => field ??=
        (from grid in file.All("IFCGRID")
         from axis in grid[7].Ids.Concat(grid[8].Ids).Concat(grid[9].Ids)
         select (axis, grid)).ToLookup(pair => pair.axis, pair => pair.grid);

    public Frame Of(Entity product) => Of(product, new Budget());

    private Frame Of(Entity product, Budget budget)
    {
        List<Entity> chain = [];
        var outer = product.OptionalChild(5);
        for (; outer?.Type == "IFCLOCALPLACEMENT"; outer = outer.OptionalChild(0))
        {
            if (chain.Count == ReadLimits.PlacementDepth)
                throw outer.Fault(IsIn(chain, outer.Id) ? "is defined in terms of itself" : "is nested too deeply");
            chain.Add(outer);
        }

        var frame = outer?.Type switch
        {
            null => fileAxes,
            "IFCGRIDPLACEMENT" => budget.Within(outer, () => OnGrid(outer, budget)),
            _ => throw outer.Unsupported(),
        };
        for (var i = chain.Count - 1; i >= 0; i--)
            frame *= coordinates.Axes(chain[i].Child(1));
        return frame;

        static bool IsIn(List<Entity> chain, long id) => chain.Exists(link => link.Id == id);
    }

    private Frame OnGrid(Entity placement, Budget budget)
    {
        // IFC4X3 puts one more attribute before these two.
        var (crossing, towards) = (placement.Child(placement.Count - 2), placement.OptionalChild(placement.Count - 1));
        var origin = Crossing(crossing);
        var x = towards?.Type == "IFCVIRTUALGRIDINTERSECTION"
            ? Crossing(towards) - origin
            : Coordinates.Direction(towards) ?? Vec3.UnitX;
        var grid = GridsByAxis[crossing[0].Ids.First()].FirstOrDefault()
            ?? throw placement.Fault("uses axes that are in no grid");
        return x.InPlan.Length > 0
            ? Of(grid, budget) * Frame.Turned(x.InPlan.Unit, origin)
            : throw placement.Fault("has no direction");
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
        if (new Curves(coordinates, new Budget()).Read(axis.Child(1)) is not [var start, var end])
            throw axis.Fault("is not straight, which is not supported");
        var along = (axis.Flag(2) == false ? start - end : end - start).Unit;
        return (start + along.Normal * offsetMm, along);
    }
}
