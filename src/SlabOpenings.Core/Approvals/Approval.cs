namespace SlabOpenings.Core.Approvals;

internal enum Decision
{
    Approved,
    Rejected,
}

/// <summary>A person's decision on an opening. It is stored beside the computed verdict, and never changes it.</summary>
/// <param name="OpeningId">The opening.</param>
/// <param name="Decision">What was decided.</param>
/// <param name="By">The user's name.</param>
/// <param name="At">When.</param>
/// <param name="Comment">The user's text; may be empty.</param>
/// <param name="Fingerprint">What the opening, its neighbours, its slab and the basis were at the time.</param>
internal sealed record Approval(
    string OpeningId, Decision Decision, string By, DateTimeOffset At, string Comment, string Fingerprint);

/// <summary>A stored decision, and whether it still holds.</summary>
internal sealed record ApprovalStatus(Approval Approval, bool HasLapsed)
{
    /// <summary>For a parameter or a list: <c>approved</c>, <c>rejected</c> or <c>lapsed</c>.</summary>
    public string Word => HasLapsed ? "lapsed" : Approval.Decision == Decision.Approved ? "approved" : "rejected";
}
