using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace SlabOpenings.Core.Spatial;

/// <summary>An area that is asked many times what it contains and where its edges are.</summary>
internal sealed class Region
{
    private readonly IndexedPointInAreaLocator locator;
    private readonly STRtree<Segment> edges = new();

    public Region(Geometry area)
    {
        Area = area;
        locator = new IndexedPointInAreaLocator(area);
        foreach (var edge in area.Segments())
            edges.Insert(edge.Bounds(), edge);
        edges.Build();
    }

    public Geometry Area { get; }

    public bool Contains(Vec point) =>
        Area.EnvelopeInternal.Contains(point.X, point.Y) && locator.Locate(point.ToCoordinate()) != Location.Exterior;

    /// <summary>How far it is from a point to the first edge along a unit direction, up to a limit.</summary>
    public double Reach(Vec from, Vec direction, double limit)
    {
        var nearest = limit;
        foreach (var edge in edges.Query(new Segment(from, from + direction * limit).Bounds()))
        {
            var along = edge.End - edge.Start;
            var sine = direction.Cross(along);
            if (Math.Abs(sine) < 1e-9)
                continue;
            var distance = (edge.Start - from).Cross(along) / sine;
            var fraction = (edge.Start - from).Cross(direction) / sine;
            if (distance >= 0 && fraction is >= -1e-9 and <= 1 + 1e-9)
                nearest = Math.Min(nearest, distance);
        }

        return nearest;
    }

    public IEnumerable<Segment> EdgesWithin(Vec point, double distance) =>
        edges.Query(new Segment(point, point).Bounds(distance)).Where(edge => edge.DistanceTo(point) <= distance);
}
