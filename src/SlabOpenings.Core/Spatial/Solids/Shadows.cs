using NetTopologySuite.Geometries;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>Solids seen from above.</summary>
internal static class Shadows
{
    /// <summary>Bounds the work on a finely faceted cut. Facets are taken largest first.</summary>
    private const int MostSections = 100;

    public static Geometry Of(IReadOnlyList<Prism> prisms)
    {
        List<Geometry> plans = [.. prisms.Select(prism => prism.Plan).OrderByDescending(plan => plan.Area)];
        if (plans.Count == 1)
            return plans[0];

        // The largest plan usually covers the rest, and asking costs far less than uniting them.
        var covers = plans[0].Covering();
        List<Geometry> beyond = [.. plans.Skip(1).Where(plan => !covers(plan))];
        return beyond.Count == 0 ? plans[0] : Plan.Union([plans[0], .. beyond]).Tidied();
    }

    /// <summary>
    /// The shadow of a solid that its prisms only approximate. A plumb line that meets the solid but no prism passes
    /// through a sloping facet, so the sections just beside those facets complete the shadow.
    /// </summary>
    public static Geometry Of(Solid solid, IReadOnlyList<Prism> prisms, CancellationToken cancellation)
    {
        if (solid.FillsOutline)
            return solid.Outline;
        var shadow = Of(prisms);
        var covers = shadow.Covering();
        var slopes = solid.Facets.Where(facet => facet.Slopes).OrderByDescending(facet => facet.AreaMm2);
        foreach (var facet in slopes.Where(facet => !covers(facet.Area)).Take(MostSections))
        {
            cancellation.ThrowIfCancellationRequested();
            var (above, below) = (facet.Plane.Raised(Slivers.WidthMm), facet.Plane.Raised(-Slivers.WidthMm));
            List<Geometry> more =
                [.. new[] { solid.Section(above), solid.Section(below) }.Where(part => !part.IsEmpty && !covers(part))];
            if (more.Count == 0)
                continue;
            shadow = Plan.Union([shadow, .. more]);
            covers = shadow.Covering();
        }

        return shadow.Tidied();
    }
}
