using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks;

/// <summary>One-way shear in one section, 6.2.</summary>
internal sealed class ShearCheck(FloorAnalysis analysis, BarLayout layout, Segment line) : ShearSection(analysis, line)
{
    /// <summary>A face whose moment is at least this share of the other's may be the one in tension.</summary>
    private const double TensionShare = 0.25;

    private double spread = -1;
    private StrongBox<Effects>? afterEffects;

    public override string Kind => "shear";

    public override IEnumerable<Hole> Touched =>
        Analysis.After.Perforation.Near(Line, Reach).Where(hole => hole.Effect != HoleEffect.Small)
            .Concat(Section.SmallHoles(Line, Analysis.After.Perforation, Reach));

    /// <summary>A shear crack runs about d to each side of its section.</summary>
    private double Reach => Stations.NominalDepth(Floor, At);

    /// <summary>Shear is averaged over that reach, but not past the hole that narrows the section or a support.</summary>
    private double Spread
    {
        get
        {
            if (spread >= 0)
                return spread;
            var (least, at) = (Reach, At);
            foreach (var hole in Analysis.After.Perforation.Near(Line, 2).Where(hole => hole.Effect == HoleEffect.Through))
                least = Math.Min(least, hole.Outline.Extent(Line.Direction.Normal).Length / 2);
            for (var i = 0; i < Floor.SupportLines.Count; i++)
                least = Math.Min(least, Floor.SupportLines[i].Line.DistanceTo(at));
            return spread = least;
        }
    }

    private bool CrossesXBars => Math.Abs(Line.Direction.Y) >= Math.Abs(Line.Direction.X);

    /// <summary>In kN/m, with the share of the section that is concrete.</summary>
    public (double Force, double Share) ForceIn(SolvedFloor state) => (Kept(state).ShearKnPerM, Kept(state).ConcreteShare);

    protected override Outcome Evaluate(SolvedFloor state, Additions added, Working? working)
    {
        var materials = Floor.InputsAt(At).Materials;
        var effects = Kept(state);
        var (demand, share) = (effects.ShearKnPerM, effects.ConcreteShare);
        var (layer, d, area) = TensionBars(state, effects, added);
        var rho = area / (1000 * d);
        working?.Take("v_Ed", $"envelope, mean over {Line.Length:0} mm", demand, "kN/m");
        working?.Take("d", $"to the {layer.Label()} bars", d, "mm");
        working?.Add("ρ_l", "A_sl / (b d) ≤ 0.02", $"{area:0} / (1000 × {d:0.#})", Math.Min(rho, 0.02), "", "6.2.2(1)");

        var links = LinkRatio(added, d);
        var useLinks = links > 0 && links >= Shear.LeastLinkRatio(materials)
            && Shear.LinkResistance(materials, links) > Shear.ConcreteResistance(materials, d, rho, "");
        if (useLinks)
            working?.Take("ρ_w", $"the legs within {LinkReach} d of the section, over that area", links, "", "(9.4)");
        var stress = useLinks
            ? Shear.LinkResistance(materials, links, working)
            : Shear.ConcreteResistance(materials, d, rho, "(6.2)", working);
        var resistance = stress * share * d;
        working?.Add(
            "v_Rd",
            useLinks ? "v_Rd,s b_w d" : "v_Rd,c b_w d",
            $"{stress:0.000} × {1000 * share:0} × {d:0.#} / 1000",
            resistance,
            "kN/m",
            useLinks ? "6.2.3" : "6.2.2");
        return new Outcome(demand, resistance, demand);
    }

    protected override Check Describe(Outcome outcome, IReadOnlyList<Step> steps, Additions added) =>
        new(Kind, "One-way shear", outcome.Demand, outcome.Resistance, "kN/m", steps[^1].Clause, steps)
        {
            Section = Floor.Axes.ToModel(Line),
        };

    /// <summary>
    /// The lightest of the layers that cross the section and may be in tension. They count if anchored d beyond it.
    /// </summary>
    private (BarLayer Layer, double D, double Area) TensionBars(SolvedFloor state, Effects effects, Additions added)
    {
        var (sagging, hogging) = effects.Moments;
        var (bottom, thickness) = (BarLayers.Of(top: false, CrossesXBars), state.Perforation.MeanThickness(Line));
        if (hogging < TensionShare * sagging)
            return Of(bottom);
        var above = Of(bottom.Opposite());
        return sagging >= TensionShare * hogging && Of(bottom) is var below && below.Area <= above.Area
            ? below
            : above;

        (BarLayer Layer, double D, double Area) Of(BarLayer layer)
        {
            var bars = layout.Across(Line, layer);
            var anchored = bars.IsNone || !state.Perforation.HasCuts ? 1 : SeveredBars.AnchoredShare(
                state.Perforation, Line, bars, SeveredBars.AnchorageMm(Floor.InputsAt(At), bars, layer, thickness), Reach);
            var depth = thickness - layout.Beneath(At, layer) - (bars.IsNone ? 12 : bars.DiameterMm) / 2;
            var (own, deepened) = (bars.AreaMm2PerM * anchored, added.DeepenedMm(Line, layer));
            return layer.IsTop() && added.OverlayOver(Line) is { } overlay && overlay.AreaAcross(Line, layer) is > 0 and var mesh
                ? (layer, deepened + (own * depth + mesh * (thickness + overlay.HeightMm(layer))) / (own + mesh), own + mesh)
                : (layer, deepened + depth, own);
        }
    }

    private Effects In(SolvedFloor state) => new(
        state.MeanShear(Line, Spread, Reach),
        state.MeanMoments(Line, CrossesXBars),
        Math.Max(1e-3, Section.ConcreteShare(Line, state.Perforation, Reach)));

    private Effects Kept(SolvedFloor state) => state == Analysis.After ? (afterEffects ??= new(In(state))).Value : In(state);

    /// <summary>What a solved floor gives the section, whatever a remedy adds to it.</summary>
    private readonly record struct Effects(double ShearKnPerM, FaceMoments Moments, double ConcreteShare);
}
