using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>
/// What a cluster of through holes takes from the concrete: themselves, and the slivers that they leave between each other
/// and the edge. It is worked out from the concrete round the cluster only.
/// </summary>
internal sealed class Breach
{
    /// <summary>No sliver joins things further apart, not even sharp corners, whose mitres reach furthest.</summary>
    private const double ApartMm = 5 * Hole.LeastBandMm;

    private const double LeastPieceMm2 = 10 * Hole.LeastBandMm * Hole.LeastBandMm;

    private readonly Region concrete;
    private readonly List<Hole> holes;
    private readonly Geometry taken;

    /// <summary>Its outlines, if they touch no edge and enclose no concrete, and so can simply become inner rings.</summary>
    private readonly LinearRing[]? rings;

    private Breach(Region concrete, List<Hole> holes)
    {
        (this.concrete, this.holes) = (concrete, holes);
        var voids = holes.Count == 1 ? holes[0].Outline : Plan.Union(holes.Select(hole => hole.Outline));
        List<Geometry> slivers = voids is Polygon && IsConvex(voids) && IsClear(voids, ApartMm) ? [] : [.. Slivers(voids)];
        slivers.AddRange([.. Necks(voids, slivers)]);
        taken = slivers.Count == 0 ? voids : Plan.Union([voids, .. slivers.Select(sliver => sliver.Grown(1))]);
        if (IsClear(taken, 1) && taken.Polygons().All(piece => piece.NumInteriorRings == 0))
            rings = [.. taken.Polygons().Select(piece => piece.Shell.IsCCW ? piece.Shell : (LinearRing)piece.Shell.Reverse())];
    }

    /// <summary>The breaches that holes make. A known one stands for itself if it has the same concrete and holes.</summary>
    public static IReadOnlyList<Breach> In(Region concrete, IEnumerable<Hole> holes, IReadOnlyList<Breach> known)
    {
        var byFirst = known.Where(breach => breach.concrete == concrete).ToDictionary(breach => breach.holes[0]);
        return
        [
            .. holes.Where(hole => hole.Effect == HoleEffect.Through)
                .Linked(hole => hole.Outline, ApartMm, (_, _) => true)
                .Select(cluster => byFirst.TryGetValue(cluster[0], out var same) && same.holes.SequenceEqual(cluster)
                    ? same
                    : new Breach(concrete, cluster)),
        ];
    }

    /// <summary>The concrete that is left, without crumbs.</summary>
    public static Geometry Left(Geometry concrete, IReadOnlyList<Breach> breaches)
    {
        var notched = concrete.Minus(Plan.Union(breaches.Where(breach => breach.rings is null).Select(breach => breach.taken)));
        var rings = breaches.SelectMany(breach => breach.rings ?? []).ToList();
        List<Polygon> pieces =
        [
            .. from piece in notched.Polygons()
               let region = new Region(piece)
               let inner = rings.Where(ring => region.Contains(Vec.Of(ring.Coordinate)))
               let holed = Plan.Factory.CreatePolygon(piece.Shell, [.. piece.Holes, .. inner])
               where holed.Area >= LeastPieceMm2
               select holed,
        ];
        return pieces.Count == 0 ? Plan.Empty : Plan.Factory.BuildGeometry(pieces);
    }

    private static bool IsConvex(Geometry area) => area.Area > (1 - 1e-9) * area.ConvexHull().Area;

    private static List<Polygon> Slivers(Geometry concrete, Geometry voids)
    {
        const double half = Hole.LeastBandMm / 2 - 1;
        var left = concrete.Minus(voids);
        return [.. left.Minus(left.Grown(-half).Grown(half + 1)).Polygons().Where(sliver => sliver.IsWithinDistance(voids, 1))];
    }

    /// <summary>A sliver that runs out of the neighbourhood has to be followed over the whole floor.</summary>
    private List<Polygon> Slivers(Geometry voids)
    {
        var near = voids.Bounds(ApartMm);
        var slivers = Slivers(concrete.Area.And(Plan.Factory.ToGeometry(voids.Bounds(2 * ApartMm))), voids);
        return slivers.TrueForAll(sliver => near.Contains(sliver.EnvelopeInternal)) ? slivers : Slivers(concrete.Area, voids);
    }

    /// <summary>
    /// Where a corner or a curve comes close to another edge. That is no sliver, since the concrete widens at once, but it is too
    /// narrow for a section, and the plate must not count on what nothing checks.
    /// </summary>
    private IEnumerable<Geometry> Necks(Geometry voids, List<Geometry> slivers)
    {
        List<Geometry> pieces = [.. voids.Polygons()];
        if (pieces.Count == 1 && IsClear(voids, Hole.NeckMm))
            return [];
        var edges = concrete.EdgesWithin(Vec.Of(voids.EnvelopeInternal.Centre), voids.EnvelopeInternal.Diameter / 2 + ApartMm)
            .Select(Plan.Line).ToList();
        return
            from i in Enumerable.Range(0, pieces.Count)
            from other in pieces.Skip(i + 1).Concat(edges)
            where pieces[i].IsWithinDistance(other, Hole.NeckMm)
            let ends = Array.ConvertAll(DistanceOp.NearestPoints(pieces[i], other), Vec.Of)
            let middle = (ends[0] + ends[1]) / 2
            where ends[0].DistanceTo(ends[1]) > 1 && concrete.Contains(middle)
            where !slivers.Exists(sliver => sliver.IsWithinDistance(Plan.Point(middle), 2))
            let around = Plan.Circle(middle, 2 * ApartMm, 8)
            select Plan.Hull(Facing(pieces[i], other, around).Concat(Facing(other, pieces[i], around)));

        static IEnumerable<Vec> Facing(Geometry shape, Geometry other, Geometry around) =>
            shape.Intersection(other.Buffer(Hole.LeastBandMm + 10).And(around)).Coordinates.Select(Vec.Of);
    }

    /// <summary>Whether no edge of the concrete lies in an area or within a gap of it.</summary>
    private bool IsClear(Geometry area, double gapMm) => !concrete.HasEdgeWithin(new Region(area), gapMm);
}
