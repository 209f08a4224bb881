using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation.Slabs;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Floors;

/// <summary>Where one slab has one top and one soffit.</summary>
internal sealed record DeckZone(SlabSolid Slab, Prism Layer)
{
    /// <summary>Where zones overlap, the thicker counts.</summary>
    public static IReadOnlyList<DeckZone> Of(IReadOnlyList<Plate> plates, IReadOnlyList<SlabSolid> dropPanels)
    {
        List<DeckZone> own = [.. plates.SelectMany(plate => plate.Zones.Select(layer => new DeckZone(plate.Slab, layer)))];
        var thickened =
            from panel in dropPanels.SelectMany(slab => slab.Levels.Zones)
            from zone in own
            where panel.BottomMm < zone.Layer.BottomMm
            select zone with { Layer = new Prism(panel.Plan.Filled().And(zone.Layer.Plan), panel.BottomMm, zone.Layer.TopMm) };
        var alike = own.Concat(thickened)
            .GroupBy(zone => (zone.Slab.Element.Id, Areas.Whole(zone.Layer.BottomMm), Areas.Whole(zone.Layer.TopMm)))
            .Select(group => group.First().Over(Plan.Union(group.Select(zone => zone.Layer.Plan))));

        var zones = new List<DeckZone>();
        foreach (var zone in alike.OrderByDescending(zone => Areas.Whole(zone.Layer.HeightMm)))
        {
            var box = zone.Layer.Plan.EnvelopeInternal;
            var taken = zones.Select(earlier => earlier.Layer.Plan).Where(plan => plan.EnvelopeInternal.Intersects(box));
            if (zone.Layer.Plan.Less(Plan.Union(taken)) is { IsEmpty: false } plan)
                zones.Add(zone.Over(plan));
        }

        return zones;
    }

    private DeckZone Over(Geometry plan) => this with { Layer = Layer with { Plan = plan } };
}
