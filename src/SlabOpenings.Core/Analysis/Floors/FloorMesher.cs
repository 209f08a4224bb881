using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>The one mesh of a floor, and windows of it that are meshed afresh when an opening changes.</summary>
internal static class FloorMesher
{
    public static TriangleMesh Mesh(LocalFloor floor, Perforation before, Perforation after, CancellationToken token) =>
        Mesher.Mesh(before.Concrete.Area, Lines(floor, before, after), FloorGrading.Of(floor, after, 1), token);

    public static TriangleMesh ForDeflection(LocalFloor floor, Perforation before, Perforation after, CancellationToken token) =>
        Mesher.Mesh(
            before.Concrete.Area, Lines(floor, before, after), FloorGrading.Of(floor, after, FloorGrading.ForDeflections), token);

    /// <summary>The triangles within reach of the shapes, and more, so that no column stands on both sides of the rim.</summary>
    public static MeshWindow Window(LocalFloor floor, TriangleMesh whole, IReadOnlyList<Geometry> shapes, double reachMm)
    {
        var selection = new Selection(whole);
        foreach (var shape in shapes)
            selection.Add(Within(whole, shape, reachMm));

        // Taking in a column may bring the rim to the next, and so may tidying.
        Dictionary<Geometry, List<int>> under = [];
        for (var count = -1; selection.Triangles.Count > count;)
        {
            selection.Tidy();
            count = selection.Triangles.Count;
            var rim = new BoxGrid(
                [.. selection.Outline().Where(edge => edge.IsRim).Select(edge => PlanBox.Of(whole.Line(edge.From, edge.To)))]);
            foreach (var footprint in floor.Columns.Select(column => column.Footprint))
            {
                if (!rim.Over(PlanBox.Of(footprint).Grown(MeshLocator.ToleranceMm)).MoveNext())
                    continue;
                if (!under.TryGetValue(footprint, out var triangles))
                    under[footprint] = triangles = Within(whole, footprint, MeshLocator.ToleranceMm);
                if (triangles.Exists(selection.Contains))
                    selection.Add(triangles);
            }
        }

        return new(selection);
    }

    /// <summary>
    /// A window of <see cref="Mesh"/> for other openings under check. Those that changed must lie well inside its rim.
    /// </summary>
    /// <returns>The mesh, and its numbers for the nodes of the window's rim.</returns>
    /// <exception cref="AnalysisException">The window does not fit the floor; the whole floor must be meshed.</exception>
    public static (TriangleMesh Mesh, int[] Rim) Remesh(
        MeshWindow window, LocalFloor floor, Perforation before, Perforation after, CancellationToken token) =>
        Mesher.Remesh(
            window, before.Concrete, Lines(floor, before, after), FloorGrading.Of(floor, after, 1, window.Region), token);

    /// <summary>The edges of every part that is not of the typical thickness, and in a ribbed floor of every part.</summary>
    public static IEnumerable<Segment> Steps(LocalFloor floor) =>
        floor.Parts.Where(part => Math.Abs(part.ThicknessMm - floor.TypicalThicknessMm) > 1 || floor.InModel.System.HasRibs())
            .SelectMany(part => part.Plan.Segments());

    /// <summary>The edges that the concrete has in both states are the boundary, and count only as that.</summary>
    private static List<Segment> Lines(LocalFloor floor, Perforation before, Perforation after) =>
    [
        .. after.Concrete.Edges.Where(edge => !before.Concrete.HasEdgeAlong(edge)),
        .. after.Holes.Where(hole => hole.Effect == HoleEffect.Pocket).SelectMany(hole => hole.Region.Edges),
        .. Steps(floor),
        .. floor.SupportLines.Select(support => support.Line),
    ];

    private static List<int> Within(TriangleMesh mesh, Geometry shape, double reachMm)
    {
        var region = new Region(shape);
        var triangles = mesh.Grid.Near(shape.Bounds(reachMm));
        var inner = shape.Coordinate is { } corner ? MeshLocator.Find(mesh, Vec.Of(corner))?.Triangle : null;
        triangles.RemoveAll(triangle => triangle != inner && !Meets(triangle, 0) && !Meets(triangle, 1) && !Meets(triangle, 2));
        return triangles;

        bool Meets(int triangle, int corner)
        {
            var corners = mesh.TriangleSpan[triangle];
            return region.Meets(mesh.Line(corners[corner], corners[(corner + 1) % 3]), reachMm);
        }
    }
}
