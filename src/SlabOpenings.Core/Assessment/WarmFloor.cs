using SlabOpenings.Core.Analysis;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Assessment;

/// <summary>A floor that is kept solved, so that a change to its openings is checked quickly. Threads may share it.</summary>
internal sealed class WarmFloor
{
    /// <summary>In spans: how far around a changed opening everything is checked again, at the least.</summary>
    private const double Reach = 0.8;

    private readonly FloorChecks standing;
    private readonly Dictionary<string, double> utilisations;

    private WarmFloor(FloorChecks standing, CancellationToken token)
    {
        this.standing = standing;
        utilisations = Together.Each(OpeningGroup.In(standing, token), group => (group.Holes, group.Utilisation))
            .SelectMany(group => group.Holes.Select(hole => (hole.Opening.Element.Id, group.Utilisation)))
            .ToDictionary(hole => hole.Id, hole => hole.Utilisation);
        _ = standing.Deflections;
    }

    public Floor Floor => standing.Analysis.Floor.InModel;

    /// <exception cref="AnalysisException">The floor cannot be analysed.</exception>
    public static WarmFloor Of(Floor floor, DesignBasis basis, CancellationToken token) =>
        new(FloorChecks.Of(new LocalFloor(floor, basis), token, KeptFactors.BeforeAndAfter), token);

    /// <summary>
    /// Takes all the openings that the floor now has, in the model's axes. Gives the results of those that are new or changed,
    /// of those judged with them, and of others that they make noticeably worse. The floor that is kept does not change.
    /// </summary>
    public IReadOnlyList<OpeningResult> Recheck(IReadOnlyList<Opening> openings, CancellationToken token) =>
        Nearby(openings, token)
            ?? FloorAssessment.Of(Floor with { Openings = openings }, standing.Analysis.Floor.Basis, token).Openings;

    /// <summary>Null where the whole floor must be checked.</summary>
    public IReadOnlyList<OpeningResult>? Nearby(IReadOnlyList<Opening> openings, CancellationToken token)
    {
        // The forces in a beam come from the whole floor.
        if (openings.Concat(Floor.Openings).Any(opening => opening is { Web: not null, IsToBeChecked: true }))
            return null;

        var known = Floor.Openings.ToDictionary(opening => opening.Element.Id);
        List<Opening> now = [.. openings.Select(opening => Unchanged(opening) ?? opening)];
        if (!standing.Analysis.Floor.KeepsAxesWith(now) || FloorChange.Of(standing, now) is not { } change)
            return null;
        if ((change.IsNothing ? [] : Judged(change, change.Subjects, token)) is not { } judged)
            return null;

        var results = judged.ToDictionary(result => result.Opening.Element.Id);
        return MeetingWorks.Noted(
        [
            .. from opening in openings
               where results.ContainsKey(opening.Element.Id) || Unchanged(opening) is null
               let result = results.TryGetValue(opening.Element.Id, out var found) ? found : Verdicts.WithoutAnalysis(opening)
               select result with { Opening = opening, FloorId = Floor.Id },
        ]);

        Opening? Unchanged(Opening opening) =>
            known.TryGetValue(opening.Element.Id, out var old) && old.ActsLike(opening) ? old : null;
    }

    private List<OpeningResult>? Judged(FloorChange change, IReadOnlyList<Hole> holes, CancellationToken token)
    {
        var focus = change.FocusOn(holes, Reach);
        if (Neighbourhood.Of(standing.Analysis, focus, token)?.Solve(
            change.Floor, change.Perforation, true, token) is not { } analysis)
            return null;

        var found = Rechecked.Of(standing.Again(analysis, focus, token), change, holes, stopsAtFailure: false, token);
        if (found.Others.Where(IsWorse).SelectMany(group => group.Holes).ToList() is [_, ..] worsened)
            return Judged(change, [.. holes, .. worsened], token);

        // A retrofit is proved on the whole floor.
        var verdicts = new Verdicts(found.Checks);
        return found.Own.Any(group => group.Utilisation > 1 && group.Holes.Any(hole => hole.Stage == Stage.Cut))
            ? null
            : [.. Together.Each(found.Own, group => verdicts.Of(group, token).ToList()).SelectMany(results => results)];
    }

    private bool IsWorse(OpeningGroup group) => group.Holes.Any(hole =>
        utilisations.TryGetValue(hole.Opening.Element.Id, out var before)
        && group.Utilisation > (before <= 1 ? Math.Min(1, before + Verification.Noticeable) : before + Verification.Noticeable));
}
