using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using static System.FormattableString;

namespace SlabOpenings.Core.Calculators;

/// <summary>A metre of slab at the ultimate limit state and in service.</summary>
internal sealed class SectionCalculator() : Calculator("section", "Section of a slab")
{
    protected override CalcResult Calculate(CalcInput input)
    {
        var slab = new SlabStrip(input);
        var ultimate = SlabStrip.Moment(input, "ultimateKnmM", "Ultimate moment m_Ed");
        var rare = SlabStrip.Moment(input, "characteristicKnmM", "Characteristic moment");
        var lasting = SlabStrip.Moment(input, "quasiPermanentKnmM", "Quasi-permanent moment");
        var crackLimit = input.Number("crackLimitMm", "Crack width w_max", "mm", 0.05, 0.5, otherwise: 0.3);

        var (bending, ageing) = (new Working(), new Working());
        var resistance = Bending.Resistance(slab.Materials, slab.AreaMm2PerM, slab.DepthMm, working: bending);
        var least = LeastBars(slab);
        List<Answer> answers =
        [
            new("resistanceKnmM", "Resistance m_Rd", resistance, "kNm/m"),
            new("minimumAreaMm2M", "Least bars A_s,min", least.Demand, "mm^2/m"),
            new("crackingMomentKnmM", "Cracking moment m_cr", Cracking.Moment(slab.Materials, slab.ThicknessMm), "kNm/m"),
            new("creep", "Final creep φ", slab.Creep(ageing), ""),
            new("shrinkagePerMille", "Final shrinkage ε_cs", 1000 * slab.Ageing.Shrinkage(working: ageing), "‰"),
        ];
        List<Check> checks = [least];
        if (ultimate is { } demand)
            checks.Insert(0, new("bending", "Bending", demand, resistance, "kNm/m", "6.1", []));
        if (rare is { } characteristic)
        {
            var (early, late) = (new CrackedState(slab, characteristic, false), new CrackedState(slab, characteristic, true));
            answers.Add(new("steelStressMpa", "Bars σ_s, short-term", early.BarsMpa, "MPa"));
            answers.Add(new("concreteStressMpa", "Concrete σ_c, short-term", early.ConcreteMpa, "MPa"));
            checks.Add(slab.BarStressCheck(late.BarsMpa, late.ExplainBars()));
            checks.Add(ConcreteStress(slab, early, "characteristic", slab.Materials.National.StressK1, "7.2(2)"));
        }

        if (lasting is { } quasiPermanent)
        {
            var state = new CrackedState(slab, quasiPermanent, isLongTerm: true);
            checks.Add(ConcreteStress(slab, state, "quasi-permanent", slab.Materials.National.StressK2, "7.2(3)"));
            checks.Add(CrackWidth(slab, state, crackLimit));
            answers.Add(new("crackWidthMm", "Crack width w_k", checks[^1].Demand, "mm"));
        }

        return new CalcResult(answers)
        {
            Parts = [new("Resistance", bending.Steps), new("Creep and shrinkage", ageing.Steps)],
            Checks = checks,
            Notes = [.. Notes(slab, ultimate, rare, lasting)],
        };
    }

    private static Check LeastBars(SlabStrip slab)
    {
        var (materials, working) = (slab.Materials, new Working());
        var strength = Bending.MinimumArea(materials, slab.DepthMm);
        working.Add(
            "A_s,min",
            "max(0.26 f_ctm / f_yk, 0.0013) b d",
            $"max(0.26 × {materials.Fctm:0.00} / {materials.Fyk}, 0.0013) × 1000 × {slab.DepthMm}",
            strength,
            "mm^2/m",
            "(9.1N)");
        var least = Math.Max(strength, Cracking.MinimumArea(materials, slab.ThicknessMm, working));
        return new Check("minimum-bars", "Least bars", least, slab.AreaMm2PerM, "mm²/m", "9.3.1.1, 7.3.2", working.Steps);
    }

    private static Check ConcreteStress(SlabStrip slab, CrackedState state, string load, double factor, string clause)
    {
        var (working, limit) = (state.ExplainConcrete(), factor * slab.Materials.Fck);
        working.Add("σ_lim", "k f_ck", $"{factor} × {slab.Materials.Fck}", limit, "MPa", clause);
        return new Check("stress", $"Stress in the concrete, {load}", state.ConcreteMpa, limit, "MPa", clause, working.Steps);
    }

    private static Check CrackWidth(SlabStrip slab, CrackedState state, double limitMm)
    {
        var (working, bars) = (state.ExplainBars(), slab.Bars);
        var cover = slab.ThicknessMm - slab.DepthMm - bars.DiameterMm / 2;
        var face = new TensionFace(slab.ThicknessMm, slab.DepthMm, cover, bars.DiameterMm, bars.SpacingMm, slab.AreaMm2PerM);
        var width = Cracking.Width(slab.Materials, face, state.NeutralAxisMm, state.BarsMpa, working: working);
        return new Check("crack-width", "Crack width", width, limitMm, "mm", "7.3.4", working.Steps);
    }

    private static IEnumerable<string> Notes(SlabStrip slab, double? ultimate, double? rare, double? lasting)
    {
        if (!Bending.IsDuctile(slab.Materials, slab.AreaMm2PerM, slab.DepthMm))
        {
            var depth = Bending.NeutralAxis(slab.Materials, slab.AreaMm2PerM, slab.DepthMm) / slab.DepthMm;
            yield return Invariant($"x/d is {depth:0.00}, beyond the limit of 5.6.3(2): the section gives little warning.");
        }

        if (rare is not null || lasting is not null)
            yield return "The section is taken as cracked whatever its moment, since restrained shrinkage may crack it.";
        yield return "The section carries no axial force, which would change its cracking moment and its resistance.";
        string?[] left =
        [
            ultimate is null ? "bending" : null, rare is null ? "characteristic stresses" : null,
            lasting is null ? "crack width" : null, "shear", "deflection",
        ];
        yield return $"Not checked: {string.Join(", ", left.OfType<string>())}.";
    }
}
