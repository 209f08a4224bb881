using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;

namespace SlabOpenings.Core.Checks;

/// <summary>The perimeter outside the links, where the concrete must carry the shear alone, 6.4.5(4).</summary>
internal sealed class OuterPerimeterCheck(FloorAnalysis analysis, PunchingState before, PunchingState after)
    : SiteCheck(analysis, before, after)
{
    public override string Kind => "punching-outer";

    protected override Outcome Evaluate(SolvedFloor state, Additions added, Working? working)
    {
        var site = In(state);
        var action = site.Action(added, working);
        var distance = Distance(site, added);
        var length = Perimeter(state, added).Length;
        action.ExplainForce(working);
        working?.Take(
            "u_out",
            $"at {distance:0} mm, which is {site.Materials.National.KOut} d outside the last legs, less the shadows",
            length,
            "mm",
            "6.4.5(4)");
        working?.Take("β", $"as for the basic perimeter", action.Beta, "", "6.4.3");
        var demand = action.Stress("u_out", length, working);
        return new Outcome(
            demand,
            site.ConcreteResistance(added, working, Math.Max(PunchingState.BarBand, distance / action.D)),
            action.ForceKn);
    }

    protected override Check Describe(Outcome outcome, IReadOnlyList<Step> steps, Additions added) =>
        new(Kind, $"Punching outside the links at {Site.Name}", outcome.Demand, outcome.Resistance, "MPa", "6.4.5(4)", steps)
        {
            Punching = Figure(
                added, Perimeter(Analysis.After, added), Distance(State, added), Perimeter(Analysis.Before, added).Length),
        };

    private Geometry Perimeter(SolvedFloor state, Additions added) =>
        In(state).Action(added).Perimeter.At(Distance(In(state), added)).Intersection(state.Perforation.Concrete.Area);

    private double Distance(PunchingState site, Additions added) =>
        LinksIn(added) is { } links
            ? links.LastMm + site.Materials.National.KOut * site.Action(added).D
            : Punching.ControlDistance * site.Action(added).D;
}
