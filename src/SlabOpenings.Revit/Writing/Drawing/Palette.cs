using Autodesk.Revit.DB;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Writing.Drawing;

/// <summary>The colours of the report.</summary>
internal static class Palette
{
    public static Color Line(Verdict verdict) => Rgb(VerdictStyle.Colours(verdict).Line);

    public static Color Fill(Verdict verdict) => Rgb(VerdictStyle.Colours(verdict).Fill);

    public static Color Rgb(int rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8 & 0xff), (byte)(rgb & 0xff));
}
