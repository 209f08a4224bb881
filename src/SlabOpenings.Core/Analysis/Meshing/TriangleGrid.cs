using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Meshing;

/// <summary>Square cells over a mesh, each listing the triangles that may come within a margin of it.</summary>
internal sealed class TriangleGrid
{
    /// <summary>Bounds the memory for a mesh whose pieces lie far apart.</summary>
    private const int MostCellsPerTriangle = 16;

    private readonly Envelope bounds = new();
    private readonly double cellMm;
    private readonly int columns;
    private readonly int rows;
    private readonly int[] starts;
    private readonly int[] triangles;

    public TriangleGrid(TriangleMesh mesh, double marginMm)
    {
        var boxes = mesh.Triangles.Select(triangle => Box(mesh, triangle, marginMm)).ToList();
        boxes.ForEach(bounds.ExpandToInclude);
        var area = Math.Max(Enumerable.Range(0, boxes.Count).Sum(mesh.Area), bounds.Area / MostCellsPerTriangle);
        cellMm = Math.Max(marginMm, Math.Sqrt(area / Math.Max(1, boxes.Count)));
        columns = (int)(bounds.Width / cellMm) + 1;
        rows = (int)(bounds.Height / cellMm) + 1;

        starts = new int[columns * rows + 1];
        foreach (var cell in boxes.SelectMany(Cells))
            starts[cell]++;
        for (var cell = 1; cell < starts.Length; cell++)
            starts[cell] += starts[cell - 1];
        triangles = new int[starts[starts.Length - 1]];
        for (var triangle = boxes.Count - 1; triangle >= 0; triangle--)
        {
            foreach (var cell in Cells(boxes[triangle]))
                triangles[--starts[cell]] = triangle;
        }
    }

    public ReadOnlySpan<int> Near(Vec point) => In(Row(point.Y) * columns + Column(point.X));

    public IReadOnlyCollection<int> Near(Envelope box)
    {
        HashSet<int> found = [];
        foreach (var cell in Cells(box))
        {
            foreach (var triangle in In(cell))
                found.Add(triangle);
        }

        return found;
    }

    private static Envelope Box(TriangleMesh mesh, Triangle triangle, double marginMm)
    {
        Vec a = mesh.Nodes[triangle.A], b = mesh.Nodes[triangle.B], c = mesh.Nodes[triangle.C];
        var box = new Envelope(a.X, b.X, a.Y, b.Y);
        box.ExpandToInclude(c.X, c.Y);
        box.ExpandBy(marginMm);
        return box;
    }

    private ReadOnlySpan<int> In(int cell) => triangles.AsSpan(starts[cell], starts[cell + 1] - starts[cell]);

    private IEnumerable<int> Cells(Envelope box)
    {
        for (var row = Row(box.MinY); row <= Row(box.MaxY); row++)
        {
            for (var column = Column(box.MinX); column <= Column(box.MaxX); column++)
                yield return row * columns + column;
        }
    }

    private int Column(double x) => Index(x - bounds.MinX, columns);

    private int Row(double y) => Index(y - bounds.MinY, rows);

    private int Index(double offsetMm, int count) => offsetMm > 0 ? (int)Math.Min(offsetMm / cellMm, count - 1) : 0;
}
