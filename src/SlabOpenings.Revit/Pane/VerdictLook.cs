using SlabOpenings.Core.Assessment;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Pane;

/// <summary>A verdict as the report shows it. The colours are those of its style sheet.</summary>
internal sealed record VerdictLook(Verdict? Verdict, string Colour, string Tint)
{
    public string Word => VerdictStyle.Status(Verdict).Capitalised();

    public string Sign => VerdictStyle.Sign(Verdict);

    public string Badge => $"{Sign} {Word}".Trim();

    public string Meaning => VerdictStyle.Meaning(Verdict);

    public static VerdictLook Of(Verdict? verdict) => verdict switch
    {
        Core.Assessment.Verdict.Relocate => new(verdict, "#b3261e", "#f3b5b0"),
        Core.Assessment.Verdict.Refer => new(verdict, "#6a3fa0", "#d6c4ee"),
        Core.Assessment.Verdict.Strengthen => new(verdict, "#a85a00", "#fbd18b"),
        Core.Assessment.Verdict.Adequate => new(verdict, "#1e7142", "#aedcbd"),
        Core.Assessment.Verdict.Minor => new(verdict, "#226c94", "#bcdff2"),
        _ => new(verdict, "#66707a", "#fff"),
    };
}
