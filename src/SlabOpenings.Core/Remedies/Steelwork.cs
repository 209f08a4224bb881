namespace SlabOpenings.Core.Remedies;

/// <summary>What the bills of all remedies take steel to weigh, and to need against fire.</summary>
internal static class Steelwork
{
    public const double KgPerM3 = 7850;
    public const double KgPerMm3 = KgPerM3 / 1e9;

    /// <summary>Of board or spray.</summary>
    public const double FireBoardMm = 25;
}
