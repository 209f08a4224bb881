using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Meshing;

/// <summary>
/// Triangles that fill a frame, kept Delaunay but for their constrained edges. Triangle t owns the directed edges
/// 3t, 3t + 1 and 3t + 2, anticlockwise; an edge's twin is the same edge seen from the neighbour.
/// </summary>
internal sealed class Triangulation
{
    public const int None = -1;
    private const int FrameCorners = 4;
    private const int MaxNodes = 400_000;

    private readonly List<Vec> points;
    private readonly List<int> edgeFrom = [0, 1, 2, 5];
    private readonly List<bool> inside = [false, false];
    private readonly Stack<int> suspects = new();
    private Edge[] edges;

    /// <summary>An empty frame, which must hold every later point well inside.</summary>
    public Triangulation(Vec min, Vec max)
    {
        points = [min, new(max.X, min.Y), max, new(min.X, max.Y)];
        edges =
        [
            new(0, None, EdgeKind.Line), new(1, None, EdgeKind.Line), new(2, 3, EdgeKind.Free),
            new(0, 2, EdgeKind.Free), new(2, None, EdgeKind.Line), new(3, None, EdgeKind.Line),
        ];
    }

    public IReadOnlyList<Vec> Points => points;

    public int TriangleCount => inside.Count;

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    public int From(int edge) => edges[edge].From;

    public int To(int edge) => edges[Next(edge)].From;

    public int Twin(int edge) => edges[edge].Twin;

    public EdgeKind Kind(int edge) => edges[edge].Kind;

    public Vec Start(int edge) => points[From(edge)];

    public Vec End(int edge) => points[To(edge)];

    /// <summary>The corner of the edge's triangle that is not on the edge.</summary>
    public Vec Apex(int edge) => Start(Previous(edge));

    public Segment Line(int edge) => new(Start(edge), End(edge));

    public Triangle Corners(int triangle) => new(From(3 * triangle), From(3 * triangle + 1), From(3 * triangle + 2));

    public bool IsInside(int triangle) => inside[triangle];

    public void SetInside(int triangle, bool isInside) => inside[triangle] = isInside;

    public void Constrain(int edge, EdgeKind kind) => edges[edge].Kind = edges[Twin(edge)].Kind = kind;

    /// <summary>The edges that leave a vertex, which must not be a corner of the frame.</summary>
    public IEnumerable<int> EdgesFrom(int vertex)
    {
        var edge = edgeFrom[vertex];
        do
        {
            yield return edge;
            edge = Twin(Previous(edge));
        }
        while (edge != edgeFrom[vertex]);
    }

    public int EdgeBetween(int from, int to) =>
        from < FrameCorners ? Twin(EdgeBetween(to, from)) : EdgesFrom(from).First(edge => To(edge) == to);

    public bool Holds(int triangle, Vec point) =>
        Side(3 * triangle, point) >= 0 && Side(3 * triangle + 1, point) >= 0 && Side(3 * triangle + 2, point) >= 0;

    public int Side(int edge, Vec point) => Predicates.Side(Start(edge), End(edge), point);

    public bool CircleHolds(int edge, Vec point) => Predicates.InCircle(Start(edge), End(edge), Apex(edge), point);

    /// <summary>Adds a vertex at a point that the triangle holds, and returns its number.</summary>
    public int Insert(int triangle, Vec point)
    {
        var first = 3 * triangle;
        for (var edge = first; edge < first + 3; edge++)
        {
            if (Side(edge, point) == 0)
                return Split(edge, point);
        }

        var isInside = inside[triangle];
        return Fan(
            point,
            [edges[first], edges[first + 1], edges[first + 2]],
            [triangle, AddTriangle(isInside), AddTriangle(isInside)],
            EdgeKind.Free);
    }

    /// <summary>Adds a vertex on an edge, whose halves keep its kind, and returns its number.</summary>
    public int Split(int edge, Vec point)
    {
        var twin = Twin(edge);
        return Fan(
            point,
            [edges[Next(edge)], edges[Previous(edge)], edges[Next(twin)], edges[Previous(twin)]],
            [edge / 3, AddTriangle(inside[edge / 3]), twin / 3, AddTriangle(inside[twin / 3])],
            Kind(edge));
    }

    /// <summary>Whether the edge's two triangles form a convex quadrilateral.</summary>
    public bool CanFlip(int edge)
    {
        Vec near = Apex(edge), far = Apex(Twin(edge));
        return Predicates.Side(near, far, Start(edge)) < 0 && Predicates.Side(near, far, End(edge)) > 0;
    }

    /// <summary>Swaps the edge for the other diagonal, and returns that. <see cref="RestoreDelaunay"/> must follow.</summary>
    public int Flip(int edge)
    {
        var twin = Twin(edge);
        int left = edge - edge % 3, right = twin - twin % 3;
        Edge bc = edges[Next(edge)], ca = edges[Previous(edge)], ad = edges[Next(twin)], db = edges[Previous(twin)];
        PlaceRim(left, ca);
        PlaceRim(left + 1, ad);
        PlaceRim(right, db);
        PlaceRim(right + 1, bc);
        edges[left + 2] = new(db.From, right + 2, EdgeKind.Free);
        edges[right + 2] = new(ca.From, left + 2, EdgeKind.Free);
        suspects.Push(left + 2);
        return left + 2;
    }

    /// <summary>Flips edges round the latest changes until all are Delaunay again (Lawson).</summary>
    public void RestoreDelaunay()
    {
        while (suspects.Count > 0)
        {
            var edge = suspects.Pop();
            if (Kind(edge) == EdgeKind.Free && CircleHolds(edge, Apex(Twin(edge))) && CanFlip(edge))
                Flip(edge);
        }
    }

    /// <summary>Joins a new vertex to a rim of edges. Every second spoke is half of the edge that was split, if any.</summary>
    private int Fan(Vec point, ReadOnlySpan<Edge> rim, ReadOnlySpan<int> triangles, EdgeKind splitKind)
    {
        if (points.Count >= MaxNodes + FrameCorners)
            throw new AnalysisException(FormattableString.Invariant($"The mesh would need more than {MaxNodes:N0} nodes."));

        var vertex = points.Count;
        points.Add(point);
        edgeFrom.Add(3 * triangles[0] + 2);
        for (var i = 0; i < rim.Length; i++)
        {
            var next = (i + 1) % rim.Length;
            if (Predicates.Side(points[rim[i].From], points[rim[next].From], point) <= 0)
                throw new AnalysisException("The floor has a sliver too thin to mesh.", point);

            int inward = 3 * triangles[i] + 1, outward = 3 * triangles[next] + 2;
            var kind = next % 2 == 0 ? splitKind : EdgeKind.Free;
            PlaceRim(3 * triangles[i], rim[i]);
            edges[inward] = new(rim[next].From, outward, kind);
            edges[outward] = new(vertex, inward, kind);
        }

        RestoreDelaunay();
        return vertex;
    }

    private void PlaceRim(int place, Edge edge)
    {
        edges[place] = edge;
        edgeFrom[edge.From] = place;
        if (edge.Twin != None)
            edges[edge.Twin].Twin = place;
        suspects.Push(place);
    }

    private int AddTriangle(bool isInside)
    {
        inside.Add(isInside);
        if (edges.Length < 3 * inside.Count)
            Array.Resize(ref edges, 2 * edges.Length);
        return inside.Count - 1;
    }

    private record struct Edge(int From, int Twin, EdgeKind Kind);
}
