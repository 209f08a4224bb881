using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.HandChecks;

/// <summary>One grid line of a floor, taken as a <see cref="ColumnRow"/> if nothing in its bays is irregular.</summary>
internal sealed class GridRow(FloorAnalysis analysis, GridLines along, GridLines across, int line)
{
    /// <summary>A column further than this share of a span from a crossing does not stand on it.</summary>
    private const double MostOffGrid = 0.2;

    /// <summary>The share of a bay's area or load that may be missing or added.</summary>
    private const double Negligible = 0.04;

    private const double OnLineMm = GridLines.OnLineMm;

    private readonly LocalFloor floor = analysis.Floor;

    public bool IsX => along.Axis.X != 0;

    /// <summary>The row's own width, measured across the floor.</summary>
    public Interval Width => new(Position - across.Before(line).WidthMm, Position + across.After(line).WidthMm);

    public double Position => across.Positions[line];

    public Interval BayAt(double station) => along.BayAt(station);

    public Vec Point(double alongMm, double acrossMm) => along.Axis * alongMm + across.Axis * acrossMm;

    /// <summary>The row with the positions of its supports, or else what is wrong with it, as a short phrase.</summary>
    public (ColumnRow? Row, IReadOnlyList<double> Stations, string? Fault) Take()
    {
        List<int> crossings =
            [.. Enumerable.Range(0, along.Bays + 1).Where(i => floor.Outline.Meets(Plan.Point(Crossing(i)), OnLineMm))];
        List<Seat> seats = [.. crossings.Select(i => SeatAt(i, i == crossings[0] || i == crossings[^1])).OfType<Seat>()];
        if (seats.Count < 2 || seats.Count != crossings[^1] - crossings[0] + 1)
            return (null, [], "a crossing of the grid without a column");

        List<Interval> spans = [.. seats.Zip(seats.Skip(1), (from, to) => new Interval(from.Station, to.Station))];
        var middle = Point(spans[0].Middle, Width.Middle);
        var loads = LoadsAt(middle);
        if (spans.Select(span => FaultOf(span, loads, seats)).FirstOrDefault(fault => fault is not null) is { } fault)
            return (null, [], fault);

        var thickness = floor.PartAt(middle).ThicknessMm;
        var joints = seats.Select((seat, i) => seat.Joint with
        {
            OverhangMm = i == 0 ? Overhang(seat, -1) : i == spans.Count ? Overhang(seat, 1) : 0,
            EdgeBeam = i == 0 || i == spans.Count ? BeamAcross(seat.Station, thickness) : null,
            Drop = DropAt(seat.Station, thickness),
        });
        var row = new ColumnRow(
            [.. spans.Select(span => span.Length)],
            [.. joints],
            across.Before(line),
            across.After(line),
            thickness,
            floor.InputsAt(middle).Materials.Ecm,
            loads)
        {
            BaysAcross = across.Bays,
            OffGrid = seats.Max(seat => seat.OffGrid),
        };
        return FaultOf(row) is { } misfit ? (null, [], misfit) : (row, [.. seats.Select(seat => seat.Station)], null);
    }

    private static string? FaultOf(ColumnRow row)
    {
        if (row.Joints.Any(joint => !joint.IsWall && row.Sides.Any(side => side.IsBay && joint.AcrossMm > side.LengthMm / 2)))
            return "a column wider than half a bay";
        return row.Joints[0].OverhangMm > row.SpansMm[0] / 2 || row.Joints[^1].OverhangMm > row.SpansMm[^1] / 2
            || row.Sides.Any(side => !side.IsBay && side.LengthMm > row.AcrossMm / 2)
            ? "more than half a bay of slab beyond the grid"
            : null;
    }

    private Vec Crossing(int index) => Point(along.Positions[index], Position);

    public Polygon Box(Interval lengthwise, Interval crosswise) => IsX
        ? Plan.Box(lengthwise.From, crosswise.From, lengthwise.To, crosswise.To)
        : Plan.Box(crosswise.From, lengthwise.From, crosswise.To, lengthwise.To);

    private double Restraint(Support support) =>
        support.IsConcrete && floor.InputsAt(support.Footprint.Centre()).Supports.Value == Fixity.Monolithic ? 1 : 0;

    private Seat? SeatAt(int index, bool isEnd)
    {
        var position = along.Positions[index];
        if (isEnd && Spanning(floor.Walls, wall => wall.Axis, position) is var (wall, station))
        {
            var stiffness = Restraint(wall) * wall.RotationalN * Width.Length;
            return new Seat(station, 0, wall, new Joint(wall.ThicknessMm, Width.Length, stiffness) { IsWall = true });
        }

        var near = new Segment(Crossing(index), Crossing(index))
            .Bounds(MostOffGrid * Math.Max(along.ShorterSpanMm(index), across.ShorterSpanMm(line)));
        return (from column in floor.Columns
                where near.Intersects(column.Footprint.EnvelopeInternal)
                let centre = column.Footprint.Centre()
                let offGrid = Math.Max(along.Offset(index, centre.Dot(along.Axis)), across.Offset(line, centre.Dot(across.Axis)))
                where offGrid <= MostOffGrid
                orderby offGrid
                select new Seat(centre.Dot(along.Axis), offGrid, column, JointOf(column))).FirstOrDefault();
    }

