using Autodesk.Revit.DB;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Revit;

/// <summary>Revit keeps lengths in feet, whatever a project displays; the core keeps them in mm.</summary>
internal static class Feet
{
    private const double Mm = 304.8;

    public static double ToMm(double feet) => feet * Mm;

    public static double FromMm(double mm) => mm / Mm;

    public static Vec ToPlan(XYZ point) => new(ToMm(point.X), ToMm(point.Y));

    public static XYZ Point(Vec plan, double levelMm) => new(FromMm(plan.X), FromMm(plan.Y), FromMm(levelMm));
}
