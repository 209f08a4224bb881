using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>Openings of a ribbed floor that act as one hole, in the floor's axes.</summary>
internal sealed class RibbedHole
{
    public const double CrossWidthMm = 200;

    private readonly LocalFloor floor;

    private RibbedHole(IReadOnlyList<Opening> openings, IReadOnlyList<RibField> fields, LocalFloor floor)
    {
        (Openings, this.floor, Outline) = (openings, floor, Plan.Union(openings.Select(opening => opening.Plan)));
        Field = fields.Where(field => field.Zone.Area.Meets(Outline, 0))
            .OrderByDescending(field => Outline.CommonArea(field.Zone.Area)).FirstOrDefault();
        IsInSolid = Field is null || Outline.ShareIn(Field.Zone.Area) < 0.98;
        var inRibs = Field is not null && Outline.And(Field.Zone.Area) is { IsEmpty: false } part ? part : Outline;
        Cuts = [.. Field?.Sets.Select(set => RibCut.Of(inRibs, set)) ?? []];
    }

    public IReadOnlyList<Opening> Openings { get; }

    public Geometry Outline { get; }

    /// <summary>Null where it lies wholly in a solid zone.</summary>
    public RibField? Field { get; }

    /// <summary>Wholly or in part.</summary>
    public bool IsInSolid { get; }

    /// <summary>For each set of the field.</summary>
    public IReadOnlyList<RibCut> Cuts { get; }

    public int RibsCut => Cuts.Sum(cut => cut.Count);

    /// <summary>The part of it that no rib crosses, and that is large enough for its load to matter.</summary>
    public Geometry Void => Outline.Area < Areas.Mm2PerM2 / 2 ? Plan.Empty : Plan.Union(
    [
        Field is null ? Outline : Outline.Less(Field.Zone.Area),
        Cuts.Aggregate(Outline, (left, cut) => left.And(Patch(cut))),
    ]);

    /// <summary>
    /// The cut ribs of a one-way slab end on a cross member on each side where they go on. In a waffle, ribs do that.
    /// </summary>
    public IEnumerable<Interval> CrossMembers => Cuts is [{ Count: > 0 } cut]
        ? new Interval[] { new(cut.Along.From - CrossWidthMm, cut.Along.From), new(cut.Along.To, cut.Along.To + CrossWidthMm) }
            .Where(band => RibsGoOn(cut, band.From) && RibsGoOn(cut, band.To))
        : [];

    /// <summary>It cuts one-way ribs in a cantilever, or in the span that holds one down.</summary>
    public bool IsAtOverhang => Cuts is [{ Count: > 0 } cut] && Overhangs(cut, Field!.DepthMm);

    /// <summary>Those that cut ribs are one where no whole rib would be left between them.</summary>
    public static List<RibbedHole> Among(IEnumerable<Opening> openings, IReadOnlyList<RibField> fields, LocalFloor floor)
    {
        List<RibbedHole> holes = [.. openings.Select(opening => new RibbedHole([opening], fields, floor))];
        while (holes.Linked(hole => hole.Outline, 3000, (a, b) => a.Adjoins(b)) is var groups && groups.Count < holes.Count)
            holes = groups.ConvertAll(group => new RibbedHole([.. group.SelectMany(hole => hole.Openings)], fields, floor));
        return holes;
    }

    /// <summary>
    /// Where the ribs of one direction carry nothing. In a waffle that is from one whole cross rib to the next.
    /// </summary>
    public Geometry Patch(RibCut cut)
    {
        var along = Cuts.Where(other => other != cut && other.Count > 0)
            .Aggregate(cut.Along, (own, other) => new(Math.Min(own.From, other.Across.From), Math.Max(own.To, other.Across.To)));
        return cut.Count == 0 ? Plan.Empty : cut.Set.Box(along, cut.Across).And(Field!.Zone.Area);
    }

    private bool RibsGoOn(RibCut cut, double alongMm) =>
        cut.Set.Point(alongMm, cut.Across.Middle) is var point
        && Field!.Zone.Area.Meets(Plan.Point(point), 1)
        && !floor.SupportLines.Any(support => support.Line.DistanceTo(point) < support.WidthMm / 2 + 1);

    private bool Overhangs(RibCut cut, double depthMm)
    {
        var (set, across) = (cut.Set, cut.Across.Middle);
        var whole = floor.Outline.Extent(set.Along).Grown(1);
        var rib = set.Line(whole, across).Inside(floor.Outline)
            .Select(piece => piece.Extent(set.Along))
            .OrderByDescending(piece => piece.And(cut.Along).Length)
            .DefaultIfEmpty(whole)
            .First();
        var stops = floor.SupportLines.Select(support => support.Line)
            .Where(line => Spanning.MayBear(line, set.Along) && line.Extent(set.Across).Grown(set.SpacingMm).Contains(across))
            .Select(line => line.NearestTo(set.Point(line.Middle.Dot(set.Along), across)))
            .Concat(floor.Columns.Select(column => column.Footprint.Centre()))
            .Select(point => point.Dot(set.Along))
            .Where(rib.Grown(depthMm).Contains)
            .ToList();
        return IsLoose([.. stops.Where(at => at < cut.Along.Middle).Select(at => at - rib.From)])
            || IsLoose([.. stops.Where(at => at > cut.Along.Middle).Select(at => rib.To - at)]);

        // From the rib's end to each support on that side.
        bool IsLoose(List<double> distances) =>
            distances.Count == 0 || (distances.Min() > 2 * depthMm && distances.Max() - distances.Min() < 2 * depthMm);
    }

    private bool Adjoins(RibbedHole other) =>
        Field == other.Field && Cuts.Zip(other.Cuts, (a, b) => AreOne(a, b) || LeaveNoRoom(a, b, other)).Any(adjoins => adjoins);

    private static bool AreOne(RibCut a, RibCut b) => a.Count > 0 && b.Count > 0
        && a.Across.And(b.Across).Length > -a.Set.SpacingMm / 2 && a.Along.And(b.Along).Length > -2 * CrossWidthMm;

    /// <summary>For a rib whose place is not known.</summary>
    private bool LeaveNoRoom(RibCut a, RibCut b, RibbedHole other) => a.Set.OffsetMm is null && a.Along.And(b.Along).Length > 0
        && Outline.Extent(a.Set.Across).And(other.Outline.Extent(a.Set.Across)).Length > -a.Set.WidthMm;
}
