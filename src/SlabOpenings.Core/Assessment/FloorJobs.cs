using System.Collections.Concurrent;

namespace SlabOpenings.Core.Assessment;

/// <summary>Spreads independent jobs, each the size of a floor's analysis, over the processor's cores.</summary>
internal static class FloorJobs
{
    /// <summary>Each job holds a floor's solution in memory.</summary>
    private const int Most = 8;

    /// <summary>The results are in the order of the items. Progress may be reported from several threads.</summary>
    public static IReadOnlyList<TResult> Each<T, TResult>(
        IReadOnlyList<T> items, Func<T, string> activity, Func<T, TResult> job, IProgress<RunProgress>? progress,
        CancellationToken token)
    {
        var results = new TResult[items.Count];
        var done = 0;
        var options = new ParallelOptions
        {
            CancellationToken = token,
            MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, Most),
        };
        var oneByOne = Partitioner.Create(
            Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(oneByOne, options, i =>
        {
            progress?.Report(new RunProgress(activity(items[i]), Volatile.Read(ref done), items.Count));
            results[i] = job(items[i]);
            progress?.Report(new RunProgress(activity(items[i]), Interlocked.Increment(ref done), items.Count));
        });
        return results;
    }
}
