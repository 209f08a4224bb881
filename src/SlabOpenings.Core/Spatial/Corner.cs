using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial;

/// <summary>A corner of an area's outline.</summary>
/// <param name="At">Where it is.</param>
/// <param name="Outward">The unit bisector that points away from the area.</param>
/// <param name="Turn">The angle by which the outline turns, in radians; negative at a re-entrant corner.</param>
internal readonly record struct Corner(Vec At, Vec Outward, double Turn);

internal static class Outlines
{
    /// <summary>The corners of the outer rings.</summary>
    public static IEnumerable<Corner> Corners(this Geometry area) =>
        from polygon in area.Polygons()
        let clockwise = (polygon.Shell.IsCCW ? polygon.Shell.Reverse() : polygon.Shell).Segments().ToList()
        from i in Enumerable.Range(0, clockwise.Count)
        let before = clockwise[i].Direction
        let after = clockwise[(i + 1) % clockwise.Count].Direction
        let turn = Math.Atan2(after.Cross(before), after.Dot(before))
        select new Corner(clockwise[i].End, (before.Normal + after.Normal).Unit, turn);
}
