using System.Collections;

namespace Autodesk.Revit.DB;

public partial class Solid : GeometryObject
{
    internal Solid(IEnumerable<Face> faces) => Faces = new FaceArray([.. faces]);

    public FaceArray Faces { get; }
}

public class FaceArray : IEnumerable
{
    internal FaceArray(IReadOnlyList<Face> items) => Items = items;

    public int Size => Items.Count;

    internal IReadOnlyList<Face> Items { get; }

    public IEnumerator GetEnumerator() => Items.GetEnumerator();
}

/// <summary>A face that is not planar is a strip of a curved surface: one convex loop.</summary>
public class Face : GeometryObject
{
    internal Face(IReadOnlyList<IReadOnlyList<XYZ>> loops, Element? maker) => (Loops, Maker) = (loops, maker);

    internal IReadOnlyList<IReadOnlyList<XYZ>> Loops { get; }

    /// <summary>The element whose cut made the face.</summary>
    internal Element? Maker { get; }

    /// <summary>The order of the loops is arbitrary, so the outer one comes last.</summary>
    public IList<CurveLoop> GetEdgesAsCurveLoops() => [.. Loops.Reverse().Select(Shapes.Loop)];

    public Mesh Triangulate() => new([.. Loops[0].Skip(1).Zip(Loops[0].Skip(2), (b, c) => new MeshTriangle(Loops[0][0], b, c))]);
}

public class PlanarFace : Face
{
    internal PlanarFace(IReadOnlyList<IReadOnlyList<XYZ>> loops, Element? maker)
        : base(loops, maker)
    {
    }
}

public class Mesh : GeometryObject
{
    private readonly IReadOnlyList<MeshTriangle> triangles;

    internal Mesh(IReadOnlyList<MeshTriangle> triangles) => this.triangles = triangles;

    public int NumTriangles => triangles.Count;

    public MeshTriangle get_Triangle(int idx) => triangles[idx];
}

public class MeshTriangle
{
    private readonly XYZ[] corners;

    internal MeshTriangle(params XYZ[] corners) => this.corners = corners;

    public XYZ get_Vertex(int idx) => corners[idx];
}
