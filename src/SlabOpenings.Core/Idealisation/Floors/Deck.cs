using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation.Slabs;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Floors;

/// <summary>A slab, or one of the pieces that it falls into.</summary>
internal sealed record Plate(SlabSolid Slab, Geometry Plan)
{
    public IEnumerable<Prism> Zones =>
        Slab.Levels.Zones.Where(zone => ReferenceEquals(Plan, Slab.Shadow) || zone.Plan.ShareIn(Plan) > 0.5);
}

/// <summary>Plates that lie together at one level: a floor before its supports are known, or a slab that is skipped.</summary>
/// <param name="Plates">The largest first.</param>
/// <param name="DropPanels">Slabs that thicken it downwards.</param>
/// <param name="Gross">Its plan with every hole and notch filled.</param>
/// <param name="Courtyards">The holes in <paramref name="Gross"/> that are too large to be openings.</param>
/// <param name="Zones">Its levels, the thickest first and without overlap.</param>
internal sealed record Deck(
    IReadOnlyList<Plate> Plates, IReadOnlyList<SlabSolid> DropPanels, Geometry Gross, IReadOnlyList<Geometry> Courtyards,
    IReadOnlyList<DeckZone> Zones)
{
    private const double LargestHoleMm2 = 60.01 * Areas.Mm2PerM2;

    private readonly IReadOnlyList<Prism> layers = [.. Zones.Select(zone => zone.Layer)];

    public SlabSolid Chief => Plates[0].Slab;

    public double TopMm => Chief.TopMm;

    public double SoffitMm => Chief.SoffitMm;

    /// <summary>The plan to its outer edge, less the courtyards.</summary>
    public Geometry Extent { get; } = Gross.Minus(Plan.Union(Courtyards));

    public static Deck Of(IReadOnlyList<Plate> plates, IReadOnlyList<SlabSolid> dropPanels)
    {
        var joined = Joined(plates);
        var elements =
            Plan.Union(plates.SelectMany(plate => plate.Slab.Voids).Where(cut => cut.Recess is null).Select(cut => cut.Plan));
        List<Geometry> courtyards =
            [.. joined.InnerLoops().Where(loop => loop.Area > LargestHoleMm2 && loop.ShareIn(elements) < 0.5)];
        var gross = joined.Filled();
        if (!plates[0].Slab.IsSkipped)
            gross = Plan.Union(Notches.In(gross).Append(gross)).Closed(1).Filled();
        return new Deck(plates, dropPanels, gross, courtyards, DeckZone.Of(plates, dropPanels));
    }

    /// <summary>The plates as one shape, with the gaps between them closed. Small holes within a plate close too.</summary>
    public static Geometry Joined(IReadOnlyList<Plate> plates) =>
        plates.Count == 1 ? plates[0].Plan
            : Plan.Union(plates.Select(plate => plate.Plan.Grown(Areas.TouchMm / 2))).Grown(-Areas.TouchMm / 2);

    /// <summary>The structural layer at a place, drop panel included.</summary>
    public Prism LayerAt(Geometry plan) => SlabLevels.ZoneAt(layers, plan);

    /// <summary>The slab that holds most of a shape, or else the nearest.</summary>
    public SlabSolid SlabAt(Geometry plan) =>
        Plates.Count == 1 ? Chief
        : Plates.OrderByDescending(plate => plate.Plan.Filled().And(plan).Size())
        .ThenBy(plate => Areas.Whole(plate.Plan.Distance(plan)))
            .First().Slab;
}
