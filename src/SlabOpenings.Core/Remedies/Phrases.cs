using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies;

/// <summary>Pieces of the sentences that describe remedies.</summary>
internal static class Phrases
{
    /// <summary>A point of the model, to the centimetre.</summary>
    public static string Place(Vec point) => Invariant($"x = {point.X / 1000:0.00}, y = {point.Y / 1000:0.00} m");

    /// <summary><c>1 rib</c>, <c>2 ribs</c>.</summary>
    public static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The worst check, as a sentence; null if it passes.</summary>
    public static string? Failure(IReadOnlyList<Check> worstFirst) =>
        worstFirst.Pass() ? null : $"{worstFirst[0].Title} fails at {worstFirst[0].Ratio}.";
}
