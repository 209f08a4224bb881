using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Remedies;

namespace SlabOpenings.Core.Assessment;

/// <summary>From best to worst. A referral counts as worse than a remedy that is known to work.</summary>
internal enum Verdict
{
    Minor,
    Adequate,
    Strengthen,
    Refer,
    Relocate,
}

/// <summary>The answer for one opening.</summary>
/// <param name="Opening">As idealised.</param>
/// <param name="Verdict">Null for an existing opening.</param>
/// <param name="Reason">Whole sentences that a coordinator can act on.</param>
internal sealed record OpeningResult(Opening Opening, Verdict? Verdict, string Reason)
{
    /// <summary>The floor that it was analysed in.</summary>
    public string? FloorId { get; init; }

    /// <summary>As on a drawing: <c>800 × 500</c> or <c>Ø100</c>.</summary>
    public string Size { get; init; } = "";

    /// <summary>The governing check of each kind that it answers for, before any remedy, worst first.</summary>
    public IReadOnlyList<Check> Checks { get; init; } = [];

    /// <summary>
    /// Best first. An adequate planned opening has one: its edge and replacement bars. One above 1 does not suffice.
    /// </summary>
    public IReadOnlyList<Remedy> Remedies { get; init; } = [];

    public IReadOnlyList<InputLine> Inputs { get; init; } = [];

    /// <summary>The assumptions that the verdict rests on, as short phrases.</summary>
    public IReadOnlyList<string> ToConfirm { get; init; } = [];

    /// <summary>As short phrases.</summary>
    public IReadOnlyList<string> NotChecked { get; init; } = [];

    /// <summary>The ids of the close openings that share its checks and its remedy.</summary>
    public IReadOnlyList<string> JudgedWith { get; init; } = [];

    public bool Provisional => ToConfirm.Count > 0;

    public double? Utilisation => Checks.Count == 0 ? null : Checks.Max(check => check.Utilisation);
}
