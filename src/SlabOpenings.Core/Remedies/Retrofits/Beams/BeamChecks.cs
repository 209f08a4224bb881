using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.En1993;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits.Beams;

/// <summary>The checks of an added beam, and of the slab over its packs.</summary>
internal static class BeamChecks
{
    /// <summary>The side of a pack's plate.</summary>
    public const double PackMm = 150;

    private const double DeflectionRatio = 250;

    /// <summary>The worst of any downward loads on a simple span: a constant moment's C_1, and a central load's C_2.</summary>
    private const double C1 = 1, C2 = 0.63;

    /// <summary>Stands for a resistance that shear has used up, so that the utilisation is a number.</summary>
    private const double NothingKnm = 0.01;

    public static string Noun(this BeamRole role) => role switch
    {
        BeamRole.Main => "main beam",
        BeamRole.Trimmer => "cross trimmer",
        _ => "header",
    };

    public static bool Carries(this SteelBeam steel, BeamEffects effects) => Of(steel, effects, () => null).Pass();

    public static IEnumerable<Check> Explained(this SteelBeam steel, BeamEffects effects, double softening) =>
        Of(steel, effects, () =>
        {
            var working = new Working();
            working.Take("k", $"the slab's stiffness is divided by this, as if it had cracked all over and crept", softening, "");
            working.Take("L", $"simply supported, and held sideways at its ends only", effects.Beam.SpanMm, "mm");
            return working;
        });

    /// <summary>Punching upwards, with no help from bars, on the part of the basic perimeter that no edge hides.</summary>
    public static Check OverPack(Vec at, double forceKn, LocalFloor floor, Perforation perforation)
    {
        const int rays = 32;
        var (materials, working) = (floor.InputsAt(at).Materials, new Working());
        var d = Stations.NominalDepth(floor, at) - floor.PartAt(at).ThicknessMm + perforation.ThicknessAt(at);
        var radius = 2 * PackMm / Math.PI + Punching.ControlDistance * d;
        var whole = Enumerable.Range(0, rays)
            .Count(i => perforation.Concrete.Reach(at, Vec.AtAngle((i + 0.5) * 2 * Math.PI / rays), radius) >= radius);
        var beta = whole == rays ? materials.National.BetaInner
            : whole >= rays / 2 ? materials.National.BetaEdge : materials.National.BetaCorner;
        working.Take("V_Ed", $"the pack's force at the beams' highest share", forceKn, "kN");
        var stress = Punching.Stress(beta, forceKn, "u_1", Math.Max(1, 2 * Math.PI * radius * whole / rays), d, working);
        var resistance = Shear.ConcreteResistance(materials, d, 0, "(6.47)", working);
        return new Check("beam-pack", "Punching over a pack", stress, resistance, "MPa", "6.4.4", working.Steps);
    }

    private static IEnumerable<Check> Of(SteelBeam steel, BeamEffects effects, Func<Working?> start)
    {
        var (beam, moment, shear, sag) = effects;
        yield return Checked("bending", "Bending", "M_Ed", moment, "kNm", working =>
            Math.Max(NothingKnm, steel.BendingResistance(shear, working)));
        yield return Checked("buckling", "Lateral-torsional buckling", "M_Ed", moment, "kNm", working =>
            steel.BucklingResistance(steel.CriticalMoment(beam.SpanMm, C1, C2, working), working));
        yield return Checked("shear", "Shear", "V_Ed", shear, "kN", steel.ShearResistance);
        yield return Checked("deflection", "Deflection", "w", sag / (SteelBeam.E * steel.Section.Iy), "mm", working =>
        {
            var limit = beam.SpanMm / DeflectionRatio;
            working?.Add(
                "w_lim", "L / 250, under characteristic load", $"{beam.SpanMm:0} / {DeflectionRatio}", limit, "mm",
                "EN 1993-1-1, 7.2.1");
            return limit;
        });

        Check Checked(string kind, string title, string symbol, double demand, string unit, Func<Working?, double> resist)
        {
            var working = start();
            working?.Take(symbol, $"from its own weight and the greatest force of each pack", demand, unit);
            var resistance = resist(working);
            return new Check(
                "beam-" + kind, $"{title} of the {beam.Role.Noun()} {steel.Section.Name}", demand, resistance, unit,
                working?.Steps[^1].Clause ?? "", working?.Steps ?? []);
        }
    }
}
