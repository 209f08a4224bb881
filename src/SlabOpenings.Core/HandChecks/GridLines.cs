using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.HandChecks;

/// <summary>The grid lines that cross one axis of a floor: rows of columns, and walls along its two edges.</summary>
internal sealed class GridLines
{
    /// <summary>A wall or beam this close to a grid line lies on it.</summary>
    public const double OnLineMm = 500;

    /// <summary>Columns closer than this along the axis stand on one line.</summary>
    private const double LeastSpanMm = 1500;

    private const double WallAlignmentMm = 400;

    public GridLines(LocalFloor floor, Vec axis)
    {
        (Axis, Extent) = (axis, floor.Outline.Extent(axis));
        var groups = Groups(floor.Columns.Select(column => column.Footprint.Centre().Dot(axis)));
        var fewest = groups.Any(group => group.Count > 1) ? 2 : 1;
        List<double> rows =
        [
            .. groups.Where(group => group.Count >= fewest)
                .Select(group => (group[(group.Count - 1) / 2] + group[group.Count / 2]) / 2),
        ];
        var walls = LongWalls(floor).ToList();
        Positions =
        [
            .. walls.Where(wall => rows.All(row => wall < row - LeastSpanMm)).OrderByDescending(wall => wall).Take(1),
            .. rows,
            .. walls.Where(wall => rows.All(row => wall > row + LeastSpanMm)).OrderBy(wall => wall).Take(1),
        ];
    }

    public Vec Axis { get; }

    public Interval Extent { get; }

    /// <summary>Rising.</summary>
    public IReadOnlyList<double> Positions { get; }

    public int Bays => Positions.Count - 1;

    public RowSide Before(int line) =>
        line > 0 ? new(Positions[line] - Positions[line - 1], true) : new(Math.Max(0, Positions[0] - Extent.From), false);

    public RowSide After(int line) =>
        line < Bays ? new(Positions[line + 1] - Positions[line], true) : new(Math.Max(0, Extent.To - Positions[line]), false);

    /// <summary>The distance of a position from a line, over the shorter span beside that line.</summary>
    public double Offset(int line, double position) => Math.Abs(position - Positions[line]) / ShorterSpanMm(line);

    public double ShorterSpanMm(int line) =>
        Math.Min(Before(Math.Max(1, line)).LengthMm, After(Math.Min(Bays - 1, line)).LengthMm);

    /// <summary>The bay that holds a position, or the nearest one.</summary>
    public Interval BayAt(double position)
    {
        var bay = Positions.Skip(1).Take(Bays - 1).Count(line => line < position);
        return new Interval(Positions[bay], Positions[bay + 1]);
    }

    /// <summary>The column and middle strips from edge to edge, where the span in the other direction is the given one.</summary>
    public IEnumerable<(Interval Across, bool IsColumn)> Strips(double otherSpanMm)
    {
        var reached = Extent.From;
        for (var line = 0; line <= Bays; line++)
        {
            var (before, after) = (Before(Math.Max(1, line)).LengthMm, After(Math.Min(Bays - 1, line)).LengthMm);
            var column = Extent.And(new Interval(
                Positions[line] - Math.Min(before, otherSpanMm) / 4, Positions[line] + Math.Min(after, otherSpanMm) / 4));
            if (column.From > reached)
                yield return (new Interval(reached, column.From), false);
            yield return (column, true);
            reached = column.To;
        }

        if (Extent.To > reached)
            yield return (new Interval(reached, Extent.To), false);
    }

    private static List<List<double>> Groups(IEnumerable<double> positions)
    {
        List<List<double>> groups = [];
        foreach (var position in positions.OrderBy(position => position))
        {
            if (groups.Count == 0 || position - groups[^1][^1] > LeastSpanMm)
                groups.Add([]);
            groups[^1].Add(position);
        }

        return groups;
    }

    /// <summary>Where walls run across three quarters of the floor.</summary>
    private IEnumerable<double> LongWalls(LocalFloor floor)
    {
        List<Segment> lines =
            [.. floor.Walls.SelectMany(wall => wall.Axis).Where(line => Math.Abs(line.Direction.Dot(Axis)) < 0.05)];
        var width = floor.Outline.Extent(Axis.Normal).Length;
        return lines.Select(line => line.Middle.Dot(Axis)).Where(position => 0.75 * width <= Interval.Covered(
            lines.Where(line => Math.Abs(line.Middle.Dot(Axis) - position) < WallAlignmentMm)
                .Select(line => line.Extent(Axis.Normal))));
    }
}
