using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Perimeters;

/// <summary>The punching sites of free-standing columns and their drop panels, 6.4.2.</summary>
internal static class ColumnSites
{
    /// <summary>A thicker part that is larger than this is a slab of its own, which one-way shear covers.</summary>
    private const double LargestDropMm = 5000;

    public static IEnumerable<PunchingSite> Of(LocalFloor floor)
    {
        var drops = floor.Parts.Select(part => part.ThicknessMm).Distinct()
            .ToDictionary(thickness => thickness, thickness => new Lazy<List<Polygon>>(() => Drops(floor, thickness)));
        return
            from column in floor.Columns
            where !TouchesWall(floor, column)
            let centre = column.Footprint.Centroid
            let drop = drops[floor.PartAt(Vec.Of(centre.Coordinate)).ThicknessMm].Value.Find(part => part.Covers(centre))
            from site in Of(floor, column, drop)
            select site;
    }

    public static bool TouchesWall(LocalFloor floor, ColumnSupport column) =>
        floor.Walls.Any(wall => wall.Footprint.IsWithinDistance(column.Footprint, 10));

    /// <summary>The least thickness within the basic control perimeter of an area.</summary>
    public static double LeastThickness(LocalFloor floor, Geometry area)
    {
        if (floor.Parts.Count == 1)
            return floor.TypicalThicknessMm;
        var reach = Punching.ControlDistance * Stations.NominalDepth(floor, area.Centre());
        return floor.Parts.Where(part => part.Plan.IsWithinDistance(area, reach)).Select(part => part.ThicknessMm)
            .DefaultIfEmpty(floor.PartAt(area.Centre()).ThicknessMm).Min();
    }

    /// <summary>The small parts of a floor that have at least a thickness.</summary>
    private static List<Polygon> Drops(LocalFloor floor, double thicknessMm) =>
    [
        .. Plan.Union(floor.Parts.Where(part => part.ThicknessMm >= thicknessMm - 1).Select(part => part.Plan)).Polygons()
            .Where(part => part.Area < floor.Outline.Area / 2 && Oblong.Around(part).LengthMm <= LargestDropMm),
    ];

    private static IEnumerable<PunchingSite> Of(LocalFloor floor, ColumnSupport column, Polygon? drop)
    {
        var (footprint, name) = (column.Footprint, column.Element.Called("column"));
        var (atColumn, least) = (floor.PartAt(footprint.Centre()).ThicknessMm, LeastThickness(floor, footprint));
        var links = floor.Basis.Members.Given(column.Element, rule => rule.PunchingLinks);
        if (drop is not null && least < atColumn)
        {
            // 6.4.2(8): a drop too narrow for a perimeter of its own acts as a head, within 45 degrees.
            yield return Site(name, drop.And(footprint.Grown(atColumn - least)).ConvexHull(), least, links);
            yield break;
        }

        yield return Site(name, footprint, least, links);
        if (drop is not null)
            yield return Site($"the drop panel of {name}", drop.ConvexHull(), LeastThickness(floor, drop), null);

        PunchingSite Site(string title, Geometry area, double thickness, GivenLinks? given)
        {
            // What beams bring straight into the column does not pass through the slab.
            var (zone, d) = (footprint.Centre(), Stations.NominalDepth(floor, footprint.Centre()));
            List<Support> beams = [.. floor.Beams.Where(beam => beam.Footprint.IsWithinDistance(footprint, 50))];
            var radius = beams.Count == 0 ? 0 : Oblong.Around(area).LengthMm / 2 + Punching.ControlDistance * d;
            return new PunchingSite(column, SiteKind.Column, title, area, thickness)
            {
                Columns = [column],
                LineShare = beams.Count == 0
                    ? null
                    : (support, at) => beams.Contains(support) ? Fading(at.DistanceTo(zone), radius, d) : 0,
                TransfersMoment = beams.Count == 0,
                Links = given,
            };
        }
    }

    /// <summary>
    /// From one to zero within a distance either side of a limit, so that no node is decisive by where it happens to lie.
    /// </summary>
    public static double Fading(double distance, double limit, double within) =>
        Math.Max(0, Math.Min(1, (limit + within - distance) / (2 * within)));
}
