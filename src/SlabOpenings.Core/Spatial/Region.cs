using System.Runtime.CompilerServices;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial;

/// <summary>An area that is asked many times what it contains and where its edges are. Safe to share between threads.</summary>
internal sealed class Region
{
    private readonly Segment[] edges;
    private readonly BoxGrid grid;

    /// <summary>What is known of the cells that no edge reaches. Threads that race write the same answer.</summary>
    private readonly Side[] sides;

    public Region(Geometry area)
    {
        Area = area;
        List<Segment> found = new(area.NumPoints);
        AddEdges(area, found);
        edges = [.. found];
        grid = new(Array.ConvertAll(edges, PlanBox.Of));
        sides = new Side[grid.CellCount];
    }

    private enum Side : byte
    {
        Unknown,
        Inside,
        Outside,
    }

    public Geometry Area { get; }

    public ref readonly PlanBox Bounds => ref grid.Bounds;

    /// <summary>Ring by ring.</summary>
    public IReadOnlyList<Segment> Edges => edges;

    /// <summary>A point on an edge counts as inside.</summary>
    [MethodImpl(Hardware.Hot)]
    public bool Contains(Vec point)
    {
        if (!Bounds.Contains(point))
            return false;
        var cell = grid.CellAt(point);
        if (sides[cell] != Side.Unknown)
            return sides[cell] == Side.Inside;
        var isInside = Encloses(point);
        if (grid.IsClear(cell))
            sides[cell] = isInside ? Side.Inside : Side.Outside;
        return isInside;
    }

    /// <summary>How far it is from a point to the first edge along a unit direction, up to a limit.</summary>
    [MethodImpl(Hardware.Hot)]
    public double Reach(Vec from, Vec direction, double limit)
    {
        var nearest = limit;
        foreach (var edge in grid.Over(PlanBox.Of(new Segment(from, from + direction * limit))))
        {
            var (offset, along) = (edges[edge].Start - from, edges[edge].End - edges[edge].Start);
            var sine = direction.Cross(along);
            if (Math.Abs(sine) < 1e-9)
                continue;
            var distance = offset.Cross(along) / sine;
            if (distance >= 0 && distance < nearest && offset.Cross(direction) / sine is >= -1e-9 and <= 1 + 1e-9)
                nearest = distance;
        }

        return nearest;
    }

    /// <summary>Whether any part of a line lies in the area, or within a distance of it.</summary>
    public bool Meets(Segment line, double withinMm) =>
        PlanBox.Of(line).DistanceTo(Bounds) <= withinMm && (HasEdgeWithin(line, withinMm) || Contains(line.Start));

    [MethodImpl(Hardware.Hot)]
    public bool HasEdgeWithin(Segment line, double distance)
    {
        var box = PlanBox.Of(line);
        foreach (var edge in grid.Over(box.Grown(distance)))
        {
            if (box.DistanceTo(PlanBox.Of(edges[edge])) <= distance
                && (edges[edge].DistanceTo(line.Start) <= distance || edges[edge].DistanceTo(line) <= distance))
                return true;
        }

        return false;
    }

    /// <summary>Whether an edge lies in another region, or within a distance of it.</summary>
    public bool HasEdgeWithin(Region other, double distance)
    {
        foreach (var edge in grid.Over(other.Bounds.Grown(distance)))
        {
            if (other.Meets(edges[edge], distance))
                return true;
        }

        return false;
    }

    /// <summary>Whether a line is one of the edges or a part of one, to rounding.</summary>
    public bool HasEdgeAlong(Segment line)
    {
        const double roundingMm = 1e-6;
        foreach (var edge in grid.Over(PlanBox.Of(line.Middle).Grown(roundingMm)))
        {
            if (edges[edge].DistanceTo(line.Start) <= roundingMm && edges[edge].DistanceTo(line.End) <= roundingMm)
                return true;
        }

        return false;
    }

    /// <summary>False only if the area and the box have no point in common.</summary>
    public bool MayMeet(PlanBox box) => grid.Over(box).MoveNext() || Contains(new(box.MinX, box.MinY));

    public IEnumerable<Segment> EdgesWithin(Vec point, double distance) =>
        grid.InOrderOver(PlanBox.Of(point).Grown(distance)) is { Count: > 0 } near
            ? near.Select(edge => edges[edge]).Where(edge => edge.DistanceTo(point) <= distance)
            : [];

    private static void AddEdges(Geometry shape, List<Segment> edges)
    {
        switch (shape)
        {
            case GeometryCollection parts:
                foreach (var part in parts.Geometries)
                    AddEdges(part, edges);
                break;
            case Polygon polygon:
                AddEdges(polygon.Shell, edges);
                foreach (var hole in polygon.Holes)
                    AddEdges(hole, edges);
                break;
            case LineString { Coordinates: var corners }:
                for (var i = 1; i < corners.Length; i++)
                {
                    if (!corners[i].Equals2D(corners[i - 1]))
                        edges.Add(new(Vec.Of(corners[i - 1]), Vec.Of(corners[i])));
                }

                break;
        }
    }

    /// <summary>Counts the edges that cross a ray to the right, each with its lower end but not its upper.</summary>
    [MethodImpl(Hardware.Hot)]
    private bool Encloses(Vec point)
    {
        var isInside = false;
        foreach (var edge in grid.Over(new(point.X, point.Y, Bounds.MaxX, point.Y)))
        {
            var (a, b) = edges[edge];
            var rises = b.Y > a.Y;
            var side = point.X < a.X && point.X < b.X
                ? rises ? 1 : -1
                : CGAlgorithmsDD.OrientationIndex(a.X, a.Y, b.X, b.Y, point.X, point.Y);
            if (side == 0)
                return true;
            isInside ^= a.Y > point.Y != b.Y > point.Y && side > 0 == rises;
        }

        return isInside;
    }
}
