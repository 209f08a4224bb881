using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Bands;
using SlabOpenings.Core.Checks.Deflection;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks;

/// <summary>
/// Every verification of an analysed floor, and the bars that they count on. Each kind is set up when it is first asked for,
/// from any thread.
/// </summary>
internal sealed class FloorChecks
{
    private readonly StripMoments moments;
    private readonly Focus? focus;
    private readonly CancellationToken token;
    private readonly Lazy<Sagging> sagging;
    private readonly Lazy<IReadOnlyList<DeflectionCheck>> deflections;
    private readonly Lazy<IReadOnlyList<Verification>> bands;
    private readonly Lazy<IReadOnlyList<Verification>> bending;
    private readonly Lazy<IReadOnlyList<Verification>> affected;
    private readonly Lazy<IReadOnlyList<Verification>> all;
    private readonly Lazy<(Contour Area, double ReachMm)[]> zones;

    public FloorChecks(FloorAnalysis analysis, CancellationToken token)
        : this(analysis, AssumedBars.LayoutOf(analysis.Floor, token), token)
    {
    }

    public FloorChecks(FloorAnalysis analysis, BarLayout bars, CancellationToken token)
        : this(analysis, bars, PunchingOf(analysis, bars), [], null, null, token)
    {
    }

    private FloorChecks(
        FloorAnalysis analysis, BarLayout bars, IReadOnlyList<PunchingCheck> punching, IEnumerable<PunchingCheck> outOfFocus,
        Focus? focus, Func<Sagging>? sagging, CancellationToken token)
    {
        (Analysis, Bars, Punching, this.focus, this.token) = (analysis, bars, punching, focus, token);
        moments = new StripMoments(analysis.Floor, analysis.Bays);
        this.sagging = new(sagging ?? (() => new Sagging(analysis, bars, token)));
        deflections = new(() => DeflectionCheck.Of(analysis, bars, this.sagging.Value));
        bands = new(() => [.. BandChecks.Of(this)]);
        zones = new(() => [.. punching.Concat(outOfFocus).Select(check => (new Contour(check.Site.LoadedArea), check.ZoneMm))]);
        bending = new(() => [.. InBending(check => check.IsAffected)]);
        affected = new(() => analysis.Checked.Any() ? FindAffected() : []);
        all = new(() => analysis.Checked.Any() ? FindAll() : []);
    }

    public FloorAnalysis Analysis { get; }

    public BarLayout Bars { get; }

    public IReadOnlyList<PunchingCheck> Punching { get; }

    public IReadOnlyList<Verification> Bands => bands.Value;

    public IReadOnlyList<DeflectionCheck> Deflections => deflections.Value;

    /// <summary>All but deflections, and but the many sections in bending that no opening touches or raises.</summary>
    public IReadOnlyList<Verification> Affected => affected.Value;

    /// <summary>Those of <see cref="Affected"/> that most often fail, and are quickest to work out.</summary>
    public IEnumerable<Verification> Likeliest => Punching.Concat(bending.Value);

    /// <summary>Empty where no opening is under check.</summary>
    public IReadOnlyList<Verification> All => all.Value;

    /// <summary>Analyses a floor while any unknown bars are designed.</summary>
    /// <exception cref="Core.Analysis.AnalysisException">The floor does not stand, or cannot be meshed.</exception>
    public static FloorChecks Of(LocalFloor floor, CancellationToken token, KeptFactors kept = KeptFactors.None)
    {
        if (floor.Openings.All(opening => opening.Stage.Value == Stage.Existing))
        {
            var designed = FloorAnalysis.Of(floor, token, kept);
            return new FloorChecks(designed, AssumedBars.LayoutOf(designed, token), token);
        }

        var (analysis, bars) = Together.Both(
            () => FloorAnalysis.Of(floor, token, kept), () => AssumedBars.LayoutOf(floor, token).Prepared());
        return new FloorChecks(analysis, bars, token);
    }

