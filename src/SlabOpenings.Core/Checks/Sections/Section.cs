using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Sections;

/// <summary>Cuts through a strip of slab, over which forces are averaged so that no singular peak reaches a check.</summary>
internal static class Section
{
    /// <summary>The width of a strip, in slab thicknesses: the middle of the usual 2h to 3h.</summary>
    public const double Width = 2.5;

    /// <summary>The direction of the X bars or of the Y bars.</summary>
    public static Vec Axis(bool x) => x ? new Vec(1, 0) : new Vec(0, 1);

    /// <summary>
    /// The section through a point, running in a direction. At an edge it shifts to keep its width, and in a narrower band
    /// it takes the whole band. Null off the concrete, and at the tip of a corner.
    /// </summary>
    public static Segment? Through(Vec point, Vec direction, Perforation perforation)
    {
        if (!perforation.Concrete.Contains(point))
            return null;
        var width = Width * perforation.ThicknessAt(point);
        var ahead = perforation.Concrete.Reach(point, direction, width);
        var behind = perforation.Concrete.Reach(point, -direction, width);
        if (ahead + behind < Hole.NeckMm)
            return null;

        var end = Math.Min(ahead, Math.Max(width / 2, width - behind));
        var start = Math.Min(behind, width - end);
        return new Segment(point - direction * start, point + direction * end);
    }

    /// <summary>The share of a section that is concrete, less the small holes within a distance of it.</summary>
    public static double ConcreteShare(Segment line, Perforation perforation, double withinMm)
    {
        var holes = SmallHoles(line, perforation, withinMm);
        return holes.Any() ? 1 - Lost(line, holes) / line.Length : 1;
    }

    /// <summary>The small holes that lie in a section's strip, within a distance of it.</summary>
    public static IEnumerable<Hole> SmallHoles(Segment line, Perforation perforation, double withinMm) =>
        perforation.Near(line, withinMm) is var near && near.Any() ? InStrip(line, near) : [];

    private static IEnumerable<Hole> InStrip(Segment line, IEnumerable<Hole> holes) =>
        holes.Where(hole => hole.Effect == HoleEffect.Small && Taken(line, hole).Length > 1);

    private static double Lost(Segment line, IEnumerable<Hole> holes) =>
        Interval.Covered(holes.Select(hole => Taken(line, hole)));

    private static Interval Taken(Segment line, Hole hole) => hole.Plan.Extent(line.Direction).And(line.Extent(line.Direction));
}
