using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Revit.Reading;

namespace SlabOpenings.Revit.Writing;

/// <summary>What a check has to write into a document.</summary>
/// <param name="Read">The whole document as it was read.</param>
/// <param name="Assessment">Of the slabs in the check's scope.</param>
/// <param name="UncheckedSlabIds">Slabs outside the scope. What earlier checks wrote for them stays.</param>
/// <param name="Approvals">By opening id.</param>
/// <param name="CheckedAt">When the document was read.</param>
internal sealed record CheckOutcome(
    ReadModel Read,
    BuildingAssessment Assessment,
    IReadOnlyCollection<string> UncheckedSlabIds,
    IReadOnlyDictionary<string, ApprovalStatus> Approvals,
    DateTimeOffset CheckedAt)
{
    /// <summary>Those that stand, by opening id.</summary>
    public IReadOnlyDictionary<string, ProposedMove> Proposals { get; init; } = History.None.Proposals;
}
