using SlabOpenings.Core.Assessment;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports;

/// <summary>Writes report.html, one file that needs nothing else. The writer must encode UTF-8.</summary>
internal static class HtmlReport
{
    public static void Write(BuildingAssessment assessment, TextWriter writer)
    {
        var rows = new Register(assessment).Entries.Select(
            entry => Row(entry.Label, entry.Opening.Element.Label, entry.Place, entry.Status, entry.Result.Reason));
        writer.Write("<!DOCTYPE html>\n");
        Tag("html",
            Tag("head", Tag("meta").With("charset", "utf-8"), Tag("title", assessment.Name)),
            Tag("body", Tag("h1", assessment.Name), Table("openings", ["No.", "Opening", "Floor", "Verdict", "Reason"], rows)))
            .With("lang", "en").WriteTo(writer);
    }
}
