using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Reports.Drawing;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Pages;

/// <summary>The retrofit to build, with all that the site needs, and the others in brief.</summary>
internal static class RetrofitPart
{
    public static Node ToBuild(Entry entry, Remedy remedy) => All(
        Tag("div.together",
            Tag("h3", remedy.Heading(isBest: true)),
            Tag("p", remedy.Summary.Capitalised()),
            entry.Result.JudgedWith.Count == 0
                ? null
                : Tag("p.small", "The openings that are judged together share these parts. Order them once."),
            Table("parts", ["Mark", "Part", "Lies", "Number", "Length", "Position"], remedy.Parts.Select(Line))),
        Tag("div.sketches", RetrofitSketch.ByFace(entry, remedy)),
        remedy.Retrofit is { } facts
            ? Tag("div.together", Tag("h3", "Order of work"), Tag("ol", facts.OrderOfWork.Select(step => Tag("li", step))))
            : null);

    /// <summary>Those that were laid out and are not to be built. Null if there are none.</summary>
    public static Node? Others(Entry entry)
    {
        var others = entry.Result.Remedies.Where(remedy => remedy.Retrofit is not null && !ReferenceEquals(remedy, entry.Built));
        return others.Any()
            ? All(
                Tag("h3", entry.Built is null ? "Retrofits tried" : "Other retrofits"),
                All(others.Select(remedy => InBrief(entry, remedy))))
            : null;
    }

    private static TagNode InBrief(Entry entry, Remedy remedy) => Tag("div.together.other",
        Tag("h4",
            remedy.Named().Capitalised(),
            remedy.Utilisation <= 1 ? null : All(" ", Tag("strong", "Does not suffice, and is not to be built."))),
        Tag("div",
            RetrofitSketch.Small(entry, remedy),
            Table("brief", ["Check", "Demand", "Resistance", "Unit", "With it"], remedy.Checks.Select(Line))));

    private static Node Line(Check check) =>
        Row([check.Title, .. Calculation.Figures(check), Parts.Utilisation(check.Utilisation)]);

    private static Node Line(PartSet set) => Row(
        set.Mark,
        set.Name,
        set.Side(),
        Numbers.Fixed(set.Count),
        set.LengthMm > 0 ? Numbers.Fixed(set.LengthMm) : Parts.None,
        set.Position);
}
