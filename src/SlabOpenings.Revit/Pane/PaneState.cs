using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Revit.Pane;

/// <summary>Everything that the pane shows about the active document.</summary>
internal sealed record PaneState
{
    /// <summary>The document's title; null when no project is open.</summary>
    public string? Document { get; init; }

    /// <summary>Null until a check has run.</summary>
    public BuildingAssessment? Assessment { get; init; }

    public DateTimeOffset? CheckedAt { get; init; }

    /// <summary>By opening id.</summary>
    public IReadOnlyDictionary<string, ApprovalStatus> Approvals { get; init; } = new Dictionary<string, ApprovalStatus>();

    /// <summary>The model or the basis has changed since the check, so nothing may be approved or placed.</summary>
    public bool IsStale { get; init; }

    /// <summary>Not null while a check runs.</summary>
    public RunProgress? Progress { get; init; }

    /// <summary>What the last action has to say, in whole sentences. The assessment has its own notices.</summary>
    public IReadOnlyList<string> Messages { get; init; } = [];
}
