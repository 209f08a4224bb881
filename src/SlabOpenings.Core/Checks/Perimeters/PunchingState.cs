using System.Collections.Concurrent;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Perimeters;

/// <summary>
/// A punching site in one solved floor and by one model: its depth, its action and what it resists. Threads may share it.
/// </summary>
internal sealed class PunchingState
{
    /// <summary>Top bars count for this many d on each side of the loaded area, 6.4.4(1).</summary>
    public const double BarBand = 3;

    private readonly LocalFloor floor;
    private readonly SolvedFloor state;
    private readonly BarLayout layout;
    private readonly ConcurrentDictionary<(double D, PerimeterRule Rule), CutPerimeter> perimeters;
    private readonly ConcurrentDictionary<PunchingModel, PunchingState> byModel;
    private readonly ConcurrentDictionary<(double D, double H), PunchingAction> byDepth = [];
    private readonly ConcurrentDictionary<PunchingAction, CountedLinks> counted = [];
    private readonly SiteForces forces;
    private readonly Hogging hogging;
    private PunchingState? latest;

    /// <summary>By the model that the basis chooses.</summary>
    public PunchingState(PunchingSite site, LocalFloor floor, SolvedFloor state, BarLayout layout)
    {
        (Site, this.floor, this.state, this.layout) = (site, floor, state, layout);
        Model = PunchingModel.Of(floor.Basis.PunchingModel);
        (perimeters, byModel, hogging) = ([], new() { [Model] = this }, new Hogging(site, floor, state));
        forces = new SiteForces(site, floor, state);
        var reach = Punching.ControlDistance * Stations.NominalDepth(floor, site.Centre);
        Pockets = [.. state.Perforation.Near(site.LoadedArea, reach).Where(hole => hole.Effect == HoleEffect.Pocket)];
        ThicknessMm = site.ThicknessMm - Pockets.Select(pocket => pocket.Opening.Recess!.DepthMm).DefaultIfEmpty().Max();
    }

    /// <summary>Models share what they can, since drawing perimeters takes most of the time.</summary>
    private PunchingState(PunchingState other, PunchingModel model)
    {
        (Site, floor, state, layout, Model) = (other.Site, other.floor, other.state, other.layout, model);
        (perimeters, byModel, hogging) = (other.perimeters, other.byModel, other.hogging);
        (forces, Pockets, ThicknessMm) = (other.forces, other.Pockets, other.ThicknessMm);
    }

    public PunchingSite Site { get; }

    public PunchingModel Model { get; }

    /// <summary>The recesses within 2d. The deepest sets the depth all round.</summary>
    public IReadOnlyList<Hole> Pockets { get; }

    public double ThicknessMm { get; }

    public bool HasAssumedBars => BarLayers.Top.All(layer => layout.At(Site.Centre, layer).Origin == Origin.Assumed);

    public Materials Materials => Model.IsMean ? Inputs.Materials.Mean : Inputs.Materials;

    /// <summary>Of the basic perimeter, with the floor's own bars and no links.</summary>
    public double Utilisation => Action(Additions.None).BasicStress() / ConcreteResistance(Additions.None);

    /// <summary>How far from the loaded area, in d, the model counts top bars.</summary>
    public double BarReach => Model is RotationModel
        ? Math.Max(
            BarBand,
            BarLayers.Top.Max(layer => hogging.StripReachMm(layer, IsAnalysed)) / Stations.NominalDepth(floor, Site.Centre))
        : BarBand;

    private SlabInputs Inputs => floor.InputsAt(Site.Centre);

    /// <summary>Points of the slab just outside the basic perimeter.</summary>
    private List<Vec> Ring => field ??=
    [
        .. Site.LoadedArea.Buffer(Punching.ControlDistance * ThicknessMm, 2).Coordinates.Select(Vec.Of)
            .Where(state.Perforation.Concrete.Contains),
    ];

    private bool IsAnalysed => Model is ModelCodeModel { Level: 3 } or ShearCrackModel;

    /// <summary>The same site in a floor that is solved again.</summary>
    public PunchingState In(SolvedFloor other) => other == state
        ? this
        : (latest is { } known && known.state == other ? known : latest = new(Site, floor, other, layout)).By(Model);

    /// <summary>The same site by another model.</summary>
    public PunchingState By(PunchingModel model) =>
        byModel.TryGetValue(model, out var known) ? known : byModel.GetOrAdd(model, new PunchingState(this, model));

