using NetTopologySuite.Geometries;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Slabs;

/// <summary>Turns a slab's opening elements into holes and recesses of its structural layer.</summary>
internal static class OpeningElements
{
    private const double SameShare = 0.79;

    public static IReadOnlyList<SlabVoid> VoidsIn(Slab slab, SlabLevels levels)
    {
        var (bottomMm, topMm) = (slab.Body.BottomMm, slab.Body.TopMm);
        var cuts =
            from cutout in slab.Cutouts.OrderBy(cutout => cutout.Element.Id, StringComparer.Ordinal)
            from piece in cutout.Body.Prisms.Between(bottomMm, topMm).Pieces()
            select new Cut(cutout.Element, piece, [.. Within(cutout.Body, piece)], SlabLevels.ZoneAt(levels.Zones, piece));
        return [.. cuts.Linked(cut => cut.Plan, 0, AreOne).Select(Merge).OfType<SlabVoid>()];
    }

    /// <summary>What prisms leave of a layer: null if nothing. A void that reaches neither face counts as a hole.</summary>
    public static Recess? RecessOf(IReadOnlyList<Prism> prisms, Prism layer)
    {
        var fromTopMm = Depth(prisms.Select(prism => (layer.TopMm - prism.TopMm, layer.TopMm - prism.BottomMm)));
        var fromBelowMm = Depth(prisms.Select(prism => (prism.BottomMm - layer.BottomMm, prism.TopMm - layer.BottomMm)));
        var depthMm = fromTopMm + fromBelowMm;
        return depthMm < BodyCuts.LevelMm || depthMm > layer.HeightMm - SlabLevels.NegligibleMm
            ? null
            : new Recess(depthMm, fromTopMm >= fromBelowMm);
    }

    private static double Depth(IEnumerable<(double From, double To)> spans) =>
        spans.OrderBy(span => span.From)
            .Aggregate(0.0, (reached, span) =>
                span.From <= reached + SlabLevels.NegligibleMm ? Math.Max(reached, span.To) : reached);

    private static IEnumerable<Prism> Within(Body body, Geometry piece) =>
        body.Prisms.Select(prism => prism with { Plan = prism.Plan.And(piece) }).Where(prism => prism.Plan.Pieces().Any());

    /// <summary>One repeats the other, or two recesses from opposite faces meet.</summary>
    private static bool AreOne(Cut a, Cut b) =>
        a.Plan.Likeness(b.Plan) > SameShare
        || (RecessOf(a.Prisms, a.Layer) is not null && RecessOf(b.Prisms, b.Layer) is not null
            && RecessOf([.. a.Prisms, .. b.Prisms], a.Layer) is null && a.Plan.Overlap(b.Plan) > 0.01);

    private static SlabVoid? Merge(List<Cut> cuts)
    {
        var layer = cuts[0].Layer;
        List<Prism> prisms = [.. cuts.SelectMany(cut => cut.Prisms)];
        var plan = prisms.Between(layer.BottomMm, layer.TopMm);
        var deepestFirst = cuts.OrderByDescending(cut =>
            Areas.Whole(cut.Prisms.Max(prism => prism.CommonHeightMm(layer.BottomMm, layer.TopMm))));
        return plan.IsEmpty ? null : new SlabVoid([.. deepestFirst.Select(cut => cut.Element)], plan, RecessOf(prisms, layer));
    }

    private sealed record Cut(Element Element, Geometry Plan, IReadOnlyList<Prism> Prisms, Prism Layer);
}
