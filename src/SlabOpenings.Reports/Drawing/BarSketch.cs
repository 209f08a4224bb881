using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Drawing;

/// <summary>The bars of a remedy in plan: those of the bottom, of the top, of both faces, and the links, each apart.</summary>
internal static class BarSketch
{
    private const double Height = 280;

    /// <summary>Parallel bars up to this far apart share one mark.</summary>
    private const double BundleGapMm = 320;

    /// <summary>Where along its bars each set in turn is marked, so that sets that lie together are marked apart.</summary>
    private static readonly double[] MarkFractions = [0.08, 0.92, 0.8, 0.2];

    public static IEnumerable<Node> Of(Entry entry, Remedy remedy)
    {
        var drawn = remedy.Bars.Where(set => set.Lines.Count > 0).ToLookup(set => set.Role == BarRole.Link);
        List<BarSet> bars = [.. drawn[false]], links = [.. drawn[true]];
        foreach (var face in bars.GroupBy(set => set.Face).OrderBy(face => face.Key))
            yield return Face(entry, ViewOf(entry, bars), Title(face.Key), [.. face]);
        if (links.Count > 0)
            yield return Links(entry, links, remedy.Checks.FirstOrDefault(check => check.Kind == "punching")?.Punching);
    }

    private static View ViewOf(Entry entry, IEnumerable<BarSet> sets, PunchingFigure? punching = null)
    {
        var extent = entry.Opening.Plan.EnvelopeInternal.Copy();
        if (punching is not null)
            extent.ExpandToInclude(punching.Effective.EnvelopeInternal);
        foreach (var line in sets.SelectMany(set => set.Lines))
            extent.ExpandToInclude(Plan.Line(line).EnvelopeInternal);
        return View.Fit(extent, Figure.HalfWidth, Height, margin: 22);
    }

    private static Node Face(Entry entry, View view, string title, IReadOnlyList<BarSet> sets)
    {
        var marks = sets
            .SelectMany((set, index) => Bundles(set.Lines).Select(
                bundle => (set.Mark, Dots: Across(view, bundle, MarkFractions[index % MarkFractions.Length]))))
            .ToList();
        var labels = new Labels(
            view,
            [view.BoxOf(entry.Opening.Plan), .. sets.SelectMany(set => set.Lines).SelectMany(view.Trace)],
            marks.Select(mark => Label.At(mark.Dots[0], "mark", mark.Mark)));
        Node?[] content =
        [
            Backdrop.Around(entry, view),
            .. sets.OrderByDescending(set => set.Role).Select(set => view.Lines(StyleOf(set.Role), set.Lines)),
            Svg.Lines("leader", marks.Select(mark => new Segment(mark.Dots[0], mark.Dots[^1]))),
            Svg.Dots("meant", marks.SelectMany(mark => mark.Dots)),
            labels.Draw(),
        ];
        var keys = sets.GroupBy(set => set.Role).Select(role => Figure.LineKey(StyleOf(role.Key), Legend(role)));
        return Figure.Of(view, entry.Floor?.XAxisDeg, title, content, All([Tag("b", title), .. keys]));
    }

    private static Node Links(Entry entry, IReadOnlyList<BarSet> sets, PunchingFigure? punching)
    {
        var view = ViewOf(entry, sets, punching);
        var legs = sets.SelectMany(set => set.Lines).ToList();
        var labels = new Labels(
            view,
            legs.SelectMany(view.Trace),
            sets.Select(set => Label.At(view.ToPaper(set.Lines[^1].Middle), "mark", set.Mark)));
        Node?[] content =
        [
            Backdrop.Around(entry, view),
            punching is null ? null : All(view.Lines("tangent", punching.Tangents), PerimeterSketch.Perimeter(view, punching)),
            Svg.Dots("link", legs.Select(leg => view.ToPaper(leg.Middle))),
            labels.Draw(),
        ];
        var caption = All(
            Tag("b", "Links"),
            Figure.DotKey("link", Legend(sets)),
            punching is null ? null : Figure.LineKey("perimeter", "Control perimeter"),
            punching is { Lost.IsEmpty: false } ? Figure.LineKey("lost", "Its lost part") : null);
        return Figure.Of(view, entry.Floor?.XAxisDeg, "Links", content, caption);
    }

    /// <summary>As on a reinforcement drawing, a mark's line crosses its bars with a dot on each, from the outermost.</summary>
    private static List<Vec> Across(View view, IReadOnlyList<Segment> bundle, double fraction)
    {
        var dots = bundle.Select(bar => view.ToPaper(bar.NearestTo(bundle[0].At(fraction)))).ToList();
        var outermost = dots.OrderBy(dot => dot.DistanceTo(view.Paper.Centre)).Last();
        return [.. dots.OrderBy(dot => dot.DistanceTo(outermost))];
    }

    private static List<List<Segment>> Bundles(IEnumerable<Segment> lines)
    {
        List<List<Segment>> bundles = [];
        foreach (var line in lines.Where(line => line.Length > 0))
        {
            var joined = bundles.FindAll(bundle => bundle.Exists(other => LieTogether(line, other)));
            bundles.RemoveAll(joined.Contains);
            bundles.Add([.. joined.SelectMany(bundle => bundle), line]);
        }

        return bundles;
    }

    private static bool LieTogether(Segment one, Segment other) =>
        Math.Abs(one.Direction.Cross(other.Direction)) < 0.02 && one.DistanceTo(other.Middle) < BundleGapMm;

    private static string Title(BarFace face) => face == BarFace.Both ? "Both faces" : $"{face} only";

    private static string StyleOf(BarRole role) => $"bar.{role.Key()}";

    private static string Legend(IEnumerable<BarSet> sets) =>
        $"{string.Join(", ", sets.Select(set => set.Mark))}: {sets.First().Role.Purpose()}";
}
