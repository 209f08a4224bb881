using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.Strengthening;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies.Retrofits.AtSupports;

/// <summary>
/// What a head, a collar and a jacket share: a plan around the support that stops at the slab's edges and is slotted from each
/// hole outwards, so that a duct passes; and the checks of the slab around it.
/// </summary>
internal sealed class Enlargement
{
    /// <summary>Nothing narrower can be cast or stiffened.</summary>
    private const double NarrowestMm = 60;

    private const double OffRimMm = 5;

    private readonly CutOpenings cut;
    private readonly PunchingCheck failing;
    private readonly string noun;

    public Enlargement(CutOpenings cut, PunchingCheck failing, double reachMm, string noun)
    {
        (this.cut, this.failing, this.noun, ReachMm) = (cut, failing, noun, reachMm);
        var (site, perforation) = (failing.Site, cut.Checks.Analysis.After.Perforation);
        var grown = site.LoadedArea.Grown(reachMm);
        var slots = Plan.Union(perforation.Near(grown, 0).Where(hole => hole.Effect != HoleEffect.Pocket)
            .Select(hole => Shadow.Behind(hole.Plan, site.Centre)));
        var wanted = grown.And(site.Window ?? grown).And(perforation.Concrete.Area).Minus(slots);
        var supports = Plan.Union(
            site.Columns.Concat<Support>(site.Kind == SiteKind.Column ? [] : cut.Floor.Walls).Select(one => one.Footprint));
        Outline = Plan.Union(cut.Face(top: false, grown.EnvelopeInternal).And(wanted).WiderThan(NarrowestMm).Pieces()
            .Where(piece => piece.IsWithinDistance(supports, 2)));
        IsClear = !Outline.IsEmpty && wanted.Minus(site.LoadedArea).Minus(Outline.Grown(1)).WiderThan(NarrowestMm).IsEmpty;
        Face = IsClear ? Outline.Boundary.Intersection(supports.Grown(1)) : Plan.Empty;
        var unshaded = failing.State.By(PunchingModel.En2004).Action(Additions.None).Perimeter.At(1);
        FaceMm = Math.Max(1, Math.Min(Face.Length, unshaded.Length));
    }

    public double ReachMm { get; }

    /// <summary>Of what is added, without the support.</summary>
    public Geometry Outline { get; }

    /// <summary>Whether the soffit is free wherever the perimeter counts on it.</summary>
    public bool IsClear { get; }

    /// <summary>The lines along which it meets the support.</summary>
    public Geometry Face { get; }

    /// <summary>Their length, outside the shadows.</summary>
    public double FaceMm { get; }

    /// <summary>The checks outside it: by the governing code, for crushing, and by the slab's rotation.</summary>
    public IReadOnlyList<SiteCheck> Outside => field ??= SiteChecks(
        $"the {noun} around {failing.Site.Name}", LoadedArea, ColumnSites.LeastThickness(cut.Floor, LoadedArea));

    private Geometry LoadedArea => field ??= Plan.Union([Outline, failing.Site.LoadedArea]).ConvexHull();

    private double D => failing.State.Action(Additions.None).D;

    /// <summary>The support's checks as if it had another loaded area or the slab another thickness.</summary>
    public IReadOnlyList<SiteCheck> SiteChecks(string name, Geometry loadedArea, double thicknessMm)
    {
        var (site, analysis) = (failing.Site.Retrofitted(name, loadedArea, thicknessMm), cut.Checks.Analysis);
        var code = new PunchingCheck(
            analysis,
            new PunchingState(site, cut.Floor, analysis.Before, cut.Checks.Bars),
            new PunchingState(site, cut.Floor, analysis.After, cut.Checks.Bars));
        return [code, .. code.Companions, new RotationCheck(analysis, code, failing)];
    }

    /// <summary>The site around it, on the perimeters of EN 1992-1-1:2004.</summary>
    public PunchingState In(Additions forces) =>
        Outside[0].State.In(forces.Solved ?? cut.Checks.Analysis.After).By(PunchingModel.En2004);

    public FixingChecks Fixings(Additions forces)
    {
        var action = In(forces).Action(forces);
        return new FixingChecks(failing.State.Materials, action.Beta * action.ForceKn);
    }

    /// <summary>The column with the part of it that is symmetric, so that the reaction stays on the column's axis.</summary>
    public ColumnSupport Widening(ColumnSupport column)
    {
        var (whole, centre) = (Plan.Union([Outline.Grown(0.1), column.Footprint]), column.Footprint.Centre());
        var opposite = new PlanAxes(centre * 2, new Vec(-1, 0), new Vec(0, -1)).ToModel(whole);
        return column with { Footprint = Plan.Union([whole.And(opposite), column.Footprint]) };
    }

    /// <summary>Works whose checks take the place of the old support's, and of one-way shear within the new perimeter.</summary>
    public Works Around(Works works) => works with
    {
        Further =
        [
            .. Outside,
            .. works.Further,
            .. AtRim,
            .. cut.ShearLeftOut.Where(shear => !IsWithinPerimeter(shear) && cut.SupportNearest(shear.At) == failing),
        ],
        Supersedes = check => check switch
        {
            SiteCheck old => old.Site == failing.Site,
            ShearCheck shear => IsWithinPerimeter(shear),
            _ => false,
        },
        ToConfirm =
        [
            .. works.ToConfirm,
            Invariant(
                $"that the top bars which count run {Detailer.RoundedUp(ConcreteHead.BarsBeyond * D):0} mm past the {noun}"),
            $"that {failing.Site.Name} can be drilled, and carries the {noun} and any moment from it",
        ],
    };

    /// <summary>Hogging is now greatest just outside it.</summary>
    private IReadOnlyList<BendingCheck> AtRim => field ??=
    [
        .. from layer in BarLayers.Top
           let axes = (Along: layer.Along(), Across: layer.Across())
           let along = LoadedArea.Extent(axes.Along).Grown(OffRimMm)
           let across = LoadedArea.Extent(axes.Across)
           from end in new[] { along.From, along.To }
           from point in new Segment(axes.Across * across.From, axes.Across * across.To).Every(Stations.Pitch(cut.Floor))
           let line = Section.Through(axes.Along * end + point, axes.Across, cut.Checks.Analysis.After.Perforation)
           where line is not null
           select cut.Checks.Bending(line.Value, layer),
    ];

    private bool IsWithinPerimeter(ShearCheck shear) =>
        shear.Line.Middles(5).Any(point => LoadedArea.IsWithinDistance(Plan.Point(point), Punching.ControlDistance * D));
}
