using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Meshing;

/// <summary>Finds places in a mesh. Safe to share between threads.</summary>
internal sealed class MeshLocator
{
    /// <summary>Covers the distance by which the mesher's snapping moves a line.</summary>
    public const double ToleranceMm = 2;

    private readonly TriangleMesh mesh;
    private readonly bool[] active;

    public MeshLocator(TriangleMesh mesh, Func<int, bool> isActive)
    {
        (this.mesh, active) = (mesh, new bool[mesh.Triangles.Count]);
        for (var triangle = 0; triangle < active.Length; triangle++)
            active[triangle] = isActive(triangle);
    }

    /// <summary>The point in an active triangle, or else the nearest such point within the tolerance.</summary>
    public MeshPoint? Find(Vec point) => Find(mesh, active, point);

    /// <summary>The same for a point that is likely to lie in a given active triangle, as the next along a line is.</summary>
    [MethodImpl(Hardware.Inline)]
    public MeshPoint? Find(Vec point, int likely) => Within(mesh, likely, point) ?? Find(mesh, active, point);

    /// <summary>The same with every triangle active.</summary>
    public static MeshPoint? Find(TriangleMesh mesh, Vec point) => Find(mesh, null, point);

    [MethodImpl(Hardware.Hot)]
    private static MeshPoint? Find(TriangleMesh mesh, bool[]? active, Vec point)
    {
        var near = mesh.Grid.Near(point, out var spot);
        foreach (var (triangle, spots) in near)
        {
            if ((spots & spot) != 0 && active?[triangle] != false && Within(mesh, triangle, point) is { } found)
                return found;
        }

        return NearestOnEdges(mesh, active, near, spot, point);
    }

    /// <summary>The nodes of any triangle, active or not, within the tolerance of a line, from its start to its end.</summary>
    public IReadOnlyList<int> NodesAlong(Segment line)
    {
        HashSet<int> nodes = [];
        foreach (var triangle in mesh.Grid.Near(line.Bounds()))
        {
            for (var corner = 0; corner < 3; corner++)
            {
                if (mesh.TriangleSpan[triangle][corner] is var node && line.DistanceTo(mesh.NodeSpan[node]) <= ToleranceMm)
                    nodes.Add(node);
            }
        }

        return [.. nodes.OrderBy(node => (mesh.NodeSpan[node] - line.Start).Dot(line.End - line.Start)).ThenBy(node => node)];
    }

    /// <summary>The active triangles that overlap a box, and some beside it, in ascending order.</summary>
    public List<int> TrianglesNear(Envelope box) => mesh.Grid.Near(box, active);

    [MethodImpl(Hardware.Inline)]
    private static MeshPoint? Within(TriangleMesh mesh, int triangle, Vec point)
    {
        var nodes = mesh.NodeSpan;
        var (a, b, c) = mesh.TriangleSpan[triangle];
        Vec toA = nodes[a] - point, toB = nodes[b] - point, toC = nodes[c] - point;
        double shareA = toB.Cross(toC), shareB = toC.Cross(toA), shareC = toA.Cross(toB);
        if (!(shareA >= 0 & shareB >= 0 & shareC >= 0))
            return null;
        var whole = shareA + shareB + shareC;
        return new(triangle, shareA / whole, shareB / whole, shareC / whole);
    }

    private static MeshPoint? NearestOnEdges(
        TriangleMesh mesh, bool[]? active, ReadOnlySpan<TriangleGrid.Entry> near, ulong spot, Vec point)
    {
        MeshPoint? nearest = null;
        var least = ToleranceMm;
        foreach (var (triangle, spots) in near)
        {
            if ((spots & spot) == 0 || active?[triangle] == false)
                continue;
            var (a, b, c) = mesh.TriangleSpan[triangle];
            if (Closer(a, b) is { } ab)
                nearest = new(triangle, 1 - ab, ab, 0);
            if (Closer(b, c) is { } bc)
                nearest = new(triangle, 0, 1 - bc, bc);
            if (Closer(c, a) is { } ca)
                nearest = new(triangle, ca, 0, 1 - ca);
        }

        return nearest;

        // The fraction along an edge of its nearest point, if that is the nearest so far.
        double? Closer(int from, int to)
        {
            var edge = mesh.Line(from, to);
            var foot = edge.NearestTo(point);
            if (!(foot.DistanceTo(point) <= least))
                return null;
            least = foot.DistanceTo(point);
            return foot.DistanceTo(edge.Start) / edge.Length;
        }
    }
}
