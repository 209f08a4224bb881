using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.Precast;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment;

/// <summary>
/// A filigree plank with a formed opening, before its topping has hardened. Only its bars count: its lattice girders are the
/// maker's, and allow more.
/// </summary>
internal sealed class FiligreeStages
{
    /// <summary>An opening that takes more of a plank's width gets a row of props at each of its ends.</summary>
    private const double NarrowShare = 1.0 / 6;

    /// <summary>A plank that would lose more is cast in two pieces, and its neighbour may lose this much.</summary>
    private const double WidestShare = 0.75;

    private static readonly Interval Spacings = new(400, 2500);

    private readonly Materials materials;
    private readonly Bars bars;
    private readonly double d;

    private FiligreeStages(Hole hole, FloorChecks checks, SlabInputs slab, FiligreeInputs planks)
    {
        var (centre, plankMm) = (hole.Plan.Centre(), planks.PlankMm.Value);
        (materials, bars) = (slab.Materials, checks.Bars.At(centre, BarLayer.BottomX).Value);
        var inset = slab.CoverMm.Value + bars.DiameterMm / 2;
        d = Math.Max(1, Math.Min(inset, plankMm - inset));
        var (depthMm, across) = (checks.Analysis.Floor.PartAt(centre).ThicknessMm, hole.Plan.Extent(new Vec(0, 1)).Length);
        var share = Math.Min(WidestShare, across / planks.WidthMm.Value);

        var (wet, lifted) = (new Working(), new Working());
        var casting = Handling.CastingKnM2(depthMm, Handling.SiteLoadKnM2(depthMm), materials.National, wet);
        var (propsMm, cast) = Spaced("casting", "Plank while the topping is cast", casting, share > NarrowShare ? 0 : share, wet);
        var weight = Materials.WeightKnM3 * plankMm / 1000;
        var shaken = Handling.SiteFactor * materials.National.GammaG * weight;
        lifted.Take("q_Ed", $"its weight with γ_G and a dynamic factor of {Handling.SiteFactor}", shaken, "kN/m²");
        var (anchorsMm, carried) = Spaced("lifting", "Plank while it is lifted and carried", shaken, share, lifted);
        var rowM2 = anchorsMm * planks.WidthMm.Value / Areas.Mm2PerM2;
        var anchorKn = Math.Max(
            Handling.AnchorKn(Handling.SiteFactor, weight * rowM2, 2, materials.National),
            Handling.AnchorKn(Handling.StrippingFactor, (weight + Handling.AdhesionKnM2) * rowM2, 2, materials.National));
        var isInTwo = across > WidestShare * planks.WidthMm.Value;
        Checks = [cast, carried];
        Instructions =
        [
            Invariant($"Prop the planks at the opening in rows at most {propsMm:0} mm apart")
                + (share > NarrowShare ? ", with a row along each of its two ends," : "") + " until the topping has hardened.",
            Invariant($"Lift and stack the plank on rows at most {anchorsMm:0} mm apart. ")
                + Invariant($"Each of a row's two anchors carries {anchorKn:0} kN.")
                + (isInTwo ? " Cast it in two pieces, one at each end of the opening." : ""),
            "Lay the bottom bars along X in the plank, and those along Y on it.",
        ];
    }

    public IReadOnlyList<Check> Checks { get; }

    public IReadOnlyList<string> Instructions { get; }

    /// <summary>Null unless the hole is formed right through a filigree slab.</summary>
    public static FiligreeStages? Of(Hole hole, FloorChecks checks) =>
        hole is { Stage: Stage.Planned, Effect: HoleEffect.Through }
        && checks.Analysis.Floor.InputsAt(hole.Plan.Centre()) is { Filigree: { } planks } slab
            ? new FiligreeStages(hole, checks, slab, planks)
            : null;

    /// <summary>The widest spacing of rows at which what is left of the plank's width suffices.</summary>
    private (double SpacingMm, Check Check) Spaced(string kind, string title, double loadKnM2, double lostShare, Working working)
    {
        var resistance = Math.Max(BendingCheck.Nothing, (1 - lostShare) * Bending.Resistance(materials, bars.AreaMm2PerM, d));
        var widest = Detailer.RoundedDown(1000 * Math.Sqrt(8 * Detailer.Aim * resistance / loadKnM2), 50);
        var spacing = Math.Max(Spacings.From, Math.Min(Spacings.To, widest));
        var moment = Handling.MomentKnmM(loadKnM2, spacing, working);
        working.Take("d", $"of the bars {bars} in the plank alone, from its nearer face", d, "mm");
        Bending.Resistance(materials, bars.AreaMm2PerM, d, working: working);
        if (lostShare > 0)
            working.Take("m_Rd,o", $"with {lostShare:0.00} of the plank's width lost to the opening", resistance, "kNm/m");
        return (spacing, new Check(kind, title, moment, resistance, "kNm/m", "6.1", working.Steps));
    }
}