    /// <summary>The same floor and bars with other openings under check; with a focus, only the checks that lie in it.</summary>
    public FloorChecks Again(FloorAnalysis analysis, Focus? within, CancellationToken cancellation)
    {
        var isWanted = Punching.ToLookup(check => within?.MayMeet(check.Site.LoadedArea) ?? true);
        List<PunchingCheck> punching =
        [
            .. isWanted[true].Select(check => new PunchingCheck(
                analysis,
                analysis.Before == Analysis.Before
                    ? check.StateBefore
                    : new PunchingState(check.Site, analysis.Floor, analysis.Before, Bars),
                new PunchingState(check.Site, analysis.Floor, analysis.After, Bars))),
        ];
        return new FloorChecks(analysis, Bars, punching, isWanted[false], within, null, cancellation);
    }

    /// <summary>The floor as it is before the openings under check, without solving anything again.</summary>
    public FloorChecks WithoutOpenings()
    {
        var bare = Analysis with { Floor = Analysis.Floor.AsDesigned(), After = Analysis.Before, Destabilising = [] };
        return new FloorChecks(
            bare, Bars, [.. Punching.Select(check => new PunchingCheck(bare, check.StateBefore, check.StateBefore))], [], null,
            () => sagging.Value.WithoutOpenings(bare), token);
    }

    public BendingCheck Bending(Segment line, BarLayer layer) =>
        new(Analysis, new StripSection(Analysis, Bars, line, layer), moments);

    private static PunchingCheck[] PunchingOf(FloorAnalysis analysis, BarLayout bars) =>
        Together.Each(Stations.ForPunching(analysis), site => new PunchingCheck(
            analysis,
            new PunchingState(site, analysis.Floor, analysis.Before, bars),
            new PunchingState(site, analysis.Floor, analysis.After, bars)));

    private List<Verification> FindAffected() =>
    [
        .. Punching,
        .. Punching.SelectMany(check => check.Companions),
        .. Stations.ForShear(Analysis.Floor, Analysis.After.Perforation, focus)
            .Where(line => !IsInPunchingZone(line) || IsInOuterRecess(line))
            .SelectMany(InShear),
        .. bending.Value,
        .. Bands,
    ];

    private ShearSection[] InShear(Segment line)
    {
        var shear = new ShearCheck(Analysis, Bars, line);
        return Analysis.Floor.InputsAt(line.Middle).Filigree is { } planks
            ? [shear, new InterfaceCheck(Analysis, shear, planks)]
            : [shear];
    }

    private List<Verification> FindAll()
    {
        HashSet<(Segment, BarLayer)> known = [.. Affected.OfType<BendingCheck>().Select(check => (check.Line, check.Layer))];
        return [.. Affected, .. InBending(check => !known.Contains((check.Line, check.Layer))), .. Deflections];
    }

    private IEnumerable<BendingCheck> InBending(Func<BendingCheck, bool> isWanted) =>
        BarLayers.Bottom.SelectMany(bottom => Together.Collect<Segment, BendingCheck>(
            Stations.ForBending(Analysis.Floor, Analysis.After.Perforation, Bars.Edges, bottom.IsX(), focus),
            (line, found) =>
            {
                var before = Analysis.Before.MeanMoments(line, bottom.IsX());
                var after = Analysis.After.MeanMoments(line, bottom.IsX());
                foreach (var layer in (ReadOnlySpan<BarLayer>)[bottom, bottom.Opposite()])
                {
                    var check = new BendingCheck(
                        Analysis, new StripSection(Analysis, Bars, line, layer).Knowing(before, after), moments);
                    if (isWanted(check))
                        found.Add(check);
                }
            },
            token));

    private bool IsInPunchingZone(Segment line)
    {
        var (middle, half) = (line.Middle, line.Length / 2);
        foreach (var (area, reach) in zones.Value)
        {
            if (area.IsWithin(reach + half, middle) && Reaches(area, reach))
                return true;
        }

        return false;

        bool Reaches(Contour area, double reach) => line.Middles(5).Any(point => area.IsWithin(reach, point));
    }

    /// <summary>
    /// No perimeter allows for a recess that lies among or beyond a support's links, so shear is checked in it.
    /// </summary>
    private bool IsInOuterRecess(Segment line) =>
        Analysis.After.Perforation.Near(line, 0)
            .Any(hole => hole.Effect == HoleEffect.Pocket && !Punching.Any(check => check.State.Pockets.Contains(hole)));
}
