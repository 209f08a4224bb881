using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Drawing;
using SlabOpenings.Reports.Pages;

namespace SlabOpenings.Reports.HandOver.Dxf;

/// <summary>The plan of a floor, with its openings dimensioned and what is to be built round them.</summary>
internal static class DxfPlan
{
    /// <summary>Between rows of dimensions, and the furthest that the first goes to get clear of the bars.</summary>
    private const double RowMm = 280, MostClearanceMm = 1200;

    /// <summary>How many rows are tried for a dimension whose figure would lie on that of a neighbour.</summary>
    private const int MostRows = 4;

    /// <summary>Wide enough to stand out among the bars.</summary>
    private const double OpeningLineMm = 25;

    public static void Write(
        BuildingAssessment assessment, FloorResult floor, Register register, Stream stream, CancellationToken token)
    {
        var drawing = new DxfDrawing();
        List<Entry> holes = [.. register.On(floor).Where(entry => entry.IsOnPlan)];
        List<Box> taken = [.. floor.Floor.Columns.Select(column => Box.Around(column.Footprint.EnvelopeInternal))];
        List<Box> figures = [];
        drawing.Floor(floor.Floor, assessment.Grid);
        foreach (var entry in holes)
        {
            Hole(drawing, entry);
            foreach (var dimension in entry.HasSheet ? Dimensions(entry, register.SettingOutOf(entry), figures) : [])
            {
                drawing.Add(dimension);
                figures.Add(dimension.FigureBox);
                taken.AddRange(dimension.Room);
            }

            if (entry.Result.Move is { } move)
                taken.Add(Move(drawing, move));
        }

        foreach (var annotation in AnnotatedPlan.Of([.. holes.Select(Numbered)], taken, DxfDrawing.Scale, token))
            Annotate(drawing, annotation);
        drawing.Title(
            $"{Summary.Title(assessment)}: openings in {floor.Floor.Name}",
            "Seen from above, in mm, with text for 1:50. Openings are numbered as in the report and set out to their centres.",
            "Dashed bars and parts lie at the bottom. A dashed outline with an arrow is a suggested move, not an opening.",
            "The verdicts are calculated. Build nothing before the responsible engineer has approved it.");
        drawing.WriteTo(stream);
    }

    private static ShownOpening Numbered(Entry entry)
    {
        var element = entry.Opening.Element with { Name = $"{entry.Label}. {entry.Opening.Element.Label}" };
        var size = entry.Opening.Recess is null ? entry.Result.Size : $"recess {entry.Result.Size}";
        if (ServiceWords.Owners(entry.Opening) is { Length: > 0 } owners)
            size += $" ({owners})";
        var shown = entry.Result with { Opening = entry.Opening with { Element = element }, Size = size };
        return new ShownOpening(shown, entry.Opening.Plan);
    }

    /// <summary>A round hole or recess arrives as a polygon. Its diameter is in whole mm, as in its label.</summary>
    private static double? DiameterOf(Entry entry) =>
        InputLines.DiameterMm(entry.Opening.Plan) is { } mm ? Numbers.Round(mm, 0) : null;

    private static void Hole(DxfDrawing drawing, Entry entry)
    {
        if (DiameterOf(entry) is { } diameter)
            drawing.Circle(Layer.Of(entry.Result.Verdict), entry.Opening.Plan.Centre(), diameter);
        else
            drawing.Outline(Layer.Of(entry.Result.Verdict), entry.Opening.Plan, OpeningLineMm);
    }

    private static Box Move(DxfDrawing drawing, Alternative move)
    {
        drawing.Outline(Layer.Moves, move.Plan);
        drawing.Lines(Layer.Moves, MoveMark.Arrow(move, 1.2 * DxfDrawing.TextMm));
        return Box.Around(move.Plan.EnvelopeInternal);
    }

    /// <summary>Sizes go below and to the left, and the distances from the grid or a column above and to the right.</summary>
    private static List<Dimension> Dimensions(Entry entry, SettingOut? settingOut, List<Box> figures)
    {
        var (plan, centre) = (entry.Opening.Plan, entry.Opening.Plan.Centre());
        List<Vec> built =
        [
            .. (entry.Built is { } remedy ? DrawnSet.In(remedy) : []).SelectMany(set => set.Strokes)
                .SelectMany(stroke => new[] { stroke.Line.Start, stroke.Line.End }),
        ];
        var (axis, width) = Oblong.Around(plan);
        var across = axis.Direction.Normal * (width / 2);
        Segment[] sizes = DiameterOf(entry) is { } diameter
            ? [new(centre - new Vec(diameter / 2, 0), centre + new Vec(diameter / 2, 0))]
            : [axis, new(axis.Middle - across, axis.Middle + across)];
        return
        [
            .. sizes.Select(size => Placed(sizes.Length == 1 ? size : OnEdge(size), -1, sizes.Length == 1 ? "Ø" : "")),
            .. (settingOut?.Offsets ?? []).Where(way => way.Length >= 0.5)
                .Select(way => Placed(way, 1, "") with { Origin = settingOut?.Origin }),
        ];

        // Extension lines that began at the middle would hide half of the outline.
        Segment OnEdge(Segment size)
        {
            var by = Outwards(size, -1) * plan.Extent(Outwards(size, -1), size.Middle).To;
            return new Segment(size.Start + by, size.End + by);
        }

        Dimension Placed(Segment line, int side, string prefix)
        {
            var outwards = Outwards(line, side);
            var edge = plan.Extent(outwards, centre).To;
            var bars = built.Select(point => (point - centre).Dot(outwards)).Append(edge).Max();
            var clear = centre + outwards * Math.Min(bars, edge + MostClearanceMm);
            var rows = Enumerable.Range(1, MostRows).Select(row => new Dimension(line, clear + outwards * (row * RowMm), prefix));
            return rows.FirstOrDefault(row => !figures.Exists(row.FigureBox.Overlaps)) ?? rows.First();
        }
    }

    private static Vec Outwards(Segment line, int side) =>
        line.Direction.Normal * (line.Direction.Normal.Dot(new Vec(1, 1.01)) * side > 0 ? 1 : -1);

    private static void Annotate(DxfDrawing drawing, Annotation annotation)
    {
        foreach (var stroke in annotation.Strokes)
            drawing.Lines(Layer.Of(stroke.Pen), stroke.Line);
        foreach (var note in annotation.Notes)
        {
            drawing.Text(Layer.Text, note.Box.Centre, note.Text);
            drawing.Lines(Layer.Text, note.Leader);
        }
    }
}
