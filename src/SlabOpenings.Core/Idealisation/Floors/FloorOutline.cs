using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation.Bearing;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Floors;

/// <summary>Carries a floor over the supports that it only abuts or barely rests on, so that their axes lie inside it.</summary>
internal static class FloorOutline
{
    private const double MarginMm = 10.5;
    private const double SmallestHoleMm2 = 0.25 * Areas.Mm2PerM2;

    public static Geometry Over(Deck deck, IReadOnlyList<Bearer> columns, IReadOnlyList<Run> runs, Remarks remarks)
    {
        var slab = deck.Extent;
        var inner = slab.Grown(-MarginMm);
        var additions = columns.Select(column => (Bearer: column, Area: OverColumn(column, slab, inner)))
            .Concat(runs.Select(run => (Bearer: run.Owner, Area: OverRun(run, slab, inner))))
            .Where(addition => !addition.Area.IsEmpty).ToList();
        if (additions.Count == 0)
            return slab;

        foreach (var (bearer, _) in additions)
        {
            remarks.Note("The outline is carried over supports at its edge", bearer.Element);
            if (!bearer.Member.IsConcrete && bearer.Section.ShareIn(slab) < 0.05)
                remarks.Confirm("that the slab bears on members that it only abuts", bearer.Element);
        }

        var joined = Plan.Union(
            additions.Select(addition => addition.Area).Append(slab).Select(area => area.Grown(Areas.TouchMm / 2)))
            .Grown(-Areas.TouchMm / 2).Polygons().OrderByDescending(piece => piece.Area).First();
        return Plan.Factory.CreatePolygon(
            joined.Shell, [.. joined.InnerLoops().Where(hole => hole.Area > SmallestHoleMm2).Select(hole => hole.Shell)]);
    }

    private static Geometry OverColumn(Bearer column, Geometry slab, Geometry inner)
    {
        var footprint = column.Section.ConvexHull();
        if (inner.Intersects(footprint.Centroid) || !footprint.Meets(slab))
            return Plan.Empty;
        return Plan.Union([footprint, slab.And(footprint.Grown(2 * Areas.TouchMm))]).ConvexHull();
    }

    /// <summary>Only where the member runs along the edge, not where it crosses it.</summary>
    private static Geometry OverRun(Run run, Geometry slab, Geometry inner)
    {
        var reachMm = run.WidthMm / 2 + Areas.TouchMm;
        var outside = run.Line.Outside(inner).ToList();
        if (outside.Count == 0)
            return Plan.Empty;
        var near = slab.And(Plan.Line(run.Line.Stretch(-reachMm, run.Line.Length + reachMm)).Grown(2 * reachMm)).Grown(reachMm);
        return Plan.Union(
            from stretch in outside
            from line in stretch.Inside(near)
            where line.Length > Math.Min(2 * reachMm + MarginMm, run.Line.Length - 1)
            let band = Plan.Line(line.Stretch(-reachMm, line.Length + reachMm)).Grown(run.WidthMm)
            select Plan.Union([band.And(run.Owner.Section), Plan.Line(line).Grown(run.WidthMm / 2)]));
    }
}
