using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial;

/// <summary>A plan shape (a valid polygon or multipolygon, in mm) between two levels.</summary>
internal sealed record Prism(Geometry Plan, double BottomMm, double TopMm)
{
    public double HeightMm => TopMm - BottomMm;
}

/// <summary>A solid as the union of upright prisms, which may touch or overlap.</summary>
/// <param name="Prisms">At least one.</param>
/// <param name="Shadow">The solid seen from above.</param>
/// <param name="IsExact">False where sloping or curved faces were approximated by steps.</param>
internal sealed record Body(IReadOnlyList<Prism> Prisms, Geometry Shadow, bool IsExact = true)
{
    public double BottomMm => Prisms.Min(prism => prism.BottomMm);

    public double TopMm => Prisms.Max(prism => prism.TopMm);

    public static Body Upright(Geometry plan, double bottomMm, double topMm) => new([new Prism(plan, bottomMm, topMm)], plan);
}
