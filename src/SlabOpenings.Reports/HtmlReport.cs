using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Reports.Markup;
using SlabOpenings.Reports.Pages;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports;

/// <summary>Writes report.html, one file that needs nothing else. The writer must encode UTF-8.</summary>
internal static class HtmlReport
{
    public static void Write(BuildingAssessment assessment, TextWriter writer, History? history = null)
    {
        var register = new Register(assessment, history);
        var body = Body(assessment, register, history ?? History.None);
        var file = new HtmlFile($"{Summary.Title(assessment)}: slab openings", body)
        {
            Style = string.Concat(register.Entries.Where(entry => entry.HasSheet).Select(OpeningSheet.PageRule)),
            HasScript = true,
        };
        file.WriteTo(writer);
    }

    private static TagNode Body(BuildingAssessment assessment, Register register, History history)
    {
        var skipped = SkippedSlabs.Of(assessment);
        var revisions = HistoryPart.Of(history, register);
        var services = ServiceList.Of(assessment, register);
        var title = Summary.Title(assessment);
        return Tag("body",
            Tag("nav.contents",
                Link("summary", "Summary"),
                revisions is null ? null : Link(HistoryPart.Anchor, "Revisions"),
                Link(OpeningList.Anchor, "Openings"),
                services is null ? null : Link(ServiceList.Anchor, "Services"),
                skipped is null ? null : Link(SkippedSlabs.Anchor, "Not analysed"),
                All(assessment.Floors.Select(floor => Link(register.AnchorOf(floor), floor.Floor.Name)))),
            Tag("main",
                Summary.Of(assessment),
                revisions,
                OpeningList.Of(register.Entries),
                services,
                skipped,
                new SideBySide(Pages(assessment, register, title))),
            Tag("script", Node.Asset("report.js")));
    }

    private static IEnumerable<Func<Node>> Pages(BuildingAssessment assessment, Register register, string title)
    {
        foreach (var floor in assessment.Floors)
            yield return () => FloorPages.Of(floor, register);
        foreach (var entry in register.Entries.Where(entry => entry.HasSheet))
            yield return new OpeningSheet(entry, register, title).Build;
    }
}
