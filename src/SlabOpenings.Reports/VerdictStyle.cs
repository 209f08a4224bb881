using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Reports;

/// <summary>How verdicts are shown. Null stands for an existing opening, which has none.</summary>
internal static class VerdictStyle
{
    public static IReadOnlyList<Verdict?> WorstFirst { get; } =
        [Verdict.Relocate, Verdict.Refer, Verdict.Strengthen, Verdict.Adequate, Verdict.Minor, null];

    /// <summary>The word, which is also the class that gives it its colour.</summary>
    public static string Status(Verdict? verdict) => verdict?.Key() ?? "existing";

    /// <summary>Tells verdicts apart without colour.</summary>
    public static string Sign(Verdict? verdict) => verdict switch
    {
        Verdict.Relocate => "✕",
        Verdict.Refer => "?",
        Verdict.Strengthen => "▲",
        Verdict.Adequate => "✓",
        Verdict.Minor => "●",
        _ => "",
    };

    /// <summary>As 0xRRGGBB, for the hosts that cannot use the report's style sheet.</summary>
    public static (int Line, int Fill) Colours(Verdict? verdict) => verdict switch
    {
        Verdict.Relocate => (0xb3261e, 0xf3b5b0),
        Verdict.Refer => (0x6a3fa0, 0xd6c4ee),
        Verdict.Strengthen => (0xa85a00, 0xfbd18b),
        Verdict.Adequate => (0x1e7142, 0xaedcbd),
        Verdict.Minor => (0x226c94, 0xbcdff2),
        _ => (0x66707a, 0xffffff),
    };

    public static string Meaning(Verdict? verdict) => verdict switch
    {
        Verdict.Relocate => "It hits a support, or no remedy suffices.",
        Verdict.Refer => "Outside the methods or short of data. An engineer must decide.",
        Verdict.Strengthen => "A check fails. With the remedy on its sheet, all pass.",
        Verdict.Adequate => "Every check passes, with any edge and replacement bars on its sheet.",
        Verdict.Minor => "Small, alone and away from supports. Bars are pushed aside or missed.",
        _ => "Part of the original design. Listed, with no verdict.",
    };
}
