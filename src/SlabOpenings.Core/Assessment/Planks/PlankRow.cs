using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>An opening beyond the limits of its planks, which therefore end on a header at each of its ends.</summary>
/// <param name="Opening">Which one.</param>
/// <param name="First">The number in the row of the first plank that it cuts.</param>
/// <param name="Last">That of the last.</param>
/// <param name="Ends">What the planks bring to each header, at its place along the span.</param>
internal sealed record HeadedHole(Opening Opening, int First, int Last, IReadOnlyList<SpanLoad> Ends);

/// <summary>
/// Planks side by side with a set of openings, and the load that each then carries. A plank that fails with its holes sheds the
/// share of its cut webs to its neighbours, through the grouted joints (10.9.3).
/// </summary>
internal sealed class PlankRow
{
    /// <summary>Of a header's reaction, the first neighbour keeps this share where a second lies beside it.</summary>
    public const double KeptShare = 2.0 / 3;

    /// <summary>A shorter end of a plank is left out, and needs no header.</summary>
    private const double ShortestEndMm = 300;

    private readonly Floor floor;
    private readonly List<SpanLoad>[] loads;
    private readonly double[] shedKnM;

    public PlankRow(IReadOnlyList<Plank> planks, IEnumerable<Opening> openings, Floor floor, IReadOnlyList<Combination> ultimate)
    {
        (Planks, this.floor, Ultimate) = (planks, floor, ultimate);
        var holes = openings.ToList();
        Cuts = [.. planks.Select(plank => holes.Select(hole => PlankCut.Of(hole, plank)).OfType<PlankCut>().ToList())];
        (loads, shedKnM) = ([.. planks.Select((plank, i) => OwnLoads(plank, Cuts[i]))], new double[planks.Count]);
        Headed = [.. holes.Where(IsBeyondLimits).Select(Head)];
        var shedding = Enumerable.Range(0, planks.Count).Where(MustShed).Select(i => (i, Own: loads[i].ToList())).ToList();
        foreach (var hole in Headed)
            Hang(hole);
        foreach (var (i, own) in shedding)
            Shed(i, own);
    }

    public IReadOnlyList<Plank> Planks { get; }

    public IReadOnlyList<Combination> Ultimate { get; }

    /// <summary>For each plank.</summary>
    public IReadOnlyList<IReadOnlyList<PlankCut>> Cuts { get; }

    public IReadOnlyList<HeadedHole> Headed { get; }

    public IEnumerable<PlankCut> CutsOf(Opening opening) =>
        Cuts.SelectMany(cuts => cuts).Where(cut => ReferenceEquals(cut.Opening, opening));

    public IEnumerable<Check> Limits(Opening opening) =>
        from inPlank in Cuts
        from cut in inPlank
        where ReferenceEquals(cut.Opening, opening)
        from check in new HoleLimits(cut, inPlank).Checks()
        select check;

    public SpanLoads LoadsOn(int plank) => new(Planks[plank].Along, loads[plank]);

    /// <summary>What crosses each of its joints, in kN/m.</summary>
    public double ShedKnM(int plank) => shedKnM[plank];

    public bool IsHeaded(int plank) => Headed.Any(hole => hole.First <= plank && plank <= hole.Last);

    /// <summary>The plank one step from another, if it is there to take load; null otherwise.</summary>
    public int? Beside(int plank, int step) =>
        plank + step is var next && next >= 0 && next < Planks.Count && Planks[next].IsBeside(Planks[plank]) && !IsHeaded(next)
            ? next
            : null;

    private bool IsBeyondLimits(Opening opening) =>
        CutsOf(opening).Any(cut => !cut.IsInCore && (cut.Webs.Count > 0 || !cut.Plank.Type.HasStems)) && !Limits(opening).Pass();

    private bool MustShed(int plank) =>
        !IsHeaded(plank) && Planks[plank].Type.HasCapacities && Cuts[plank].Any(cut => cut.Webs.Count > 0)
        && !new PlankCapacity(this, plank).Checks("").Pass();

