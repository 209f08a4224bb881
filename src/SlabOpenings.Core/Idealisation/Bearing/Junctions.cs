using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Bearing;

/// <summary>A straight stretch of the centre line of a wall or beam.</summary>
internal sealed record Run(Bearer Owner, Segment Line)
{
    public double WidthMm => Owner.WidthMm;
}

/// <summary>Makes a network of the centre lines of separate members.</summary>
internal static class Junctions
{
    private const double InLineDeg = 21;
    private const double DoubledDeg = 5;

    /// <summary>Drops what lies beside an earlier run, with no more than the gap between their faces.</summary>
    public static List<Run> WithoutDoubles(IReadOnlyList<Run> runs, double gapMm)
    {
        var index = new PlanIndex<int>(Enumerable.Range(0, runs.Count), i => Plan.Line(runs[i].Line));
        var kept = new List<List<Run>>();
        var searchMm = WidestMm(runs) + Math.Abs(gapMm);
        foreach (var run in runs)
        {
            List<Run> rest = [run];
            foreach (var earlier in index.Near(Plan.Line(run.Line), searchMm).Where(i => i < kept.Count).SelectMany(i => kept[i]))
                rest = [.. rest.SelectMany(part => NotBeside(part, earlier, gapMm))];
            kept.Add(rest);
        }

        return [.. kept.SelectMany(parts => parts)];
    }

    /// <summary>Carries the ends of the runs on, or back, to the centre lines that they meet.</summary>
    public static List<Run> Joined(IReadOnlyList<Run> runs, IReadOnlyList<Run> fixedRuns)
    {
        var index = new PlanIndex<Run>(runs.Concat(fixedRuns), run => Plan.Line(run.Line));
        var searchMm = 4 * WidestMm(index.All);
        Vec EndOf(Run run, Segment line) =>
            index.Near(Plan.Point(line.End), searchMm).Where(other => !ReferenceEquals(other, run))
                .Select(other => Meeting(line, run.WidthMm, other)).OfType<Vec>()
                .Where(point => line.Along(point) > line.Length / 2)
                .OrderBy(point => Areas.Whole(point.DistanceTo(line.End))).ThenByDescending(point => line.Along(point))
                .DefaultIfEmpty(line.End).First();
        return [.. runs.Select(run =>
            run with { Line = new Segment(EndOf(run, new Segment(run.Line.End, run.Line.Start)), EndOf(run, run.Line)) })];
    }

    private static double WidestMm(IEnumerable<Run> runs) => runs.Select(run => run.WidthMm).DefaultIfEmpty(0).Max();

    private static IEnumerable<Run> NotBeside(Run run, Run earlier, double gapMm)
    {
        var line = run.Line;
        var (from, to) = line.Beside(earlier.Line);
        if (to - from < 1 || !line.IsParallelTo(earlier.Line, DoubledDeg)
            || earlier.Line.DistanceTo(line.Stretch(from, to).Middle) > (run.WidthMm + earlier.WidthMm) / 2 + gapMm)
        {
            return [run];
        }

        // An outer leaf runs on round the corner by its own thickness and the cavity.
        var isLeaf = to - from > line.Length / 2;
        var shortestMm = isLeaf ? run.WidthMm + earlier.WidthMm + Math.Max(0, gapMm) : 1;
        return new[] { line.Stretch(0, from), line.Stretch(to, line.Length) }
            .Where(rest => rest.Length > shortestMm).Select(rest => run with { Line = rest });
    }

    private static Vec? Meeting(Segment line, double widthMm, Run other)
    {
        if (line.IsParallelTo(other.Line, InLineDeg))
        {
            var facing = line.Direction.Dot(other.Line.Direction) > 0 ? other.Line.Start : other.Line.End;
            return facing.DistanceTo(line.End) < Math.Max(widthMm, other.WidthMm) / 2 + Areas.TouchMm ? (facing + line.End) / 2
                : null;
        }

        var sine = line.Direction.Cross(other.Line.Direction);
        var crossing = line.End + line.Direction * ((other.Line.Start - line.End).Cross(other.Line.Direction) / sine);
        var cosine = Math.Abs(line.Direction.Dot(other.Line.Direction));
        double Reach(double ownMm, double acrossMm) => ((acrossMm + ownMm * cosine) / 2 + Areas.TouchMm) / Math.Abs(sine);
        return crossing.DistanceTo(line.End) < Reach(widthMm, other.WidthMm)
            && other.Line.DistanceTo(crossing) < Reach(other.WidthMm, widthMm)
            ? crossing
            : null;
    }
}
