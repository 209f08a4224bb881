namespace SlabOpenings.Core.Codes.En1992.Edition2004;

/// <summary>Bending of a slab, per metre of width. Lengths in mm, areas in mm²/m, moments in kNm/m.</summary>
internal static class Bending
{
    /// <summary>6.1 with the stress block of 3.1.7(3). The width is the concrete left in a metre.</summary>
    public static double Resistance(Materials materials, double area, double d, double width = 1000, Working? working = null)
    {
        var (lambda, eta, fcd) = (materials.Lambda, materials.Eta, materials.Fcd);
        var x = NeutralAxis(materials, area, d, width);
        var stress = area > 0 ? lambda * x * eta * fcd * width / area : materials.Fyd;
        var resistance = area * stress * (d - lambda * x / 2) / 1e6;
        if (working is null)
            return resistance;

        var national = materials.National;
        working.Add("f_cd", "α_cc f_ck / γ_c", $"{national.AlphaCc} × {materials.Fck} / {national.GammaC}", fcd, "MPa", "3.1.6");
        if (stress > materials.Fyd * (1 - 1e-9))
            working.Add("σ_s", "f_yk / γ_s", $"{materials.Fyk} / {national.GammaS}", stress, "MPa", "3.2.7");
        else
            working.Add(
                "σ_s",
                "E_s ε_cu (d − x) / x",
                $"{Materials.Es} × {materials.UltimateStrain:0.#####} × ({d:0.#} − {x:0.#}) / {x:0.#}",
                stress,
                "MPa",
                "6.1(2)");
        working.Add(
            "x",
            "A_s σ_s / (λ η f_cd b)",
            $"{area:0} × {stress:0.0} / ({lambda:0.###} × {eta:0.###} × {fcd:0.##} × {width:0})",
            x,
            "mm",
            "3.1.7(3)");
        working.Add(
            "m_Rd",
            "A_s σ_s (d − λ x / 2)",
            $"{area:0} × {stress:0.0} × ({d:0.#} − {lambda:0.###} × {x:0.0} / 2) / 10^6",
            resistance,
            "kNm/m",
            "6.1");
        return resistance;
    }

    /// <summary>The depth x at failure, 6.1(2), from strains where the bars do not yield.</summary>
    public static double NeutralAxis(Materials materials, double area, double d, double width = 1000)
    {
        var block = materials.Lambda * materials.Eta * materials.Fcd * width;
        var yielding = area * materials.Fyd / block;
        var strain = materials.UltimateStrain;
        if (yielding <= d * strain / (strain + materials.Fyd / Materials.Es))
            return yielding;
        var pull = area * Materials.Es * strain;
        return (Math.Sqrt(pull * pull + 4 * block * pull * d) - pull) / (2 * block);
    }

    /// <summary>
    /// A face without bars: the design tensile strength of plain concrete, (12.1), on the elastic section. Only half counts,
    /// since it fails without warning and restrained shrinkage takes a part.
    /// </summary>
    public static double PlainResistance(Materials materials, double h, double width = 1000, Working? working = null)
    {
        var national = materials.National;
        var strength = national.AlphaCtPlain * materials.Fctk / national.GammaC;
        var resistance = strength * width * h * h / 12 / 1e6;
        working?.Add(
            "f_ctd,pl",
            "α_ct,pl f_ctk / γ_c",
            $"{national.AlphaCtPlain} × {materials.Fctk:0.00} / {national.GammaC}",
            strength,
            "MPa",
            "12.3.1");
        working?.Add(
            "m_Rd",
            "0.5 f_ctd,pl b h^2 / 6",
            $"0.5 × {strength:0.00} × {width:0} × {h:0}^2 / 6 / 10^6",
            resistance,
            "kNm/m",
            "12.3.1");
        return resistance;
    }

    /// <summary>The least area of (9.1N), which 9.3.1.1(1) applies to slabs.</summary>
    public static double MinimumArea(Materials materials, double d) =>
        Math.Max(0.26 * materials.Fctm / materials.Fyk, 0.0013) * 1000 * d;

    /// <summary>Whether x/d is within the limit of 5.6.3(2), so that the section gives warning before it fails.</summary>
    public static bool IsDuctile(Materials materials, double area, double d) =>
        NeutralAxis(materials, area, d) <= (materials.Fck <= 50 ? 0.45 : 0.35) * d;

    /// <summary>The least ratio delta that (5.10a) and (5.10b) allow with class B bars; above 1 where they allow none.</summary>
    public static double LeastRedistribution(Materials materials, double area, double d)
    {
        var slope = 1.25 * (0.6 + 0.0014 / materials.UltimateStrain);
        return Math.Max(0.7, (materials.Fck <= 50 ? 0.44 : 0.54) + slope * NeutralAxis(materials, area, d) / d);
    }
}
