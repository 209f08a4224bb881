using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Webs;

/// <summary>Where things lie along a beam, measured as its openings are.</summary>
internal static class AlongBeam
{
    public static Interval ExtentOf(this WebHole web, Geometry plan) => plan.Extent(web.Axis.Direction, web.Axis.Start);

    /// <summary>Where those of the plans that meet the beam do so.</summary>
    public static IEnumerable<Interval> Contacts(this WebHole web, BeamSupport beam, IEnumerable<Geometry> plans) =>
        from plan in plans
        where plan.Meets(beam.Footprint)
        let common = plan.And(beam.Footprint.Grown(2 * Areas.TouchMm))
        where !common.IsEmpty
        select web.ExtentOf(common);

    /// <summary>Where columns and walls meet it.</summary>
    public static List<Interval> SeatsOn(this WebHole web, Floor floor, BeamSupport beam) =>
        [.. web.Contacts(beam, floor.Columns.Concat<Support>(floor.Walls).Select(support => support.Footprint))];
}
