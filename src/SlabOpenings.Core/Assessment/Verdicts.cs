using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Checks.Service;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies.Planned;
using SlabOpenings.Core.Remedies.Retrofits;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment;

/// <summary>Decides the verdict of each opening of an analysed floor.</summary>
internal sealed class Verdicts(FloorChecks checks)
{
    /// <summary>
    /// A failure that the openings make worse by less than this ratio is the slab's own, so moving them is no cure.
    /// </summary>
    public const double OwnFailure = 1.15;

    private readonly LocalFloor floor = checks.Analysis.Floor;

    /// <summary>For an opening that no check is run for: existing, in a slab that was not analysed, or in a support.</summary>
    public static OpeningResult WithoutAnalysis(Opening opening)
    {
        var (verdict, reason) = opening switch
        {
            { IsFilled: true } => (default(Verdict?), "A column or wall fills it."),
            { Stage.Value: Stage.Existing } => (null, "Part of the original design."),
            { Hits: { } support } => (Verdict.Relocate, $"It runs into {support}. Move it clear of the support."),
            { ReferReason: { } cause } => (Verdict.Refer, cause),
            { Plan.IsEmpty: true } => (Verdict.Minor, "It lies within an opening that is already there, and takes no concrete."),
            _ => (Verdict.Refer, "It lies in no part of a floor that was analysed. Check that something carries the slab here."),
        };
        return new OpeningResult(opening, verdict, reason) { Size = InputLines.Size(opening) };
    }

    /// <summary>Of the openings under check in the slab.</summary>
    public IEnumerable<OpeningResult> OfAll(CancellationToken token) =>
        Together.Each(OpeningGroup.In(checks, token), group => Of(group, token, forSheet: true).ToList())
            .SelectMany(judged => judged)
            .Concat(checks.Analysis.Destabilising.Select(hole => Result(
                hole, Verdict.Relocate, "It cuts a piece of the slab off from its supports. Move it, or add a support.")));

    /// <summary>Only a result that gets a sheet has the models of punching compared.</summary>
    public IEnumerable<OpeningResult> Of(OpeningGroup group, CancellationToken token, bool forSheet = false)
    {
        token.ThrowIfCancellationRequested();
        var isUnchecked = group.Verifications.Count + group.FailingRegardless.Count == 0;
        var referral = group.Holes.Select(hole => Limits.Exceeded(hole, checks.Analysis))
            .FirstOrDefault(reason => reason is not null)
            ?? (isUnchecked ? "No section could be checked at it. Check that something carries the slab here." : null);
        if (referral is not null)
            return group.Holes.Select(hole => Result(hole, Verdict.Refer, referral));

        var governing = OpeningGroup.Governing(group.Verifications, Additions.None);
        if (forSheet)
            governing = PunchingComparison.AddedTo(governing, group);
        var bars = group.Holes.Any(hole => hole.Stage == Stage.Planned) ? PlannedRemedy.Design(checks, group) : null;

        // Beside an opening that is known to be planned, the slab is yet to be cast, and its bars serve a later cut too.
        var isUncast = bars is { Utilisation: <= 1 }
            && group.Holes.Any(hole => hole.Opening.Stage is { Value: Stage.Planned, Origin: not Origin.Assumed });
        var needsWorks = !isUncast && group.Holes.Any(hole => hole.Stage == Stage.Cut)
            && governing.Any(check => check.Utilisation > 1);
        var cut = needsWorks ? new CutOpenings(checks, group, token) : null;
        var (retrofits, noWorks) = cut is null ? ([], null) : (RetrofitChoice.For(cut), NoWorks.Of(cut));
        var detailing = Detailing.Of(checks.Analysis, group.Verifications.OfType<BendingCheck>(), Additions.None);
        var chosen = group.Holes.OrderBy(hole => hole.Opening.Element.Id, StringComparer.Ordinal)
            .Select(hole => hole.Opening.ChosenRemedy).FirstOrDefault(kind => kind is not null);
        return group.Holes.Select(hole =>
        {
            var isCut = hole.Stage == Stage.Cut && !isUncast;
            var result = Result(hole, Verdict.Refer, "") with
            {
                Checks = governing,
                Remedies = isCut ? retrofits : bars is null ? [] : [bars],
                ChosenKind = isCut ? chosen : null,
                Detailing = isCut ? detailing : bars?.Detailing ?? detailing,
                NoWorks = isCut ? noWorks : null,
                Coring = Coring.Of(hole, checks),
                JudgedWith = [.. group.Holes.Where(other => other != hole).Select(other => other.Opening.Element.Id)],
            };
            var (verdict, reason) = Decide(hole, group, result);
            var stages = FiligreeStages.Of(hole, checks);
            if (verdict <= Verdict.Strengthen && stages?.Checks.Pass() == false)
                (verdict, reason) =
                    (Verdict.Refer, $"{Reasons.Failures(stages.Checks)} The maker must design its lattice girders for that.");
            return result with
            {
                Stages = stages?.Checks ?? [],
                Instructions = stages?.Instructions ?? [],
                Verdict = verdict,
                Reason = reason + Reasons.Shared(hole, group) + Reasons.Joined(hole, checks.Analysis)
                    + Reasons.FailingRegardless(group) + Reasons.Overrated(result),
                Warnings = [.. Reasons.Warnings(result)],
                ToConfirm = [.. Caveats.ToConfirm(hole, group, checks), .. result.Chosen?.Retrofit?.ToConfirm ?? []],
            };
        });
    }

