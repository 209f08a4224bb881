using System.Text;
using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Reports.Tests;

/// <summary>The reports as text, after a trip through UTF-8 that throws on what it cannot encode.</summary>
internal static class Printed
{
    private static readonly UTF8Encoding Strict = new(false, throwOnInvalidBytes: true);

    public static string Html(this BuildingAssessment assessment) => Write(writer => HtmlReport.Write(assessment, writer));

    public static string Json(this BuildingAssessment assessment) => Write(writer => ResultsJson.Write(assessment, writer));

    public static string Write(Action<TextWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var writer = new StreamWriter(bytes, Strict))
            write(writer);
        return Strict.GetString(bytes.ToArray());
    }

    /// <summary>The assessment with only one of its openings, changed.</summary>
    public static BuildingAssessment WithOnly(
        this BuildingAssessment assessment, string id, Func<OpeningResult, OpeningResult> change) =>
        assessment with { Openings = [change(assessment.Openings.Single(result => result.Opening.Element.Id == id))] };
}
