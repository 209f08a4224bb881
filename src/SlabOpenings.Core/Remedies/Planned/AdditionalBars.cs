using NetTopologySuite.Geometries;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Checks.Service;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Planned;

/// <summary>Bars laid between the slab's own, where bending fails or punching needs a higher ratio of top bars.</summary>
internal static class AdditionalBars
{
    private static readonly Bars[] Lightest =
    [
        new(8, 250), new(10, 250), new(10, 200), new(12, 200), new(12, 150),
        new(16, 200), new(16, 150), new(20, 200), new(20, 150),
        new(25, 200), new(25, 150), new(25, 100),
    ];

    /// <summary>
    /// For each patch of failing sections, the lightest bars that make it pass. A patch that none can mend gets none.
    /// </summary>
    public static IEnumerable<Detail> ForBending(
        FloorChecks checks, IEnumerable<SectionCheck> failing, BarLayer layer, Additions added)
    {
        var pitch = Stations.Pitch(checks.Analysis.Floor);
        foreach (var patch in failing.Linked(check => Plan.Line(check.Line), 1.1 * pitch, (_, _) => true))
        {
            var bounds = new Envelope();
            foreach (var check in patch)
                bounds.ExpandToInclude(check.Line.Bounds());
            var (detailer, zone) = (new Detailer(checks, bounds), Plan.Factory.ToGeometry(bounds));

            // The peak may lie between two stations.
            var needed = zone.Extent(layer.Along()).Grown(pitch / 2);
            var width = zone.Extent(layer.Across());
            var candidates = Lightest.Select(bars => new Lazy<Detail?>(() => Over(detailer, layer, bars, needed, width)))
                .ToList().Select(detail => detail.Value).OfType<Detail>();
            var mending = candidates.FirstOrDefault(detail => Passes(added.And(detail.Counted), Detailer.Aim))
                ?? candidates.FirstOrDefault(detail => Passes(added.And(detail.Counted), 1));
            if (mending is not null)
                yield return mending;

            bool MeetsMinimum(SectionCheck check, Additions all) =>
                check.Strip.In(checks.Analysis.After, all) is var cast
                && cast.OwnArea + cast.AddedArea >= Detailing.LeastArea(check.Strip.Slab.Materials, cast);

            bool Passes(Additions all, double limit) =>
                patch.All(check =>
                    check.UtilisationWith(all) <= limit && check.Strip.HasRoomFor(all) && MeetsMinimum(check, all));
        }
    }

    /// <summary>
    /// Top bars in both directions over a support, lightest first. They reach a distance, in d, from the loaded area.
    /// </summary>
    public static IEnumerable<IReadOnlyList<Detail>> OverSupport(Detailer detailer, PunchingSite site, double reachInD) =>
        from bars in Lightest
        select (IReadOnlyList<Detail>)
        [
            .. BarLayers.Top.Select(layer => Over(
                detailer,
                layer,
                bars,
                site.LoadedArea.Extent(layer.Along()).Grown(reachInD * detailer.DepthMm),
                site.LoadedArea.Extent(layer.Across()).Grown(reachInD * detailer.DepthMm))).OfType<Detail>(),
        ];

    public static Detail? Over(Detailer detailer, BarLayer layer, Bars bars, Interval needed, Interval width)
    {
        var count = Extents.Pieces(width.Length, bars.SpacingMm);
        var first = width.Middle - (count - 1) * bars.SpacingMm / 2;
        var middle = layer.Along() * needed.Middle + layer.Across() * width.Middle;
        var centre = Phrases.Place(detailer.Floor.Axes.ToModel(middle));
        return detailer.InLayer(
            BarRole.Additional,
            layer,
            bars,
            Enumerable.Range(0, count).Select(i => first + i * bars.SpacingMm),
            needed,
            Detailer.RoundedUp(detailer.AnchorageMm(bars.DiameterMm, layer.IsTop()) + detailer.DepthMm),
            FormattableString.Invariant($"over {count * bars.SpacingMm:0} mm, centred on {centre}"));
    }
}
