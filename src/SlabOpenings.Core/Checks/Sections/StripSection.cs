using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Sections;

/// <summary>A section's concrete and cast-in bars in one state. Lengths in mm, areas in mm²/m.</summary>
/// <param name="ThicknessMm">Of the old concrete.</param>
/// <param name="WidthMm">The concrete left in a metre.</param>
/// <param name="BeneathMm">Between the tension face and the bars.</param>
/// <param name="DiameterMm">Of the largest bars.</param>
/// <param name="OwnArea">Of the slab's own bars.</param>
/// <param name="AnchoredShare">What cuts leave of them.</param>
internal readonly record struct Cast(
    double ThicknessMm, double WidthMm, double BeneathMm, double DiameterMm, double OwnArea, double AnchoredShare)
{
    /// <summary>Of a remedy's bars.</summary>
    public double AddedArea { get; init; }

    /// <summary>The concrete that a retrofit adds to the compressed face.</summary>
    public double DeepenedMm { get; init; }

    public double Area => OwnArea * AnchoredShare + AddedArea;

    /// <summary>From the compressed face to the old tension face.</summary>
    public double FaceMm => DeepenedMm + ThicknessMm;

    public double DepthMm => FaceMm - BeneathMm - DiameterMm / 2;
}

/// <summary>One layer of bars in one section, and what a remedy adds to it. Bending and service checks share it.</summary>
internal sealed class StripSection(FloorAnalysis analysis, BarLayout layout, Segment line, BarLayer layer)
{
    // Threads that measure it at the same time store the same values.
    private StrongBox<Cast>? before;
    private StrongBox<Cast>? after;
    private (double Before, double After, double Characteristic, double QuasiPermanent) moments = (-1, -1, -1, -1);
    private StrongBox<Bars>? bars;
    private bool? facesCut;

    public Segment Line => line;

    public BarLayer Layer => layer;

    public BarLayout Layout => layout;

    public Bars Bars => (bars ??= new(layout.Across(line, layer))).Value;

    public SlabInputs Slab => field ??= analysis.Floor.InputsAt(line.Middle);

    /// <summary>Whether it lies in front of a cut edge, within the anchorage of the severed bars.</summary>
    public bool FacesCut => facesCut ??= Severing.Any(hole =>
        hole.Effect == HoleEffect.Through && !Bars.IsNone
        && line.Middles(10).Any(point => SeveredBars.DistanceToCut(point, line.Direction.Normal, hole, Bars) < AnchorageMm));

    public double AnchorageMm =>
        Bars.IsNone ? 0 : SeveredBars.AnchorageMm(Slab, Bars, layer, analysis.Floor.PartAt(line.Middle).ThicknessMm);

    public IEnumerable<Hole> Touched =>
        Beside.Where(hole => hole.Effect != HoleEffect.Small).Concat(Severing);

    /// <summary>Whether a hole of any size is beside it, or severs its bars.</summary>
    public bool IsNearHole => Beside.Any() || Severing.Any();

    private Perforation Perforation => analysis.After.Perforation;

    private IEnumerable<Hole> Beside => Perforation.Near(line, Section.Width * analysis.Floor.TypicalThicknessMm / 2);

    private IEnumerable<Hole> Severing => Perforation.HasCuts ? SeveredBars.Near(Perforation, line, Bars, AnchorageMm) : [];

    /// <summary>The elastic envelope, in kNm/m. Those that are asked for again and again are kept.</summary>
    public double Moment(SolvedFloor state, Situation situation = Situation.Ultimate)
    {
        return situation switch
        {
            Situation.Ultimate when state == analysis.After => Kept(ref moments.After),
            Situation.Ultimate when state == analysis.Before => Kept(ref moments.Before),
            Situation.Characteristic when state == analysis.After => Kept(ref moments.Characteristic),
            Situation.QuasiPermanent when state == analysis.After => Kept(ref moments.QuasiPermanent),
            _ => state.MeanMoment(line, layer, situation),
        };

        double Kept(ref double moment) => moment == -1 ? moment = state.MeanMoment(line, layer, situation) : moment;
    }

    /// <summary>Spares the section finding moments that were found for the other face too.</summary>
    public StripSection Knowing(FaceMoments withoutOpenings, FaceMoments withOpenings)
    {
        (moments.Before, moments.After) = (withoutOpenings.Of(layer), withOpenings.Of(layer));
        return this;
    }