    /// <summary>No load is taken off for a hole, whose cover and edge carry about as much.</summary>
    private List<SpanLoad> OwnLoads(Plank plank, IEnumerable<PlankCut> cuts)
    {
        var ((permanent, imposed), outline) = (plank.Type.LoadKnM2, plank.Outline);
        return
        [
            .. SpanLoads.Spread(plank.Along, permanent * plank.AreaM2, imposed * plank.AreaM2),
            .. from member in floor.Standing
               let part = member.Footprint.And(outline)
               where part.Area > 0
               from load in SpanLoads.Spread(part.Extent(plank.Direction), member.PermanentKn, member.ImposedKn, pieces: 10)
               select load * (part.Area / member.Footprint.Area),
            .. from cut in cuts
               where cut.Opening.EdgeLoadKnM > 0
               let rimMm = cut.Opening.Plan.Boundary.Intersection(plank.Box(plank.Along.Grown(100), plank.Across.Grown(1))).Length
               from load in SpanLoads.Spread(cut.Along, cut.Opening.EdgeLoadKnM!.Value * rimMm / 1000, 0, pieces: 2)
               select load,
        ];
    }

    /// <summary>The strip that is left beside the opening in a cut plank spans between the two headers.</summary>
    private HeadedHole Head(Opening opening)
    {
        var cut = Enumerable.Range(0, Planks.Count).Where(i => Cuts[i].Any(each => ReferenceEquals(each.Opening, opening)))
            .ToList();
        var (span, along) = (Planks[cut[0]].Along, opening.Plan.Extent(Planks[cut[0]].Direction));
        List<double> stops = [.. new[] { along.From, along.To }.Where(at => span.Grown(-ShortestEndMm).Contains(at))];
        var all = Enumerable.Range(cut[0], cut[^1] - cut[0] + 1).SelectMany(i => loads[i]).ToList();
        return new HeadedHole(opening, cut[0], cut[^1], [.. stops.Select(at => Sum(at, Behind(at), Ahead(at)))]);

        SpanLoad Behind(double at) =>
            Over(new(stops.Where(stop => stop < at).Append(span.From).Max(), at)).Reaction(atStart: false);

        SpanLoad Ahead(double at) => Over(new(at, stops.Where(stop => stop > at).Append(span.To).Min())).Reaction(atStart: true);

        SpanLoads Over(Interval stretch) =>
            new(stretch, all.FindAll(load => load.AtMm > stretch.From && load.AtMm <= stretch.To));

        static SpanLoad Sum(double at, SpanLoad one, SpanLoad other) =>
            new(at, one.PermanentKn + other.PermanentKn, one.ImposedKn + other.ImposedKn);
    }

    private void Hang(HeadedHole hole)
    {
        foreach (var (edge, step) in new[] { (hole.First, -1), (hole.Last, 1) })
        {
            if (Beside(edge, step) is not { } first)
                continue;
            var second = Beside(first, step);
            loads[first].AddRange(hole.Ends.Select(end => end * (0.5 * (second is null ? 1 : KeptShare))));
            if (second is { } further)
                loads[further].AddRange(hole.Ends.Select(end => end * (0.5 * (1 - KeptShare))));
        }
    }

    private void Shed(int plank, List<SpanLoad> own)
    {
        var takers = new[] { Beside(plank, -1), Beside(plank, 1) }.OfType<int>()
            .Where(other => Cuts[other].All(cut => cut.IsInCore)).ToList();
        if (takers.Count == 0)
            return;
        var share = (double)Cuts[plank].SelectMany(cut => cut.Webs).Distinct().Count() / Planks[plank].Webs.Count;
        loads[plank].AddRange(own.Select(load => load * -share));
        foreach (var taker in takers)
            loads[taker].AddRange(own.Select(load => load * (share / takers.Count)));
        var designKn = Ultimate.Max(combination => own.Sum(load => load.In(combination)));
        shedKnM[plank] = share / takers.Count * designKn / Planks[plank].Along.Length * 1000;
    }
}
