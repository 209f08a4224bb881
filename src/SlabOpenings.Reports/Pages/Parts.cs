using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Pages;

/// <summary>Small pieces that several pages share.</summary>
internal static class Parts
{
    public const string None = "–";

    public static Node Badge(Verdict? verdict)
    {
        var status = VerdictStyle.Status(verdict);
        return Tag($"span.badge.{status}", $"{VerdictStyle.Sign(verdict)} {status.Capitalised()}".Trim());
    }

    /// <summary>A failing one is boxed as well as red.</summary>
    public static Node Utilisation(double? utilisation) => utilisation switch
    {
        null => None,
        <= 1 => Numbers.Utilisation(utilisation.Value),
        _ => Tag("b.fails", Numbers.Utilisation(utilisation.Value)),
    };

    public static Node Inputs(IEnumerable<InputLine> inputs) =>
        Tag("table.inputs", Tag("tbody", inputs.Select(input => Row(
            Notation.Typeset(input.Name), Notation.Typeset(input.Value), Tag($"i.{input.Origin.Key()}", input.Origin.Key())))));

    /// <summary>A headed list, or nothing if it is empty.</summary>
    public static Node? Listed(string style, string heading, IReadOnlyList<string> items) =>
        items.Count == 0 ? null : Tag($"div.{style}", Tag("h3", heading), Bullets(items.Select(Words.Capitalised)));

    /// <summary>Pairs of a name and a value, less those with no value.</summary>
    public static Node Facts(params IEnumerable<(string Name, string Value)> facts) =>
        Tag("dl", facts.Where(fact => fact.Value.Length > 0)
            .Select(fact => Tag("div", Tag("dt", fact.Name), Tag("dd", fact.Value))));

    /// <param name="disclaimer">That the sheet is no approval, in whole sentences.</param>
    public static Node Signatures(string disclaimer) => All(
        Tag("h3", "Engineer's decision"),
        Tag("p", disclaimer),
        Table("sign", ["", "Name", "Date", "Signature"], [Row("Checked", "", "", ""), Row("Approved", "", "", "")]));

    public static string Position(Vec point) => $"{Numbers.Fixed(point.X)}, {Numbers.Fixed(point.Y)}";
}
