using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Analysis.Meshing;

internal static class MeshAssert
{
    /// <summary>The mesh fills the domain without gaps, overlaps or hanging nodes, and has edges along every line.</summary>
    public static void Valid(TriangleMesh mesh, Geometry domain, IEnumerable<Segment> lines, double snapMm = 1)
    {
        var areas = Enumerable.Range(0, mesh.Triangles.Count).Select(mesh.Area).ToList();
        Assert.That(areas.Min(), Is.Positive, "least area");
        Assert.That(areas.Sum(), Is.EqualTo(domain.Area).Within(domain.Length * snapMm), "area");

        var edges = Edges(mesh).ToHashSet();
        Assert.That(edges, Has.Count.EqualTo(3 * mesh.Triangles.Count), "directed edges are unique");
        var boundary = domain.Segments().ToList();
        var cracks = edges.Where(edge => !edges.Contains((edge.To, edge.From)))
            .Select(edge => Line(mesh, edge).Middle)
            .Where(middle => !boundary.Any(side => side.DistanceTo(middle) <= 2));
        Assert.That(cracks, Is.Empty, "edges with one triangle lie on the boundary");

        var locator = new MeshLocator(mesh, _ => true);
        var inner = domain.Buffer(-3);
        var edgesFrom = edges.ToLookup(edge => edge.From);
        foreach (var line in lines.Where(line => line.Length > 0))
        {
            var along = locator.NodesAlong(line).ToHashSet();
            var cover = along.SelectMany(node => edgesFrom[node]).Where(edge => along.Contains(edge.To))
                .Select(edge => Line(mesh, edge)).ToList();
            var bare = inner.Intersection(Plan.Line(line)).Segments()
                .SelectMany(part => Enumerable.Range(0, 21).Select(i => part.At(i / 20.0)))
                .Where(point => line.Length > 5 && !cover.Any(edge => edge.DistanceTo(point) <= 2));
            Assert.That(bare, Is.Empty, $"edges cover {line}");
        }
    }

    public static IEnumerable<double> AnglesDeg(TriangleMesh mesh) =>
        mesh.Triangles.SelectMany(t =>
            new[] { Angle(mesh, t.A, t.B, t.C), Angle(mesh, t.B, t.C, t.A), Angle(mesh, t.C, t.A, t.B) });

    public static IEnumerable<Segment> EdgeLines(TriangleMesh mesh) => Edges(mesh).Select(edge => Line(mesh, edge));

    private static IEnumerable<(int From, int To)> Edges(TriangleMesh mesh) =>
        mesh.Triangles.SelectMany(t => new[] { (t.A, t.B), (t.B, t.C), (t.C, t.A) });

    private static Segment Line(TriangleMesh mesh, (int From, int To) edge) => new(mesh.Nodes[edge.From], mesh.Nodes[edge.To]);

    private static double Angle(TriangleMesh mesh, int at, int from, int to)
    {
        Vec u = mesh.Nodes[from] - mesh.Nodes[at], v = mesh.Nodes[to] - mesh.Nodes[at];
        return Math.Atan2(u.Cross(v), u.Dot(v)) * 180 / Math.PI;
    }
}