    private (Verdict, string) Decide(Hole hole, OpeningGroup group, OpeningResult result)
    {
        var (governing, best) = (result.Checks, result.Remedies.Count > 0 ? result.Remedies[0] : null);
        if (governing.All(check => check.Utilisation <= 1) && (best is null || best.Utilisation <= 1))
            return IsMinor(hole, group)
                ? (Verdict.Minor, Reasons.Minor(hole))
                : (Verdict.Adequate, Reasons.Adequate(hole, governing, best));
        if (result.Chosen is { } chosen)
            return (Verdict.Strengthen, $"{Reasons.Failures(governing)} {Reasons.Mended(chosen, result.Remedies)}");

        var left = (best?.Checks ?? governing).Where(check => check.Utilisation > 1).ToList();
        var reason = $"{Reasons.Failures(governing)} {Reasons.NotMended(hole, best, left[0])}".Trim();
        var own = (hole.Stage == Stage.Cut ? governing.Where(check => check.Utilisation > 1) : left)
            .All(check => check.UtilisationBefore > 1 && check.Utilisation < OwnFailure * check.UtilisationBefore);
        return own
            ? (Verdict.Refer, $"{reason} The slab fails there without the opening too: "
                + "an engineer must check its supports, loads and bars.")
            : (Verdict.Relocate, $"{reason} Move it or make it smaller.");
    }

    /// <summary>Small, alone, away from supports and edges, and cutting no bar.</summary>
    private bool IsMinor(Hole hole, OpeningGroup group)
    {
        var (centre, perforation) = (hole.Plan.Centre(), checks.Analysis.After.Perforation);
        var clear = Punching.ControlDistance * Stations.NominalDepth(floor, centre);
        return hole.Effect == HoleEffect.Small
            && hole.IsAlone
            && !perforation.Concrete.EdgesWithin(centre, clear).Any()
            && !floor.Walls.Concat<Support>(floor.Beams).Any(support => support.Footprint.IsWithinDistance(hole.Plan, clear))
            && !group.Verifications.Any(check => check is SiteCheck or BendingCheck && check.Touched.Contains(hole));
    }

    private OpeningResult Result(Hole hole, Verdict verdict, string reason) =>
        new(floor.InModelAxes(hole.Opening), verdict, reason)
        {
            Size = InputLines.Size(hole.Opening),
            Inputs = InputLines.OfOpening(hole, checks),
            NotChecked = Caveats.NotChecked(hole, floor),
        };
}
