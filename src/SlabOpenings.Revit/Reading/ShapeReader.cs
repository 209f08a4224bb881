using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Turns Revit's geometry into the core's, in the host's axes.</summary>
internal static class ShapeReader
{
    /// <summary>The solids and meshes of an element as it stands, with whatever cuts it taken out.</summary>
    public static List<DB.GeometryObject> PartsOf(DB.Element element)
    {
        using var options = new DB.Options { DetailLevel = DB.ViewDetailLevel.Fine };
        return [.. PartsOf(element.get_Geometry(options))];
    }

    /// <exception cref="BrokenSolidException">There are no parts, or they enclose nothing.</exception>
    public static Body Body(this Source source, IReadOnlyList<DB.GeometryObject> parts, CancellationToken cancellation)
    {
        List<Solid> solids = [.. parts.Select(part => new MeshSolid([.. Outlines(part).Select(loops => source.Face(loops))]))];
        return (solids.Count == 0 ? null : Solid.Union(solids).ToBody(cancellation))
            ?? throw new BrokenSolidException("it has no solid");
    }

    /// <exception cref="BrokenSolidException">There are no parts.</exception>
    public static Wireframe Edges(this Source source, IEnumerable<DB.GeometryObject> parts) =>
        new([.. parts.SelectMany(Outlines).SelectMany(loops => loops).Select(loop => loop.Select(source.Point).ToArray())],
            Frame.World);

    /// <summary>The corners of a face, and points along its curved edges.</summary>
    public static IEnumerable<Vec3> Corners(this Source source, DB.Face face) =>
        Outlines(face).SelectMany(loops => loops).SelectMany(loop => loop).Select(source.Point);

    /// <summary>What curves enclose in plan. They may come in any order and run either way; a loop in a loop is a hole.</summary>
    /// <exception cref="BrokenSolidException">They do not close.</exception>
    public static Geometry Enclosed(this Source source, IEnumerable<DB.Curve> curves) =>
        Rings.Enclosed(
            from curve in curves
            let points = curve.Tessellate().Select(point => source.Point(point).InPlan).ToList()
            from segment in points.Zip(points.Skip(1), (start, end) => new Segment(start, end))
            select segment)?.Tidied() is { IsEmpty: false } area
            ? area
            : throw new BrokenSolidException("its outline does not close");

    /// <summary>The box between two corners, upright in the source's own axes.</summary>
    public static Prism Box(this Source source, DB.XYZ a, DB.XYZ b) =>
        Around([.. new[] { a, b, new(a.X, b.Y, a.Z), new(b.X, a.Y, a.Z) }.Select(source.Point)]);

    public static Prism Around(IReadOnlyList<Vec3> points) =>
        new(Plan.Hull(points.Select(point => point.InPlan)).Areas(), points.Min(point => point.Z), points.Max(point => point.Z));

    private static IEnumerable<DB.GeometryObject> PartsOf(DB.GeometryElement? geometry) =>
        (geometry ?? Enumerable.Empty<DB.GeometryObject>()).SelectMany(part => part switch
        {
            DB.GeometryInstance instance => PartsOf(instance.GetInstanceGeometry()),
            DB.Solid { Faces.Size: > 0 } or DB.Mesh { NumTriangles: > 0 } => [part],
            _ => [],
        });

    private static Face Face(this Source source, DB.XYZ[][] loops) =>
        new([.. loops.Select(loop => loop.Select(source.Point).ToList())]);

    /// <summary>
    /// Flat faces, each as its loops. Whatever has a curved edge is triangulated, so that neighbours agree on it.
    /// </summary>
    private static IEnumerable<DB.XYZ[][]> Outlines(DB.GeometryObject shape) => shape switch
    {
        DB.Solid solid => solid.Faces.Cast<DB.Face>().SelectMany(Outlines),
        DB.PlanarFace face when face.GetEdgesAsCurveLoops() is { Count: > 0 } loops
            && loops.All(loop => loop.All(edge => edge is DB.Line)) =>
            [[.. loops.Select(loop => loop.Select(edge => edge.GetEndPoint(0)).ToArray())]],
        DB.Face face => Outlines(face.Triangulate()),
        DB.Mesh mesh => Enumerable.Range(0, mesh.NumTriangles).Select(i => mesh.get_Triangle(i))
            .Select(DB.XYZ[][] (triangle) => [[triangle.get_Vertex(0), triangle.get_Vertex(1), triangle.get_Vertex(2)]]),
        _ => throw new BrokenSolidException("Revit could not triangulate one of its faces"),
    };
}
