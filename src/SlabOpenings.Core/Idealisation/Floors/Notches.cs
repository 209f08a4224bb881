using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Floors;

/// <summary>Finds pockets whose mouth lies in a straight edge. A re-entrant corner is not one.</summary>
internal static class Notches
{
    private const double LargestMm = 3000.5;
    private const double InLineMm = 5.5;
    private const double LongFlankMm = 499.5;
    private const int MostEdges = 100;

    public static IEnumerable<Geometry> In(Geometry outline) =>
        Plan.Union(
            from ring in outline.Rings()
            from first in Enumerable.Range(0, ring.Count)
            let pocket = After(ring, first)
            where pocket is not null && pocket.ShareIn(outline) < 0.01
            select pocket).Pieces();

    private static Geometry? After(IReadOnlyList<Segment> ring, int first)
    {
        var edge = ring[first];
        List<Vec> corners = [edge.End];
        for (var step = 1; step < Math.Min(ring.Count - 2, MostEdges); step++)
        {
            var corner = ring[(first + step) % ring.Count].End;
            var depthMm = edge.Across(corner);
            if (depthMm < -InLineMm || depthMm > LargestMm || Math.Abs(edge.Along(corner) - edge.Length) > 2 * LargestMm)
                return null;
            corners.Add(corner);
            var next = ring[(first + step + 1) % ring.Count];
            if (corners.Count > 2 && IsMouth(edge, next))
                return corners.Max(point => edge.Across(point)) > Areas.TouchMm
                    && Plan.Polygon(corners) is { IsValid: true } pocket ? pocket : null;
        }

        return null;
    }

    /// <summary>Short flanks are the ends of two projections, with ordinary outside between them.</summary>
    private static bool IsMouth(Segment before, Segment after)
    {
        var mouthMm = before.Along(after.Start) - before.Length;
        return mouthMm is > 0 and < LargestMm && before.Direction.Dot(after.Direction) > 0.9999
            && Math.Abs(before.Across(after.Start)) < InLineMm
            && Math.Max(before.Length, after.Length) > Math.Min(mouthMm / 2, LongFlankMm);
    }
}
