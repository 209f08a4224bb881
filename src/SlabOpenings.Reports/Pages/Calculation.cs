using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Drawing;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;
using static SlabOpenings.Reports.Markup.Notation;

namespace SlabOpenings.Reports.Pages;

/// <summary>Checks as a table of results, and step by step.</summary>
internal static class Calculation
{
    /// <summary>The checks of an opening or, if one is given, those with a remedy.</summary>
    public static Node Results(IEnumerable<(string Number, Check Check)> checks, Remedy? remedy) =>
        Table(
            "checks",
            ["No.", "Check", "Clause", "Demand", "Resistance", "Unit", "Before", remedy is null ? "After" : "With it"],
            checks.Select(item => Row(
            [
                item.Number,
                item.Check.Title,
                item.Check.Clause,
                .. Figures(item.Check),
                Parts.Utilisation(item.Check.UtilisationBefore is > 0 and var before ? before : null),
                Parts.Utilisation(item.Check.Utilisation),
            ])));

    /// <summary>The cells for demand, resistance and unit.</summary>
    public static Node[] Figures(Check check) =>
        [Numbers.Significant(check.Demand), Numbers.Significant(check.Resistance), Typeset(check.Unit)];

    public static Node Working(Entry entry, string number, Check check, bool withPerimeter) =>
        Tag("div.working",
            Tag("h4", Tag("span", number), check.Title, check.Section is { } section ? Tag("small", Place(section)) : null),
            withPerimeter && check.Punching is { } figure ? PerimeterSketch.Of(entry, figure) : null,
            Tag("table.steps", Tag("tbody", All(check.Steps.Select(Line)), Outcome(check))),
            PunchingPart.Of(check));

    /// <summary>Whether two checks would print the same working.</summary>
    public static bool Repeats(this Check check, Check other) =>
        check.Title == other.Title && check.Section == other.Section
        && check.Utilisation.Equals(other.Utilisation) && check.Steps.SequenceEqual(other.Steps);

    private static string Place(Segment section) => $"from ({Parts.Position(section.Start)}) to ({Parts.Position(section.End)})";

    public static Node Line(Step step) => Row(
        Typeset(step.Symbol),
        All(Typeset(step.Formula), step.Numbers.Length == 0 ? null : All(" ", Tag("span", "= ", Typeset(step.Numbers)))),
        Numbers.Significant(step.Value),
        Typeset(step.Unit),
        step.Clause);

    public static Node Outcome(Check check) => Row(
        "Utilisation",
        $"{Numbers.Significant(check.Demand)} / {Numbers.Significant(check.Resistance)}",
        Parts.Utilisation(check.Utilisation),
        check.Utilisation <= 1 ? "passes" : Tag("strong", "fails"),
        check.Clause);
}
