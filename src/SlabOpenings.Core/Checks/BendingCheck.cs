using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks;

/// <summary>One layer of bars in one section, 6.1.</summary>
internal sealed class BendingCheck(FloorAnalysis analysis, BarLayout layout, StripMoments moments, Segment line, BarLayer layer)
    : Verification(analysis)
{
    /// <summary>Stands for a section that has nothing left, so that its utilisation is a number. In kNm/m.</summary>
    private const double Nothing = 0.01;

    private readonly Bars bars = layout.Across(line, layer);

    public Segment Line => line;

    public BarLayer Layer => layer;

    /// <summary>In front of a cut edge it is the anchorage of the severed bars that is checked, and listed on its own.</summary>
    public override string Kind => FacesCut ? "anchorage" : "bending-" + layer.Label().ToLowerInvariant().Replace(' ', '-');

    public override Vec At => line.Middle;

    public override IEnumerable<Hole> Touched
    {
        get
        {
            var perforation = Analysis.After.Perforation;
            var beside = perforation.Near(line, Section.Width * Floor.TypicalThicknessMm / 2)
                .Where(hole => hole.Effect != HoleEffect.Small);
            return beside.Union(SeveredBars.Near(perforation, line, bars, AnchorageMm));
        }
    }

    /// <summary>The holes for which the strip loses its redistribution.</summary>
    public IEnumerable<Hole> Disturbing =>
        Slab.Redistribution.Value < 1 ? moments.Disturbing(Analysis.After.Perforation, line, layer) : [];

    private SlabInputs Slab => Floor.InputsAt(At);

    private double AnchorageMm => bars.IsNone ? 0 : SeveredBars.AnchorageMm(Slab, bars, layer, Floor.PartAt(At).ThicknessMm);

    private bool FacesCut =>
        !bars.IsNone && SeveredBars.Near(Analysis.After.Perforation, line, bars, AnchorageMm).Any(hole =>
            hole.Effect == HoleEffect.Through
            && line.Middles(10).Any(point => SeveredBars.DistanceToCut(point, line.Direction.Normal, hole, bars) < AnchorageMm));

    /// <summary>Whether the section stays ductile, and leaves the gaps of 8.2(2) between its bars, with more of them.</summary>
    public bool HasRoomFor(Additions added)
    {
        var (area, diameter) = (added.AreaAcross(line, layer), added.DiameterNear(line, layer));
        var thickest = Math.Max(diameter, bars.DiameterMm);
        var d = Analysis.After.Perforation.MeanThickness(line) - layout.Beneath(At, layer) - thickest / 2;
        return Bending.IsDuctile(Slab.Materials, bars.AreaMm2PerM + area, d)
            && Taken(bars.AreaMm2PerM, bars.DiameterMm) + Taken(area, diameter) <= 1000;

        static double Taken(double area, double diameter) =>
            diameter > 0 ? area / Bars.AreaOfOne(diameter) * (diameter + Math.Max(diameter, 21)) : 0;
    }

    protected override Outcome Evaluate(SolvedFloor state, Additions added, Working? working)
    {
        var materials = Slab.Materials;
        var thickness = state.Perforation.MeanThickness(line);
        var width = 1000 * Math.Max(1e-3, Section.ConcreteShare(line, state.Perforation, 1));
        var beneath = layout.Beneath(At, layer, added.DiameterNear(line, BarLayers.Of(layer.IsTop(), x: true)));
        var diameter = Math.Max(bars.DiameterMm, added.DiameterNear(line, layer));
        var d = thickness - beneath - diameter / 2;

        var demand = moments.Of(state, line, layer, Bending.LeastRedistribution(materials, bars.AreaMm2PerM, d), working);
        var area = Area(state, added, working);
        if (bars.IsNone && Bending.PlainResistance(materials, thickness, width) > Bending.Resistance(materials, area, d, width))
            return new Outcome(demand, Math.Max(Nothing, Bending.PlainResistance(materials, thickness, width, working)), demand);

        var cover = layout.CoverMm(At, layer);
        if (layer.IsX())
            working?.Add("d", "h − c − φ / 2", $"{thickness:0.#} − {cover:0.#} − {diameter:0.#} / 2", d, "mm", "");
        else
            working?.Add(
                "d",
                "h − c − φ_x − φ / 2",
                $"{thickness:0.#} − {cover:0.#} − {beneath - cover:0.#} − {diameter:0.#} / 2",
                d,
                "mm",
                "");
        return new Outcome(demand, Math.Max(Nothing, Bending.Resistance(materials, area, d, width, working)), demand);
    }

    protected override Check Describe(Outcome outcome, IReadOnlyList<Step> steps, Additions added) =>
        new(
            Kind,
            $"{(FacesCut ? "Bending on severed bars" : "Bending")} ({layer.Label()})",
            outcome.Demand,
            outcome.Resistance,
            "kNm/m",
            steps[^1].Clause,
            steps)
        {
            Section = Floor.Axes.ToModel(line),
        };

    private double Area(SolvedFloor state, Additions added, Working? working)
    {
        var own = bars.AreaMm2PerM;
        var anchored = bars.IsNone || state == Analysis.Before
            ? 1
            : SeveredBars.AnchoredShare(
                state.Perforation, line, bars, AnchorageMm, leastMm: Stations.NominalDepth(Floor, At) / 2);
        var extra = added.AreaAcross(line, layer);
        var area = own * anchored + extra;
        if (working is null)
            return area;

        var origin = layout.At(At, layer).Origin.ToString().ToLowerInvariant();
        working.Take(anchored < 1 || extra > 0 ? "A_s,0" : "A_s", $"{layer.Label()} bars: {bars} ({origin})", own, "mm²/m");
        if (anchored < 1)
            working.Take(
                "η_b",
                $"mean of l_b / l_bd over the severed bars and the rest; l_bd = {AnchorageMm:0} mm",
                anchored,
                "",
                "8.4.4");
        if (extra > 0)
            working.Take("A_s,add", $"added bars, as far as they are anchored here", extra, "mm²/m", "8.4.4");
        if (anchored < 1)
            working.Add("A_s", "η_b A_s,0 + A_s,add", $"{anchored:0.000} × {own:0} + {extra:0}", area, "mm²/m", "");
        else if (extra > 0)
            working.Add("A_s", "A_s,0 + A_s,add", $"{own:0} + {extra:0}", area, "mm²/m", "");
        return area;
    }
}
