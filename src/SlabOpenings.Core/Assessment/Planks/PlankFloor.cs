using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Assessment.Webs;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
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

    private readonly Floor floor;
    private readonly DesignBasis basis;
    private readonly PlankLayout layout;
    private readonly IReadOnlyList<Combination> ultimate;
    private readonly List<Plank> spans;
    private readonly List<(Support? Support, Vec At, SpanLoad Load)> reactions;

    public PlankFloor(Floor floor, DesignBasis basis)
    {
        (this.floor, this.basis, layout) = (floor, basis, new PlankLayout(floor, basis));
        ultimate = SlabInputs.LoadingOf(layout.Types.Select(type => type.Slab), basis).In(Situation.Ultimate);
        spans = [.. layout.All()];
        reactions = [.. spans.SelectMany(ReactionsOf)];
    }

    /// <summary>Of the openings under check in the planks.</summary>
    public IEnumerable<OpeningResult> OfAll(CancellationToken token) =>
        Together.Each([.. floor.Openings.Where(opening => opening is { IsToBeChecked: true, Web: null })], opening =>
        {
            token.ThrowIfCancellationRequested();
            return Judged(opening);
        });

    private static IEnumerable<InputLine> Inputs(PlankType type) =>
    [
        InputLines.OfSystem(type.Slab.Slab),
        new("Depth h", Invariant($"{type.DepthMm:0} mm"), Origin.Read),
        InputLines.Of("Width of a plank", type.WidthMm, "mm"),
        InputLines.Of($"Its {type.WebNoun}s", type.Webs, ""),
        InputLines.Of("Self-weight", type.WeightKnM2, "kN/m²"),
        .. InputLines.OfLoads(type.Slab),
        InputLines.Of($"Widest hole between {type.WebNoun}s", type.CoreHoleMm, "mm"),
        InputLines.Of("Widest other hole", type.HoleWidthMm, "mm"),
        InputLines.Of("Longest hole", type.HoleLengthMm, "mm"),
        InputLines.Of("Longest hole at an end", type.EndHoleLengthMm, "mm"),
        new("Capacities", type.HasCapacities ? Invariant($"{type.MomentKnm} kNm, {type.ShearKn} kN") : "none",
            type.HasCapacities ? Origin.Given : Origin.Assumed),
    ];

    private OpeningResult Judged(Opening opening)
    {
        var type = layout.TypeOf(opening);
        var (verdict, worst) = layout.Around(opening).Select(row => new PlankVerdict(opening, row, floor, basis, ultimate))
            .Select(each => (Verdict: each, Result: each.Decide()))
            .OrderByDescending(each => each.Result.Verdict)
            .ThenByDescending(each => Math.Round(
                each.Result.Remedies.Select(remedy => remedy.Utilisation).Append(each.Result.Utilisation ?? 0).First(), 3))
            .First();
        var usesLoads = worst.Verdict != Verdict.Minor && (type.HasCapacities || worst.Remedies.Count > 0);
        var areLimitsAssumed =
            new[] { type.CoreHoleMm, type.HoleWidthMm, type.HoleLengthMm }.Any(limit => limit.Origin == Origin.Assumed);
        (bool Applies, string Text)[] doubts =
        [
            (areLimitsAssumed && verdict.Cuts.Count > 0, "the maker's limits for holes"),
            (layout.DirectionOf(type) is null, "the direction of the span; the worse of those that could be was taken"),
            (!layout.AreJointsKnown(type) && worst.Verdict > Verdict.Adequate, "where the joints lie; the worst place was taken"),
            (usesLoads && verdict.Cuts.Any(cut => cut.Plank.Start is null || cut.Plank.End is null),
                "that its planks are carried at their ends"),
        ];
        return worst with
        {
            Size = InputLines.Size(opening),
            Inputs =
            [
                .. InputLines.OfStage(opening),
                .. Inputs(type),
                .. verdict.Cuts.Take(1).Select(cut => cut.Plank.IsSpanKnown
                    ? new InputLine("Span", Invariant($"{cut.Plank.Along.Length:0} mm"), Origin.Read)
                    : new InputLine("Span", "not found", Origin.Assumed)),
            ],
            ToConfirm =
            [
                .. worst.ToConfirm, .. doubts.Where(doubt => doubt.Applies).Select(doubt => doubt.Text),
                .. usesLoads ? Caveats.AssumedLoads(type.Slab) : [], .. floor.ToConfirm,
                .. worst.Verdict == Verdict.Minor ? [] : Caveats.ShallowRecesses(floor.Openings, opening.Plan),
            ],
            NotChecked = NotChecked,
        };
    }

    private static IEnumerable<(Support?, Vec, SpanLoad)> ReactionsOf(Plank plank)
    {
        var (halfM2, (permanent, imposed)) = (plank.Along.Length * plank.Across.Length / 2 / Areas.Mm2PerM2, plank.Type.LoadKnM2);
        var half = new SpanLoad(0, permanent * halfM2, imposed * halfM2);
        return
        [
            (plank.Start, plank.Point(plank.Along.From, plank.Across.Middle), half),
            (plank.End, plank.Point(plank.Along.To, plank.Across.Middle), half),
        ];
    }

    /// <summary>Of a beam that rests on a column or wall at each end, and on nothing else.</summary>
    public BeamDiagram? ForcesIn(BeamSupport beam, WebHole web)
    {
        var seats = WebVerdicts.SeatsOf(floor, beam, web);
        var ends = seats.ToLookup(seat => seat.Middle < web.Axis.Length / 2);
        var span = new Interval(0, web.Axis.Length);
        var isLoadedOtherwise = floor.Beams.Any(other => other != beam && other.Footprint.Meets(beam.Footprint)
                && span.Grown(-500)
                    .Contains(other.Footprint.And(beam.Footprint.Grown(50)).Extent(web.Axis.Direction, web.Axis.Start).Middle));
        var carried = spans.FindAll(plank => plank.Start == beam || plank.End == beam);
        var standing = floor.Standing.Where(member =>
            member.Footprint.Meets(beam.Footprint) || carried.Exists(plank => plank.Outline.Meets(member.Footprint, 0))).ToList();
        if (carried.Exists(plank => plank.HasOverhang || !plank.IsSpanKnown)
            || standing.Exists(member => member.CarriesUnknownLoad))
            return null;
        if (ends.Count < 2 || seats.Any(seat => seat.And(span.Grown(-500)).Length > 0) || isLoadedOtherwise
            || layout.Types.Any(type => layout.DirectionOf(type) is null))
            return null;
        span = new Interval(ends[true].Min(seat => seat.Middle), ends[false].Max(seat => seat.Middle));
        List<SpanLoad> loads =
        [
            .. reactions.Where(end => end.Support == beam).Select(end => end.Load with { AtMm = web.Axis.Along(end.At) }),
            .. SpanLoads.Spread(span, Materials.WeightKnM3 * web.Section.Area * span.Length / 1e9, 0),
            .. standing.SelectMany(member =>
                SpanLoads.Spread(
                    member.Footprint.Extent(web.Axis.Direction, web.Axis.Start), member.PermanentKn, member.ImposedKn)),
        ];
        var statics = new[]
        {
            (Loads: new SpanLoads(span, loads), Case: new Combination("", 1, 0)),
            (Loads: new SpanLoads(span, loads.FindAll(load => load.AtMm < web.Along.Middle)), Case: new Combination("", 0, 1)),
            (Loads: new SpanLoads(span, loads.FindAll(load => load.AtMm >= web.Along.Middle)), Case: new Combination("", 0, 1)),
        };
        return new BeamDiagram(
            [
                .. Enumerable.Range(0, SpanLoads.Pieces + 1).Select(i => span.From + span.Length * i / SpanLoads.Pieces)
                    .Select(at => (at, Array.ConvertAll(statics, each => each.Loads.Moment(at, each.Case)))),
            ],
            ultimate);
    }

    public FloorResult Result()
    {
        var heaviest = ultimate.OrderByDescending(combination => reactions.Sum(end => end.Load.In(combination))).First();
        var total = reactions.Sum(end => end.Load.In(heaviest));
        var loose = reactions.Where(end => end.Support is null).Sum(end => end.Load.In(heaviest));
        var direction = layout.DirectionOf(layout.Types[0]) ?? layout.All().Select(plank => plank.Direction).FirstOrDefault();
        List<string> notes =
        [
            "Each plank is a simple span. Loads and reactions are those of whole planks, without what stands on them.",
            .. loose > 0.01 * total
                ? [Invariant(
                    $"No wall or beam was found under the ends of planks that carry {100 * loose / total:0} % of the load.")]
                : Array.Empty<string>(),
        ];
        return new FloorResult(
            floor with { Notes = [.. notes, .. floor.Notes] },
            Math.Round(Math.Atan2(direction.Y, direction.X) * 180 / Math.PI, 6),
            total,
            total,
            [
                .. floor.Walls.Concat<Support>(floor.Beams).Select(support => new SupportResult(
                    support, floor.Slabs[0].Element.Id,
                    reactions.Where(end => end.Support == support).Sum(end => end.Load.In(heaviest)), null)),
            ],
            null,
            [.. Inputs(layout.Types[0])]);
    }
}
