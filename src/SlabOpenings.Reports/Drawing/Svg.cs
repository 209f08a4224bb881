using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Drawing;

/// <summary>Builds drawings. Every style is a class of drawings.css; points are on the paper unless a view is given.</summary>
internal static class Svg
{
    public static TagNode Canvas(double width, double height, params IEnumerable<Node?> content) =>
        Tag("svg", content).With("viewBox", $"0 0 {Numbers.Short(width)} {Numbers.Short(height)}");

    /// <summary>The areas and lines of the shapes as one path, or nothing if there are none.</summary>
    public static Node? Shapes(this View view, string style, params IEnumerable<Geometry> shapes) =>
        view.PathData(shapes) is { Length: > 0 } data ? Path(style, data) : null;

    public static Node? Lines(this View view, string style, IEnumerable<Segment> lines) =>
        view.Shapes(style, lines.Select(Plan.Line));

    /// <summary>A shape that names itself when pointed at.</summary>
    public static Node Named(this View view, string style, Geometry shape, string name) =>
        Path(style, view.PathData(shape), Tag("title", name));

    public static string PathData(this View view, params IEnumerable<Geometry> shapes) =>
        string.Concat(
            from line in shapes.SelectMany(Plan.Lines)
            let points = Array.ConvertAll(line.Coordinates, point => view.ToPaper(Vec.Of(point)))
            select line is LinearRing ? AsCircle(view.BoxOf(line), points) ?? Through(points.Skip(1)) + "Z" : Through(points));

    public static TagNode Path(string style, string data, params IEnumerable<Node?> content) =>
        Tag($"path.{style}", content).With("d", data);

    public static Node Line(string style, params IEnumerable<Vec> points) => Path(style, Through(points));

    public static Node Lines(string style, IEnumerable<Segment> lines) =>
        Path(style, string.Concat(lines.Select(line => Through([line.Start, line.End]))));

    /// <summary>Lines of no length, which a round cap turns into dots.</summary>
    public static Node Dots(string style, IEnumerable<Vec> points) =>
        Path($"dots.{style}", string.Concat(points.Select(point => $"M{Pair(point)}h0")));

    public static TagNode Circle(string style, Vec centre, double radius) =>
        Tag($"circle.{style}").With("cx", centre.X).With("cy", centre.Y).With("r", radius);

    public static TagNode Rectangle(Box box) =>
        Tag("rect").With("x", box.Left).With("y", box.Top).With("width", box.Width).With("height", box.Height);

    /// <summary>Centred on the point.</summary>
    public static Node Text(Vec at, string text) => Tag("text", text).With("x", at.X).With("y", at.Y);

    /// <summary>Round holes and columns arrive as polygons, which would take ten times the text.</summary>
    private static string? AsCircle(Box box, Vec[] ring)
    {
        const double unseen = 0.25;
        var radius = box.Width / 2;
        var middles = ring.Zip(ring.Skip(1), (one, next) => (one + next) / 2);
        if (ring.Length < 12 || ring.Concat(middles).Any(point => Math.Abs(point.DistanceTo(box.Centre) - radius) > unseen))
            return null;
        radius = Numbers.Round(radius, 1);
        var arc = $"a{Pair(new Vec(radius, radius))} 0 0 0 ";
        var across = new Vec(2 * radius, 0);
        return $"M{Pair(box.Centre - across / 2)}{arc}{Pair(across)}{arc}{Pair(-across)}Z";
    }

    private static string Through(IEnumerable<Vec> points) => "M" + string.Join(" ", WithoutRepeats(points.Select(Pair)));

    private static string Pair(Vec point) => $"{Numbers.Short(point.X)},{Numbers.Short(point.Y)}";

    private static IEnumerable<string> WithoutRepeats(IEnumerable<string> pairs)
    {
        string? last = null;
        foreach (var pair in pairs)
        {
            if (pair != last)
                yield return pair;
            last = pair;
        }
    }
}