    public PunchingAction Action(Additions added, Working? working = null)
    {
        var (dx, dy) = (Depth(BarLayer.TopX, added), Depth(BarLayer.TopY, added));
        var d = (dx + dy) / 2;
        working?.Take("h", $"the least within the basic perimeter", ThicknessMm, "mm");
        working?.Add("d", "(d_x + d_y) / 2", $"({dx:0.#} + {dy:0.#}) / 2", d, "mm", "(6.32)");
        return byDepth.GetOrAdd((d, Thickness(added)), depths =>
        {
            var cut = perimeters.GetOrAdd(
                (d, Model.Rule(d, depths.H)), key => CutPerimeter.Of(Site, floor, state, d, key.Rule));
            return new PunchingAction(cut, forces, Inputs.Materials.National, Model);
        });
    }

    /// <summary>The site as a model takes it, without links. The top bars are averaged to a distance in d.</summary>
    public PunchingCase Case(Additions added, Working? working = null, double band = BarBand)
    {
        var (action, steps) = (Action(added), Model is ModelCodeModel ? null : working);
        var slab = new PunchingSlab(Materials, Thickness(added), action.D, Ratio(BarLayer.TopX), Ratio(BarLayer.TopY))
        {
            AggregateMm = Inputs.AggregateMm.Value,
            CoverMm = Inputs.CoverMm.Value,
        };
        return new PunchingCase(slab, action.Perimeter, new(() => Strips(added, action)))
        {
            Beta = action.Beta,
            Eccentricity = action.Eccentricity,
        };

        double Ratio(BarLayer layer)
        {
            var line = Band(layer, band * action.D);
            var (area, depth) = (Area(line, layer, added, action.D), Depth(layer, added));
            steps?.Add(
                layer.IsX() ? "ρ_lx" : "ρ_ly",
                FormattableString.Invariant($"A_s / (b d), anchored {layer.Label()} bars over {line.Length:0} mm"),
                $"{area:0} / (1000 × {depth:0.#})",
                area / (1000 * depth),
                "",
                Model.Cite("6.4.4(1)"));
            return area / (1000 * depth);
        }
    }

    /// <summary>v_Rd,c in MPa, with the top bars averaged to a distance, in d, from the loaded area.</summary>
    public double ConcreteResistance(Additions added, Working? working = null, double band = BarBand) =>
        Model.Resistance(Case(added, working, band), working);

    /// <summary>The most that links could make of it, in MPa.</summary>
    public double MostWithLinks(Additions added) => ThicknessMm < Shear.LeastThicknessForLinksMm
        ? ConcreteResistance(added)
        : Model.Resistance(Case(added) with { Links = ShearReinforcement.Ample(Action(added).D) });

    /// <summary>What counts of the legs that the basis gives; null where it gives none.</summary>
    public CountedLinks? GivenLinks(Additions added)
    {
        if (Site.Links is not { } given)
            return null;
        if (IsOverlaid(added))
            return CountedLinks.None(given, "they do not reach into the overlay");
        var action = Action(added);
        if (counted.TryGetValue(action, out var links))
            return links;
        var voids = state.Perforation.Near(Site.LoadedArea, given.FirstMm + given.Perimeters * given.SpacingMm);
        return counted[action] =
            CountedLinks.Of(given, Model, Case(added).Slab, action.Perimeter, Plan.Union(voids.Select(hole => hole.Plan)));
    }

    /// <summary>Whether an overlay deepens the slab here, so that a crack can pass over the old links.</summary>
    public bool IsOverlaid(Additions added) => OverlayAround(added) is not null;

    /// <summary>The lines that count at a distance from the loaded area.</summary>
    public Geometry PerimeterAt(Additions added, double distanceMm) =>
        Action(added).Perimeter.At(distanceMm).Within(state.Perforation.Concrete);

    /// <summary>
    /// The line through the centre across a layer's bars, to a distance from the loaded area or to the slab's edge.
    /// </summary>
    public Segment Band(BarLayer layer, double distanceMm)
    {
        var across = Section.Axis(!layer.IsX());
        var half = Site.LoadedArea.Extent(across).Length / 2;
        return new Segment(Site.Centre - across * Reach(-across), Site.Centre + across * Reach(across));

        double Reach(Vec direction) => Math.Max(1, floor.Slab.Reach(Site.Centre, direction, half + distanceMm));
    }