    /// <summary>A round column counts as the square of the same area.</summary>
    private Joint JointOf(ColumnSupport column)
    {
        var (length, width) = (column.Footprint.Extent(along.Axis).Length, column.Footprint.Extent(across.Axis).Length);
        var scale = Math.Sqrt(column.Footprint.Area / (length * width));
        var aligned = Math.Pow(column.Rotation.Axis.Dot(along.Axis), 2);
        var stiffness = aligned * column.Rotation.AlongNmm + (1 - aligned) * column.Rotation.AcrossNmm;
        return new Joint(scale * length, scale * width, Restraint(column) * stiffness);
    }

    /// <summary>The chief of the walls or beams that together cross three quarters of the row at a position.</summary>
    private (T Support, double Station)? Spanning<T>(IEnumerable<T> supports, Func<T, IEnumerable<Segment>> axis, double position)
    {
        var pieces = (from support in supports
                      from piece in axis(support)
                      where piece.Extent(along.Axis).Length < OnLineMm
                      where Math.Abs(piece.Middle.Dot(along.Axis) - position) < OnLineMm
                      let common = piece.Extent(across.Axis).And(Width)
                      orderby common.Length descending
                      select (Support: support, Station: piece.Middle.Dot(along.Axis), Common: common)).ToList();
        return Interval.Covered(pieces.Select(piece => piece.Common)) >= 0.75 * Width.Length
            ? (pieces[0].Support, pieces[0].Station)
            : null;
    }

    /// <summary>Its depth follows from its weight outside the slab.</summary>
    private EdgeBeam? BeamAcross(double station, double thicknessMm) =>
        Spanning(floor.Beams, beam => beam.Axis, station) is ({ IsConcrete: true, WeightKnM: > 0 } beam, _)
            ? new EdgeBeam(beam.WidthMm, thicknessMm + 1e6 * beam.WeightKnM / Materials.WeightKnM3 / beam.WidthMm)
            : null;

    private DropPanel? DropAt(double station, double thicknessMm)
    {
        var centre = Point(station, Position);
        var part = floor.PartAt(centre);
        if (part.ThicknessMm < thicknessMm + 1)
            return null;
        var panel = part.Plan.Polygons().OrderBy(piece => piece.Distance(Plan.Point(centre))).First();
        var reach = panel.Extent(along.Axis, centre);
        return new DropPanel(Math.Max(-reach.From, reach.To), panel.Extent(across.Axis).Length, part.ThicknessMm);
    }

    private double Overhang(Seat seat, int sense)
    {
        var inside = Point(seat.Station - sense * OnLineMm, Width.Middle);
        return Math.Max(0, floor.Slab.Reach(inside, along.Axis * sense, along.Extent.Length) - OnLineMm);
    }

    private RowLoads LoadsAt(Vec point) => new(
        Materials.WeightKnM3 * floor.PartAt(point).ThicknessMm / 1000 + floor.InputsAt(point).FinishesKnM2.Value,
        floor.InputsAt(point).ImposedKnM2.Value,
        analysis.Before.Envelope.Heaviest);

    private string? FaultOf(Interval span, RowLoads loads, IReadOnlyList<Seat> seats)
    {
        var own = Box(span, Width);
        var bays = Box(span.Grown(-Math.Min(OnLineMm, span.Length / 4)), new Interval(
            Position - Math.Max(across.Before(line).LengthMm - OnLineMm, OnLineMm),
            Position + Math.Max(across.After(line).LengthMm - OnLineMm, OnLineMm)));
        if (floor.SupportLines.Any(support => bays.Intersects(Plan.Line(support.Line))))
            return "a wall or beam in the bays";
        if (floor.Columns.Any(column => own.EnvelopeInternal.Intersects(column.Footprint.EnvelopeInternal)
            && !seats.Any(seat => seat.Support == column) && own.Contains(column.Footprint.Centroid)))
            return "a column off the grid";
        if (!IsSolid(own))
            return "an existing opening or an irregular edge";

        var addedKn = floor.Standing.Sum(member => (member.PermanentKn + member.ImposedKn) * member.Footprint.ShareIn(own))
            + floor.Inputs.SelectMany(slab => slab.Patches)
                .Sum(patch => patch.KnM2 * floor.Axes.ToLocal(patch.Plan).And(own).Area / Areas.Mm2PerM2);
        var isUniform = addedKn <= Negligible * (loads.PermanentKnM2 + loads.ImposedKnM2) * own.Area / Areas.Mm2PerM2
            && new Segment(Point(span.Middle, Width.From), Point(span.Middle, Width.To)).Middles(5)
                .All(point => LoadsAt(point) == loads);
        return isUniform ? null : "loads or thicknesses that are not uniform";
    }

    /// <summary>No overlay is needed where no edge of the concrete enters the box.</summary>
    private bool IsSolid(Polygon box)
    {
        var (concrete, inside) = (analysis.Before.Perforation.Concrete, box.Bounds(-1));
        var centre = Vec.Of(box.EnvelopeInternal.Centre);
        return concrete.EdgesWithin(centre, box.EnvelopeInternal.Diameter / 2).Any(edge => inside.Intersects(edge.Bounds()))
            ? box.ShareIn(concrete.Area) >= 1 - Negligible
            : concrete.Contains(centre);
    }

    private sealed record Seat(double Station, double OffGrid, Support Support, Joint Joint);
}
