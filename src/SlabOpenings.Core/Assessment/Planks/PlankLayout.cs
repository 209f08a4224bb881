using NetTopologySuite.Geometries;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>
/// Lays the planks of a floor out. Where one slab stands for many, their joints and their direction may be unknown, and every
/// telling case is offered.
/// </summary>
internal sealed class PlankLayout(Floor floor, DesignBasis basis)
{
    /// <summary>On each side of an opening: those that take its load, and those that may pass load to them.</summary>
    private const int Neighbours = 4;

    private readonly PlankBearings bearings = new(floor);

    public IReadOnlyList<PlankType> Types { get; } = [.. floor.Slabs.Select(slab => new PlankType(slab, basis))];

    public PlankType TypeOf(Opening opening) =>
        Types.FirstOrDefault(type => type.Slab.Element.Id == opening.SlabId) ?? Types[0];

    /// <summary>Null where nothing tells.</summary>
    public Vec? DirectionOf(PlankType type)
    {
        var slab = type.Slab;
        var degrees = slab.System.Plank is null
            ? basis.Slabs.Given(slab.Element, rule => rule.XAxisDeg) ?? slab.SpanDeg
            : slab.SpanDeg;
        return degrees is { } known ? Vec.AtAngle(known * Math.PI / 180) : null;
    }

    public bool AreJointsKnown(PlankType type) => type.IsModelledAlone || Joint(type) is not null;

    /// <summary>Each way in which the planks may lie at an opening, as a row in order across.</summary>
    public IEnumerable<IReadOnlyList<Plank>> Around(Opening opening)
    {
        var (type, plan) = (TypeOf(opening), opening.Plan);
        if (type.IsModelledAlone)
            return [Modelled(DirectionOf(type)!.Value, plan)];
        var rows = (from direction in Directions(type)
                    from joint in Joints(type, direction, plan.Extent(direction.Normal))
                    select Lanes(type, direction, joint, plan)).ToList();
        return rows.Exists(IsCarried) ? rows.Where(IsCarried) : rows;

        bool IsCarried(List<Plank> row) =>
            row.Exists(plank => plank.IsSpanKnown && plank.Across.Grown(1).Contains(plan.Centre().Dot(plank.Direction.Normal)));
    }

    /// <summary>Every span of the floor, in the direction in which most of each slab is carried.</summary>
    public IEnumerable<Plank> All() => Types.SelectMany(type =>
        type.IsModelledAlone ? OfElement(type, DirectionOf(type)!.Value)
        : Directions(type).Select(direction => Throughout(type, direction))
            .OrderByDescending(planks => Areas.Whole(planks.Where(plank => plank.IsSpanKnown).Sum(plank => plank.Along.Length)))
            .First());

    private static Plank? At(IEnumerable<Plank> spans, Interval along) =>
        spans.Where(span => span.Along.Grown(PlankBearings.EndMm).And(along).Length > 0)
            .OrderByDescending(span => Areas.Whole(span.Along.And(along).Length)).FirstOrDefault();

    private Vec[] Directions(PlankType type) =>
        DirectionOf(type) is { } known
            ? [known]
            : [Vec.AtAngle(floor.MainSpanDeg * Math.PI / 180), Vec.AtAngle((floor.MainSpanDeg + 90) * Math.PI / 180)];

    private Vec? Joint(PlankType type) => Spanning.ModulePoint(type.Slab, basis);

    /// <summary>With the opening in the middle of a plank, against either of its sides, and across a joint.</summary>
    private double[] Joints(PlankType type, Vec direction, Interval across) => Joint(type) is { } given
        ? [given.Dot(direction.Normal)]
        : [across.Middle - type.WidthMm.Value / 2, across.From, across.To, across.Middle];

    private List<Plank> Modelled(Vec direction, Geometry plan)
    {
        var (along, across) = (plan.Extent(direction), plan.Extent(direction.Normal));
        return
        [
            .. from type in Types
               where type.IsModelledAlone && Math.Abs(DirectionOf(type)!.Value.Cross(direction)) < 0.02
               where type.Slab.Plan.Extent(direction.Normal).And(across).Length > -Neighbours * type.WidthMm.Value
               let plank = At(OfElement(type, direction), along)
               where plank is not null
               orderby plank.Across.From
               select plank,
        ];
    }

    private IEnumerable<Plank> OfElement(PlankType type, Vec direction)
    {
        var shape = type.Slab.System.Plank!;
        var middle = shape.Size.Axis.Middle.Dot(direction.Normal);
        var whole = new Plank(
            type, direction, shape.Size.Axis.Extent(direction), new Interval(middle, middle).Grown(shape.Size.WidthMm / 2))
        {
            ModelledWebs = shape.Webs.IsEmpty ? null : [.. shape.Webs.Segments().Select(web => web.Extent(direction.Normal))],
        };
        var spans = bearings.SpansOf(whole);

        // A plank that is modelled by itself ends where it is carried, unless it runs over another bearing.
        return spans is [var only] ? [only with { IsSpanKnown = PlankBearings.IsPlausible(only) }] : spans;
    }

    private List<Plank> Lanes(PlankType type, Vec direction, double jointMm, Geometry plan)
    {
        var (width, across) = (type.WidthMm.Value, plan.Extent(direction.Normal));
        return
        [
            .. LanesOver(across.Grown(Neighbours * width), jointMm, width)
                .Select(lane => lane.And(AreaOf(type).Extent(direction.Normal))).Where(lane => lane.Length > Areas.TouchMm)
                .Select(lane => At(InLane(type, direction, lane, across), plan.Extent(direction))).OfType<Plank>(),
        ];
    }

    private List<Plank> Throughout(PlankType type, Vec direction)
    {
        var across = AreaOf(type).Extent(direction.Normal);
        return
        [
            .. LanesOver(across, Joint(type)?.Dot(direction.Normal) ?? across.From, type.WidthMm.Value)
                .Select(lane => lane.And(across)).SelectMany(lane => InLane(type, direction, lane, null)),
        ];
    }

    private static IEnumerable<Interval> LanesOver(Interval across, double jointMm, double widthMm)
    {
        var first = jointMm + widthMm * Math.Floor((across.From - jointMm + 1) / widthMm);
        return Enumerable.Range(0, Extents.Pieces(across.To - first - 1, widthMm))
            .Select(i => new Interval(first + i * widthMm, first + (i + 1) * widthMm));
    }

    /// <summary>Along its centre line or, where an opening lies at the slab's edge, through that.</summary>
    private IEnumerable<Plank> InLane(PlankType type, Vec direction, Interval lane, Interval? opening)
    {
        var (area, whole) = (AreaOf(type), new Plank(type, direction, default, lane));
        var along = area.Extent(direction).Grown(1);
        var pieces = Inside(lane.Middle);
        if (pieces.Count == 0 && opening?.And(lane) is { Length: > 1 } taken)
            pieces = Inside(taken.Middle);
        return pieces.SelectMany(piece => bearings.SpansOf(whole with { Along = piece.Extent(direction) }));

        List<Segment> Inside(double across) =>
            [.. new Segment(whole.Point(along.From, across), whole.Point(along.To, across)).Inside(area)];
    }

    private Geometry AreaOf(PlankType type) =>
        Plan.Union(floor.Parts.Where(part => part.Slab.Element.Id == type.Slab.Element.Id).Select(part => part.Plan));
}
