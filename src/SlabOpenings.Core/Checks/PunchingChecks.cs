using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks;

/// <summary>What the checks of one punching site share.</summary>
internal abstract class SiteCheck(FloorAnalysis analysis, PunchingState before, PunchingState after) : Verification(analysis)
{
    public PunchingState StateBefore => before;

    public PunchingState State => after;

    public PunchingSite Site => after.Site;

    public override Vec At => Site.Centre;

    public override IEnumerable<Hole> Touched => after.Action(Additions.None).Cutting.Concat(after.Pockets);

    protected PunchingState In(SolvedFloor state) => state == Analysis.After ? after : before;

    protected PunchingLinks? LinksIn(Additions added) => added.Links.FirstOrDefault(links => links.Site == Site);

    /// <summary>The perimeter at a distance from the loaded area, in the model's axes.</summary>
    protected PunchingFigure Figure(Additions added, Geometry effective, double distanceMm, double lengthBeforeMm)
    {
        var (axes, perimeter) = (Floor.Axes, after.Action(added).Perimeter);
        var length = Site.LoadedArea.EnvelopeInternal.Diameter / 2 + distanceMm + after.ThicknessMm / 2;
        return new PunchingFigure(
            Site.Support.Element.Id,
            axes.ToModel(Site.LoadedArea),
            axes.ToModel(Site.Centre),
            axes.ToModel(effective),
            axes.ToModel(perimeter.LostAt(distanceMm)),
            [.. perimeter.Shadows.SelectMany(shadow => shadow.Tangents(length)).Select(axes.ToModel)],
            lengthBeforeMm,
            after.ConcreteResistance(added));
    }
}

/// <summary>The basic control perimeter, 6.4.4, and with links 6.4.5.</summary>
internal sealed class PunchingCheck(FloorAnalysis analysis, PunchingState before, PunchingState after) : SiteCheck(analysis, before, after)
{
    public override string Kind => "punching";

    /// <summary>How far from the loaded area shear is this check's concern: 2d, or to u_out where links are needed.</summary>
    public double ZoneMm
    {
        get
        {
            var basic = Punching.ControlDistance * State.Action(Additions.None).D;
            var needed = basic + Math.Max(0, After.Utilisation - 1) * (basic + Site.LoadedArea.Length / (2 * Math.PI));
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
            working?.Add("u_1", "the perimeter at 2d, less the shadows of openings within 6d", $"{whole:0} − {whole - u1:0}", u1, "mm", "6.4.2(3)");
        else
            working?.Take("u_1", $"the perimeter at 2d", u1, "mm", "6.4.2");
        action.ExplainBeta(working);

        var demand = action.BasicStress(working);
        var resistance = site.ConcreteResistance(added, working);
        if (LinksIn(added) is { } links)
        {
            var legs = links.Perimeters.Min(perimeter => perimeter.Count);
            var area = legs * Bars.AreaOfOne(links.DiameterMm);
            working?.Add("A_sw", "n π φ^2 / 4, in the perimeter with fewest legs", $"{legs} × π × {links.DiameterMm}^2 / 4", area, "mm²", "6.4.5(1)");
            resistance = Punching.ReinforcedResistance(site.Materials, resistance, area, links.RadialSpacingMm, u1, action.D, site.ThicknessMm, working);
        }

        return new Outcome(demand, resistance, action.ForceKn);
    }

    protected override Check Describe(Outcome outcome, IReadOnlyList<Step> steps, Additions added)
    {
        var action = State.Action(added);
        return new Check(Kind, $"Punching at {Site.Name}", outcome.Demand, outcome.Resistance, "MPa", LinksIn(added) is null ? "6.4.4" : "6.4.5", steps)
        {
            Punching = Figure(added, action.Perimeter.Basic, Punching.ControlDistance * action.D, StateBefore.Action(Additions.None).Perimeter.Basic.Length),
        };
    }
}

/// <summary>Crushing of the concrete at the face of the loaded area, 6.4.5(3).</summary>
internal sealed class CrushingCheck(FloorAnalysis analysis, PunchingState before, PunchingState after) : SiteCheck(analysis, before, after)
{
    public override string Kind => "punching-crushing";

    protected override Outcome Evaluate(SolvedFloor state, Additions added, Working? working)
    {
        var action = In(state).Action(added, working);
        var u0 = action.Perimeter.AtFace.Length;
        action.ExplainForce(working);
        working?.Take("u_0", $"the face of the support, less the shadows of openings", u0, "mm", "6.4.5(3)");
        working?.Take("β", $"as for the basic perimeter", action.Beta, "", "6.4.3");
        return new Outcome(action.Stress("u_0", u0, working), Punching.CrushingResistance(State.Materials, working), action.ForceKn);
    }

    protected override Check Describe(Outcome outcome, IReadOnlyList<Step> steps, Additions added) =>
        new(Kind, $"Crushing at {Site.Name}", outcome.Demand, outcome.Resistance, "MPa", "6.4.5(3)", steps);
}

/// <summary>The perimeter outside the links, where the concrete must carry the shear alone, 6.4.5(4).</summary>
internal sealed class OuterPerimeterCheck(FloorAnalysis analysis, PunchingState before, PunchingState after) : SiteCheck(analysis, before, after)
{
    public override string Kind => "punching-outer";

    protected override Outcome Evaluate(SolvedFloor state, Additions added, Working? working)
    {
        var site = In(state);
        var action = site.Action(added, working);
        var distance = Distance(site, added);
        var length = Perimeter(state, added).Length;
        action.ExplainForce(working);
        working?.Take("u_out", $"at {distance:0} mm, which is {site.Materials.National.KOut} d outside the last legs, less the shadows", length, "mm", "6.4.5(4)");
        working?.Take("β", $"as for the basic perimeter", action.Beta, "", "6.4.3");
        var demand = action.Stress("u_out", length, working);
        return new Outcome(demand, site.ConcreteResistance(added, working, Math.Max(PunchingState.BarBand, distance / action.D)), action.ForceKn);
    }

    protected override Check Describe(Outcome outcome, IReadOnlyList<Step> steps, Additions added) =>
        new(Kind, $"Punching outside the links at {Site.Name}", outcome.Demand, outcome.Resistance, "MPa", "6.4.5(4)", steps)
        {
            Punching = Figure(added, Perimeter(Analysis.After, added), Distance(State, added), Perimeter(Analysis.Before, added).Length),
        };

    private Geometry Perimeter(SolvedFloor state, Additions added) =>
        In(state).Action(added).Perimeter.At(Distance(In(state), added)).Intersection(state.Perforation.Concrete.Area);

    private double Distance(PunchingState site, Additions added) =>
        LinksIn(added) is { } links
            ? links.LastMm + site.Materials.National.KOut * site.Action(added).D
            : Punching.ControlDistance * site.Action(added).D;
}
