using NetTopologySuite.Algorithm;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Meshing;

/// <summary>The two questions that a Delaunay triangulation asks, answered so that rounding cannot break it.</summary>
internal static class Predicates
{
    /// <summary>1 if the point is left of the line from a to b, -1 if right, 0 if on it.</summary>
    public static int Side(Vec a, Vec b, Vec point) => CGAlgorithmsDD.OrientationIndex(a.X, a.Y, b.X, b.Y, point.X, point.Y);

    /// <summary>
    /// Whether the point is inside the circle through anticlockwise a, b and c by more than rounding could explain,
    /// so that edges between cocircular points are never flipped back and forth.
    /// </summary>
    public static bool InCircle(Vec a, Vec b, Vec c, Vec point)
    {
        Vec p = a - point, q = b - point, r = c - point;
        double pp = p.Dot(p), qq = q.Dot(q), rr = r.Dot(r);
        var determinant = pp * q.Cross(r) + qq * r.Cross(p) + rr * p.Cross(q);
        return determinant > 1e-13 * (pp * CrossBound(q, r) + qq * CrossBound(r, p) + rr * CrossBound(p, q));
    }

    private static double CrossBound(Vec a, Vec b) => Math.Abs(a.X * b.Y) + Math.Abs(a.Y * b.X);
}
