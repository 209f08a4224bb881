using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>A floor of prestressed planks. Each spans one way, as a simple span, so no plate is solved.</summary>
internal sealed class PlankFloor
{
    private static readonly string[] NotChecked =
    [
        "the planks' own design: prestress, camber, deflection, fire and their bearings",
        "the floor as a diaphragm, and any strength that a topping adds",
        "the walls and beams that carry it, and the shear that a bending beam adds to the webs",
        "concentrated imposed loads and loads during construction",
    ];

    private readonly PlankLayout layout;

    public PlankFloor(Floor floor, DesignBasis basis)
    {
        (Floor, Basis, Framing, layout) = (floor, basis, new Framing(floor), new PlankLayout(floor, basis));
        Ultimate = SlabInputs.LoadingOf(layout.Types.Select(type => type.Inputs), basis).In(Situation.Ultimate);
        Reactions = new PlankReactions(floor, layout, Ultimate);
    }

    public Floor Floor { get; }

    public DesignBasis Basis { get; }

    public IReadOnlyList<Combination> Ultimate { get; }

    public Framing Framing { get; }

    public PlankReactions Reactions { get; }

    /// <summary>Of the openings under check in the planks.</summary>
    public IEnumerable<OpeningResult> OfAll(CancellationToken token) =>
        Together.Each([.. Floor.Openings.Where(opening => opening is { IsToBeChecked: true, Web: null })], opening =>
        {
            token.ThrowIfCancellationRequested();
            return Judged(opening);
        });

    public FloorResult Result()
    {
        var direction = layout.DirectionOf(layout.Types[0]) ?? layout.All().Select(plank => plank.Direction).FirstOrDefault();
        var supports = Floor.Walls.Concat<Support>(Floor.Beams)
            .Select(support => new SupportResult(support, Floor.Slabs[0].Element.Id, Reactions.KnOn(support), null));
        return new FloorResult(
            Floor with { Notes = [.. Notes(), .. Floor.Notes] },
            Math.Round(Math.Atan2(direction.Y, direction.X) * 180 / Math.PI, 6),
            Reactions.TotalKn,
            Reactions.TotalKn,
            [.. supports],
            null,
            [.. layout.Types[0].Lines]);
    }

    private static InputLine SpanOf(PlankCut cut) => cut.Plank.IsSpanKnown
        ? new("Span", Invariant($"{cut.Plank.Along.Length:0} mm"), Origin.Read)
        : new("Span", "not found", Origin.Assumed);

    private IEnumerable<string> Notes()
    {
        yield return "Each plank is a simple span. Loads and reactions are those of whole planks, without what stands on them.";
        if (100 * Reactions.KnOn(null) / Reactions.TotalKn is > 1 and var loose)
            yield return Invariant($"No wall or beam was found under the ends of planks that carry {loose:0} % of the load.");
    }

    /// <summary>In the worst of the ways in which the planks may lie.</summary>
    private OpeningResult Judged(Opening opening)
    {
        var (cuts, worst) = layout.Around(opening)
            .Select(row => new PlankVerdict(opening, row, this))
            .Select(verdict => (verdict.Cuts, Result: verdict.Decide()))
            .OrderByDescending(each => each.Result.Verdict)
            .ThenByDescending(each => Math.Round(AsBuilt(each.Result), 3))
            .First();
        return worst with
        {
            Size = InputLines.Size(opening),
            Inputs = [.. InputLines.OfStage(opening), .. layout.TypeOf(opening).Lines, .. cuts.Take(1).Select(SpanOf)],
            ToConfirm = [.. worst.ToConfirm, .. ToConfirm(worst, cuts)],
            NotChecked = NotChecked,
        };

        static double AsBuilt(OpeningResult result) =>
            result.Remedies is [var remedy, ..] ? remedy.Utilisation : result.Utilisation ?? 0;
    }

    private IEnumerable<string> ToConfirm(OpeningResult result, IReadOnlyList<PlankCut> cuts)
    {
        var (type, isMinor) = (layout.TypeOf(result.Opening), result.Verdict == Verdict.Minor);
        var usesLoads = !isMinor && (type.HasCapacities || result.Remedies.Count > 0);
        var areLimitsAssumed =
            new[] { type.CoreHoleMm, type.HoleWidthMm, type.HoleLengthMm }.Any(limit => limit.Origin == Origin.Assumed);
        var jointsMatter = result.Verdict > Verdict.Adequate;
        var hasLooseEnd = cuts.Any(cut => cut.Plank.Start is null || cut.Plank.End is null);
        var doubts = Caveats.ThatApply(
            (areLimitsAssumed && cuts.Count > 0, "the maker's limits for holes"),
            (layout.DirectionOf(type) is null, "the direction of the span; the worse of those that could be was taken"),
            (jointsMatter && !layout.AreJointsKnown(type), "where the joints lie; the worst place was taken"),
            (usesLoads && hasLooseEnd, "that its planks are carried at their ends"));
        return
        [
            .. doubts,
            .. usesLoads ? Caveats.AssumedLoads(type.Inputs) : [],
            .. Floor.ToConfirm,
            .. isMinor ? [] : Caveats.ShallowRecesses(Floor.Openings, result.Opening.Plan),
        ];
    }
}
