using Autodesk.Revit.DB;
using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Revit.Writing;

/// <summary>The colours of the report.</summary>
internal static class Palette
{
    public static Color Line(Verdict verdict) => Rgb(Of(verdict).Line);

    public static Color Fill(Verdict verdict) => Rgb(Of(verdict).Fill);

    public static Color Rgb(int rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8 & 0xff), (byte)(rgb & 0xff));

    private static (int Line, int Fill) Of(Verdict verdict) => verdict switch
    {
        Verdict.Relocate => (0xb3261e, 0xf3b5b0),
        Verdict.Refer => (0x6a3fa0, 0xd6c4ee),
        Verdict.Strengthen => (0xa85a00, 0xfbd18b),
        Verdict.Adequate => (0x1e7142, 0xaedcbd),
        _ => (0x226c94, 0xbcdff2),
    };
}
