using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;

namespace SlabOpenings.Core.Remedies.Retrofits;

/// <summary>A retrofit as it is laid out, before it is proved.</summary>
/// <param name="Kind">One of <see cref="Basis.RemedyKinds"/>.</param>
/// <param name="Summary">One line for a list.</param>
/// <param name="Added">What the analysis and the checks count.</param>
internal sealed record Works(string Kind, string Summary, Additions Added)
{
    public IReadOnlyList<PartSet> Parts { get; init; } = [];

    public IReadOnlyList<Quantity> Quantities { get; init; } = [];

    public double AddedWeightKn { get; init; }

    public double LostHeadroomMm { get; init; }

    /// <summary>A short phrase; empty where none is needed.</summary>
    public string FireProtection { get; init; } = "";

    /// <summary>How it is installed, in whole sentences. They come after the propping and before the cut.</summary>
    public IReadOnlyList<string> Steps { get; init; } = [];

    /// <summary>What its design assumes, as short phrases.</summary>
    public IReadOnlyList<string> ToConfirm { get; init; } = [];

    /// <summary>The checks of its own parts, given its additions with the floor solved again.</summary>
    public Func<Additions, IEnumerable<Check>> OwnChecks { get; init; } = _ => [];

    /// <summary>Places in the slab that must be checked because of it.</summary>
    public IReadOnlyList<Verification> Further { get; init; } = [];

    /// <summary>Verifications whose place it changes, and for which <see cref="Further"/> or its own checks stand in.</summary>
    public Func<Verification, bool> Supersedes { get; init; } = _ => false;

    public IReadOnlyList<PartSet> MarkedParts => [.. Parts.Select((part, i) => part with { Mark = Remedy.Mark(i) })];

    /// <summary>At least one, under the first one's kind.</summary>
    public static Works AllOf(IEnumerable<Works> each) => each.Aggregate((all, next) => all.And(next));

    /// <summary>Both together, under this one's kind.</summary>
    public Works And(Works more) => new(Kind, $"{Summary}; {more.Summary}", Added.And(more.Added))
    {
        Parts = [.. Parts, .. more.Parts],
        Quantities = [.. Quantities, .. more.Quantities],
        AddedWeightKn = AddedWeightKn + more.AddedWeightKn,
        LostHeadroomMm = Math.Max(LostHeadroomMm, more.LostHeadroomMm),
        FireProtection =
            string.Join("; ", new[] { FireProtection, more.FireProtection }.Where(text => text.Length > 0).Distinct()),
        Steps = [.. Steps, .. more.Steps],
        ToConfirm = [.. ToConfirm, .. more.ToConfirm],
        OwnChecks = solved => OwnChecks(solved).Concat(more.OwnChecks(solved)),
        Further = [.. Further, .. more.Further],
        Supersedes = check => Supersedes(check) || more.Supersedes(check),
    };
}
