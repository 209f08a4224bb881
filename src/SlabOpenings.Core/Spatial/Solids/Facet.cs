using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>A level or sloping face seen from above. These are where a solid's section changes with height.</summary>
internal sealed class Facet(Plane plane, double bottomMm, double topMm, Func<Geometry> area)
{
    private double? areaMm2;

    public Plane Plane => plane;

    public double BottomMm => bottomMm;

    public double TopMm => topMm;

    public bool Slopes => topMm - bottomMm > Slicing.ToleranceMm;

    public Geometry Area => field ??= area();

    public double AreaMm2 => areaMm2 ??= Area.Area;

    /// <summary>The part over a solid, or null where there is none. A level facet is not worth cropping.</summary>
    public Facet? Over(Solid solid)
    {
        if (topMm < solid.BottomMm || bottomMm > solid.TopMm)
            return null;
        if (!Slopes)
            return this;
        var part = Area.And(solid.Outline);
        if (part.Area <= Slivers.WidthMm * part.Length / 2)
            return null;
        List<double> heights = [.. part.Coordinates.Select(corner => plane.HeightAt(Vec.Of(corner)))];
        return new Facet(plane, Math.Max(bottomMm, heights.Min()), Math.Min(topMm, heights.Max()), () => part);
    }
}
