using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Checks;

/// <summary>The basic control perimeter, 6.4.4, and with links 6.4.5.</summary>
internal sealed class PunchingCheck(FloorAnalysis analysis, PunchingState before, PunchingState after)
    : SiteCheck(analysis, before, after)
{
    public override string Kind => "punching";

    /// <summary>
    /// Where the top bars are unknown and cannot do alone, a correct design has links: the v_Rd,cs that they must give, with
    /// no more to spare than goes unnoticed. Null where none are assumed.
    /// </summary>
    public double? AssumedLinksMpa { get; } = AssumedLinks(before);

    /// <summary>How far from the loaded area shear is this check's concern: 2d, or to u_out where links are needed.</summary>
    public double ZoneMm
    {
        get
        {
            var basic = Punching.ControlDistance * State.Action(Additions.None).D;
            var needed = basic + Math.Max(0, State.Utilisation - 1) * (basic + Site.LoadedArea.Length / (2 * Math.PI));
            return Math.Min(needed, Punching.OpeningReach / Punching.ControlDistance * basic);
        }
    }

    protected override Outcome Evaluate(SolvedFloor state, Additions added, Working? working)
    {
        var site = In(state);
        var action = site.Action(added, working);
        var (whole, u1) = (action.Perimeter.Whole.Length, action.Perimeter.Basic.Length);
        action.ExplainForce(working);
        if (u1 < whole - 0.5)
            working?.Add(
                "u_1",
                "the perimeter at 2d, less the shadows of openings within 6d",
                $"{whole:0} − {whole - u1:0}",
                u1,
                "mm",
                "6.4.2(3)");
        else
            working?.Take("u_1", $"the perimeter at 2d", u1, "mm", "6.4.2");
        action.ExplainBeta(working);

        var demand = action.BasicStress(working);
        var resistance = site.ConcreteResistance(added, working);
        if (LinksIn(added) is { } links)
        {
            var legs = links.Perimeters.Min(perimeter => perimeter.Count);
            var area = legs * Bars.AreaOfOne(links.DiameterMm);
            working?.Add(
                "A_sw",
                "n π φ^2 / 4, in the perimeter with fewest legs",
                $"{legs} × π × {links.DiameterMm}^2 / 4",
                area,
                "mm²",
                "6.4.5(1)");
            resistance = Punching.ReinforcedResistance(
                site.Materials, resistance, area, links.RadialSpacingMm, u1, action.D, site.ThicknessMm, working);
        }
        else if (AssumedLinksMpa is { } assumed)
        {
            var share = assumed - 0.75 * StateBefore.ConcreteResistance(Additions.None);
            var kMax = Punching.KMax(site.Materials.National, Site.ThicknessMm);
            var reinforced = Math.Min(0.75 * resistance + share, kMax * resistance);
            working?.Take("v_Rd,s", $"assumed: the share of the links that the support needs without the openings", share, "MPa");
            working?.Add(
                "v_Rd,cs",
                "0.75 v_Rd,c + v_Rd,s ≤ k_max v_Rd,c",
                $"min(0.75 × {resistance:0.000} + {share:0.000}, {kMax:0.00} × {resistance:0.000})",
                reinforced,
                "MPa",
                "6.4.5(1)");
            resistance = reinforced;
        }

        return new Outcome(demand, resistance, action.ForceKn);
    }

    protected override Check Describe(Outcome outcome, IReadOnlyList<Step> steps, Additions added)
    {
        var action = State.Action(added);
        var clause = LinksIn(added) is null && AssumedLinksMpa is null ? "6.4.4" : "6.4.5";
        return new Check(Kind, $"Punching at {Site.Name}", outcome.Demand, outcome.Resistance, "MPa", clause, steps)
        {
            Punching = Figure(
                added,
                action.Perimeter.Basic,
                Punching.ControlDistance * action.D,
                StateBefore.Action(Additions.None).Perimeter.Basic.Length),
        };
    }

    private static double? AssumedLinks(PunchingState before) =>
        before.HasAssumedBars
        && before.ThicknessMm >= Shear.LeastThicknessForLinksMm
        && before.Utilisation > 1
        && before.Utilisation <= Punching.KMax(before.Materials.National, before.ThicknessMm)
            ? before.Action(Additions.None).BasicStress() * (1 + Noticeable)
            : null;
}
