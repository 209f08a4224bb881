namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>A plane that is not vertical: a point on it, and its rise per unit of x and of y.</summary>
internal readonly record struct Plane(Vec3 Through, Vec Gradient)
{
    public bool IsLevel => Gradient == default;

    public static Plane Level(double zMm) => new(new Vec3(0, 0, zMm), default);

    public double HeightAt(Vec point) => Through.Z + Gradient.Dot(point - Through.InPlan);

    public Plane Raised(double byMm) => this with { Through = Through + Vec3.UnitZ * byMm };
}
