using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Checks.Service;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Reinforcement;

/// <summary>
/// The lightest ordinary bars that a correct design of the floor without the openings would have. Bottom bars are constant
/// over a span, top bars over a support, and both across a column or middle strip.
/// </summary>
internal sealed class AssumedBars
{
    /// <summary>Hogging below this share of what plain concrete carries calls for no top bars.</summary>
    private const double NoBarsShare = 0.5;

    /// <summary>Past this ratio a designer turns from more top bars to punching reinforcement.</summary>
    private const double MostForPunching = 0.015;

    private static readonly Bars[] Ordinary =
    [
        Bars.None, new(8, 200), new(8, 150), new(10, 200), new(10, 150), new(12, 200), new(10, 125), new(12, 150), new(12, 125),
        new(16, 200), new(12, 100), new(16, 150), new(16, 125), new(16, 100),
        new(20, 125), new(20, 100), new(25, 125), new(25, 100),
    ];

    private readonly FloorAnalysis analysis;
    private readonly BarZones zones;
    private readonly BarLayout layout;
    private readonly StripMoments moments;

    /// <summary>The greatest moments that each face is known to meet its service limits under.</summary>
    private readonly Dictionary<(SlabInputs, TensionFace), (double Characteristic, double QuasiPermanent)> served = [];

    private AssumedBars(FloorAnalysis analysis)
    {
        (this.analysis, zones, moments) =
            (analysis, new BarZones(analysis.Bays), new StripMoments(analysis.Floor, analysis.Bays));
        layout = new BarLayout(analysis.Floor, (point, layer) => Ordinary[zones.RankAt(point, layer)]);
    }

    /// <summary>
    /// A floor's bars. Unknown ones are designed when first asked for, on a mesh that knows nothing of the openings under check,
    /// so that moving one changes no bar.
    /// </summary>
    public static BarLayout LayoutOf(LocalFloor floor, CancellationToken token) =>
        LayoutOf(floor, () => FloorAnalysis.Of(floor.AsDesigned(), token), token);

    /// <summary>For a floor that has no openings under check.</summary>
    public static BarLayout LayoutOf(FloorAnalysis designed, CancellationToken token) =>
        LayoutOf(designed.Floor, () => designed, token);

    private static BarLayout LayoutOf(LocalFloor floor, Func<FloorAnalysis> designed, CancellationToken token)
    {
        var zones = new Lazy<BarZones>(() => new AssumedBars(designed()).Design(token));
        return new BarLayout(floor, (point, layer) => Ordinary[zones.Value.RankAt(point, layer)]);
    }

    private BarZones Design(CancellationToken token)
    {
        var (acrossX, acrossY) = (Sections(x: true), Sections(x: false));
        foreach (var layer in BarLayers.All)
        {
            token.ThrowIfCancellationRequested();
            DesignForBending(layer, layer.IsX() ? acrossX : acrossY);
        }

        foreach (var site in Stations.ForPunching(analysis))
            DesignForPunching(site);

        // Larger outer bars over a column lower the inner ones.
        if (zones.IsRaisedOverSupports)
            DesignForBending(BarLayer.TopY, acrossY);
        return zones;
    }

    private List<(Segment Line, FaceMoments Elastic)> Sections(bool x) =>
    [
        .. Stations.ForBending(analysis.Floor, analysis.Before.Perforation, layout.Edges, x)
            .Select(line => (line, analysis.Before.MeanMoments(line, x))),
    ];

    private void DesignForBending(BarLayer layer, List<(Segment Line, FaceMoments Elastic)> sections)
    {
        foreach (var (line, elastic) in sections)
        {
            if (layout.At(line.Middle, layer).Origin != Origin.Assumed)
                continue;
            ref var rank = ref zones.ForBending(line.Middle, layer);
            rank = Math.Max(rank, Lightest(line, layer, elastic.Of(layer), rank));
        }
    }

