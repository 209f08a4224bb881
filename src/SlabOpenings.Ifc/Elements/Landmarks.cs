using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Shapes;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>What a file says of where it lies: the straight, named axes of its grids, and its storeys.</summary>
internal sealed record Landmarks(IReadOnlyList<GridAxis> Grid, IReadOnlyList<(string Name, Vec3 Origin)> Storeys)
{
    private const double StraightMm = 1;

    /// <summary>A grid that cannot be read costs a notice.</summary>
    public static Landmarks Of(StepFile file, Units units, Frame fileAxes, ICollection<Notice> notices)
    {
        var coordinates = new Coordinates(units);
        var placements = new Placements(file, coordinates, fileAxes);
        List<GridAxis> axes = [];
        foreach (var grid in file.All("IFCGRID"))
        {
            try
            {
                foreach (var axis in AxesOf(grid, placements.Of(grid), coordinates))
                    axes.Add(axis);
            }
            catch (BadEntityException error)
            {
                notices.Add(new Notice(grid.Place, $"Not all of this grid could be read: {error.Message}."));
            }
        }

        return new Landmarks(EachOnce(axes), StoreysOf(file, units, fileAxes));
    }

    /// <summary>Those whose placement can be read.</summary>
    public static List<(string Name, Vec3 Origin)> StoreysOf(StepFile file, Units units, Frame fileAxes)
    {
        var placements = new Placements(file, new Coordinates(units), fileAxes);
        return
        [
            .. file.All("IFCBUILDINGSTOREY")
                .SelectMany(storey => ShapeFaults.IfSound(() => new[] { (storey.Text(2), placements.Of(storey).Origin) }) ?? []),
        ];
    }

    /// <summary>A grid is often repeated on every storey and in every file.</summary>
    public static List<GridAxis> EachOnce(IEnumerable<GridAxis> axes)
    {
        Dictionary<string, List<Segment>> lines = [];
        return [.. axes.Where(IsNew)];

        bool IsNew(GridAxis axis)
        {
            var known = lines.TryGetValue(axis.Name, out var found) ? found : lines[axis.Name] = [];
            if (known.Exists(line => Math.Max(line.DistanceTo(axis.Line.Start), line.DistanceTo(axis.Line.End)) < StraightMm))
                return false;
            known.Add(axis.Line);
            return true;
        }
    }

    private static IEnumerable<GridAxis> AxesOf(Entity grid, Frame frame, Coordinates coordinates)
    {
        var curves = new Curves(coordinates, new Budget());
        return
            from axis in grid.Mentioned(7).Concat(grid.Mentioned(8)).Concat(grid.Mentioned(9))
            let line = Straight(curves.Read(axis.Child(1)).ConvertAll(point => frame.Point(point).InPlan))
            where line is not null && axis.Text(0).Length > 0
            select new GridAxis(axis.Text(0), line.GetValueOrDefault());
    }

    private static Segment? Straight(List<Vec> points) =>
        points is [var start, .., var end] && new Segment(start, end) is { Length: > StraightMm } line
        && points.TrueForAll(point => line.DistanceTo(point) < StraightMm)
            ? line
            : null;
}
