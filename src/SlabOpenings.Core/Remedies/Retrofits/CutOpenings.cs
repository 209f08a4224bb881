using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes.Tr55;
using SlabOpenings.Core.Remedies.Retrofits.AtSupports;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits;

/// <summary>A group of openings in hardened concrete that fails a check: what every retrofit is designed from.</summary>
internal sealed class CutOpenings(FloorChecks checks, OpeningGroup group, CancellationToken token)
{
    /// <summary>A search by halves ends on one of its last few trials. More would only hold memory.</summary>
    private const int KeptSolutions = 3;

    private readonly List<SolvedFloor> solved = [];

    public FloorChecks Checks => checks;

    public OpeningGroup Group => group;

    public CancellationToken Token => token;

    public LocalFloor Floor => checks.Analysis.Floor;

    /// <summary>All its holes.</summary>
    public Geometry Outline { get; } = Plan.Union(group.Holes.Select(hole => hole.Plan));

    public SlabInputs Slab => Floor.InputsAt(Outline.Centre());

    public double ThicknessMm => Floor.PartAt(Outline.Centre()).ThicknessMm;

    public Rates Rates => Floor.Basis.Rates ?? Rates.Default;

    /// <summary>Without any works.</summary>
    public IReadOnlyList<Verification> Failing { get; } = [.. group.Verifications.Where(check => check.After.Utilisation > 1)];

    /// <summary>The supports at which punching, crushing or the outer perimeter fails without works.</summary>
    public IReadOnlyList<PunchingCheck> Punched => field ??=
        [.. checks.Punching.Where(check => Failing.OfType<SiteCheck>().Any(failing => failing.Site == check.Site))];

    /// <summary>What works on top must also pass at those supports.</summary>
    public IReadOnlyList<RotationCheck> ByRotation => field ??=
        [.. Punched.Select(check => new RotationCheck(checks.Analysis, check, check))];

    /// <summary>One-way shear around those supports, which was left to punching as far out as links would have reached.</summary>
    public IReadOnlyList<ShearCheck> ShearLeftOut => field ??=
    [
        .. Stations.ForShear(Floor, checks.Analysis.After.Perforation, AroundPunched())
            .Where(line => Punched.Any(check =>
                line.Middles(5).Any(point => check.Site.LoadedArea.IsWithinDistance(Plan.Point(point), check.ZoneMm))))
            .Select(line => new ShearCheck(checks.Analysis, checks.Bars, line)),
    ];

    /// <summary>Whether the basis has the slab propped while concrete is cast on it.</summary>
    public bool IsPropped => group.Holes.Any(hole => hole.Opening.IsPropped);

    /// <summary>Why nothing can be bonded to a surface that is too weak.</summary>
    public string WeakSurface => FormattableString.Invariant(
        $"Its pull-off strength of {Slab.PullOffMpa:0.0#} MPa is below the {Bond.LeastPullOffMpa} MPa that a bond needs.");

    /// <summary>The tensile strength that a bond counts on, in MPa.</summary>
    public double SurfaceMpa => Math.Min(Slab.Materials.Fctk, Slab.PullOffMpa ?? double.MaxValue);

    /// <summary>What a test of the surface must show for that, in MPa.</summary>
    public double PullOffNeededMpa => Math.Max(Bond.LeastPullOffMpa, Math.Ceiling(10 * SurfaceMpa - 0.5) / 10);

    /// <summary>The concrete of a face that can be reached: not over supports, nor under columns and bearing walls.</summary>
    public Geometry Face(bool top, Envelope within)
    {
        var taken = top
            ? Floor.InModel.Above.Select(Floor.Axes.ToLocal)
            : Floor.Supports.Select(support => support.Footprint)
                .Concat(FloorMesher.Steps(Floor).Select(step => Plan.Line(step).Grown(1)));
        var perforation = checks.Analysis.After.Perforation;
        var holes = perforation.Holes.Where(hole => hole.Opening.Recess is not { } recess || recess.FromTop == top);
        var lost = taken.Concat(holes.Select(hole => hole.Plan)).Where(shape => shape.EnvelopeInternal.Intersects(within));
        return perforation.Concrete.Area.And(Plan.Factory.ToGeometry(within)).Minus(Plan.Union(lost));
    }

    /// <summary>The floor with the openings, as a retrofit alters it.</summary>
    public SolvedFloor Solved(Alteration alteration)
    {
        var analysis = checks.Analysis;
        if (alteration == Alteration.None)
            return analysis.After;
        if (solved.Find(floor => floor.Plate.Alteration == alteration) is { } known)
            return known;
        if (solved.Count == KeptSolutions)
            solved.RemoveAt(0);
        var plate = new FloorPlate(Floor, analysis.After.Perforation, analysis.Mesh, alteration);
        solved.Add(new SolvedFloor(plate, analysis.Bays, token));
        return solved[^1];
    }

    public PunchingCheck SupportNearest(Vec point) =>
        checks.Punching.OrderBy(check => check.Site.LoadedArea.Distance(Plan.Point(point))).First();

    public Proof Prove(Works works) => new(this, works);

    /// <summary>Every station whose section may reach into the zone of a support that punches.</summary>
    private Focus AroundPunched() => new(Punched.Select(check =>
        (check.Site.LoadedArea, check.ZoneMm + Section.Width * Floor.Parts.Max(part => part.ThicknessMm))));
}
