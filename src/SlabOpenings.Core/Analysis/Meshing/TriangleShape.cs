using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Meshing;

/// <summary>The measures by which refinement judges a triangle.</summary>
internal readonly record struct TriangleShape(
    int ShortestEdge, double Shortest, int LongestEdge, double Longest, double Area, double Circumradius, Vec Centroid)
{
    /// <summary>The height over the longest edge.</summary>
    public double Width => 2 * Area / Longest;

    public double SineOfLeastAngle => Shortest / (2 * Circumradius);

    public static TriangleShape Of(Triangulation mesh, int triangle)
    {
        var first = 3 * triangle;
        Vec a = mesh.Start(first), b = mesh.Start(first + 1), c = mesh.Start(first + 2);
        ReadOnlySpan<double> lengths = stackalloc[] { a.DistanceTo(b), b.DistanceTo(c), c.DistanceTo(a) };
        int shortest = 0, longest = 0;
        for (var i = 1; i < 3; i++)
        {
            shortest = lengths[i] < lengths[shortest] ? i : shortest;
            longest = lengths[i] > lengths[longest] ? i : longest;
        }

        var area = Math.Abs((b - a).Cross(c - a)) / 2;
        var circumradius = lengths[0] * lengths[1] * lengths[2] / (4 * area);
        return new(first + shortest, lengths[shortest], first + longest, lengths[longest], area, circumradius, (a + b + c) / 3);
    }
}
