using System.Collections.Concurrent;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Placement.Estimates;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement;

/// <summary>
/// One floor on which changes to its openings are estimated and then checked. It is safe to share between threads.
/// </summary>
internal sealed class FloorTrials
{
    private readonly LocalFloor floor;
    private readonly Lazy<Surveyed> surveyed;
    private readonly HashSet<string> passing;
    private readonly bool cameSolved;
    private readonly CancellationToken token;
    private readonly ConcurrentDictionary<(string Shape, Model.Stage Stage, double? EdgeLoad), Lazy<Estimate>> estimates = [];
    private Lazy<FloorChecks>? warm;

    /// <summary>The checks have their factor after the openings kept.</summary>
    public FloorTrials(FloorChecks checks, IReadOnlyList<OpeningResult> results, CancellationToken token)
        : this(checks.Analysis.Floor, results, token) => (warm, cameSolved) = (new(() => checks), true);

    /// <summary>The floor is solved when it is first needed.</summary>
    public FloorTrials(LocalFloor floor, IReadOnlyList<OpeningResult> results, CancellationToken token)
    {
        (this.floor, Results, this.token) = (floor, results, token);
        (warm, surveyed) = (new(Solve), new(() => new Surveyed((warm?.Value ?? Solve()).WithoutOpenings(), results, token)));
        passing = [.. results.Where(result => result.Verdict <= Verdict.Adequate).Select(result => result.Opening.Element.Id)];
    }

    public Floor Floor => floor.InModel;

    /// <summary>Of its openings as they are.</summary>
    public IReadOnlyList<OpeningResult> Results { get; }

    public FloorSurvey Survey => surveyed.Value.Survey;

    public bool IsWarm => warm is not null;

    public PlanAxes Axes => floor.Axes;

    public double ThicknessMm => floor.TypicalThicknessMm;

    public double SpanAt(Vec inModel) => surveyed.Value.Bays.SpanAt(Axes.ToLocal(inModel));

    /// <summary>For an opening with another plan.</summary>
    public Prospect ProspectOf(Opening opening, Geometry plan, bool mustBeClear)
    {
        var local = Axes.ToLocal(plan);
        var centre = local.Centre();
        var shape = local.Shifted(-centre);
        var key = string.Join(" ", shape.Coordinates.Select(corner => FormattableString.Invariant($"{corner.X:0} {corner.Y:0}")));
        var estimate = estimates.GetOrAdd(
            (key, opening.Stage.Value, opening.EdgeLoadKnM),
            _ => new(() => new Estimate(Survey, shape, opening.Stage.Value, opening.EdgeLoadKnM ?? 0, token)));
        var isSmall = Hole.IsSmall(shape);
        var room = !mustBeClear ? surveyed.Value.Untaken : isSmall ? surveyed.Value.RoomForSmall : surveyed.Value.Room;
        var gapMm = mustBeClear ? Clearance.BandMm(floor, isSmall) : 1;
        var others = floor.Openings.Where(other => other.Element.Id != opening.Element.Id && !other.IsFilled).ToList();
        var isInvolved = surveyed.Value.Failing.Involving(estimate.Value.Footprint, opening.Element.Id);
        return new Prospect(
            shift => local.Shifted(Axes.DirectionToLocal(shift)) is var placed
                && room.Covers(placed) && !others.Exists(other => other.Plan.Meets(placed, gapMm)),
            (shift, most) =>
            {
                var at = centre + Axes.DirectionToLocal(shift);
                return estimate.Value.Between(isInvolved(at) ? Estimate.Unknown : Prospect.Least, most, at);
            });
    }

    /// <summary>
    /// Starts the trials of any of its openings. A floor that has cooled is solved again, for these trials alone.
    /// </summary>
    public Func<Opening, OpeningTrials> Solved()
    {
        var checks = warm?.Value ?? Solve();
        return opening => new OpeningTrials(checks, opening, passing, token);
    }

    /// <summary>Frees the solved floor, and keeps what estimates need.</summary>
    public void Cool()
    {
        try
        {
            if (cameSolved)
                _ = surveyed.Value;
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            // The same fault comes again in the search, which reports it.
        }

        warm = null;
    }

    private FloorChecks Solve() => FloorChecks.Of(floor, token, KeptFactors.After);

    /// <summary>The floor without its openings under check.</summary>
    private sealed class Surveyed
    {
        public Surveyed(FloorChecks bare, IReadOnlyList<OpeningResult> results, CancellationToken token)
        {
            var analysis = bare.Analysis;
            (Survey, (Room, RoomForSmall, Untaken)) = Together.Both(() => new FloorSurvey(bare, token), () => (
                PreparedGeometryFactory.Prepare(Clearance.Room(analysis, [], isSmall: false)),
                PreparedGeometryFactory.Prepare(Clearance.Room(analysis, [], isSmall: true)),
                PreparedGeometryFactory.Prepare(Clearance.Untaken(analysis))));
            (Bays, Failing) = (analysis.Bays, OtherOpenings.Failing(results, Survey));
        }

        public FloorSurvey Survey { get; }

        public Bays Bays { get; }

        public OtherOpenings Failing { get; }

        public IPreparedGeometry Room { get; }

        public IPreparedGeometry RoomForSmall { get; }

        public IPreparedGeometry Untaken { get; }
    }
}