    /// <summary>The depth that bends without bars.</summary>
    public double PlainMm(Cast cast) => Math.Max(0, cast.ThicknessMm - layout.PlankMm(line.Middle, layer));

    public Cast In(SolvedFloor state, Additions added)
    {
        var cast =
            (state.Perforation == Perforation ? after ??= new(Measure(Perforation)) : before ??= new(Measure(state.Perforation)))
            .Value;
        if (added.Bars.Count == 0 && added.Alteration.Thickenings.Count == 0)
            return cast;
        return cast with
        {
            BeneathMm = layout.Beneath(line.Middle, layer, added.DiameterNear(line, BarLayers.Of(layer.IsTop(), x: true))),
            DiameterMm = Math.Max(Bars.DiameterMm, added.DiameterNear(line, layer)),
            AddedArea = added.AreaAcross(line, layer),
            DeepenedMm = added.DeepenedMm(line, layer),
        };
    }

    /// <summary>Whether the section stays ductile, and leaves the gaps of 8.2(2) between its bars, with more of them.</summary>
    public bool HasRoomFor(Additions added)
    {
        var cast = In(analysis.After, added);
        return Bending.IsDuctile(Slab.Materials, cast.OwnArea + cast.AddedArea, cast.DepthMm)
            && Taken(cast.OwnArea, Bars.DiameterMm) + Taken(cast.AddedArea, added.DiameterNear(line, layer)) <= 1000;

        static double Taken(double area, double diameter) =>
            diameter > 0 ? area / Bars.AreaOfOne(diameter) * (diameter + Math.Max(diameter, 21)) : 0;
    }

    /// <summary>The moment that the section carries while it is strengthened, before the opening is cut, in kNm/m.</summary>
    public double MomentAtWorks(Additions added) =>
        analysis.Before.MeanMoment(line, layer, Situation.Unloaded) * (added.OverlayOver(line)?.CastingFactor ?? 1);

    /// <summary>
    /// The strain then, at a distance outside the tension face, for each kNm/m. The section counts as cracked if the
    /// characteristic load has cracked it.
    /// </summary>
    public double StrainPerMoment(double outsideMm)
    {
        var (cast, materials) = (In(analysis.Before, Additions.None), Slab.Materials);
        var isCracked = !Bars.IsNone
            && analysis.Before.MeanMoment(line, layer, Situation.Characteristic) > Cracking.Moment(materials, cast.ThicknessMm);
        Ply[] plies = [new(cast.OwnArea, cast.DepthMm)];
        var section = isCracked
            ? ElasticSection.Cracked(materials.Ecm, plies)
            : ElasticSection.Uncracked(cast.ThicknessMm, materials.Ecm, plies);
        return section.StressAt(cast.ThicknessMm + outsideMm, 1) / materials.Ecm;
    }

    /// <summary>The bars of an overlay, where it is in tension.</summary>
    public Ply? OverlayPly(Cast cast, Additions added) =>
        layer.IsTop() && added.OverlayOver(line) is { } overlay && overlay.AreaAcross(line, layer) is > 0 and var area
            ? new Ply(area, cast.FaceMm + overlay.HeightMm(layer))
            {
                InitialStrain = MomentAtWorks(added) * StrainPerMoment(overlay.HeightMm(layer)),
            }
            : null;

    /// <summary>Strips as one ply that is held everywhere.</summary>
    public Ply StripPly(Cast cast, Additions added, Laminate laminate, double areaMm2PerM) =>
        new(areaMm2PerM, cast.FaceMm + laminate.ThicknessMm / 2, laminate.EMpa, laminate.YieldMpa)
        {
            InitialStrain = MomentAtWorks(added) * StrainPerMoment(laminate.ThicknessMm / 2),
            StrainLimit = laminate.StrainLimit,
            IsTensionOnly = true,
        };

    private Cast Measure(Perforation perforation) => new(
        perforation.MeanThickness(line),
        1000 * Math.Max(1e-3, Section.ConcreteShare(line, perforation, 1)),
        layout.Beneath(line.Middle, layer),
        Bars.DiameterMm,
        Bars.AreaMm2PerM,
        Bars.IsNone || !perforation.HasCuts
            ? 1
            : SeveredBars.AnchoredShare(
                perforation, line, Bars, AnchorageMm, leastMm: Stations.NominalDepth(analysis.Floor, line.Middle) / 2));
}
