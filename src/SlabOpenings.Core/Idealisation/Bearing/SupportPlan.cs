using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation.Floors;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Bearing;

/// <summary>The points and lines that carry a deck, and its outline carried over them.</summary>
internal sealed record SupportPlan(
    IReadOnlyList<Bearer> Columns, IReadOnlyList<Run> Walls, IReadOnlyList<Run> Beams, Geometry Outline)
{
    /// <summary>Walls with no more than this between them are the leaves of one wall.</summary>
    private const double CavityMm = 200.5;

    private const double BeamSeatMm = 150.5;

    public IEnumerable<Bearer> Uprights => Columns.Concat(Walls.Select(run => run.Owner).Distinct());

    public static SupportPlan Of(Deck deck, Skeleton skeleton, Remarks remarks)
    {
        var bearers = Bearer.Under(deck, skeleton, remarks);
        var (columns, wallBearers) = Bearing.Columns.Sort(bearers, skeleton);
        var walls = Junctions.Joined(Junctions.WithoutDoubles(Runs(wallBearers, deck), CavityMm), []);
        foreach (var leaf in wallBearers.Except(walls.Select(run => run.Owner)))
            remarks.Note("Left out as supports, because they repeat or face another wall", leaf.Element);

        var beamRuns =
            Junctions.WithoutDoubles(Runs(bearers.Where(bearer => bearer.Member.Kind == MemberKind.Beam), deck), -Areas.TouchMm);
        var index = new PlanIndex<Bearer>(columns, column => column.Section);
        List<Run> beams = [.. Junctions.Joined(beamRuns, walls).Select(run => OntoColumns(run, index))];

        var outline = FloorOutline.Over(deck, columns, [.. walls, .. beams], remarks);
        return new SupportPlan([.. columns.Where(column => column.Section.Meets(outline, 0))], Within(walls, outline),
            Within(beams, outline), outline);
    }

    /// <summary>In order of precedence: what is under the slab, then concrete, then the thicker, then the longer.</summary>
    private static List<Run> Runs(IEnumerable<Bearer> bearers, Deck deck) =>
    [
        .. from bearer in bearers
           orderby bearer.Section.ShareIn(deck.Extent) > 0.3 descending, bearer.Member.IsConcrete descending,
               Areas.Whole(bearer.Member.CoreMm) descending, bearer.Section.Size() descending
           from line in bearer.Section.Pieces().SelectMany(CentreLine.Of).OrderByDescending(line => Areas.Whole(line.Length))
           select new Run(bearer, line),
    ];

    private static Run OntoColumns(Run beam, PlanIndex<Bearer> columns)
    {
        Vec Seat(Vec end) =>
            columns.Near(Plan.Point(end), BeamSeatMm)
                .Where(column => column.Section.ConvexHull().Meets(Plan.Point(end), BeamSeatMm))
                .Select(column => column.Section.ConvexHull().Centre())
                .Where(centre => centre.DistanceTo(end) < beam.Line.Length / 2)
                .OrderBy(end.DistanceTo).DefaultIfEmpty(end).First();
        return beam with { Line = new Segment(Seat(beam.Line.Start), Seat(beam.Line.End)) };
    }

    /// <summary>A member that only ends against the edge leaves a stub, which is no support.</summary>
    public static List<Run> Within(IEnumerable<Run> runs, Geometry area)
    {
        // A line that ends on the edge must not be lost or split by rounding.
        var reach = area.Grown(0.01);
        return
        [
            .. from run in runs
               from line in run.Line.Inside(reach)
               where line.Length > Math.Min(run.WidthMm / 2 + Areas.TouchMm, run.Line.Length - 1)
               select run with { Line = line },
        ];
    }
}
