using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>What one opening takes from one plank. A recess that is not shallow counts as a hole.</summary>
/// <param name="Opening">Which one.</param>
/// <param name="Plank">From which.</param>
/// <param name="Along">As the plank's extents are measured.</param>
/// <param name="Across">The same.</param>
/// <param name="Webs">The numbers of those that it cuts; the most that it can, where their places are not known.</param>
/// <param name="IsInCore">It is narrow enough to pass between two webs, and does so or can be set out to.</param>
internal sealed record PlankCut(
    Opening Opening, Plank Plank, Interval Along, Interval Across, IReadOnlyList<int> Webs, bool IsInCore)
{
    /// <summary>
    /// A cut strand has its force again this far from the cut: about l_bpd of 8.10.2.3 for a strand of 12.5 mm.
    /// </summary>
    public const double AnchorageMm = 1500;

    private const double GrazeMm = 5;

    /// <summary>Null where it misses the plank.</summary>
    public static PlankCut? Of(Opening opening, Plank plank)
    {
        if (opening.Plan.And(plank.Outline) is not { IsEmpty: false } part)
            return null;
        var (along, across, type) = (part.Extent(plank.Direction), part.Extent(plank.Direction.Normal), plank.Type);
        if (Math.Min(along.Length, across.Length) < GrazeMm)
            return null;
        var isNarrow = opening.Plan.Extent(plank.Direction.Normal).Length <= type.CoreHoleMm.Value + 0.5
            && opening.Plan.Extent(plank.Direction).Length <= type.HoleLengthMm.Value + 0.5;
        var webs = plank.ModelledWebs is null
            ? isNarrow ? [] : Most(plank.Webs, across)
            : Met(plank.Webs, [.. part.Pieces().Select(piece => piece.Extent(plank.Direction.Normal))]);
        return new PlankCut(opening, plank, along, across, webs, isNarrow && webs.Count == 0);
    }

    /// <summary>The shortest shift across the span that would put it between two modelled webs; null if none does.</summary>
    public double? ShiftIntoCore()
    {
        if (IsInCore || Plank.ModelledWebs is null || Across.Length > Plank.Type.CoreHoleMm.Value + 0.5)
            return null;

        var webs = Plank.Webs.OrderBy(web => web.From).ToList();
        return webs.Zip(webs.Skip(1), (one, next) => new Interval(one.To, next.From))
            .Where(core => core.Length >= Across.Length - 2 * GrazeMm)
            .Select(core => core.Middle - Across.Middle)
            .OrderBy(Math.Abs)
            .Cast<double?>()
            .FirstOrDefault();
    }

    private static List<int> Met(IReadOnlyList<Interval> webs, List<Interval> taken) =>
        [.. Enumerable.Range(0, webs.Count).Where(i => taken.Exists(across => webs[i].And(across).Length > GrazeMm))];

    private static List<int> Most(IReadOnlyList<Interval> webs, Interval across)
    {
        var count = 1 + (int)((across.Length + webs[0].Length - 2 * GrazeMm) / (webs[1].Middle - webs[0].Middle));
        return
        [
            .. Enumerable.Range(0, webs.Count).OrderBy(i => Areas.Whole(Math.Abs(webs[i].Middle - across.Middle))).Take(count),
        ];
    }
}
