using SlabOpenings.Core.Calculators;
using SlabOpenings.Core.Checks;
using SlabOpenings.Reports.Drawing;
using SlabOpenings.Reports.Markup;
using SlabOpenings.Reports.Pages;
using static SlabOpenings.Reports.Markup.Html;
using static SlabOpenings.Reports.Markup.Notation;

namespace SlabOpenings.Reports;

/// <summary>Writes the sheets of <c>calc</c> as one file that needs nothing else. The writer must encode UTF-8.</summary>
internal static class CalcSheet
{
    public static void Write(CalcRun run, string sourceName, TextWriter writer)
    {
        var sheets = run.Cases.Select((one, index) =>
            Sheet(one, run.Title, run.IsList ? $"{sourceName} · Case {Numbers.Fixed(index + 1)}" : sourceName));
        var body = Tag("body", Tag("main", sheets));
        new HtmlFile($"{run.Title}: {sourceName}", body) { Style = Node.Asset("calc.css") }.WriteTo(writer);
    }

    private static TagNode Sheet(CalcCase one, string title, string source)
    {
        var result = one.Result;
        var status = result.Utilisation switch { null => "existing", <= 1 => "adequate", _ => "relocate" };
        return Tag($"article.{status}",
            Tag("header",
                Tag("div", Tag("p", source), Tag("h2", one.Name is null ? title : $"{title}: {one.Name}")),
                result.Utilisation is { } worst ? Tag("div", Tag("span.badge", worst <= 1 ? "Passes" : "Fails")) : null),
            Tag("div.beside",
                Tag("div", Tag("h3", "Inputs"), Parts.Inputs(one.Inputs)),
                Tag("div", Tag("h3", "Results"), Tag("table.answers", Tag("tbody", result.Answers.Select(Line))))),
            result.Checks.Count == 0 ? null : Tag("div.together", Tag("h3", "Checks"), Results(result.Checks)),
            Parts.Listed("notes", "Notes", result.Notes),
            ElevationSketch.Of(result.Elevation, status),
            All(result.Tables.Select(Of)),
            result.Chart is { } chart ? Tag("div.together", Tag("h3", chart.Heading), ChartFigure.Of(chart)) : null,
            Working(result),
            Tag("div.together",
                Parts.Signatures("This sheet is calculated. It is not an approval, and holds only for the inputs on it.")));
    }

    private static Node Line(Answer answer) =>
        Row(Typeset(answer.Label), Numbers.Significant(answer.Value), Typeset(answer.Unit));

    private static string Number(int index) => $"C{Numbers.Fixed(index + 1)}";

    private static TagNode Results(IEnumerable<Check> checks) =>
        Table(
            "checks",
            ["No.", "Check", "Clause", "Demand", "Resistance", "Unit", "Utilisation"],
            checks.Select((check, index) => Row(
            [
                Number(index), check.Title, check.Clause, .. Calculation.Figures(check), Parts.Utilisation(check.Utilisation),
            ])));

    private static TagNode Of(CalcTable table) =>
        Tag("div.together",
            Tag("h3", table.Heading),
            Tag("table.figures",
                Tag("thead", Tag("tr", table.Columns.Select(column => Tag("th", Typeset(column))))),
                Tag("tbody", table.Rows.Select(row => Row(row.Select(Cell))))));

    private static Node Cell(object? cell) => cell switch
    {
        double number => Numbers.Significant(number),
        string text => Typeset(text),
        _ => Parts.None,
    };

    private static Node? Working(CalcResult result) =>
        result.Parts.Count + result.Checks.Count == 0 ? null : All(
            Tag("h3", "Working"),
            All(result.Parts.Select(part => Tag("div.working",
                Tag("h4", part.Heading), Tag("table.steps", Tag("tbody", part.Steps.Select(Calculation.Line)))))),
            All(result.Checks.Select((check, index) => Tag("div.working",
                Tag("h4", Tag("span", Number(index)), check.Title),
                Tag("table.steps", Tag("tbody", All(check.Steps.Select(Calculation.Line)), Calculation.Outcome(check)))))));
}
