namespace SlabOpenings.Core.Api;

/// <summary>The numbers that a caller may give as a coordinate, a level or a size.</summary>
internal static class Lengths
{
    public const string OutOfRange = "a coordinate, level or size is not a number, or is beyond 100,000 km";

    private const double LargestMm = 1e11;

    public static bool AreInRange(params double[] lengthsMm) => Array.TrueForAll(lengthsMm, mm => Math.Abs(mm) <= LargestMm);
}
