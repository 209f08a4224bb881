using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>Solids seen from above.</summary>
internal static class Shadows
{
    /// <summary>Bounds the work on a finely faceted cut. The largest facets come first, twice as many each round.</summary>
    private const int MostInARound = 64;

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
        List<Facet> slopes = [.. solid.Facets.Where(facet => facet.Slopes).OrderByDescending(facet => facet.AreaMm2)];

        // Uniting and preparing the shadow cost more than a section does, so they are done once a round.
        for (var count = 1; count <= MostInARound && slopes.Count > 0; count *= 2)
        {
            var covers = shadow.Covering();
            slopes.RemoveAll(facet => covers(facet.Area));
            List<Geometry> more = [.. slopes.Take(count).SelectMany(Beside).Where(part => !part.IsEmpty && !covers(part))];
            slopes = [.. slopes.Skip(count)];
            if (more.Count > 0)
                shadow = Plan.Union([shadow, .. more]);
        }

        return shadow.Tidied();

        Geometry[] Beside(Facet facet)
        {
            cancellation.ThrowIfCancellationRequested();
            return [solid.Section(facet.Plane.Raised(Slivers.WidthMm)), solid.Section(facet.Plane.Raised(-Slivers.WidthMm))];
        }
    }
}
