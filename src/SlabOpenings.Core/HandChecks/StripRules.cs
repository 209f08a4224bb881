using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.HandChecks;

/// <summary>
/// CSN 73 1201 lets openings take 1/2, 1/4 or 1/8 of a strip's width without calculation, by which strips cross there.
/// </summary>
internal sealed class StripRules(FloorAnalysis analysis, GridLines x, GridLines y)
{
    private const double OnLineMm = GridLines.OnLineMm;

    private readonly List<Hole> holes = [.. analysis.After.Perforation.Holes.Where(hole => hole.Effect != HoleEffect.Pocket)];

    /// <summary>For each hole under check that lies in a bay with a support at every corner and none inside.</summary>
    public Dictionary<string, StripAdvice> Advise() =>
        (from hole in analysis.Checked.Intersect(holes)
         let centre = hole.Plan.Centre()
         let bay = (X: x.BayAt(centre.X), Y: y.BayAt(centre.Y))
         where IsPlain(bay.X, bay.Y)
         let advice = Crossings(hole, bay.X, bay.Y).OrderByDescending(each => each.WidthMm / each.AllowedMm).FirstOrDefault()
         where advice is not null
         select (hole.Opening.Element.Id, Advice: advice)).ToDictionary(pair => pair.Id, pair => pair.Advice);

    private static Geometry PartIn(Polygon box, Hole hole) =>
        box.EnvelopeInternal.Covers(hole.Plan.EnvelopeInternal) ? hole.Plan : hole.Plan.And(box);

    private bool IsPlain(Interval width, Interval depth)
    {
        var floor = analysis.Floor;
        var bay = Plan.Box(width.From, depth.From, width.To, depth.To);
        var (inside, near) = (bay.Grown(-OnLineMm), 0.1 * Math.Min(width.Length, depth.Length));
        var around = bay.Bounds(near);
        var supports = floor.Columns.Concat<Support>(floor.Walls).Select(support => support.Footprint)
            .Where(support => around.Intersects(support.EnvelopeInternal)).ToList();
        return !floor.Beams.Any(beam => beam.Footprint.Meets(bay.Grown(-near), near) && IsInner(beam.Footprint.Centre()))
            && !supports.Any(inside.Intersects)
            && bay.Coordinates.All(corner => supports.Any(support => support.Meets(Plan.Point(Vec.Of(corner)), near)));
    }

    private bool IsInner(Vec point) =>
        new[] { x, y }.All(lines =>
            new Interval(lines.Positions[0], lines.Positions[^1]).Grown(-OnLineMm).Contains(point.Dot(lines.Axis)));

    /// <summary>All the holes where two strips cross count together, and a width that two of them share counts once.</summary>
    private IEnumerable<StripAdvice> Crossings(Hole hole, Interval width, Interval depth) =>
        from one in x.Strips(depth.Length).Where(strip => strip.Across.And(hole.Plan.Extent(x.Axis)).Length > 1)
        from other in y.Strips(width.Length).Where(strip => strip.Across.And(hole.Plan.Extent(y.Axis)).Length > 1)
        let crossing = Plan.Box(one.Across.From, other.Across.From, one.Across.To, other.Across.To)
        where PartIn(crossing, hole).Area > 1
        let parts = holes.Where(each => crossing.EnvelopeInternal.Intersects(each.Plan.EnvelopeInternal))
            .Select(each => PartIn(crossing, each)).Where(part => part.Area > 1).ToList()
        from side in new[] { (Strip: one.Across, x.Axis, Bars: "Y"), (Strip: other.Across, y.Axis, Bars: "X") }
        select new StripAdvice(
            (one.IsColumn ? 1 : 0) + (other.IsColumn ? 1 : 0),
            side.Bars,
            Interval.Covered(parts.Select(part => part.Extent(side.Axis))),
            side.Strip.Length,
            parts.Count > 1);
}
