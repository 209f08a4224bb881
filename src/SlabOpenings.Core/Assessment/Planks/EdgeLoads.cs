using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>The loads on the edges of a floor's openings, as forces on its planks.</summary>
internal sealed class EdgeLoads
{
    private const double PieceMm = 100;

    private readonly List<Plank> spans;
    private readonly List<(Opening Opening, Plank Plank, SpanLoad Load)> loads;

    public EdgeLoads(IEnumerable<Opening> openings, List<Plank> spans)
    {
        this.spans = spans;
        loads = [.. openings.Where(opening => opening is { EdgeLoadKnM: > 0, Web: null }).SelectMany(OnRim)];
    }

    public bool IsEmpty => loads.Count == 0;

    /// <summary>Each stays in the plank that it stands on.</summary>
    public IEnumerable<(Plank Plank, SpanLoad Load)> Kept => loads.Select(each => (each.Plank, each.Load));

    /// <summary>Headers or joints hand each to the whole planks on both sides of its opening.</summary>
    public IEnumerable<(Plank Plank, SpanLoad Load)> HandedOn =>
        from inPlank in loads.GroupBy(each => (each.Opening, each.Plank), each => each.Load)
        from taker in Takers(inPlank.Key.Opening, inPlank.Key.Plank)
        from load in inPlank
        select (taker.Plank, load * taker.Share);

    /// <summary>Each piece of the rim loads the nearest plank that is cut; on a joint, two share it.</summary>
    private IEnumerable<(Opening, Plank, SpanLoad)> OnRim(Opening opening)
    {
        var cut = spans.FindAll(plank => PlankCut.Of(opening, plank) is not null);
        var bearers = (cut.Count > 0 ? cut : spans)
            .ConvertAll(plank => (Plank: plank, Plan: plank.Box(plank.Along, plank.Across)));
        return from edge in opening.Plan.Segments()
               let pieces = Extents.Pieces(edge.Length, PieceMm)
               let pieceKn = opening.EdgeLoadKnM!.Value * edge.Length / pieces / 1000
               from at in edge.Middles(pieces)
               from nearest in bearers.GroupBy(each => Areas.Whole(each.Plan.Distance(Plan.Point(at))), each => each.Plank)
                   .OrderBy(atDistance => atDistance.Key).Take(1)
               from plank in nearest
               select (opening, plank, new SpanLoad(at.Dot(plank.Direction), pieceKn / nearest.Count(), 0));
    }

    /// <summary>Two on each side, which share as they do under a header; the plank itself if it has no neighbour.</summary>
    private IEnumerable<(Plank Plank, double Share)> Takers(Opening opening, Plank plank)
    {
        var sides = spans
            .Where(other => other.Direction.Dot(plank.Direction) > 0.99 && other.Along.Contains(plank.Along.Middle))
            .Where(other => PlankCut.Of(opening, other) is null)
            .OrderBy(other => Math.Abs(other.Across.Middle - plank.Across.Middle))
            .GroupBy(other => other.Across.Middle > plank.Across.Middle, (_, side) => side.Take(2).ToList())
            .ToList();
        if (sides.Count == 0)
            yield return (plank, 1);
        foreach (var side in sides)
        {
            var kept = side.Count == 1 ? 1 : PlankRow.KeptShare;
            yield return (side[0], kept / sides.Count);
            if (side.Count > 1)
                yield return (side[1], (1 - kept) / sides.Count);
        }
    }
}
