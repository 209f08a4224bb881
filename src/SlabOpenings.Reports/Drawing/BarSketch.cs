using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Drawing;

/// <summary>The bars of a remedy in plan: one sketch for each face where they differ, and one for the links.</summary>
internal static class BarSketch
{
    private const double Height = 300;

    /// <summary>Parallel bars up to this far apart share one mark.</summary>
    private const double BundleGapMm = 320;

    /// <summary>Where along its bars each set in turn is marked, so that sets that lie together are marked apart.</summary>
    private static readonly double[] MarkFractions = [0.06, 0.94, 0.16, 0.84, 0.26, 0.74];

    public static IEnumerable<Node> Of(Entry entry, Remedy remedy)
    {
        var drawn = remedy.Bars.Where(set => set.Lines.Count > 0).ToLookup(set => set.Role == BarRole.Link);
        List<BarSet> bars = [.. drawn[false]], links = [.. drawn[true]];
        if (bars.Any(set => set.Face != BarFace.Both))
        {
            var view = ViewOf(entry, bars);
            yield return Face(entry, view, "Bottom face", [.. bars.Where(set => set.Face != BarFace.Top)]);
            yield return Face(entry, view, "Top face", [.. bars.Where(set => set.Face != BarFace.Bottom)]);
        }
        else if (bars.Count > 0)
        {
            yield return Face(entry, ViewOf(entry, bars), "Both faces", bars);
        }

        if (links.Count > 0)
            yield return Links(entry, links, remedy.Checks.Select(check => check.Punching).FirstOrDefault(figure => figure is not null));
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
        var labels = new Labels(view.Paper);
        labels.Avoid(sets.SelectMany(set => set.Lines).Select(line => view.BoxOf(Plan.Line(line)).Grown(1)));
        Node?[] content =
        [
            Backdrop.Around(entry, view),
            .. sets.OrderByDescending(set => set.Role).Select(set => view.Lines(StyleOf(set.Role), set.Lines)),
            .. sets.SelectMany((set, index) => Bundles(set.Lines).Select(
                bundle => Mark(view, labels, set, bundle, MarkFractions[index % MarkFractions.Length]))),
        ];
        var keys = sets.GroupBy(set => set.Role).Select(role => Figure.LineKey(StyleOf(role.Key), Legend(role)));
        return Figure.Of(view, entry.Floor?.XAxisDeg, title, content, All([Tag("b", title), .. keys]));
    }

    private static Node Links(Entry entry, IReadOnlyList<BarSet> sets, PunchingFigure? punching)
    {
        var view = ViewOf(entry, sets, punching);
        var labels = new Labels(view.Paper);
        var legs = sets.Select(set => set.Lines.Select(line => view.ToPaper(line.Middle)).ToList()).ToList();
        labels.Avoid(legs.SelectMany(set => set).Select(leg => new Box(leg, 4, 4)));
        Node?[] content =
        [
            Backdrop.Around(entry, view),
            punching is null ? null : All(view.Lines("tangent", punching.Tangents), PerimeterSketch.Perimeter(view, punching)),
            .. legs.Select(set => Svg.Dots("link", set)),
            .. legs.Select((set, index) => labels.Beside(new Box(set[^1], 0, 0), "mark", sets[index].Mark)),
        ];
        var caption = All(
            Tag("b", "Links"),
            Figure.DotKey("link", Legend(sets)),
            punching is null ? null : Figure.LineKey("perimeter", "Control perimeter"));
        return Figure.Of(view, entry.Floor?.XAxisDeg, "Links", content, caption);
    }

    /// <summary>As on a reinforcement drawing: a line across the bars, a dot on each one meant, and the mark at its end.</summary>
    private static Node Mark(View view, Labels labels, BarSet set, IReadOnlyList<Segment> bundle, double fraction)
    {
        var first = bundle[0];
        var at = first.At(set.Role == BarRole.UBar ? 0.8 : fraction);
        List<Vec> dots = [.. bundle.Select(bar => view.ToPaper(bar.NearestTo(at))).OrderBy(dot => dot.DistanceTo(view.Paper.Centre))];
        var acrossOrder = dots.OrderBy(dot => dot.DistanceTo(dots[^1])).ToList();
        return All(
            dots.Count > 1 ? Svg.Line("leader", acrossOrder) : null,
            Svg.Dots("meant", dots),
            labels.Beside(new Box(dots[^1], 0, 0), "mark", set.Mark));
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

    private static string StyleOf(BarRole role) => $"bar.{role.Key()}";

    private static string Legend(IEnumerable<BarSet> sets) =>
        $"{string.Join(", ", sets.Select(set => set.Mark))}: {sets.First().Role.Purpose()}";
}
