using Autodesk.Revit.DB;
using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Writing.Drawing;

/// <summary>Brings our plans, and the lines and labels in them, up to date.</summary>
internal sealed class PlanWriter(Stock stock, Styles styles, Earlier earlier, Edits edits)
{
    private readonly VerdictFilters filters = new(stock, styles);
    private readonly List<Level> levels = [.. stock.All<Level>()];

    private Document Document => stock.Document;

    public void Plan(IReadOnlyList<Marker> markers, CheckOutcome outcome, CancellationToken token)
    {
        var byLevel = markers.Where(marker => marker.Shape is not null && levels.Count > 0)
            .GroupBy(marker => Nearest(marker.Shape!.TopMm))
            .ToList();
        var unjudged = Unjudged(outcome);
        if (markers.Count > 0)
            filters.Plan(earlier.Of(Role.Plan).Select(item => item.Element).OfType<View>(), edits);

        HashSet<ElementId> current = [.. byLevel.SelectMany(level => Plan(level.Key, [.. level], unjudged[level.Key], token))];
        foreach (var item in earlier.InScope(Role.Line, Role.Label).Where(item => !current.Contains(item.Element.Id)))
            edits.Delete(item.Element);

        var inUse = new HashSet<ElementId>(
            earlier.Kept(Role.Label).Concat(earlier.Of(Role.Map)).Select(item => item.Element.OwnerViewId));
        foreach (var plan in earlier.Of(Role.Plan).Where(plan => byLevel.All(level => level.Key.UniqueId != plan.Tag.Key)))
        {
            if (!inUse.Contains(plan.Element.Id))
                edits.Change([plan.Element], () => Usage.RemoveUnlessUsed(plan, edits));
        }
    }

    private ILookup<Level, ShownOpening> Unjudged(CheckOutcome outcome)
    {
        var shapes =
            from result in outcome.Assessment.Openings
            where result.Verdict is null && levels.Count > 0
            let shape = MarkerShape.Of(result.Opening, outcome.Assessment, outcome.Read.Model)
            where shape is not null
            select (result, shape);
        return shapes.ToLookup(item => Nearest(item.shape.TopMm), item => new ShownOpening(item.result, item.shape.Plan));
    }

    private Level Nearest(double levelMm) => Plans.Nearest(levels, levelMm);

    /// <returns>The lines and labels that are still right.</returns>
    private List<ElementId> Plan(
        Level level, IReadOnlyList<Marker> markers, IEnumerable<ShownOpening> unjudged, CancellationToken token)
    {
        var plan = stock.Find<ViewPlan>(Role.Plan, level.UniqueId);
        var heights = Interval.Of(markers.SelectMany(marker => new[] { marker.Shape!.BottomMm, marker.Shape.TopMm }));
        if (plan is null)
            edits.Add(() => filters.ApplyAll(View()));
        else
            Plans.PlanRange(plan, level, heights, edits);

        List<ShownOpening> shown =
        [
            .. markers.Select(marker => new ShownOpening(marker.Result, marker.Shape!.Plan)), .. unjudged,
        ];
        var scale = plan?.Scale ?? Plans.Scale;
        var drawn = earlier.InScope(Role.Line, Role.Label)
            .Where(item => item.Element.OwnerViewId == plan?.Id).ToLookup(item => item.Tag);
        List<ElementId> current = [];
        foreach (var (tag, draw) in AnnotatedPlan.Of(shown, Obstacles(level, plan, scale), scale, token).SelectMany(Drawings))
        {
            if (drawn[tag].FirstOrDefault() is { } same)
                current.Add(same.Element.Id);
            else
                edits.Change(plan is null ? [] : [plan], () => Ours.Claim(draw(View()), tag));
        }

        return current;

        ViewPlan View() => stock.Get(Role.Plan, level.UniqueId, () => Plans.Create(level, heights, stock));
    }

    /// <summary>The markers and labels of slabs that this check left out.</summary>
    private IEnumerable<Box> Obstacles(Level level, ViewPlan? plan, int scale) =>
    [
        .. from item in earlier.Kept(Role.Marker)
           let box = item.Element.get_BoundingBox(null)
           where box is not null && Nearest(Feet.ToMm(box.Max.Z)) == level
           let size = Feet.ToPlan(box.Max - box.Min)
           select new Box(Feet.ToPlan(box.Min) + size / 2, size.X, size.Y),
        .. from note in earlier.Kept(Role.Label).Select(item => item.Element).OfType<TextNote>()
           where note.OwnerViewId == plan?.Id
           select Note.BoxOf(note.Text.TrimEnd(), Feet.ToPlan(note.Coord), scale),
    ];

    private IEnumerable<(Tag Tag, Func<ViewPlan, Element> Draw)> Drawings(Annotation annotation)
    {
        var (id, slabId) = (annotation.Result.Opening.Element.Id, annotation.Result.Opening.SlabId ?? "");
        foreach (var stroke in annotation.Strokes)
            yield return (TagOf(Role.Line, stroke.Pen.Key(), stroke.Line.Start, stroke.Line.End), plan => Draw(plan, stroke));
        foreach (var note in annotation.Notes)
            yield return (TagOf(Role.Label, note.Text, note.Box.Centre, note.Target), plan => Draw(plan, note));

        Tag TagOf(string role, string text, Vec from, Vec to) => new(role, id, slabId, Content: Stamp.Of(text, from, to));
    }

    private DetailCurve Draw(ViewPlan plan, Stroke stroke)
    {
        var style = styles.LineStyle(stroke.Pen);
        var line = Document.Create.NewDetailCurve(plan, Line.CreateBound(plan.At(stroke.Line.Start), plan.At(stroke.Line.End)));
        line.LineStyle = style;
        return line;
    }

    private TextNote Draw(ViewPlan plan, Note note)
    {
        var options = new TextNoteOptions(styles.TextType().Id)
        {
            HorizontalAlignment = HorizontalTextAlignment.Center,
            VerticalAlignment = VerticalTextAlignment.Middle,
        };
        var text = TextNote.Create(Document, plan.Id, plan.At(note.Box.Centre), note.Text.WellFormed(), options);
        var side = note.LeavesLeft ? TextNoteLeaderTypes.TNLT_STRAIGHT_L : TextNoteLeaderTypes.TNLT_STRAIGHT_R;
        text.AddLeader(side).End = plan.At(note.Target);
        return text;
    }
}
