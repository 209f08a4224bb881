using SlabOpenings.Core.Assessment.Webs;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>What the planks of a floor bring to the walls and beams that they rest on.</summary>
internal sealed class PlankReactions
{
    /// <summary>What meets a beam within this of its end does not stand in its span.</summary>
    private const double EndMm = 500;

    private readonly Floor floor;
    private readonly PlankLayout layout;
    private readonly IReadOnlyList<Combination> ultimate;
    private readonly List<Plank> spans;
    private readonly List<(Support? Support, Segment Line, SpanLoad Load)> ends;
    private readonly EdgeLoads edges;
    private readonly EdgeLoads originalEdges;
    private readonly Combination heaviest;

    public PlankReactions(Floor floor, PlankLayout layout, IReadOnlyList<Combination> ultimate)
    {
        (this.floor, this.layout, this.ultimate) = (floor, layout, ultimate);
        spans = [.. layout.All()];
        ends = [.. spans.SelectMany(EndsOf)];
        edges = new EdgeLoads(floor.Openings, spans);
        originalEdges = new EdgeLoads(floor.Openings.Where(opening => opening.Stage.Value == Stage.Existing), spans);
        heaviest = ultimate.OrderByDescending(combination => ends.Sum(end => end.Load.In(combination))).First();
    }

    /// <summary>Ultimate, all loaded.</summary>
    public double TotalKn => ends.Sum(end => end.Load.In(heaviest));

    /// <summary>The part of that on one support or, for null, under ends at which none was found.</summary>
    public double KnOn(Support? support) => ends.Where(end => end.Support == support).Sum(end => end.Load.In(heaviest));

    /// <summary>Of a beam that rests on a column or wall at each end, and on nothing else. Null for any other.</summary>
    public BeamDiagram? ForcesIn(BeamSupport beam, WebHole web)
    {
        var carried = spans.FindAll(plank => plank.Start == beam || plank.End == beam);
        var standing = floor.Standing.Where(member =>
            member.Footprint.Meets(beam.Footprint) || carried.Exists(plank => plank.Outline.Meets(member.Footprint, 0))).ToList();
        var areLoadsKnown = carried.TrueForAll(plank => plank is { HasOverhang: false, IsSpanKnown: true })
            && !standing.Exists(member => member.CarriesUnknownLoad)
            && layout.Types.All(type => layout.DirectionOf(type) is not null);
        if (!areLoadsKnown || SimpleSpanOf(beam, web) is not { } span)
            return null;

        List<SpanLoad> loads =
        [
            .. ends.Where(end => end.Support == beam).SelectMany(end => OverItsWidth(end.Load, end.Line, web)),
            .. SpanLoads.Spread(span, Materials.WeightKnM3 * web.Section.Area * span.Length / 1e9, 0),
            .. standing.SelectMany(member =>
                SpanLoads.Spread(web.ExtentOf(member.Footprint), member.PermanentKn, member.ImposedKn)),
        ];

        return Under(edges, asDesigned: edges.IsEmpty ? null : Under(originalEdges, asDesigned: null));

        // Either way for the edge loads can be the worse: one that is handed on may reach the other side of the opening.
        BeamDiagram Under(EdgeLoads rims, BeamDiagram? asDesigned) =>
            new(With(rims.Kept), ultimate, rims.IsEmpty ? null : new(With(rims.HandedOn), ultimate)) { AsDesigned = asDesigned };

        List<(double AtMm, double[] Knm)> With(IEnumerable<(Plank Plank, SpanLoad Load)> onPlanks) =>
            Moments(span, [.. loads, .. Reaching(beam, web, onPlanks)], web.Along.Middle);
    }

    /// <summary>What forces on planks bring to a beam, by the lever rule.</summary>
    private static IEnumerable<SpanLoad> Reaching(
        BeamSupport beam, WebHole web, IEnumerable<(Plank Plank, SpanLoad Load)> onPlanks) =>
        from loads in onPlanks.GroupBy(each => each.Plank, each => each.Load)
        let plank = loads.Key
        where plank.Start == beam || plank.End == beam
        let reaction = new SpanLoads(plank.Along, [.. loads]).Reaction(atStart: plank.Start == beam)
        from load in OverItsWidth(reaction, plank.SectionAt(reaction.AtMm), web)
        select load;

    private static IEnumerable<(Support?, Segment, SpanLoad)> EndsOf(Plank plank)
    {
        var (permanent, imposed) = plank.Type.LoadKnM2;
        var half = new SpanLoad(0, permanent, imposed) * (plank.AreaM2 / 2);
        return [(plank.Start, plank.SectionAt(plank.Along.From), half), (plank.End, plank.SectionAt(plank.Along.To), half)];
    }

    /// <summary>As one force in its middle, it would take too much off the shear just beyond.</summary>
    private static IEnumerable<SpanLoad> OverItsWidth(SpanLoad reaction, Segment plankEnd, WebHole web) =>
        SpanLoads.Spread(web.ExtentOf(Plan.Line(plankEnd)), reaction.PermanentKn, reaction.ImposedKn, pieces: 12);

    /// <summary>Between the seats at its two ends. Null if it lacks one, or a support or another beam meets it between.</summary>
    private Interval? SimpleSpanOf(BeamSupport beam, WebHole web)
    {
        var (seats, between) = (web.SeatsOn(floor, beam), new Interval(0, web.Axis.Length).Grown(-EndMm));
        var atStart = seats.ToLookup(seat => seat.Middle < web.Axis.Length / 2);
        var crossing = floor.Beams.Where(other => other != beam && other.Footprint.Meets(beam.Footprint))
            .Select(other => web.ExtentOf(other.Footprint.And(beam.Footprint.Grown(50))).Middle);
        return atStart.Count < 2 || seats.Exists(seat => seat.And(between).Length > 0) || crossing.Any(between.Contains)
            ? null
            : new Interval(atStart[true].Min(seat => seat.Middle), atStart[false].Max(seat => seat.Middle));
    }

    /// <summary>The imposed load is patterned on each side of the opening, which gives it the greatest shear.</summary>
    private static List<(double AtMm, double[] Knm)> Moments(Interval span, List<SpanLoad> loads, double openingMm)
    {
        var (permanent, imposed) = (new Combination("", 1, 0), new Combination("", 0, 1));
        var all = new SpanLoads(span, loads);
        var before = new SpanLoads(span, loads.FindAll(load => load.AtMm < openingMm));
        var beyond = new SpanLoads(span, loads.FindAll(load => load.AtMm >= openingMm));
        var moments =
            from at in all.Stations
            select (at, new[] { all.Moment(at, permanent), before.Moment(at, imposed), beyond.Moment(at, imposed) });
        return [.. moments];
    }
}
