using SlabOpenings.Core.Analysis.Meshing;

namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>The part of a mesh that is not void.</summary>
internal sealed class ActivePlate
{
    private readonly IReadOnlyList<PlateSection> sections;
    private readonly List<int>?[] trianglesAt;

    public ActivePlate(PlateModel model)
    {
        Mesh = model.Mesh;
        sections = model.Sections;
        Triangles = [.. Enumerable.Range(0, Mesh.Triangles.Count).Where(triangle => !sections[triangle].IsVoid)];
        Locator = new(Mesh, triangle => !sections[triangle].IsVoid);
        trianglesAt = new List<int>?[Mesh.Nodes.Count];
        foreach (var triangle in Triangles)
        {
            foreach (var node in Corners(triangle))
                (trianglesAt[node] ??= new(8)).Add(triangle);
        }
    }

    public TriangleMesh Mesh { get; }

    public IReadOnlyList<int> Triangles { get; }

    public MeshLocator Locator { get; }

    public bool Has(int node) => trianglesAt[node] is not null;

    public IReadOnlyList<int> TrianglesAt(int node) => trianglesAt[node] ?? [];

    public int[] Corners(int triangle)
    {
        var (a, b, c) = Mesh.Triangles[triangle];
        return [a, b, c];
    }

    /// <summary>The nodes that share a triangle with a node, itself included.</summary>
    public IEnumerable<int> Neighbours(int node) => TrianglesAt(node).SelectMany(Corners);

    public void Load(DkmtElement element, int triangle)
    {
        var (a, b, c) = Mesh.Triangles[triangle];
        element.Set(Mesh.Nodes[a], Mesh.Nodes[b], Mesh.Nodes[c], sections[triangle]);
    }
}
