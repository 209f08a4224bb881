using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reduces solids to bodies, and throws <see cref="BrokenSolidException"/> for those beyond the limits.</summary>
internal static class Reduction
{
    /// <summary>Null where the solid has no volume.</summary>
    public static Body? Of(Solid solid, CancellationToken cancellation)
    {
        if (solid is not PrismSolid && solid.Facets.Count() > ReadLimits.Levels && CountLevels(solid) > ReadLimits.Levels)
            throw new BrokenSolidException($"it has faces at {ReadLimits.MoreThan(ReadLimits.Levels, "levels")}");
        var body = solid.ToBody(cancellation);
        return body?.Shadow.NumPoints > ReadLimits.CornersInPlan
            ? throw new BrokenSolidException($"its plan has {ReadLimits.MoreThan(ReadLimits.CornersInPlan, "corners")}")
            : body;
    }

    /// <summary>The body, once it is known to have a size and a place that a building could have.</summary>
    public static Body InReach(this Body body)
    {
        Check(body.Shadow.EnvelopeInternal, body.Prisms[0].BottomMm, body.Prisms[^1].TopMm);
        return body;
    }

    public static Wireframe InReach(this Wireframe edges)
    {
        Check(edges.Bounds, edges.BottomMm, edges.TopMm);
        return edges;
    }

    private static void Check(Envelope plan, double bottomMm, double topMm)
    {
        if (!IsNear(plan.MinX) || !IsNear(plan.MinY) || !IsNear(bottomMm) || !IsNear(topMm))
            throw new BrokenSolidException("it lies beyond any map");
        if (plan.MaxExtent is not <= ReadLimits.WidthMm)
        {
            var limit = ReadLimits.MoreThan((long)(ReadLimits.WidthMm / 1e6), "km");
            throw new BrokenSolidException($"it is {limit} across, so its unit of length may be wrong");
        }

        static bool IsNear(double mm) => Math.Abs(mm) < ReadLimits.Number;
    }

    private static int CountLevels(Solid solid) =>
        solid.Facets.Where(facet => !facet.Slopes).Select(facet => Math.Round(facet.TopMm / Slicing.ToleranceMm))
            .Distinct().Count();
}
