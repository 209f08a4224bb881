namespace SlabOpenings.Core.Api;

/// <summary>How a check is run. Nothing here changes a verdict.</summary>
public sealed class CheckOptions
{
    /// <summary>Whether to look for a better place for each opening that fails, which takes longer. True by default.</summary>
    public bool FindMoves { get; init; } = true;

    /// <summary>Told how far the check has come, perhaps from several threads at once.</summary>
    public IProgress<CheckProgress>? Progress { get; init; }
}
