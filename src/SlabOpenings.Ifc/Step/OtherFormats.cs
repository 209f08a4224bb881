using System.Text;

namespace SlabOpenings.Ifc.Step;

/// <summary>Knows the files that get handed over in place of IFC, and says what to export instead.</summary>
internal static class OtherFormats
{
    public const string Advice = "export the model as IFC (.ifc or .ifczip)";

    private const string RevitAdvice = "in Revit, use File > Export > IFC";
    private const string Unpack = "unpack it first";

    /// <summary>By how they begin, byte for letter. The first that fits counts.</summary>
    private static readonly (string Start, string Cause)[] Known =
    [
        ("\u00D0\u00CF\u0011\u00E0", $"this looks like a Revit model (.rvt), not IFC; {RevitAdvice}"),
        ("<!DOCTYPE html", "this is a web page, perhaps saved in place of a download; fetch the IFC file itself"),
        ("<html", "this is a web page, perhaps saved in place of a download; fetch the IFC file itself"),
        ("<", $"this is XML, and ifcXML is not read; {Advice}"),
        ("{", $"this is JSON, and ifcJSON and IFCX are not read; {Advice}, and name a design basis with --basis"),
        ("AC10", $"this is a DWG drawing; {Advice}"),
        ("%PDF", $"this is a PDF document, not an IFC file; {Advice}"),
        ("PK\u0003\u0004", $"this is a zip archive within another; {Unpack}"),
        ("\u001F\u008B", $"this is a gzip archive; {Unpack}"),
        ("7z\u00BC\u00AF", $"this is a 7-Zip archive; {Unpack}"),
        ("Rar!", $"this is a RAR archive; {Unpack}"),
        ("version https://git-lfs", "this is a Git LFS pointer; fetch the model itself with git lfs pull"),
    ];

    /// <summary>Null where a text begins as STEP does.</summary>
    public static string? WhyNotStep(ArraySegment<byte> text)
    {
        var start = Encoding.GetEncoding("iso-8859-1").GetString([.. text.SkipWhile(IsSpace).Take(32)]);
        if (start.Length == 0)
            return "the file is empty";
        if (Begins("ISO-10303-21") || Begins("/*"))
            return null;
        return Known.Where(format => Begins(format.Start)).Select(format => format.Cause).FirstOrDefault()
            ?? $"this is not an IFC file, which would begin with ISO-10303-21; {Advice}";

        bool Begins(string mark) => start.StartsWith(mark, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>For a zip archive with these entries, none of which is an IFC file.</summary>
    public static string WhyNoModelIn(IReadOnlyList<string> names)
    {
        return Holds(".ifcxml") || Holds(".ifc.xml") ? $"the zip archive holds ifcXML, which is not read; {Advice}"
            : Holds(".rvt") ? $"the zip archive holds a Revit model (.rvt), not IFC; {RevitAdvice}"
            : Holds("bcf.version") ? "this is a BCF file, not a model; name it with --bcf"
            : $"the zip archive holds no .ifc file; {Advice}";

        bool Holds(string ending) => names.Any(name => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Gzip's first byte is a control character, so not all of those are passed over.</summary>
    public static bool IsSpace(byte letter) => letter is <= (byte)' ' and not 0x1F;
}
