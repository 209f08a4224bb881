using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits.Beams;

/// <summary>Finds what a beam can end on: a wall, a beam or a column in its way, or a header between two columns.</summary>
internal sealed class BeamEnds(LocalFloor floor, Region concrete, Func<Segment, bool> isClear)
{
    /// <summary>A wall spreads a reaction this far each way before it shortens under it.</summary>
    private const double WallSpreadMm = 1000;

    /// <summary>The most by which a header is out of square, as a slope.</summary>
    private const double Skew = 0.25;

    private readonly Dictionary<(ColumnSupport, ColumnSupport), FrameBeam?> headers = [];

    public bool IsOverSupport(Vec point) =>
        floor.Supports.Any(support => support.Footprint.IsWithinDistance(Plan.Point(point), FrameLayout.ClearMm));

    /// <summary>Whether a beam between two ends would run into a support on its way.</summary>
    public bool PassesSupport(BeamEnd start, BeamEnd end)
    {
        var line = new Segment(start.At, end.At);
        var inner = Plan.Line(line.Stretch(2 * FrameLayout.ClearMm, line.Length - 2 * FrameLayout.ClearMm));
        return floor.Supports.Any(support =>
            !ReferenceEquals(support, start.Seat?.Support) && !ReferenceEquals(support, end.Seat?.Support)
            && support.Footprint.IsWithinDistance(inner, FrameLayout.ClearMm - 1));
    }

    /// <summary>The nearest in a direction. Spans run to the centres of supports.</summary>
    public BeamEnd? From(Vec point, Vec direction)
    {
        var ray = new Segment(point, point + direction * FrameLayout.LongestMm);
        var direct = OnLines(ray).Concat(OnColumns(ray)).OrderBy(end => ray.Along(end.At)).FirstOrDefault();
        var nearest = direct is null ? ray.Length : ray.Along(direct.At) - 2 * FrameLayout.ClearMm;
        return OnHeaders(ray, nearest).FirstOrDefault() ?? (direct?.Seat is { Points.Count: > 0 } ? direct : null);
    }

    private static Vec? Crossing(Segment ray, Segment line)
    {
        var (from, to) = (ray.Across(line.Start), ray.Across(line.End));
        return from * to <= 0 && from != to && line.At(from / (from - to)) is var at && ray.Along(at) > 0 ? at : null;
    }

    private IEnumerable<BeamEnd> OnLines(Segment ray) =>
        from owner in floor.Walls.Select(wall => (Support: (Support)wall, wall.Axis))
            .Concat(floor.Beams.Select(beam => (Support: (Support)beam, beam.Axis)))
        from line in owner.Axis
        let crossing = Crossing(ray, line)
        where crossing is not null
        let at = crossing.Value
        let spread = owner.Support is WallSupport ? WallSpreadMm : 0
        let half = Math.Min(spread, Math.Min(at.DistanceTo(line.Start), at.DistanceTo(line.End)))
        let stretch = new Segment(at - line.Direction * half, at + line.Direction * half)
        select new BeamEnd(at, Seat(owner.Support, stretch.Middles(5)), null);

    private IEnumerable<BeamEnd> OnColumns(Segment ray) =>
        from column in floor.Columns
        where column.Footprint.IsWithinDistance(Plan.Line(ray), FrameLayout.ClearMm)
        select new BeamEnd(ray.NearestTo(column.Footprint.Centre()), Seat(column), null);

    /// <summary>Nearest first, and of those the shortest.</summary>
    private IEnumerable<BeamEnd> OnHeaders(Segment ray, double withinMm) =>
        from left in floor.Columns
        let start = left.Footprint.Centre()
        where ray.Across(start) is > 0 and < FrameLayout.LongestMm
        from right in floor.Columns
        let line = new Segment(start, right.Footprint.Centre())
        where ray.Across(line.End) < 0 && line.Length <= FrameLayout.LongestMm
            && Math.Abs(line.Direction.Dot(ray.Direction)) <= Skew
        let crossing = Crossing(ray, line)
        where crossing is not null && ray.Along(crossing.Value) < withinMm
        let at = crossing.Value
        orderby Math.Round(ray.Along(at) / 1000), Areas.Whole(line.Length)
        let header = Header(left, right, line)
        where header is not null
        select new BeamEnd(at, null, header);

    /// <summary>Two main beams share one.</summary>
    private FrameBeam? Header(ColumnSupport left, ColumnSupport right, Segment line)
    {
        if (headers.TryGetValue((left, right), out var header))
            return header;
        var (start, end) = (Seat(left), Seat(right));
        var isFree = start.Points.Count > 0 && end.Points.Count > 0 && isClear(line)
            && !floor.Supports.Any(support =>
                !ReferenceEquals(support, left) && !ReferenceEquals(support, right)
                && support.Footprint.Intersects(Plan.Line(line.Stretch(line.Length / 10, line.Length * 0.9))));
        return headers[(left, right)] = isFree
            ? new FrameBeam(BeamRole.Header, new BeamEnd(line.Start, start, null), new BeamEnd(line.End, end, null))
            : null;
    }

    /// <summary>Spread like the column's own force, so that the reaction does not bend the plate over it.</summary>
    private BeamSeat Seat(ColumnSupport column)
    {
        var (centre, radius) = (column.Footprint.Centre(), Math.Sqrt(column.Footprint.Area / 6));
        return Seat(column, Enumerable.Range(0, 4).Select(i => centre + Vec.AtAngle((i + 0.5) * Math.PI / 2) * radius));
    }

    private BeamSeat Seat(Support support, IEnumerable<Vec> points) =>
        new(support, [.. points.Where(point => concrete.Contains(point) || concrete.EdgesWithin(point, 5).Any())]);
}