    /// <summary>The top bars that cross a line, in mm²/m.</summary>
    private double Area(Segment line, BarLayer layer, Additions added, double d)
    {
        var bars = layout.Mean(line, layer);

        // A bar that is severed within 2d, or too soon outside that, does not tie the slab there.
        var inside = Site.LoadedArea.Extent(line.Direction.Normal).Length / 2 + Punching.ControlDistance * d;
        var anchored = bars.IsNone ? 1 : SeveredBars.AnchoredShare(
            state.Perforation, line, bars, SeveredBars.AnchorageMm(Inputs, bars, layer, ThicknessMm), inside);
        return Reaching(line, layer, bars, inside) * anchored + added.AreaAcross(line, layer, withReplacements: false)
            + OnTop(line, layer, added, inside);
    }

    /// <summary>Bars that were laid out for the column may thin out before the perimeter of its head, collar or jacket.</summary>
    private double Reaching(Segment line, BarLayer layer, Bars bars, double distanceMm) => !Site.IsRetrofit
        ? bars.AreaMm2PerM
        : new[] { line.Direction.Normal * distanceMm, line.Direction.Normal * -distanceMm }
            .Select(shift => new Segment(line.Start + shift, line.End + shift))
            .Where(outer => floor.Slab.Contains(outer.Middle))
            .Select(outer => layout.Mean(outer, layer).AreaMm2PerM)
            .Append(bars.AreaMm2PerM)
            .Min();

    private SupportStrips Strips(Additions added, PunchingAction action)
    {
        return new SupportStrips(Strip(BarLayer.TopX), Strip(BarLayer.TopY), hogging.StripWidthMm(IsAnalysed));

        SupportStrip Strip(BarLayer layer)
        {
            var line = Band(layer, hogging.StripReachMm(layer, IsAnalysed));
            var resistance = Bending.Resistance(Materials, Area(line, layer, added, action.D), Depth(layer, added));
            return new SupportStrip(layer.IsX(), hogging.RadiusMm(layer, IsAnalysed), Math.Max(resistance, BendingCheck.Nothing))
            {
                AnalysedShare = Model == PunchingModel.LevelIII
                    ? Math.Max(hogging.MomentKnmM(line, layer), BendingCheck.Nothing) / Math.Max(action.PlateForceKn, 1)
                    : null,
            };
        }
    }

    private double Thickness(Additions added) => ThicknessMm + (OverlayAround(added)?.ThicknessMm ?? 0);

    private double Depth(BarLayer layer, Additions added)
    {
        var line = added.Bars.Count == 0 ? default : Band(layer, ThicknessMm);
        var diameter = Math.Max(layout.At(Site.Centre, layer).Value.DiameterMm, added.DiameterNear(line, layer));
        var own = ThicknessMm - layout.Beneath(Site.Centre, layer, added.DiameterNear(line, BarLayer.TopX)) - diameter / 2;
        if (OverlayAround(added) is not { } overlay)
            return own;
        var (old, mesh) = (layout.At(Site.Centre, layer).Value.AreaMm2PerM, overlay.Mesh.AreaMm2PerM);
        return (old * own + mesh * (ThicknessMm + overlay.HeightMm(layer))) / (old + mesh);
    }

    /// <summary>An overlay counts if its bars are anchored outside the basic perimeter, wherever there is slab.</summary>
    private Overlay? OverlayAround(Additions added) => added.Overlays.Count == 0 ? null : added.Overlays.FirstOrDefault(overlay =>
        Ring.Count > 0 && Ring.TrueForAll(point => BarLayers.Top.All(layer => overlay.IsAnchored(point, layer))));

    /// <summary>
    /// An overlay's bars, or carbon strips as steel of the same stiffness. Half of the strips count, since the slab has turned
    /// under its permanent load before they are glued.
    /// </summary>
    private double OnTop(Segment line, BarLayer layer, Additions added, double insideMm) =>
        (OverlayAround(added)?.Mesh.AreaMm2PerM ?? 0)
        + added.StripsAcross(line, layer)
            .Where(strips => strips.Band.Laminate.IsCarbon && strips.ToEndMm >= insideMm + strips.Band.Bond.AnchorageMm)
            .Sum(strips => strips.AreaMm2PerM * strips.Band.Laminate.EMpa / Materials.Es / 2);
}
