using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Bands;

/// <summary>A straight stretch of slab between two free edges, so narrow that it acts as a beam.</summary>
internal sealed class NarrowBand
{
    /// <summary>In h. A shorter neck is left to the plate's own sections.</summary>
    private const double Shortest = 1.5;

    private const double TaperDeg = 10;

    private readonly Perforation perforation;
    private BandForces? latest;

    private NarrowBand(Segment axis, Perforation perforation)
    {
        this.perforation = perforation;
        Axis = axis.Direction.Dot(new Vec(1, 1 + 1e-3)) < 0 ? new Segment(axis.End, axis.Start) : axis;
        WidthMm = Math.Min(Across(0).Length, Across(Axis.Length).Length);
        ThicknessMm = Axis.Middles(5).Min(perforation.ThicknessAt);
        Plan = Spatial.Plan.Hull([Across(0).Start, Across(0).End, Across(Axis.Length).Start, Across(Axis.Length).End]);
        Holes = [.. perforation.Near(Plan, Areas.TouchMm).Where(hole => hole.Effect != HoleEffect.Pocket)];
    }

    /// <summary>Points along X or Y where it runs that way.</summary>
    public Segment Axis { get; }

    /// <summary>The least.</summary>
    public double WidthMm { get; }

    public double ThicknessMm { get; }

    public Geometry Plan { get; }

    /// <summary>Beside it and in it.</summary>
    public IReadOnlyList<Hole> Holes { get; }

    public bool IsCut => Holes.Any(hole => hole.Stage == Stage.Cut && hole.Effect == HoleEffect.Through);

    /// <summary>Whether it runs nearer to the X bars than to the Y bars.</summary>
    public bool IsX => Math.Abs(Axis.Direction.X) >= Math.Abs(Axis.Direction.Y);

    /// <summary>How far those bars move across it over its length.</summary>
    public double DriftMm =>
        Axis.Length * Math.Abs(Axis.Direction.Cross(Section.Axis(IsX)) / Axis.Direction.Dot(Section.Axis(IsX)));

    public bool FollowsBars => DriftMm < 10;

    /// <summary>Whether it may buckle sideways, (5.40a).</summary>
    public bool IsSlender => ThicknessMm / WidthMm > 2.5 || Axis.Length / WidthMm > 50 / Math.Pow(ThicknessMm / WidthMm, 1.0 / 3);

    /// <summary>Those beside an opening under check, or beside one that passes a test, between their supports.</summary>
    public static IReadOnlyList<NarrowBand> In(FloorAnalysis analysis, Func<Hole, bool>? isWanted = null)
    {
        var (floor, perforation) = (analysis.Floor, analysis.After.Perforation);
        HashSet<Hole> holes =
            [.. analysis.Checked.Where(hole => hole.Effect == HoleEffect.Through && isWanted?.Invoke(hole) != false)];

        // A tapered band is up to twice as wide at one end as in its middle.
        var widest = 2 * (Section.Width * floor.Parts.Max(part => part.ThicknessMm) + 1);
        List<Segment> edges =
        [
            .. EdgesIn(perforation.Concrete.Area, [.. holes.Select(hole => hole.Plan.Bounds(widest + Areas.TouchMm))])
                .Where(edge => edge.Length >= Shortest * floor.TypicalThicknessMm),
        ];
        var reaches = edges.ConvertAll(edge => edge.Bounds(widest / 2));
        return
        [
            .. from i in Enumerable.Range(0, edges.Count)
               from j in Enumerable.Range(i + 1, edges.Count - i - 1).Where(j => reaches[i].Intersects(reaches[j]))
               from plan in Between(edges[i], edges[j], perforation)
               from axis in Unsupported(plan.Axis, plan.Area, floor)
               let band = new NarrowBand(axis, perforation)
               where axis.Length >= Math.Max(Shortest * band.ThicknessMm, band.WidthMm) - 1
                   && band.Holes.Any(holes.Contains)
               select band,
        ];
    }

    /// <summary>The section from edge to edge, at a distance from the start.</summary>
    public Segment Across(double atMm)
    {
        const double offEndMm = 5;
        var point = Axis.Start + Axis.Direction * Math.Max(offEndMm, Math.Min(Axis.Length - offEndMm, atMm));
        var (side, limit) = (Axis.Direction.Normal, Section.Width * perforation.ThicknessAt(point));
        return new Segment(
            point - side * perforation.Concrete.Reach(point, -side, limit),
            point + side * perforation.Concrete.Reach(point, side, limit));
    }

    public BandForces ForcesIn(SolvedFloor state) =>
        latest is { } known && known.State == state ? known : latest = new BandForces(this, state);

    /// <summary>The straight edges of the concrete that may run through any of some boxes.</summary>
    private static IEnumerable<Segment> EdgesIn(Geometry concrete, List<Envelope> boxes) =>
        from piece in concrete.Polygons()
        let near = piece.Holes.Where(ring => boxes.Exists(ring.EnvelopeInternal.Intersects))
        from ring in Spatial.Plan.Factory.CreatePolygon(piece.Shell, [.. near]).Rings()
        from edge in ring
        where boxes.Exists(edge.Bounds().Intersects)
        select edge;

    /// <summary>Each edge has the concrete on its left, so those of a band run opposite ways.</summary>
    private static IEnumerable<(Segment Axis, Geometry Area)> Between(Segment one, Segment other, Perforation perforation)
    {
        if (one.Direction.Dot(other.Direction) > 0 || !one.IsParallelTo(other, TaperDeg) || one.Across(other.Middle) <= 0)
            yield break;
        var (from, to) = one.Beside(other);
        var near = one.Stretch(from, to);
        var far = new Segment(other.NearestTo(near.Start), other.NearestTo(near.End));
        var axis = new Segment((near.Start + far.Start) / 2, (near.End + far.End) / 2);
        var widest = Section.Width * perforation.ThicknessAt(axis.Middle) + 1;
        if (to - from < Hole.LeastBandMm || near.Middle.DistanceTo(far.Middle) > widest)
            yield break;
        var area = Spatial.Plan.Hull([near.Start, near.End, far.Start, far.End]);
        if (area.ShareIn(perforation.Concrete.Area) > 0.98)
            yield return (axis, area);
    }

    private static IEnumerable<Segment> Unsupported(Segment axis, Geometry area, LocalFloor floor)
    {
        var carried =
            from support in floor.Supports
            where support.Footprint.Intersects(area)
            from piece in support.Footprint.And(area).Pieces()
            let stretch = piece.Extent(axis.Direction, axis.Start)
            orderby stretch.From
            select stretch;
        var start = 0.0;
        foreach (var stretch in carried.Append(new Interval(axis.Length, axis.Length)))
        {
            if (stretch.From - start > Hole.LeastBandMm)
                yield return axis.Stretch(start, stretch.From);
            start = Math.Max(start, stretch.To);
        }
    }
}
