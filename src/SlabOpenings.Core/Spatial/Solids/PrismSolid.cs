using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>A plan shape between two levels.</summary>
internal sealed class PrismSolid(Prism prism) : Solid
{
    public override double BottomMm => prism.BottomMm;

    public override double TopMm => prism.TopMm;

    public override Geometry Outline => prism.Plan;

    public override IEnumerable<IReadOnlyList<Vec3>> Loops =>
        SweptEdges.Of(prism.Plan, Frame.At(Vec3.UnitZ * BottomMm), Vec3.UnitZ * prism.HeightMm);

    public override IEnumerable<Facet> Facets => [Cap(BottomMm), Cap(TopMm)];

    private Solid Mesh => field ??= Sweep.Through(prism.Plan, [Frame.At(Vec3.UnitZ * BottomMm), Frame.At(Vec3.UnitZ * TopMm)]);

    public override void Describe(BinaryWriter recipe)
    {
        recipe.Write(nameof(PrismSolid));
        recipe.Write(BottomMm);
        recipe.Write(TopMm);
        recipe.Write(prism.Plan.AsBinary());
    }

    public override Geometry Section(Plane plane)
    {
        if (!plane.IsLevel)
            return Mesh.Section(plane);
        return BottomMm <= plane.Through.Z && plane.Through.Z < TopMm ? prism.Plan : Plan.Empty;
    }

    public override Body? ToBody(CancellationToken cancellation) =>
        prism.HeightMm > Slicing.ToleranceMm && prism.Plan.Tidied() is { IsEmpty: false } plan
            ? Body.Upright(plan, Slicing.Rounded(BottomMm), Slicing.Rounded(TopMm))
            : null;

    private Facet Cap(double zMm) => new(Plane.Level(zMm), zMm, zMm, () => prism.Plan);
}
