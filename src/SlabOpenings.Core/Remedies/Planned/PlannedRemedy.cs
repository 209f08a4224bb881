using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Bands;
using SlabOpenings.Core.Checks.Deflection;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Service;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Planned;

/// <summary>Designs the bars for a group of openings that are formed before casting, and proves them by checking again.</summary>
internal sealed class PlannedRemedy
{
    private readonly FloorChecks checks;
    private readonly RunningChecks verifications;
    private readonly List<BarSet> sets = [];

    private PlannedRemedy(FloorChecks checks, OpeningGroup group)
    {
        this.checks = checks;
        verifications = new RunningChecks(group.Verifications);
    }

    private Additions Added => verifications.Added;

    /// <summary>Null where no bar is needed, or none would help.</summary>
    public static Remedy? Design(FloorChecks checks, OpeningGroup group)
    {
        var design = new PlannedRemedy(checks, group);
        design.Trim([.. group.Holes.Where(hole => hole.Stage == Stage.Planned)]);
        design.CageBands();
        design.MendBending();
        design.MendPunching();
        design.MendDeflection();

        // Larger outer bars lower the inner ones.
        design.MendBending();
        design.Add(ShearLinks.Design(checks, design.verifications.Failing<ShearSection>(_ => true), design.Added));
        return design.sets.Count == 0 ? null : design.Proved();
    }

    private void Trim(IReadOnlyList<Hole> holes)
    {
        // Holes too close for bars to pass between them are trimmed as one.
        var through = Plan.Union(holes.Where(hole => hole.Effect == HoleEffect.Through).Select(hole => hole.Outline));
        foreach (var outline in through.Closed(Hole.LeastBandMm).Polygons())
        {
            var detailer = new Detailer(checks, outline.EnvelopeInternal);
            Add(ReplacementBars.Beside(outline, detailer));
            Add(EdgeBars.Around(outline, detailer));
        }

        foreach (var pocket in holes.Where(hole => hole.Effect == HoleEffect.Pocket))
            Add(ReplacementBars.Under(pocket, new Detailer(checks, pocket.Plan.EnvelopeInternal)));
    }

    private void CageBands()
    {
        var bands = verifications.OfType<IBandCheck>().Select(check => check.Band).Distinct().Where(band => !band.IsCut).ToList();
        var (trimming, cages) = (sets.ToList(), new List<BarSet>());
        foreach (var band in bands)
        {
            var bars = new BandBars(checks, band, [.. checks.Bands.Where(check => (check as IBandCheck)?.Band == band)], Added);
            var cage = bars.Design();
            if (cage.Count == 0)
                continue;
            foreach (var detail in cage)
                verifications.Add(detail.Counted);
            trimming = [.. trimming.Select(bars.Without).OfType<BarSet>()];
            cages.AddRange(cage.Select(detail => detail.Set));
        }

        sets.Clear();
        sets.AddRange(trimming.Concat(cages).Select((set, i) => set with { Mark = Remedy.Mark(i) }));
    }

    private void MendBending()
    {
        foreach (var layer in BarLayers.All)
        {
            var failing = verifications.Failing<SectionCheck>(check => check.Layer == layer);
            Add(AdditionalBars.ForBending(checks, failing, layer, Added));
        }
    }

    private void MendPunching()
    {
        foreach (var check in verifications.OfType<PunchingCheck>().Where(check => !check.PassesWith(Added)).ToList())
        {
            var reinforcement = new PunchingReinforcement(checks, check);
            Add(reinforcement.Design(Added));
            if (Added.Links.Any(links => links.Site == check.Site))
                verifications.Include(reinforcement.Outer);
        }
    }

    private void MendDeflection()
    {
        foreach (var check in verifications.OfType<DeflectionCheck>().Where(check => check.After.Utilisation > 1))
        {
            if (!check.IsMendedBy(Added))
                Add(DeflectionBars.Design(checks, check, Added));
        }
    }

    private void Add(IEnumerable<Detail> details)
    {
        foreach (var detail in details.ToList())
        {
            sets.Add(detail.Set with { Mark = Remedy.Mark(sets.Count) });
            verifications.Add(detail.Counted);
        }
    }

    private Remedy Proved()
    {
        var kind = Added.Links.Count > 0 ? RemedyKinds.PunchingReinforcement
            : Added.ShearLegs.Count > 0 ? RemedyKinds.ShearLinks : RemedyKinds.TrimmingBars;
        var roles = sets.GroupBy(set => set.Role).OrderByDescending(role => role.Key is BarRole.Link or BarRole.Additional);
        var summary = roles.Select(role =>
            string.Join(
                " + ",
                role.GroupBy(set => set.DiameterMm)
                    .Select(size => FormattableString.Invariant($"{size.Sum(set => set.Count)} Ø{size.Key}")))
            + " " + Noun(role.Key));
        var restored = verifications.OfType<DeflectionCheck>().Where(check => check.IsOnlyRestoredBy(Added)).ToList();
        var governing = verifications.Governing(check => check is not DeflectionCheck sag || !restored.Contains(sag));
        return new Remedy(kind, string.Join(", ", summary), sets, governing)
        {
            LeavesOldSag = restored.Count > 0,
            Detailing = Detailing.Of(checks.Analysis, verifications.OfType<BendingCheck>(), Added),
        };
    }

    private static string Noun(BarRole role) => role switch
    {
        BarRole.Replacement => "replacement bars",
        BarRole.Additional => "additional bars",
        BarRole.Edge => "edge bars",
        BarRole.Diagonal => "diagonals",
        BarRole.UBar => "U-bars",
        _ => "link legs",
    };
}
