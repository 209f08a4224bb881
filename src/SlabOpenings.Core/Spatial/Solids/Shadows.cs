using NetTopologySuite.Geometries;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>Solids seen from above.</summary>
internal static class Shadows
{
    /// <summary>Bounds the work on a finely faceted cut. Facets are taken largest first.</summary>
    private const int MostFacets = 100;

    public static Geometry Of(IReadOnlyList<Prism> prisms) =>
        prisms.Count == 1 ? prisms[0].Plan : Plan.Union(prisms.Select(prism => prism.Plan)).Tidied();

    /// <summary>
    /// The shadow of a solid that its prisms only approximate. A plumb line that meets the solid enters it through a
    /// facet, so the sections just beside all the facets cover the shadow, and nothing else.
    /// </summary>
    public static Geometry Of(Solid solid, IReadOnlyList<Prism> prisms, CancellationToken cancellation)
    {
        if (solid.FillsOutline)
            return solid.Outline;
        var shadow = Of(prisms);
        if (shadow.Matches(solid.Outline))
            return shadow;
        foreach (var facet in solid.Facets.OrderByDescending(facet => facet.Area.Area).Take(MostFacets))
        {
            cancellation.ThrowIfCancellationRequested();
            if (facet.Area.And(solid.Outline).LiesIn(shadow))
                continue;
            var (above, below) = (facet.Plane.Raised(Slivers.WidthMm), facet.Plane.Raised(-Slivers.WidthMm));
            shadow = Plan.Union([shadow, solid.Section(above).Tidied(), solid.Section(below).Tidied()]);
        }

        return shadow.Tidied();
    }
}
