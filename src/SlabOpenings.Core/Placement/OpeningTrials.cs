using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Idealisation;

namespace SlabOpenings.Core.Placement;

/// <summary>What the full check makes of a change. The verdict is null unless it passes without works.</summary>
internal sealed record Trial(Verdict? Verdict, double Utilisation, bool IsProvisional = false);

/// <summary>Tries other plans for one opening of a checked floor, one after another.</summary>
/// <param name="standing">The floor as it is, with its factor kept.</param>
/// <param name="opening">One of its own, in the model's axes.</param>
/// <param name="passing">The ids of the openings that pass as they are, and so must not be made to fail.</param>
/// <param name="token">Cancels.</param>
internal sealed class OpeningTrials(FloorChecks standing, Opening opening, ISet<string> passing, CancellationToken token)
    : IDisposable
{
    /// <summary>
    /// A neighbourhood's mesh is not quite the one that the whole floor would get, so it must have this to spare.
    /// </summary>
    private const double MeshAllowance = 0.005;

    /// <summary>It fails, but not by any of its own checks.</summary>
    private static readonly Trial Rejected = new(null, 1.05);

    private static readonly Trial Hopeless = new(null, 2);

    private Neighbourhood? latest;

    /// <summary>The plans are in the model's axes.</summary>
    public Trial With(IReadOnlyList<Geometry> plans)
    {
        List<Opening> parts =
        [
            .. plans.Select((plan, i) => opening with
            {
                Element = opening.Element with { Id = opening.Element.Id + new string('+', i) },
                Plan = plan,
                Hits = null,
            }),
        ];
        List<Opening> openings =
            [.. standing.Analysis.Floor.InModel.Openings.SelectMany(other =>
                other.Element.Id == opening.Element.Id ? parts : [other])];
        try
        {
            var found = Checked(openings, parts);
            using (found.IsWhole ? null : found.Checks.Analysis.After.Solution)
                return Judged(parts, found);
        }
        catch (AnalysisException)
        {
            return Hopeless;
        }
    }

    public void Dispose() => latest?.Dispose();

    private static bool IsAmong(List<Opening> parts, Opening other) => parts.Exists(part => part.Element.Id == other.Element.Id);

    private Rechecked Checked(List<Opening> openings, List<Opening> parts)
    {
        if (FloorChange.Of(standing, openings) is not { } change)
        {
            var checks = FloorChecks.Of(standing.Analysis.Floor.WithOpenings(openings), token);
            var groups = OpeningGroup.In(checks, token).ToLookup(group => group.Holes.Any(hole => IsAmong(parts, hole.Opening)));
            return new Rechecked(checks, [.. groups[true]], [.. groups[false]]);
        }

        List<Hole> holes = [.. change.Subjects.Where(hole => IsAmong(parts, hole.Opening))];
        if (holes.Count == 0)
            return new Rechecked(standing, [], []);

        var focus = change.FocusOn(holes);
        if (latest?.Focus.Covers(focus) != true)
        {
            latest?.Dispose();
            latest = Neighbourhood.Of(standing.Analysis, focus, token);
        }

        var again = latest?.Solve(change.Floor, change.Perforation, solvesBefore: false, token) is { } nearby
            ? standing.Again(nearby, focus, token)
            : standing.Again(FloorAnalysis.Of(change.Floor, token), null, token);
        return Rechecked.Of(again, change, holes, stopsAtFailure: true, token);
    }

    private Trial Judged(List<Opening> parts, Rechecked found)
    {
        if (found.Own.Count == 0)
            return Hopeless;
        var utilisation = found.Own.Max(group => group.Utilisation);
        if (utilisation > (found.IsWhole ? 1 : 1 - MeshAllowance))
            return new Trial(null, utilisation);
        if (found.Others.Any(group =>
            group.Holes.Any(hole => passing.Contains(hole.Opening.Element.Id)) && group.Utilisation > 1))
            return Rejected;

        var verdicts = new Verdicts(found.Checks);
        var results = found.Own.SelectMany(group => verdicts.Of(group, token)).Where(result => IsAmong(parts, result.Opening))
            .ToList();
        var verdict = results.Max(result => result.Verdict);
        return results.Count == parts.Count && verdict <= Verdict.Adequate
            ? new Trial(verdict, utilisation, results.Exists(result => result.Provisional))
            : Rejected;
    }
}
