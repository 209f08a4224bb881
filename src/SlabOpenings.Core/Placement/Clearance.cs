using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement;

/// <summary>Where an opening is clear of supports, walls, edges and other openings, in the floor's axes.</summary>
internal static class Clearance
{
    /// <summary>What a suggested place keeps from a support, or from what stands on the slab.</summary>
    private const double ToMembersMm = 50;

    /// <summary>
    /// The concrete that an opening may take. It leaves a band as wide as the slab is thick beside edges and holes.
    /// </summary>
    public static Geometry Room(
        FloorAnalysis analysis, IEnumerable<Geometry> openings, bool isSmall, double toMembersMm = ToMembersMm)
    {
        var band = BandMm(analysis.Floor, isSmall);
        return analysis.Before.Perforation.Concrete.Area.Grown(-band).Minus(Plan.Union(
        [
            .. Members(analysis.Floor).Select(member => member.Grown(toMembersMm)),
            .. openings.Select(opening => opening.Grown(band)),
            .. Limits.Zones(analysis, isSmall),
        ]));
    }

    /// <summary>What an opening leaves beside edges and holes.</summary>
    public static double BandMm(LocalFloor floor, bool isSmall) => (isSmall ? Hole.LeastBandMm : floor.TypicalThicknessMm) + 10;

    /// <summary>The concrete that no member takes, with no margin.</summary>
    public static Geometry Untaken(FloorAnalysis analysis) =>
        analysis.Before.Perforation.Concrete.Area.Minus(Plan.Union(Members(analysis.Floor)));

    /// <summary>The places to which a shape that is drawn around the origin can be shifted.</summary>
    public static Geometry Centres(FloorAnalysis analysis, IEnumerable<Geometry> openings, Geometry shape)
    {
        var room = TopologyPreservingSimplifier.Simplify(Room(analysis, openings, Hole.IsSmall(shape), toMembersMm: 10), 4);
        List<Vec> corners = [.. DouglasPeuckerSimplifier.Simplify(shape.ConvexHull(), 4).Coordinates.Select(Vec.Of)];
        return room.Less(Plan.Union(room.Segments().Select(edge =>
            Plan.Hull(corners.SelectMany(corner => new[] { edge.Start - corner, edge.End - corner })))));
    }

    private static IEnumerable<Geometry> Members(LocalFloor floor) =>
        floor.Supports.Select(support => support.Footprint)
            .Concat(floor.Standing.Select(member => member.Footprint))
            .Concat(floor.InModel.Above.Select(floor.Axes.ToLocal));
}
