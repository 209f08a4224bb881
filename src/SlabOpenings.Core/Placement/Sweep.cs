using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Idealisation;

namespace SlabOpenings.Core.Placement;

/// <summary>
/// Goes up a building a few floors at a time, and searches for each riser as soon as its top floor is reached. So floors are
/// still solved when their openings are tried, and only a few are in memory.
/// </summary>
internal static class Sweep
{
    /// <summary>In slab thicknesses squared: the area of floor that takes about 300 MB to keep solved.</summary>
    private const double AreaPerPairOfCores = 35_000;

    private static double Budget => AreaPerPairOfCores * Math.Max(1, Math.Min(4, Environment.ProcessorCount / 2));

    /// <param name="floors">All in which the stacks lie, and any more.</param>
    /// <param name="stacks">See <see cref="Riser.Stacks"/>.</param>
    /// <param name="reach">Checks a floor; null if it cannot be analysed. It is called from several threads.</param>
    /// <param name="progress">Counts floors.</param>
    /// <param name="token">Cancels.</param>
    /// <returns>The results that need alternatives, with them.</returns>
    public static List<OpeningResult> Run(
        IReadOnlyList<Floor> floors, List<List<Opening>> stacks, Func<Floor, FloorTrials?> reach,
        IProgress<RunProgress>? progress, CancellationToken token)
    {
        var floorOf = floors.SelectMany(floor => floor.Openings.Select(opening => (opening.Element.Id, FloorId: floor.Id)))
            .ToLookup(pair => pair.Id, pair => pair.FloorId);
        var pending =
            stacks.ConvertAll(stack => (Stack: stack, Floors: stack.SelectMany(opening => floorOf[opening.Element.Id]).ToList()));
        var (reached, kept, results) = (new HashSet<string>(), new List<FloorTrials>(), new Dictionary<string, OpeningResult>());
        List<OpeningResult> found = [];
        foreach (var batch in Batches(floors))
        {
            var passed = new Offset(progress, reached.Count, floors.Count);
            foreach (var trials in FloorJobs.Each(batch, floor => $"Checking {floor.Name}", reach, passed, token)
                .OfType<FloorTrials>())
            {
                kept.Add(trials);
                foreach (var result in trials.Results)
                    results[result.Opening.Element.Id] = result;
            }

            reached.UnionWith(batch.Select(floor => floor.Id));
            var isReady = pending.ToLookup(stack => stack.Floors.TrueForAll(reached.Contains));
            if (isReady[true].Select(ready => Riser.Of(ready.Stack, results)).Where(riser => riser.Fails)
                .ToList() is [_, ..] risers)
            {
                progress?.Report(new RunProgress($"Looking for better places on {batch[^1].Name}", reached.Count, floors.Count));
                found.AddRange(RiserSearch.Run(risers, kept.ToDictionary(trials => trials.Floor.Id), token));
            }

            pending = [.. isReady[false]];
            kept.RemoveAll(trials => !pending.Exists(stack => stack.Floors.Contains(trials.Floor.Id)));
            CoolOldest(kept);
        }

        return found;
    }

    private static double SizeOf(Floor floor) => floor.Parts.Sum(part => part.Plan.Area / (part.ThicknessMm * part.ThicknessMm));

    private static IEnumerable<List<Floor>> Batches(IEnumerable<Floor> floors)
    {
        List<Floor> batch = [];
        foreach (var floor in floors.OrderBy(Riser.LevelOf))
        {
            if (batch.Count > 0 && batch.Append(floor).Sum(SizeOf) > Budget)
            {
                yield return batch;
                batch = [];
            }

            batch.Add(floor);
        }

        if (batch.Count > 0)
            yield return batch;
    }

    private static void CoolOldest(List<FloorTrials> kept)
    {
        var size = 0.0;
        foreach (var trials in Enumerable.Reverse(kept))
        {
            if ((size += SizeOf(trials.Floor)) > Budget)
                trials.Cool();
        }
    }

    /// <summary>Reports a batch's progress as the building's.</summary>
    private sealed class Offset(IProgress<RunProgress>? whole, int before, int total) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) => whole?.Report(value with { Done = before + value.Done, Total = total });
    }
}
