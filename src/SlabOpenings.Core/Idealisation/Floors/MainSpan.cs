using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Floors;

/// <summary>Finds the direction in which a floor mainly spans, from the floor alone.</summary>
internal static class MainSpan
{
    private const double SameWayDeg = 0.51;
    private const double LongestSpanMm = 15_000;

    /// <summary>A column stands for this much wall when asking whether the walls or the columns carry the floor.</summary>
    private const double WallPerColumnMm = 3000;

    /// <summary>In degrees, above -90 and up to 90.</summary>
    public static double Of(Floor floor)
    {
        List<Segment> walls = [.. floor.Walls.SelectMany(wall => wall.Axis)];
        var columns =
            new PlanIndex<Geometry>(floor.Columns.Select(column => (Geometry)column.Footprint.Centroid), centre => centre);
        List<Segment> grid = [.. columns.All.SelectMany(column => ToNearest(column, columns, _ => true))];
        var edges = floor.Outline.Rings().SelectMany(ring => ring);
        var firstDeg = DominantDeg([.. walls, .. grid, .. edges, .. floor.Beams.SelectMany(beam => beam.Axis)]);
        var first = Vec.AtAngle(firstDeg * Math.PI / 180);

        var wallsCarry = walls.Sum(wall => wall.Length) > WallPerColumnMm * floor.Columns.Count + 1;
        var isFirst = (wallsCarry ? Exceeds(LengthAlong(walls, first.Normal), LengthAlong(walls, first), 2.01) : null)
            ?? Exceeds(SpanAlong(columns, first), SpanAlong(columns, first.Normal), 1.021)
            ?? Exceeds(SideAlong(floor.Outline, first), SideAlong(floor.Outline, first.Normal), 1.001)
            ?? true;
        return isFirst ? firstDeg : firstDeg > 0 ? firstDeg - 90 : firstDeg + 90;
    }

    /// <summary>The direction modulo 90 degrees that most length follows, within 45 degrees of the x axis.</summary>
    private static double DominantDeg(IReadOnlyList<Segment> lines)
    {
        var ways = lines.GroupBy(line => Math.Round(Degrees(line), 4))
            .Select(way => (
                Deg: Math.Round(Degrees(way.OrderByDescending(line => line.Length).First()), 9),
                LengthMm: way.Sum(line => line.Length)))
            .ToList();
        var peak = ways
            .OrderByDescending(way =>
                Areas.Whole(ways.Where(other => Math.Abs(Fold(other.Deg - way.Deg)) < SameWayDeg).Sum(other => other.LengthMm)))
            .ThenByDescending(way => Areas.Whole(way.LengthMm)).ThenBy(way => Math.Abs(way.Deg)).First();
        return peak.Deg + 0.0; // Adding zero turns -0 into 0.
    }

    private static double Degrees(Segment line) => Fold(Math.Atan2(line.Direction.Y, line.Direction.X) * 180 / Math.PI);

    private static double Fold(double degrees) => degrees - 90 * Math.Round(degrees / 90);

    private static bool? Exceeds(double a, double b, double ratio) => a > ratio * b ? true : b > ratio * a ? false : null;

    private static bool Follows(Segment line, Vec direction) => Math.Abs(line.Direction.Dot(direction)) > 0.95;

    private static double LengthAlong(IEnumerable<Segment> lines, Vec direction) =>
        lines.Where(line => Follows(line, direction)).Sum(line => line.Length);

    /// <summary>The mean distance from a column to the next; not a number where no column has one that way.</summary>
    private static double SpanAlong(PlanIndex<Geometry> columns, Vec direction) =>
        (from column in columns.All
         from way in new[] { direction, -direction }
         from span in ToNearest(column, columns, line => line.Direction.Dot(way) > 0.95).Take(1)
         select span.Length).DefaultIfEmpty(double.NaN).Average();

    private static double SideAlong(Geometry outline, Vec direction) => outline.Extent(direction, outline.Centre()).Length;

    /// <summary>The lines to the nearest column, and to any as near.</summary>
    private static IEnumerable<Segment> ToNearest(Geometry column, PlanIndex<Geometry> columns, Func<Segment, bool> counts)
    {
        var lines = columns.Near(column, LongestSpanMm)
            .Select(other => new Segment(Vec.Of(column.Coordinate), Vec.Of(other.Coordinate)))
            .Where(line => line.Length is > 1000.5 and < LongestSpanMm - 0.5 && counts(line)).OrderBy(line => line.Length)
            .ToList();
        return lines.TakeWhile(line => line.Length < lines[0].Length + 0.5);
    }
}
