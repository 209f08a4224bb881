using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Drawing;

/// <summary>A drawing to scale: its content, a strip below with the scale bar and the bar directions, and a caption.</summary>
internal static class Figure
{
    /// <summary>The width of the text on an A4 page, so that a pixel of a drawing is a pixel in print.</summary>
    public const double FullWidth = 680;

    public const double HalfWidth = 330;

    private const double StripHeight = 40;
    private const double ArrowLength = 15;

    public static Node Of(View view, double? xAxisDeg, string description, IEnumerable<Node?> content, Node caption) =>
        Tag("figure",
            Svg.Canvas(
                    view.Width,
                    view.Height + StripHeight,
                    // The inner canvas cuts off whatever lies beyond the view.
                    Tag("svg", content).With("width", view.Width).With("height", view.Height),
                    ScaleBar(view),
                    xAxisDeg is { } degrees ? BarDirections(view, degrees) : null)
                .With("aria-label", description),
            Tag("figcaption", caption));

    /// <summary>One item of a legend: a sample in the style of the drawing, and its meaning.</summary>
    public static Node AreaKey(string style, string meaning) => Key(Svg.Path(style, "M1,1H17V9H1Z"), meaning);

    public static Node LineKey(string style, string meaning) => Key(Svg.Path(style, "M0,5H18"), meaning);

    public static Node DotKey(string style, string meaning) => Key(Svg.Dots(style, [new(4, 5), new(13, 5)]), meaning);

    private static TagNode Key(Node sample, string meaning) =>
        Tag("span.key", Svg.Canvas(18, 10, sample), Notation.Typeset(meaning));

    private static TagNode ScaleBar(View view)
    {
        var lengthMm = Numbers.RoundStepAbove(view.Width / 10 / view.Scale);
        var start = new Vec(8, view.Height + StripHeight / 2);
        var end = start + new Vec(lengthMm * view.Scale, 0);
        var tick = new Vec(0, -4);
        var text = lengthMm < 1000 ? $"{Numbers.Short(lengthMm)} mm" : $"{Numbers.Short(lengthMm / 1000)} m";
        return Tag("g.scale",
            Svg.Line("rule", start + tick, start, end, end + tick),
            Svg.Text(end + new Vec(Labels.WidthOf(text) / 2 + 3, -2), text));
    }

    private static TagNode BarDirections(View view, double xAxisDeg)
    {
        var x = Vec.AtAngle(-xAxisDeg * Math.PI / 180);
        var y = -x.Normal;
        var origin = new Vec(view.Width - 26, view.Height + StripHeight / 2) - (x + y) * (ArrowLength / 2);
        return Tag("g.directions",
            Svg.Text(new Vec(view.Width - 62, view.Height + StripHeight / 2 - 2), "Bars"),
            Arrow(origin, x, "X"),
            Arrow(origin, y, "Y"));
    }

    private static Node Arrow(Vec origin, Vec direction, string name)
    {
        var tip = origin + direction * ArrowLength;
        var back = tip - direction * 4;
        return All(
            Svg.Line("rule", origin, tip, back + direction.Normal * 2, tip, back - direction.Normal * 2),
            Svg.Text(tip + direction * 6, name));
    }
}
