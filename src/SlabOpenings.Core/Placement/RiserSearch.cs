using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Placement;

/// <summary>Finds how risers could do without works, and has the full check confirm it.</summary>
internal sealed class RiserSearch
{
    private const double LongestMm = 3000.5;

    private readonly Dictionary<string, FloorTrials> floors;

    private RiserSearch(Dictionary<string, FloorTrials> floors) => this.floors = floors;

    /// <summary>The members that need alternatives, with them or with the reason why there is no move.</summary>
    public static IEnumerable<OpeningResult> Run(
        IEnumerable<Riser> risers, Dictionary<string, FloorTrials> floors, CancellationToken token)
    {
        return risers.GroupBy(WhyFixed)
            .SelectMany(alike => alike.Key is { } reason ? Without(alike, reason) : Search([.. alike]));

        IEnumerable<OpeningResult> Search(IReadOnlyList<Riser> movable)
        {
            try
            {
                return [.. new RiserSearch(floors).Find(movable, token)];
            }
            catch (Exception fault) when (fault.GetBaseException() is not (OperationCanceledException or OutOfMemoryException))
            {
                // The verdicts stand without their alternatives.
                var cause = fault.GetBaseException().Message;
                return Without(
                    movable, $"The search for a place stopped at a fault in this program ({cause}). Please report it.");
            }
        }
    }

    private static string? WhyFixed(Riser riser) =>
        riser.Members.Any(member => member.Opening.Form == OpeningForm.Notch)
            ? "It is a notch in the slab's edge, and those are not moved."
            : Oblong.Around(riser.Plan).LengthMm > LongestMm
                ? Invariant($"At over {LongestMm / 1000:0} m it is part of the building's layout, and is not moved.")
                : null;

    private static IEnumerable<OpeningResult> Without(IEnumerable<Riser> risers, string reason) =>
        risers.SelectMany(riser => riser.Members).Where(Riser.NeedsAlternative)
            .Select(member => member.WithoutAlternatives(reason));

    private static Alternative Confirmed(Search search, int member)
    {
        var (riser, (proposal, trials)) = (search.Riser, search.Found!.Value);
        var (verdict, utilisation) = (trials[member].Verdict!.Value, trials[member].Utilisation);
        var word = (trials[member].IsProvisional ? "provisionally " : "") + (verdict == Verdict.Minor ? "minor" : "adequate");
        var floors = riser.Members.Count > 1 ? Invariant($", on all {riser.Members.Count} floors of its riser") : "";
        var caveat = riser.Unchecked > 0
            ? " It also passes through a slab that is not analysed, where this was not checked."
            : "";
        return new Alternative(
            search.Kind, Plan.Union(proposal.Applied(Riser.PlanOf(riser.Members[member].Opening))), proposal.Shift, verdict,
            utilisation,
            $"{proposal.Text}{floors}. It is then {word}, at {Check.RatioOf(utilisation)}.{caveat}");
    }

    private static string NoMove(Search search, double reachMm)
    {
        var (within, floors) =
            (Invariant($"within {reachMm / 1000:0} m"), search.Riser.Members.Count > 1 ? " on all its floors" : "");
        if (!search.HasRoom)
            return $"No place {within} is clear of supports, edges and other openings{floors}.";
        var tried = search.Failures == 1 ? "most promising" : Invariant($"{search.Failures} most promising");
        return search.Failures > 0
            ? $"No place was found {within} where it passes without works{floors}: the full check failed the {tried}."
            : $"At every clear place {within} it is estimated to need works{(floors.Length > 0 ? " on one of its floors" : "")}: "
                + "the slab has too little to spare for an opening of this size.";
    }

    private IEnumerable<OpeningResult> Find(IReadOnlyList<Riser> risers, CancellationToken token)
    {
        Together.Each([.. risers.SelectMany(riser => riser.Members).Select(FloorOf).Distinct()], floor => floor.Survey);
        var ways = Together.Each(risers, riser => new Ways(riser, new Proposals(riser, FloorOf)));

        // A floor that is no longer solved is solved again for each round of trials, so risers through such floors keep in step.
        var isWarm = ways.ToLookup(way => way.Riser.Members.All(member => FloorOf(member).IsWarm));
        // The largest take longest, and go first so that no core is left waiting for them.
        Together.Each([.. isWarm[true].OrderByDescending(way => way.Riser.Plan.Area)], way => Settle([way], token));
        Settle([.. isWarm[false]], token);
        return
            from way in ways
            from i in Enumerable.Range(0, way.Riser.Members.Count)
            where Riser.NeedsAlternative(way.Riser.Members[i])
            select way.Riser.Members[i] with
            {
                Alternatives = [.. way.Searches.Where(search => search.Found is not null).Select(search => Confirmed(search, i))],
                NoMove = way.Searches[0].Found is null ? NoMove(way.Searches[0], way.Proposals.ReachMm) : null,
                RiserIds = [.. way.Riser.Members.Where((_, j) => j != i).Select(member => member.Opening.Element.Id)],
            };
    }

    private FloorTrials FloorOf(OpeningResult member) => floors[member.FloorId!];

    private void Settle(IReadOnlyList<Ways> ways, CancellationToken token)
    {
        List<Search> open = [.. ways.SelectMany(way => way.Searches)];
        while (open.Count > 0)
        {
            token.ThrowIfCancellationRequested();
            List<Attempt> attempts =
                [.. open.Select(search => search.Next() is { } proposal ? new Attempt(search, proposal) : null)
                    .OfType<Attempt>()];
            Try(attempts);
            open = attempts.ConvertAll(attempt => attempt.Search);
        }
    }

    private void Try(List<Attempt> attempts)
    {
        var trials = attempts.ToDictionary(attempt => attempt, attempt => new Trial[attempt.Search.Riser.Members.Count]);
        var onFloors = attempts.SelectMany(attempt => attempt.Search.Riser.Members.Select((member, i) => (attempt, member, i)))
            .GroupBy(made => FloorOf(made.member));
        foreach (var floor in onFloors)
        {
            var trialsOf = floor.Key.Solved();
            Together.Each([.. floor.GroupBy(made => made.member.Opening.Element.Id)], ofOne =>
            {
                using var opening = trialsOf(ofOne.First().member.Opening);
                foreach (var (attempt, member, i) in ofOne)
                    trials[attempt][i] = opening.With(attempt.Proposal.Applied(Riser.PlanOf(member.Opening)));
            });
        }

        attempts.ForEach(attempt => attempt.Search.Report(attempt.Proposal, trials[attempt]));
    }

    private sealed record Attempt(Search Search, Proposal Proposal);

    private sealed record Ways(Riser Riser, Proposals Proposals)
    {
        /// <summary>The move is first.</summary>
        public Search[] Searches { get; } =
        [
            new(Riser, AlternativeKind.Move, Proposals.Moves(), mostTrials: 8),
            new(Riser, AlternativeKind.Turn, Proposals.Turns(), mostTrials: 1),
            new(Riser, AlternativeKind.Split, Proposals.Splits(), mostTrials: 1),
            new(Riser, AlternativeKind.Shrink, Proposals.Shrinks(), mostTrials: 2),
        ];
    }
}
