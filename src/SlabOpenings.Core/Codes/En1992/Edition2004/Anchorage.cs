namespace SlabOpenings.Core.Codes.En1992.Edition2004;

/// <summary>Straight ribbed bars in tension, 8.4 and 8.7. Lengths in mm, stresses in MPa.</summary>
internal static class Anchorage
{
    /// <summary>Figure 8.2: only the top bars of a slab thicker than 250 mm have poor bond.</summary>
    public static bool HasGoodBond(bool top, double h) => !top || h <= 250;

    /// <summary>f_bd, (8.2). 8.4.2(2) limits f_ctk to that of C60/75.</summary>
    public static double BondStrength(Materials materials, double diameter, bool goodBond)
    {
        var national = materials.National;
        var fctk = materials.Fck <= 60 ? materials.Fctk : new Materials(60, materials.Fyk, national).Fctk;
        var eta2 = diameter <= 32 ? 1 : (132 - diameter) / 100;
        return 2.25 * (goodBond ? 1 : 0.7) * eta2 * national.AlphaCt * fctk / national.GammaC;
    }

    /// <summary>l_b,rqd, (8.3).</summary>
    public static double BasicLength(Materials materials, double diameter, bool goodBond, double stress) =>
        diameter / 4 * stress / BondStrength(materials, diameter, goodBond);

    /// <summary>l_bd, (8.4) and (8.6). Only alpha_2 of Table 8.2 is counted, from the least cover or half gap c_d.</summary>
    public static double DesignLength(Materials materials, double diameter, bool goodBond, double stress, double cd)
    {
        var basic = BasicLength(materials, diameter, goodBond, stress);
        var alpha2 = Math.Max(0.7, Math.Min(1, 1 - 0.15 * (cd - diameter) / diameter));
        return Math.Max(alpha2 * basic, Math.Max(0.3 * basic, Math.Max(10 * diameter, 100)));
    }

    /// <summary>l_0, (8.10) and (8.11), at full stress with all bars lapped in one section.</summary>
    public static double LapLength(Materials materials, double diameter, bool goodBond) =>
        Math.Max(1.5 * BasicLength(materials, diameter, goodBond, materials.Fyd), Math.Max(15 * diameter, 200));
}
