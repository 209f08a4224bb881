using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>The planks of a filigree slab. They span along X, and their joints run the same way.</summary>
internal sealed class FiligreeInputs
{
    /// <summary>
    /// Across a joint only the cracked topping bends. Any stiffness gives forces in equilibrium, and those across are checked
    /// without bars; a low one keeps the main bars from leaning on them.
    /// </summary>
    private static readonly PlateProfile Jointed = new(1, 0.1, 0.3, 1, 1);

    public FiligreeInputs(SurveyedSlab slab, DesignBasis basis)
    {
        PlankMm = Input.Of(Given(rule => rule.PlankMm), slab.System.PlankMm, 50);
        WidthMm = Input.Of(Given(rule => rule.WidthMm), null, 2400);
        LatticeMm2M2 = Input.Of(Given(rule => rule.LatticeMm2M2), null, 0);
        Surface = Input.Of(Given(rule => rule.Surface), null, Roughness.Rough);
        HasJointBars = basis.Slabs.Where(rule => rule.Zone is null && rule.Match.Matches(slab.Element))
            .LastOrDefault(rule => rule.Bars.ContainsKey(BarLayer.BottomY))?.Bars[BarLayer.BottomY].IsNone == false;

        T? Given<T>(Func<FiligreeRule, T?> value) => basis.Slabs.Given(slab.Element, rule => value(rule.Filigree));
    }

    public Input<double> PlankMm { get; }

    public Input<double> WidthMm { get; }

    public Input<double> LatticeMm2M2 { get; }

    public Input<Roughness> Surface { get; }

    /// <summary>The basis gives bottom Y bars for the whole slab. They lie on the planks, across the joints.</summary>
    public bool HasJointBars { get; }

    /// <summary>Null where it spans both ways like a solid slab.</summary>
    public PlateProfile? Profile => HasJointBars ? null : Jointed;

    /// <summary>v_Rdi of (6.25), with the lattice and any links counted as upright, in MPa.</summary>
    public double JointResistance(Materials materials, double linkRatio, Working? working) => InterfaceShear.Resistance(
        materials, Surface.Value, LatticeMm2M2.Value / Areas.Mm2PerM2 + linkRatio, materials.Fyd, working);
}
