using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>
/// The ribs of one direction at a hole. They are numbered from the first that it cuts, or else the first beyond it.
/// </summary>
/// <param name="Set">Which ribs.</param>
/// <param name="FirstMm">The place across of rib 0.</param>
/// <param name="Count">How many it cuts.</param>
/// <param name="Along">The hole's extent along them.</param>
internal sealed record RibCut(RibSet Set, double FirstMm, int Count, Interval Along)
{
    /// <summary>A hole that is to be set out between two ribs keeps this far from both.</summary>
    private const double ClearMm = 10;

    /// <summary>The strips of the cut ribs.</summary>
    public Interval Across => new(RibAt(0) - Set.SpacingMm / 2, RibAt(Count) - Set.SpacingMm / 2);

    /// <summary>
    /// Where the ribs' places are not known, the hole passes between two if it can, and else cuts as many as it can.
    /// </summary>
    public static RibCut Of(Geometry plan, RibSet set)
    {
        var (across, s) = (plan.Extent(set.Across), set.SpacingMm);
        if (set.OffsetMm is not { } offset)
        {
            var most = across.Length + 2 * ClearMm <= s - set.WidthMm ? 0 : 1 + (int)((across.Length + set.WidthMm - 2) / s);
            return new RibCut(set, across.Middle - (most - 1) * s / 2, most, plan.Extent(set.Along));
        }

        var reach = across.Grown(set.WidthMm / 2 - 1);
        var (first, last) = (Math.Ceiling((reach.From - offset) / s), Math.Floor((reach.To - offset) / s));
        return new RibCut(set, offset + first * s, (int)(last - first) + 1, plan.Extent(set.Along));
    }

    public double RibAt(int number) => FirstMm + number * Set.SpacingMm;
}
