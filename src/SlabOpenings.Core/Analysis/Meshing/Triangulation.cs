using System.Runtime.CompilerServices;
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

    private readonly Stack<int> suspects = new();
    private Vec[] points;
    private int[] edgeFrom = [0, 1, 2, 5];
    private bool[] inside = [false, false];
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

    public ReadOnlySpan<Vec> Points => new(points, 0, PointCount);

    public int PointCount { get; private set; } = FrameCorners;

    public int TriangleCount { get; private set; } = 2;

    [MethodImpl(Hardware.Inline)]
    public static int Next(int edge) => (uint)edge % 3 == 2 ? edge - 2 : edge + 1;

    [MethodImpl(Hardware.Inline)]
    public static int Previous(int edge) => (uint)edge % 3 == 0 ? edge + 2 : edge - 1;

    public int From(int edge) => edges[edge].From;

    [MethodImpl(Hardware.Inline)]
    public int To(int edge) => edges[Next(edge)].From;

    public int Twin(int edge) => edges[edge].Twin;

    public EdgeKind Kind(int edge) => edges[edge].Kind;

    [MethodImpl(Hardware.Inline)]
    public Vec Start(int edge) => points[From(edge)];

    [MethodImpl(Hardware.Inline)]
    public Vec End(int edge) => points[To(edge)];

    /// <summary>The corner of the edge's triangle that is not on the edge.</summary>
    [MethodImpl(Hardware.Inline)]
    public Vec Apex(int edge) => Start(Previous(edge));

    [MethodImpl(Hardware.Inline)]
    public Segment Line(int edge) => new(Start(edge), End(edge));

    [MethodImpl(Hardware.Inline)]
    public Triangle Corners(int triangle) => new(From(3 * triangle), From(3 * triangle + 1), From(3 * triangle + 2));

    public bool IsInside(int triangle) => inside[triangle];

    public void SetInside(int triangle, bool isInside) => inside[triangle] = isInside;

    public void Constrain(int edge, EdgeKind kind) => edges[edge].Kind = edges[Twin(edge)].Kind = kind;

    /// <summary>One of the edges that leave a vertex.</summary>
    public int EdgeFrom(int vertex) => edgeFrom[vertex];

    /// <summary>The next edge anticlockwise that leaves the same vertex, which must not be a corner of the frame.</summary>
    [MethodImpl(Hardware.Inline)]
    public int Turned(int edge) => Twin(Previous(edge));

    [MethodImpl(Hardware.Hot)]
    public int EdgeBetween(int from, int to)
    {
        if (from < FrameCorners)
            return Twin(EdgeBetween(to, from));
        var edge = edgeFrom[from];
        while (To(edge) != to)
            edge = Turned(edge) is var next && next != edgeFrom[from] ? next : throw TooThin(points[from]);
        return edge;
    }

    /// <summary>
    /// The triangle that holds a point, or none outside the frame. Walks from the newest triangle; trying the edges in a
    /// changing order keeps the walk from circling.
    /// </summary>
    [MethodImpl(Hardware.Hot)]
    public int Locate(Vec point)
    {
        var triangle = TriangleCount - 1;
        for (var step = 0; step < 10 * TriangleCount; step++)
        {
            if (Holds(triangle, point))
                return triangle;
            var edge = 3 * triangle + step % 3;
            while (Side(edge, point) >= 0)
                edge = Next(edge);
            if (Twin(edge) == None)
                return None;
            triangle = Twin(edge) / 3;
        }

        for (triangle = TriangleCount - 1; triangle > None && !Holds(triangle, point);)
            triangle--;
        return triangle;
    }

    [MethodImpl(Hardware.Hot)]
    public bool Holds(int triangle, Vec point) =>
        Side(3 * triangle, point) >= 0 && Side(3 * triangle + 1, point) >= 0 && Side(3 * triangle + 2, point) >= 0;

    [MethodImpl(Hardware.Inline)]
    public int Side(int edge, Vec point) => Predicates.Side(Start(edge), End(edge), point);

    [MethodImpl(Hardware.Hot)]
    public bool CircleHolds(int edge, Vec point) => Predicates.InCircle(Start(edge), End(edge), Apex(edge), point);

    /// <summary>Adds a vertex at a point that the triangle holds, and returns its number.</summary>
    [MethodImpl(Hardware.Hot)]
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
    [MethodImpl(Hardware.Hot)]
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
    [MethodImpl(Hardware.Hot)]
    public bool CanFlip(int edge)
    {
        Vec near = Apex(edge), far = Apex(Twin(edge));
        return Predicates.Side(near, far, Start(edge)) < 0 && Predicates.Side(near, far, End(edge)) > 0;
    }

    /// <summary>Swaps the edge for the other diagonal, and returns that. <see cref="RestoreDelaunay"/> must follow.</summary>
    public int Flip(int edge)
    {
        var (left, right) = Swap(edge);
        foreach (var changed in (ReadOnlySpan<int>)[left, left + 1, right, right + 1, left + 2])
            suspects.Push(changed);
        return left + 2;
    }

    /// <summary>Flips edges round the latest changes until all are Delaunay again (Lawson).</summary>
    public void RestoreDelaunay()
    {
        while (suspects.Count > 0)
        {
            if (suspects.Pop() is var edge && MustFlip(edge))
                Flip(edge);
        }
    }

    private static AnalysisException TooThin(Vec point) => new("The floor has a sliver too thin to mesh.", point);

    [MethodImpl(Hardware.Inline)]
    private bool MustFlip(int edge) => Kind(edge) == EdgeKind.Free && CircleHolds(edge, Apex(Twin(edge))) && CanFlip(edge);

    /// <summary>The first edges of the two new triangles. The old apex starts the left one and faces the right one's.</summary>
    [MethodImpl(Hardware.Hot)]
    private (int Left, int Right) Swap(int edge)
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
        return (left, right);
    }

    /// <summary>Joins a new vertex to a rim of edges. Every second spoke is half of the edge that was split, if any.</summary>
    [MethodImpl(Hardware.Hot)]
    private int Fan(Vec point, ReadOnlySpan<Edge> rim, ReadOnlySpan<int> triangles, EdgeKind splitKind)
    {
        var vertex = AddPoint(point);
        edgeFrom[vertex] = 3 * triangles[0] + 2;
        for (var i = 0; i < rim.Length; i++)
        {
            var next = i + 1 < rim.Length ? i + 1 : 0;
            if (Predicates.Side(points[rim[i].From], points[rim[next].From], point) <= 0)
                throw TooThin(point);

            int inward = 3 * triangles[i] + 1, outward = 3 * triangles[next] + 2;
            var kind = next % 2 == 0 ? splitKind : EdgeKind.Free;
            PlaceRim(3 * triangles[i], rim[i]);
            edges[inward] = new(rim[next].From, outward, kind);
            edges[outward] = new(vertex, inward, kind);
            suspects.Push(3 * triangles[i]);
        }

        // Only the edges that face the new vertex can have stopped being Delaunay.
        while (suspects.Count > 0)
        {
            if (suspects.Pop() is var edge && !MustFlip(edge))
                continue;
            var (left, right) = Swap(edge);
            suspects.Push(left + 1);
            suspects.Push(right);
        }

        return vertex;
    }

    [MethodImpl(Hardware.Inline)]
    private void PlaceRim(int place, Edge edge)
    {
        edges[place] = edge;
        edgeFrom[edge.From] = place;
        if (edge.Twin != None)
            edges[edge.Twin].Twin = place;
    }

    private int AddPoint(Vec point)
    {
        if (PointCount >= MeshLimits.MostNodes + FrameCorners)
            throw MeshLimits.TooManyNodes();
        if (PointCount == points.Length)
        {
            Array.Resize(ref points, 2 * PointCount);
            Array.Resize(ref edgeFrom, 2 * PointCount);
        }

        points[PointCount] = point;
        return PointCount++;
    }

    private int AddTriangle(bool isInside)
    {
        if (TriangleCount == inside.Length)
        {
            Array.Resize(ref inside, 2 * TriangleCount);
            Array.Resize(ref edges, 6 * TriangleCount);
        }

        inside[TriangleCount] = isInside;
        return TriangleCount++;
    }

    private record struct Edge(int From, int Twin, EdgeKind Kind);
}
