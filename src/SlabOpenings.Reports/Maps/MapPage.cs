using SlabOpenings.Core.Model;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Drawing;
using SlabOpenings.Reports.Markup;
using SlabOpenings.Reports.Pages;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Maps;

/// <summary>Writes map.html: a page for each floor, which can be handed out by itself. The writer must encode UTF-8.</summary>
internal static class MapPage
{
    private const double GreatestHeight = 640, Margin = 28, Hatch = 6;

    public static void Write(Atlas atlas, TextWriter writer)
    {
        var body = Tag("body",
            Tag("svg.shared", Pattern("needs-works", "M0,3H6"), Pattern("keep-out", "M0,3H6M3,0V6")),
            Tag("nav.contents", atlas.Maps.Select((map, index) => Link(Anchor(index), map.Floor.Name))),
            Tag("main", All(atlas.Maps.Select((map, index) => Page(atlas, map).With("id", Anchor(index)))), Remarks(atlas)));
        var title = $"{atlas.Name}: placement map for {atlas.Request.Size}";
        new HtmlFile(title, body) { Style = Node.Asset("map.css") }.WriteTo(writer);
    }

    private static string Anchor(int index) => $"floor-{Numbers.Fixed(index + 1)}";

    private static TagNode Pattern(string key, string lines) =>
        Tag("pattern", Svg.Rectangle(new Box(new Vec(Hatch / 2, Hatch / 2), Hatch + 2, Hatch + 2)), Svg.Path("hatch", lines))
            .With("id", key).With("width", Hatch).With("height", Hatch)
            .With("patternUnits", "userSpaceOnUse").With("patternTransform", "rotate(-45)");

    private static TagNode Page(Atlas atlas, PlacementMap map) => Tag("section.placement",
        Tag("header.title",
            Tag("p", $"{atlas.Name} · Placement map"),
            Tag("h2", $"{map.Floor.Name}: where {map.Request.Subject()} may go")),
        Tag("p.lead", MapParts.CentreRule),
        Tag(map.Failure is not null ? "p.warning" : map.IsProvisional ? "p.confirm" : "p", map.Standing()),
        Tag("table.zones", Tag("tbody", map.Zones().Select(zone => Row(Swatch(zone), zone.Name, map.Share(zone), zone.Meaning)))),
        Drawing(map, atlas.Grid),
        Tag("p.small", MapParts.Caveat, $" Files: {string.Join(", ", atlas.Sources)}."));

    private static TagNode Swatch(Zone zone) => Svg.Canvas(40, 18, Svg.Path($"zone.{zone.Key}", "M1,1H39V17H1Z"));

    private static Node Drawing(PlacementMap map, IEnumerable<GridAxis> grid)
    {
        var (floor, extent) = (map.Floor, map.Floor.Outline.Bounds(0));
        var sample = map.Sample(gapMm: Math.Max(extent.Width, extent.Height) / 25);
        extent.ExpandToInclude(sample.EnvelopeInternal);
        var view = View.FitAndTrim(extent, Figure.FullWidth, GreatestHeight, Margin);
        var around = Plan.Factory.ToGeometry(floor.Outline.Bounds(8 / view.Scale));
        var axes = grid.SelectMany(axis => axis.Line.Inside(around).Select(line => (axis.Name, Line: line))).ToList();
        var (box, holes) = (view.BoxOf(sample), floor.Openings.Where(opening => !opening.IsFilled).ToList());
        Node?[] content =
        [
            CoordinateTicks.Of(view),
            .. map.Zones().Select(zone => view.Shapes($"zone.{zone.Key}", zone.Area)),
            view.Shapes("map-edge", floor.Outline),
            view.Lines("axis", axes.Select(axis => axis.Line)),
            .. Backdrop.Supports(floor).Select(support => view.Named(support.Kind(), support.Footprint, support.Element.Label)),
            .. holes.Select(hole => view.Named("present", hole.Plan, hole.Element.Label)),
            new Labels(view, [box], axes.Select(axis => Label.At(view.ToPaper(axis.Line.End), "mark", axis.Name))).Draw(),
            view.Shapes("sample", sample),
            view.Lines("rule", MapParts.Cross(sample.Centre(), 3 / view.Scale)),
            Tag("g.caption", Svg.Text(new Vec(box.Right + 8, box.Centre.Y), map.SampleCaption())),
        ];
        var legend = All(
            Figure.AreaKey("column", "Column or wall below"),
            floor.Beams.Count == 0 ? null : Figure.AreaKey("beam", "Beam below"),
            holes.Count == 0 ? null : Figure.AreaKey("present", "Opening or request in the model"));
        return Figure.Of(view, map.XAxisDeg, $"Placement map of {floor.Name}", content, legend);
    }

    private static TagNode? Remarks(Atlas atlas) => atlas.Skipped.Count + atlas.Notices.Count == 0 ? null : Tag("section",
        Parts.Listed("notes", "Slabs not mapped", [.. atlas.Skipped.Select(slab => $"{slab.Element.Label}: {slab.SkipReason}")]),
        Parts.Listed("notes", "Notices", [.. atlas.Notices.Select(notice => $"{notice.Text} ({notice.Place})")]));
}
