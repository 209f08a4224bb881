using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits.Beams;

/// <summary>Lays beams out in one direction: beside the openings and on to supports, clear of holes and steps.</summary>
internal sealed class FrameLayout
{
    /// <summary>From an edge or obstacle to a beam's axis: half of the widest flange, and its fire protection.</summary>
    public const double ClearMm = 180;

    public const double LongestMm = 12_000;

    private const double PackPitchMm = 700;

    /// <summary>Nearer to its ends than this share of its span, a beam bends too little to take anything.</summary>
    private const double IdleEnds = 0.15;

    /// <summary>Of a main beam from the openings, nearest first.</summary>
    private static readonly double[] Offsets = [200, 350, 500, 750, 1000];

    private readonly CutOpenings cut;
    private readonly Vec along;
    private readonly List<Geometry> obstacles;
    private readonly BeamEnds ends;

    public FrameLayout(CutOpenings cut, bool x)
    {
        (this.cut, along) = (cut, Section.Axis(x));
        obstacles =
        [
            .. cut.Checks.Analysis.After.Perforation.Holes.Where(hole => hole.Opening.Recess is null).Select(hole => hole.Plan),
            .. FloorMesher.Steps(cut.Floor).Select(Plan.Line),
        ];
        ends = new BeamEnds(cut.Floor, Concrete, IsClear);
    }

    private Region Concrete => cut.Checks.Analysis.After.Perforation.Concrete;

    /// <summary>Without cross trimmers, and then with them. None if no beam reaches supports.</summary>
    public IEnumerable<SteelFrame> Frames()
    {
        var width = cut.Outline.Extent(along.Normal);
        List<FrameBeam> mains = [.. new[] { Main(width.From, -1), Main(width.To, 1) }.OfType<FrameBeam>()];
        if (mains.Count == 0)
            yield break;
        List<FrameBeam> beams =
        [
            .. mains,
            .. mains.SelectMany(main => new[] { main.Start.Carrier, main.End.Carrier }).OfType<FrameBeam>().Distinct(),
        ];
        yield return new SteelFrame(beams);

        var length = cut.Outline.Extent(along).Grown(Offsets[0]);
        if (mains is not [var one, var other] || width.Length < PackPitchMm)
            yield break;
        var cross = new[] { length.From, length.To }.Select(at => Trimmer(one, other, at)).OfType<FrameBeam>().ToList();
        if (cross.Count > 0)
            yield return new SteelFrame([.. beams, .. cross]);
    }

    private FrameBeam? Main(double edge, int side)
    {
        foreach (var offset in Offsets)
        {
            var middle = along * cut.Outline.Extent(along).Middle + along.Normal * (edge + side * offset);
            if (!Concrete.Contains(middle) || ends.IsOverSupport(middle))
                return null;
            if (ends.From(middle, -along) is not { } start || ends.From(middle, along) is not { } end)
                continue;
            var line = new Segment(start.At, end.At);
            var pitch = Math.Max(PackPitchMm, line.Length / 10);
            var packs = Packs(line, Enumerable.Range(-10, 21).Select(i => middle + along * (i * pitch)));
            if (line.Length <= LongestMm && IsClear(line) && !ends.PassesSupport(start, end) && packs.Count > 0)
                return new FrameBeam(BeamRole.Main, start, end) { Packs = packs };
        }

        return null;
    }

    private FrameBeam? Trimmer(FrameBeam one, FrameBeam other, double position)
    {
        var (start, end) = (On(one), On(other));
        var line = new Segment(start.At, end.At);
        var packs = Packs(line, line.Middles(Math.Max(1, (int)(line.Length / PackPitchMm))));
        var isInSpan = new[] { one, other }.All(main => main.Line.Extent(along).Grown(-PackPitchMm).Contains(position));
        return isInSpan && IsClear(line) && packs.Count > 0 && !line.Every(ClearMm).Any(ends.IsOverSupport)
            ? new FrameBeam(BeamRole.Trimmer, start, end) { Packs = packs }
            : null;

        BeamEnd On(FrameBeam main) => new(main.Start.At + along * (position - main.Start.At.Dot(along)), null, main);
    }

    private List<Vec> Packs(Segment line, IEnumerable<Vec> places) =>
    [
        .. places.Where(at => Math.Abs(line.Along(at) / line.Length - 0.5) <= 0.5 - IdleEnds
            && Concrete.Contains(at) && !Concrete.EdgesWithin(at, BeamChecks.PackMm).Any()
            && !cut.Checks.Analysis.After.Perforation.Near(Plan.Point(at), BeamChecks.PackMm).Any()),
    ];

    private bool IsClear(Segment line) =>
        line.Every(ClearMm).All(cut.Floor.Slab.Contains)
        && !obstacles.Exists(obstacle => obstacle.IsWithinDistance(Plan.Line(line), ClearMm));
}
