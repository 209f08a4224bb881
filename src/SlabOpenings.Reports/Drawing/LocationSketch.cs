using NetTopologySuite.Geometries;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Drawing;

/// <summary>An opening among its supports, with the place of each check under that check's number.</summary>
internal static class LocationSketch
{
    private const double Height = 290;
    private const double SurroundMm = 1200;

    /// <summary>A support farther off than this would shrink the opening more than it helps to find it.</summary>
    private const double SupportReachMm = 5000;

    public static Node? Of(Entry entry, IEnumerable<Entry> judgedWith, IReadOnlyList<(string Number, Check Check)> checks)
    {
        if (entry.Opening.Plan.IsEmpty)
            return null;
        var places = checks.Select(item => (item.Number, Place: PlaceOf(item.Check))).Where(item => !item.Place.IsEmpty).ToList();
        var view = View.Fit(Extent(entry, places.Select(item => item.Place)), Figure.HalfWidth, Height, margin: 8);
        List<Entry> holes = [entry, .. judgedWith.Where(other => view.Shows(other.Opening.Plan))];
        var labels = new Labels(view.Paper);
        labels.Avoid(holes.Select(hole => Backdrop.BoxOf(view, hole.Opening)));
        labels.Avoid(checks.Where(item => item.Check.Section is not null).Select(item => view.BoxOf(PlaceOf(item.Check)).Grown(1)));

        var sections = view.Lines("section", checks.Select(item => item.Check.Section).OfType<Segment>());
        var perimeters = view.Shapes("perimeter", checks.Select(item => item.Check.Punching?.Effective).OfType<Geometry>());
        Node?[] content =
        [
            Backdrop.Around(entry, view),
            perimeters,
            sections,
            .. holes.Select(hole => labels.Beside(Backdrop.BoxOf(view, hole.Opening), hole.Status, hole.PlanLabel)),
            .. places.Select(item => labels.Beside(new Box(view.ToPaper(Middle(item.Place)), 0, 0), "mark", item.Number)),
        ];
        var caption = All(
            Tag("b", "Location"),
            sections is null ? null : Figure.LineKey("section", "Section checked"),
            perimeters is null ? null : Figure.LineKey("perimeter", "Control perimeter"));
        return Figure.Of(view, entry.Floor?.XAxisDeg, "Location of the opening", content, caption);
    }

    private static Geometry PlaceOf(Check check) =>
        check.Punching?.Effective ?? (check.Section is { } section ? Plan.Line(section) : Plan.Empty);

    private static Vec Middle(Geometry lines) =>
        lines.Segments().OrderByDescending(segment => Math.Round(segment.Length)).Select(segment => segment.Middle)
            .DefaultIfEmpty(Vec.Of(lines.Coordinate)).First();

    private static Envelope Extent(Entry entry, IEnumerable<Geometry> places)
    {
        var plan = entry.Opening.Plan;
        var extent = plan.EnvelopeInternal.Copy();
        extent.ExpandBy(SurroundMm);
        foreach (var place in places)
            extent.ExpandToInclude(place.EnvelopeInternal);
        var centre = plan.Centre();
        var nearestSupport = (entry.Floor is { } result ? Backdrop.Supports(result.Floor) : [])
            .SelectMany(support => support.Footprint.Segments()).Select(edge => edge.NearestTo(centre))
            .Where(point => point.DistanceTo(centre) < SupportReachMm).OrderBy(point => point.DistanceTo(centre)).Take(1);
        foreach (var point in nearestSupport)
            extent.ExpandToInclude(point.ToCoordinate());
        extent.ExpandBy(SurroundMm / 3);
        return extent;
    }
}
