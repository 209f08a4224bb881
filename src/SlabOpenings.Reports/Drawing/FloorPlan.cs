using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Drawing;

/// <summary>A floor as it was analysed, with its openings numbered and coloured by verdict.</summary>
internal static class FloorPlan
{
    private const double GreatestHeight = 640;

    public static Node Of(FloorResult result, IEnumerable<Entry> entries)
    {
        var floor = result.Floor;
        List<Entry> holes = [.. entries.Where(entry => entry.IsOnPlan)];
        var view = View.FitAndTrim(floor.Outline.EnvelopeInternal, Figure.FullWidth, GreatestHeight, margin: 24);
        var obstacles = holes.Select(entry => Backdrop.BoxOf(view, entry.Opening))
            .Concat(floor.Columns.Select(column => view.BoxOf(column.Footprint)))
            .Concat(holes.Select(entry => entry.Result.Move).OfType<Alternative>().Select(move => view.BoxOf(move.Plan)))
            .Concat(CoordinateTicks.Boxes(view));
        var labels = new Labels(view, obstacles, [.. holes.Select(entry => NumberOf(view, entry)), .. Thicknesses(view, floor)]);
        Node?[] content =
        [
            CoordinateTicks.Of(view),
            view.Shapes("concrete", floor.Outline),
            view.Shapes("step", Backdrop.OtherThicknesses(floor).Select(part => part.Plan)),
            .. Backdrop.Supports(floor).Select(support => view.Named(support.Kind(), support.Footprint, support.Element.Label)),
            .. floor.Standing.Select(member => view.Named(Backdrop.StyleOf(member), member.Footprint, member.Element.Label)),
            // The largest first, so that a sleeve inside a shaft is not hidden.
            .. holes.OrderByDescending(entry => entry.Opening.Plan.Area)
                .Select(entry => Linked(entry, Backdrop.Hole(view, entry.Opening, entry.Status))),
            .. holes.Select(entry => MoveMark.Of(view, entry)),
            labels.Draw(),
        ];
        return Figure.Of(view, result.XAxisDeg, $"Plan of {floor.Name}", content, All(Legend(floor, holes, labels.Omitted)));
    }

    private static TagNode Linked(Entry entry, Node? content) =>
        Tag(entry.HasSheet ? "a" : "g", Tag("title", $"{entry.Label}. {entry.Opening.Element.Label}: {entry.Status}"), content)
            .With("href", entry.HasSheet ? "#" + entry.Anchor : null);

    private static Label NumberOf(View view, Entry entry) =>
        Label.Of(view, entry) with { IsOptional = entry.Result.Verdict is null or Verdict.Minor };

    private static IEnumerable<Label> Thicknesses(View view, Floor floor) =>
        from part in Backdrop.OtherThicknesses(floor)
        from area in part.Plan.Polygons()
        select Label.At(view.ToPaper(Vec.Of(area.InteriorPoint.Coordinate)), "thickness", $"h {Numbers.Fixed(part.ThicknessMm)}");

    private static IEnumerable<Node> Legend(Floor floor, IReadOnlyList<Entry> holes, int omitted)
    {
        foreach (var verdict in VerdictStyle.WorstFirst.Where(verdict => holes.Any(entry => entry.Result.Verdict == verdict)))
        {
            var status = VerdictStyle.Status(verdict);
            yield return Figure.AreaKey($"hole.{status}", $"{VerdictStyle.Sign(verdict)} {status.Capitalised()}".Trim());
        }

        if (holes.Any(entry => entry.Result.Move is not null))
            yield return MoveMark.Key;
        if (holes.Any(entry => entry.Opening.Recess is not null))
            yield return Figure.AreaKey("hole.recess.existing", "Recess");
        yield return Figure.AreaKey("concrete", $"Slab, {Numbers.Fixed(Backdrop.UsualThicknessMm(floor))} mm");
        if (Backdrop.OtherThicknesses(floor).Any())
            yield return Figure.AreaKey("step", "Other thickness h, mm");
        foreach (var kind in Backdrop.Supports(floor).Select(Words.Kind).Distinct().Reverse())
            yield return Figure.AreaKey(kind, $"{kind.Capitalised()} below");
        if (floor.Standing.Any(member => !member.CarriesUnknownLoad))
            yield return Figure.AreaKey("standing", "Stands on the slab: a load");
        if (floor.Standing.Any(member => member.CarriesUnknownLoad))
            yield return Figure.AreaKey("standing.unknown", "Stands on the slab and carries an unknown load");
        if (omitted > 0)
            yield return Tag("span.key", $"No room for {Words.Count(omitted, "label")}; each sheet has a sketch of its own.");
    }
}
