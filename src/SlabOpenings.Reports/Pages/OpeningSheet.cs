using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Drawing;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Pages;

/// <summary>The calculation of one opening: the answer first, then the working, then the place to sign.</summary>
internal sealed class OpeningSheet(Entry entry, Register register, string project)
{
    private const string Disclaimer =
        "The verdict above is calculated. It is not an approval, and holds only for the inputs on this sheet.";

    /// <summary>The checks whose working the sheet has shown so far.</summary>
    private readonly List<(string Number, Check Check)> shown = [];

    /// <summary>A rule that prints the opening's number on every page of its sheet.</summary>
    public static string PageRule(Entry entry) => $"@page {entry.Anchor}{{@top-right{{content:'Opening {entry.Label}'}}}}";

    public Node Build()
    {
        var result = entry.Result;
        var checks = Numbered(result.Checks, "C");
        var (detailing, stages) = (Numbered(result.Detailing, "D"), Numbered(result.Stages, "S"));

        var remedies = entry.RemediesInFull
            .Select((remedy, index) => (Remedy: remedy, Checks: Numbered(remedy.Checks, RemedyPrefix(remedy, index)))).ToList();
        Node?[] content =
        [
            Heading(),
            Tag("p.lead", result.Reason),
            Particulars(),
            Neighbours(),
            Parts.Listed("unchecked", "Services", ServiceWords.Of(result.Opening)),
            Parts.Listed("warning", "Warnings", result.Warnings),
            Parts.Listed("confirm", "Provisional until these are confirmed", result.ToConfirm),
            AlternativesPart.OnSheet(entry, register),
            HistoryPart.OnSheet(entry),
            Tag("div.beside",
                result.Inputs.Count == 0 ? null : Tag("div", Tag("h3", "Inputs"), Parts.Inputs(result.Inputs)),
                LocationSketch.Of(entry, register.JudgedWith(entry), checks)),
            ElevationSketch.Of(result.Elevation, entry.Status),
            Results("Checks", checks),
            Results("Cover and minimum bars", detailing),
            Results("Before the topping hardens", stages),
            Parts.Listed("notes", "For the factory and the site", result.Instructions),
            result.Coring is { } coring ? Tag("div.together", Tag("h3", "Coring"), Tag("p", coring)) : null,
            HandCheckPart.Advice(entry),
            RetrofitComparison.Of(entry),
            .. remedies.Select((item, index) => All(
                item.Remedy.IsRetrofit()
                    ? RetrofitPart.ToBuild(entry, item.Remedy)
                    : RemedyPart.Of(entry, item.Remedy, item.Remedy.Heading(isBest: index == 0)),
                Results($"Checks with this {Noun(item.Remedy)}", item.Checks, item.Remedy))),
            RetrofitPart.Others(entry),
            Working("Working", [.. checks, .. detailing, .. stages]),
            .. remedies.Select(item => Working($"Working with the {Noun(item.Remedy)}", item.Checks)),
            Tag("div.together", Parts.Listed("unchecked", "Not checked", result.NotChecked), Parts.Signatures(Disclaimer)),
        ];
        return Tag($"article.{entry.Status}", content).With("id", entry.Anchor).With("style", $"page:{entry.Anchor}");
    }

    private static List<(string Number, Check Check)> Numbered(IEnumerable<Check> checks, string prefix) =>
        [.. checks.Select((check, index) => (prefix + Numbers.Fixed(index + 1), check))];

    private static string Noun(Remedy remedy) => remedy.IsRetrofit() ? "retrofit" : "reinforcement";

    private string RemedyPrefix(Remedy remedy, int index) =>
        remedy.IsRetrofit() || entry.Result.Remedies.Count == 1 ? "R" : $"R{Numbers.Fixed(index + 1)}.";

    private TagNode Heading() =>
        Tag("header",
            Tag("div", Tag("p", $"{project} · Opening {entry.Label}"), Tag("h2", entry.Opening.Element.Label)),
            Tag("div", Parts.Badge(entry.Result.Verdict), entry.Result.Provisional ? Tag("small", "provisional") : null),
            Tag("nav",
                Link(OpeningList.Anchor, "List"),
                entry.Floor is { } floor ? Link(register.AnchorOf(floor), "Plan") : null,
                Tag("button.print", "Print this sheet")));

    private Node Particulars()
    {
        var opening = entry.Opening;
        return Parts.Facts(
            ("Floor", entry.Place),
            ("Size", entry.Result.Size),
            ("Recess", opening.Recess is { } recess ? recess.FromTop ? "from above" : "from below" : ""),
            ("Centre x, y", opening.Plan.IsEmpty ? "" : Parts.Position(opening.Plan.Centre())),
            ("Set out", register.SettingOutOf(entry)?.Text ?? ""),
            ("Stage", $"{opening.Stage.Value.Key()} ({opening.Stage.Origin.Key()})"),
            ("Id", opening.Element.Id),
            ("Source", opening.Element.Source),
            ("Beam", opening.Web?.Beam.Label ?? ""),
            ("Slab", entry.Slab?.Element.Label ?? ""));
    }

    private TagNode? Neighbours()
    {
        List<Node> links = [.. register.JudgedWith(entry).Select(other => Link(other.Anchor, other.Label))];
        return links.Count == 0 ? null : Tag("p", "Judged together with: ", Joined(", ", links));
    }

    private static TagNode? Results(string heading, List<(string Number, Check Check)> checks, Remedy? remedy = null) =>
        checks.Count == 0 ? null : Tag("div.together", Tag("h3", heading), Calculation.Results(checks, remedy));

    private Node? Working(string heading, List<(string Number, Check Check)> checks) =>
        checks.Count == 0 ? null : All([Tag("h3", heading), .. checks.Select(item => WorkingOnce(item.Number, item.Check))]);

    /// <summary>Working and perimeters that the sheet already shows are referred to, not repeated.</summary>
    private Node WorkingOnce(string number, Check check)
    {
        if (shown.Find(earlier => check.Repeats(earlier.Check)).Number is { } same)
            return Tag("p.repeat", Tag("span", number), $"{check.Title}: unchanged from {same}.");
        var isNewPerimeter = check.Punching is { } figure
            && !shown.Exists(earlier => earlier.Check.Punching?.Effective.EqualsExact(figure.Effective) == true);
        shown.Add((number, check));
        return Calculation.Working(entry, number, check, isNewPerimeter);
    }
}