    /// <summary>The heaviest ductile bars where none suffice, so that the check shows the floor failing.</summary>
    private int Lightest(Segment line, BarLayer layer, double elastic, int least)
    {
        var materials = analysis.Floor.InputsAt(line.Middle).Materials;
        var thickness = analysis.Before.Perforation.MeanThickness(line);
        var moment = moments.Of(analysis.Before, line, layer, elastic, leastDelta: 0);
        if (layer.IsTop() && moment < NoBarsShare * Bending.PlainResistance(materials, thickness))
            return 0;

        var room = thickness - layout.Beneath(line.Middle, layer);
        for (var rank = Math.Max(1, least); rank < Ordinary.Length; rank++)
        {
            var (area, d) = (Ordinary[rank].AreaMm2PerM, room - Ordinary[rank].DiameterMm / 2);
            if (!Bending.IsDuctile(materials, area, d))
                return Math.Max(1, rank - 1);
            if (area >= Bending.MinimumArea(materials, d) && Bending.Resistance(materials, area, d) >= moment
                && Serves(Ordinary[rank], d))
                return rank;
        }

        return Ordinary.Length - 1;

        // Bars with two thirds of their strength to spare are stressed too little for it to matter.
        bool Serves(Bars bars, double d) =>
            moment < 0.35 * Bending.Resistance(materials, bars.AreaMm2PerM, d) || IsServed(
            analysis.Floor.InputsAt(line.Middle),
            new TensionFace(thickness, d, thickness - room, bars.DiameterMm, bars.SpacingMm, bars.AreaMm2PerM),
            analysis.Before.MeanMoment(line, layer, Situation.Characteristic),
            analysis.Before.MeanMoment(line, layer, Situation.QuasiPermanent));
    }

    private bool IsServed(SlabInputs slab, TensionFace face, double characteristic, double quasiPermanent)
    {
        served.TryGetValue((slab, face), out var known);
        if (characteristic <= known.Characteristic && quasiPermanent <= known.QuasiPermanent)
            return true;
        if (!ServiceLimits.AreMet(slab, face, characteristic, quasiPermanent))
            return false;
        served[(slab, face)] = (Math.Max(characteristic, known.Characteristic), Math.Max(quasiPermanent, known.QuasiPermanent));
        return true;
    }

    /// <summary>Enough top bars for the links that are given; else to need none or, failing that, for links to work.</summary>
    private void DesignForPunching(PunchingSite site)
    {
        if (layout.At(site.Centre, BarLayer.TopX).Origin != Origin.Assumed
            && layout.At(site.Centre, BarLayer.TopY).Origin != Origin.Assumed)
            return;
        var punching = new PunchingState(site, analysis.Floor, analysis.Before, layout);
        var none = Additions.None;
        if (site.Links is not null)
            Raised(punching, () => new LinkedSupport(punching, none, punching.GivenLinks(none)!.Counted).Utilisation <= 1);
        else if (!Raised(punching, () => punching.Utilisation <= 1) && punching.ThicknessMm >= Shear.LeastThicknessForLinksMm)
            Raised(punching, () => Spared(punching.Action(none).BasicStress()) <= punching.MostWithLinks(none));

        // Twice the spare that assumed links have, since the floor is checked on another mesh.
        static double Spared(double stress) => stress * (1 + 2 * Verification.Noticeable);
    }

    /// <summary>Raises the top bars over a support until it passes, or leaves them if none will do.</summary>
    private bool Raised(PunchingState punching, Func<bool> passes)
    {
        var d = Stations.NominalDepth(analysis.Floor, punching.Site.Centre);
        var over = zones.OverSupport(punching.Site.LoadedArea.Bounds(punching.BarReach * d));
        for (var rank = 0; rank < Ordinary.Length && Ordinary[rank].AreaMm2PerM <= MostForPunching * 1000 * d; rank++)
        {
            over.Rank = rank;
            if (passes())
                return true;
        }

        over.Rank = 0;
        return false;
    }
}
