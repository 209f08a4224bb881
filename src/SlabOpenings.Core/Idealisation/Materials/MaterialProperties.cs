using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation.Materials;

/// <summary>Typical values for materials that are known only by their kind.</summary>
internal static class MaterialProperties
{
    private const int UsualFckMpa = 30;

    /// <summary>In kN/m3, towards the upper end of the usual range. An unknown material weighs as much as concrete.</summary>
    public static double UnitWeightKnM3(this MaterialKind kind) => kind switch
    {
        MaterialKind.LightweightConcrete => 14,
        MaterialKind.Masonry => 18,
        MaterialKind.Steel => 78.5,
        MaterialKind.Timber => 5,
        MaterialKind.Drywall => 6,
        MaterialKind.Insulation => 1,
        MaterialKind.Finish => 22,
        _ => 25,
    };

    /// <summary>In MPa. For concrete, Ecm = 22 ((fck + 8)/10)^0.3 GPa of EN 1992-1-1 Table 3.1.</summary>
    public static double ModulusMpa(this MaterialKind kind, ConcreteClass? concrete) => kind switch
    {
        MaterialKind.Concrete => 22_000 * Math.Pow(((concrete?.FckMpa ?? UsualFckMpa) + 8) / 10.0, 0.3),
        MaterialKind.Steel => 210_000,
        MaterialKind.Timber => 11_000,
        _ => 5_000,
    };
}
