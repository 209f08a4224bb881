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
