using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Drawing;

/// <summary>A control perimeter with the part that openings take from it, as in Figure 6.14 of EN 1992-1-1.</summary>
internal static class PerimeterSketch
{
    private const double Height = 210;

    public static Node Of(Entry entry, PunchingFigure figure)
    {
        var extent = Plan.Point(figure.Centre).EnvelopeInternal.Copy();
        foreach (var shape in figure.Tangents.Select(Plan.Line).Concat([figure.LoadedArea, figure.Effective, figure.Lost]))
            extent.ExpandToInclude(shape.EnvelopeInternal);
        extent.ExpandBy(150);
        var view = View.Fit(extent, Figure.HalfWidth, Height, margin: 10);
        Node?[] content =
        [
            Backdrop.Around(entry, view),
            view.Shapes("loaded", figure.LoadedArea),
            view.Lines("tangent", figure.Tangents),
            Perimeter(view, figure),
        ];
        var caption = All(
            Tag("b", "Control perimeter"),
            Figure.AreaKey("loaded", "Loaded area"),
            Figure.LineKey("perimeter", $"Counts: {Numbers.Fixed(figure.PerimeterMm)} mm"),
            figure.Lost.IsEmpty ? null : Figure.LineKey("lost", $"Lost to openings: {Numbers.Fixed(figure.Lost.Length)} mm"),
            figure.Tangents.Count == 0 ? null : Figure.LineKey("tangent", "Tangents from the centre"),
            Tag("span.key", $"Without the openings under check, {Numbers.Fixed(figure.PerimeterBeforeMm)} mm counts."));
        return Figure.Of(view, entry.Floor?.XAxisDeg, "Control perimeter", content, caption);
    }

    public static Node Perimeter(View view, PunchingFigure figure) =>
        All(view.Shapes("perimeter", figure.Effective), view.Shapes("lost", figure.Lost));
}
