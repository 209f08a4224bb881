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

    public static VerdictLook Of(Verdict? verdict) =>
        new(verdict, Hex(VerdictStyle.Colours(verdict).Line), Hex(VerdictStyle.Colours(verdict).Fill));

    private static string Hex(int rgb) => FormattableString.Invariant($"#{rgb:x6}");
}
