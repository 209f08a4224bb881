using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Revit.Session;

internal enum JobKind
{
    Trial,
    Map,
    HandOver,
}

/// <summary>Work on another thread that, unlike a check, leaves the results in use.</summary>
internal sealed class Job(JobKind kind, string activity) : IDisposable
{
    private readonly CancellationTokenSource cancellation = new();

    public JobKind Kind => kind;

    public CancellationToken Token => cancellation.Token;

    public RunProgress Progress { get; set; } = new(activity, 0, 1);

    /// <summary>For a job that has read the model itself.</summary>
    public Watch? Watch { get; init; }

    /// <summary>Stops it if it still runs.</summary>
    public void Dispose()
    {
        cancellation.Cancel();
        cancellation.Dispose();
    }
}

/// <summary>The jobs under way for one project, at most one of each kind.</summary>
internal sealed class Jobs
{
    private readonly List<Job> running = [];

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Job> Running => running;

    public void Start(Job job)
    {
        Stop(job.Kind);
        running.Add(job);
    }

    public void Stop(JobKind kind)
    {
        running.Find(job => job.Kind == kind)?.Dispose();
        running.RemoveAll(job => job.Kind == kind);
    }

    public void StopAll()
    {
        running.ForEach(job => job.Dispose());
        running.Clear();
    }
}
