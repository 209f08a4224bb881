using SlabOpenings.Core.Assessment;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Pages;

/// <summary>The first page: what was checked, with what result, and what the reader should know before relying on it.</summary>
internal static class Summary
{
    public static Node Of(BuildingAssessment assessment) =>
        Tag("section",
            Tag("header.title",
                Tag("p", "Openings in concrete floors, checked to EN 1992-1-1:2004"),
                Tag("h1", Title(assessment))),
            Parts.Facts(
                ("Files", string.Join(", ", assessment.Sources)),
                ("Program", $"SlabOpeningsAddin {typeof(Summary).Assembly.GetName().Version?.ToString(3)}")),
            Tag("h2", "Summary"),
            Tag("p.lead", Scope(assessment)),
            ServiceWords.WithoutCrossings(assessment) is { } uncrossed ? Tag("p.confirm", uncrossed) : null,
            Tag("table.counts", Tag("tbody", VerdictStyle.WorstFirst.Select(verdict => Count(assessment, verdict)))),
            Provisional(assessment.Openings.Count(opening => opening.Provisional)),
            Tag("p", "A verdict is calculated. It is not an approval, which only the responsible engineer can give."),
            Tag("h3", "Basis"),
            Parts.Inputs(assessment.Settings),
            Tag("p.small",
                "Every input is ", Tag("i.given", "given"), " by the design basis, ",
                Tag("i.read", "read"), " from the model or ",
                Tag("i.assumed", "assumed"), ". Clauses are those of EN 1992-1-1:2004 unless another standard is named. ",
                "A utilisation is demand over resistance, and is boxed where it fails, above 1. ",
                "Lengths are in mm unless stated."),
            Notices(assessment)).With("id", "summary");

    public static string Title(BuildingAssessment assessment) =>
        assessment.Name.Length > 0 ? assessment.Name : string.Join(", ", assessment.Sources);

    private static Node Scope(BuildingAssessment assessment)
    {
        var judged = assessment.Openings.Count(opening => opening.Verdict is not null);
        var skipped = assessment.Slabs.Count(slab => slab.Floor is null);
        return All(
            $"{Words.Count(judged, "opening")} under check; {Words.Count(assessment.Floors.Count, "floor")} analysed",
            skipped == 0 ? null : All("; ", Link(SkippedSlabs.Anchor, $"{Words.Count(skipped, "slab")} not analysed")),
            ".");
    }

    private static TagNode Count(BuildingAssessment assessment, Verdict? verdict)
    {
        var count = assessment.Openings.Count(opening => opening.Verdict == verdict);
        return Row(Numbers.Fixed(count), Parts.Badge(verdict), VerdictStyle.Meaning(verdict))
            .With("class", count == 0 ? "none" : null);
    }

    private static TagNode? Provisional(int count) =>
        count == 0
            ? null
            : Tag("p.confirm",
                Tag("b", $"{Words.Count(count, "verdict")} {(count == 1 ? "is" : "are")} provisional."),
                " A provisional verdict rests on assumptions, which its sheet lists to be confirmed.");

    private static Node? Notices(BuildingAssessment assessment) =>
        assessment.Notices.Count == 0
            ? null
            : All(
                Tag("h3", $"Notices ({Numbers.Fixed(assessment.Notices.Count)})"),
                Tag("ul.notices", assessment.Notices.GroupBy(notice => notice.Text, notice => notice.Place).Select(
                    places => Tag("li", places.Key, " ", Tag("span.small", string.Join("; ", places))))));
}
