using SlabOpenings.Core.Checks;

namespace SlabOpenings.Core.Remedies;

/// <summary>All that must be added for an opening, and the proof that it works.</summary>
/// <param name="Kind">One of <see cref="Basis.RemedyKinds"/>.</param>
/// <param name="Summary">One line for a list.</param>
/// <param name="Bars">In the order of their marks.</param>
/// <param name="Checks">The opening's checks, run again with it; the governing one of each kind, worst first.</param>
internal sealed record Remedy(string Kind, string Summary, IReadOnlyList<BarSet> Bars, IReadOnlyList<Check> Checks)
{
    public double Utilisation => Checks.Count == 0 ? 0 : Checks.Max(check => check.Utilisation);

    /// <summary>Of a retrofit, in the order of their marks.</summary>
    public IReadOnlyList<PartSet> Parts { get; init; } = [];

    /// <summary>Null for the bars of a planned opening, and for a retrofit that cannot be laid out.</summary>
    public RetrofitFacts? Retrofit { get; init; }

    /// <summary>Why a retrofit does not suffice, in whole sentences. Its utilisation is then above 1.</summary>
    public string? Failure { get; init; }

    /// <summary>The slab sagged beyond its limit before the opening, and with this remedy sags no more than it did.</summary>
    public bool LeavesOldSag { get; init; }

    /// <summary>Cover and minimum bars with its bars.</summary>
    public IReadOnlyList<Check> Detailing { get; init; } = [];

    /// <summary>A, B, ... Z, AA.</summary>
    public static string Mark(int index) => (index < 26 ? "" : Mark(index / 26 - 1)) + (char)('A' + index % 26);
}
