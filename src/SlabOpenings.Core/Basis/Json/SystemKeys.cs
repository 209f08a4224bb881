using SlabOpenings.Core.Codes.En1992.Edition2004;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>The keys for floors that are not solid slabs, and for beams.</summary>
internal static class SystemKeys
{
    public static Keys<RibRule> Ribs { get; } = new Keys<RibRule>()
        .Key("spacingMm", new NumberForm(150, 1500), rule => rule.SpacingMm, (rule, value) => rule with { SpacingMm = value },
            "From one rib's centre to the next, in mm.")
        .Key("widthMm", new NumberForm(30, 600), rule => rule.WidthMm, (rule, value) => rule with { WidthMm = value },
            "The least width of a rib, in mm.")
        .Key("toppingMm", new NumberForm(40, 300), rule => rule.ToppingMm, (rule, value) => rule with { ToppingMm = value },
            "The concrete over the troughs or voids, in mm.")
        .Key("solidMm", new NumberForm(0, 5000), rule => rule.SolidMm, (rule, value) => rule with { SolidMm = value },
            "How far the slab is solid from each column's face, in mm. Troughs that are modelled tell this themselves.")
        .Key("links", new BarsForm(), rule => rule.Links, (rule, value) => rule with { Links = value },
            "The links of each rib, with two legs, as diameter/spacing in mm, or none.");

    public static Keys<FiligreeRule> Filigree { get; } = new Keys<FiligreeRule>()
        .Key("plankMm", new NumberForm(40, 150), rule => rule.PlankMm, (rule, value) => rule with { PlankMm = value },
            "The thickness of the precast plank, in mm.")
        .Key("toppingMm", new NumberForm(50, 500), rule => rule.ToppingMm, (rule, value) => rule with { ToppingMm = value },
            "The thickness of the topping, in mm, for planks that are modelled without it.")
        .Key("widthMm", new NumberForm(300, 3000), rule => rule.WidthMm, (rule, value) => rule with { WidthMm = value },
            "The width of a plank, in mm.")
        .Key("surface",
            new ChoiceForm<Roughness>(("smooth", Roughness.Smooth), ("rough", Roughness.Rough), ("indented", Roughness.Indented)),
            rule => rule.Surface, (rule, value) => rule with { Surface = value },
            "The top of the plank, by EN 1992-1-1 6.2.5(2).")
        .Key("latticeMm2M2", new NumberForm(0, 10_000), rule => rule.LatticeMm2M2, (rule, value) =>
            rule with { LatticeMm2M2 = value },
            "The diagonals of the lattice girders that cross the joint and are in tension, in mm2 for each m2.");

    public static Keys<PlankRule> Plank { get; } = new Keys<PlankRule>()
        .Key("widthMm", new NumberForm(300, 3000), rule => rule.WidthMm, (rule, value) => rule with { WidthMm = value },
            "The width of a whole plank, in mm. The other figures are for this width.")
        .Key("webs", new NumberForm(2, 30), rule => rule.Webs, (rule, value) => rule with { Webs = value },
            "The number of its webs, which hold the strands.")
        .Key("strands", new NumberForm(2, 60), rule => rule.Strands, (rule, value) => rule with { Strands = value },
            "The number of its bottom strands.")
        .Key("weightKnM2", new NumberForm(0.5, 20), rule => rule.WeightKnM2, (rule, value) => rule with { WeightKnM2 = value },
            "Its weight with grouted joints, in kN/m2.")
        .Key("momentKnm", new NumberForm(1, 5000), rule => rule.MomentKnm, (rule, value) => rule with { MomentKnm = value },
            "Its design resistance in bending, in kNm.")
        .Key("shearKn", new NumberForm(1, 2000), rule => rule.ShearKn, (rule, value) => rule with { ShearKn = value },
            "Its design resistance in shear, in kN.")
        .Key("serviceKnm", new NumberForm(1, 5000), rule => rule.ServiceKnm, (rule, value) => rule with { ServiceKnm = value },
            "The greatest moment that its maker allows under the characteristic load, in kNm.")
        .Key("coreHoleMm", new NumberForm(10, 1500), rule => rule.CoreHoleMm, (rule, value) => rule with { CoreHoleMm = value },
            "The widest hole that may be made between two webs, in mm.")
        .Key("holeWidthMm", new NumberForm(10, 3000), rule => rule.HoleWidthMm, (rule, value) =>
            rule with { HoleWidthMm = value },
            "The greatest width that other holes may take from one plank, in mm.")
        .Key("holeLengthMm", new NumberForm(10, 6000), rule => rule.HoleLengthMm, (rule, value) =>
            rule with { HoleLengthMm = value },
            "The greatest length of a hole, along the span, in mm.")
        .Key("endHoleLengthMm", new NumberForm(10, 6000),
            rule => rule.EndHoleLengthMm, (rule, value) => rule with { EndHoleLengthMm = value },
            "The same for a hole at an end of the plank, in mm.");

    public static Keys<BeamRule> Beam { get; } = new Keys<BeamRule>()
        .Key("concrete", new ConcreteForm(), rule => rule.Concrete, (rule, value) => rule with { Concrete = value },
            "The strength class, in place of the one in the material's name.")
        .Key("coverMm", new NumberForm(10, 100), rule => rule.CoverMm, (rule, value) => rule with { CoverMm = value },
            "The cover to the links, in mm.")
        .Key("bottomMm2", new NumberForm(50, 50_000), rule => rule.BottomMm2, (rule, value) => rule with { BottomMm2 = value },
            "The bottom bars that run past the openings, in mm2.")
        .Key("topMm2", new NumberForm(50, 50_000), rule => rule.TopMm2, (rule, value) => rule with { TopMm2 = value },
            "The top bars that run past the openings, in mm2.")
        .Key("links", new BarsForm(), rule => rule.Links, (rule, value) => rule with { Links = value },
            "The links at the openings, with two legs, as diameter/spacing in mm.");
}
