using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Core.Api;

/// <summary>How far a check has come.</summary>
public sealed class CheckProgress
{
    internal CheckProgress(RunProgress progress) => (Activity, Done, Total) = progress;

    /// <summary>For people: <c>Checking Level 2</c>.</summary>
    public string Activity { get; }

    /// <summary>The steps that are finished.</summary>
    public int Done { get; }

    /// <summary>The steps that are known so far.</summary>
    public int Total { get; }
}
