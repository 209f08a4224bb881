using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>A slab's row of the maker's table: given if the basis says, else measured, else a cautious default.</summary>
internal sealed class PlankType
{
    /// <summary>The width that the default limits are for.</summary>
    public const double UsualWidthMm = 1200;

    /// <summary>By the greatest depth. Makers' advice gives core holes of 87 to 135 mm; the rest is not confirmed.</summary>
    private static readonly (double DepthMm, double Webs, double WebMm, double CoreHoleMm, double HoleWidthMm)[] Cored =
        [(199, 9, 45, 80, 400), (264, 7, 45, 100, 400), (319, 6, 50, 125, 300), (double.MaxValue, 5, 55, 125, 300)];

    public PlankType(SurveyedSlab slab, DesignBasis basis)
    {
        Inputs = new SlabInputs(slab, basis);
        var (shape, isCored) = (slab.System.Plank, slab.System.Kind == FloorSystem.HollowCore);
        var usual = Array.Find(Cored, row => slab.ThicknessMm <= row.DepthMm);
        double? counted = shape is { Webs.IsEmpty: false } ? shape.Webs.NumGeometries : null;
        WidthMm = Input.Of(Given(rule => rule.WidthMm), isCored ? null : shape?.Size.WidthMm, UsualWidthMm);
        var scale = WidthMm.Value / UsualWidthMm;
        Webs = Input.Of(Given(rule => rule.Webs), counted, Math.Max(2, Math.Round(scale * (isCored ? usual.Webs : 12))));
        HasStems = !isCored && Webs.Value <= 4;
        WebMm = isCored ? usual.WebMm : HasStems ? 150 : 50;
        WeightKnM2 = Input.Of(
            Given(rule => rule.WeightKnM2),
            counted is null ? null : Math.Round(1.05 * Materials.WeightKnM3 * shape!.MeanMm / 1000, 2),
            Materials.WeightKnM3 * slab.ThicknessMm / 1000 * (isCored ? 0.7 : 1));
        CoreHoleMm = Input.Of(Given(rule => rule.CoreHoleMm), null, isCored ? usual.CoreHoleMm : HasStems ? 150 : 40);
        HoleWidthMm = Input.Of(Given(rule => rule.HoleWidthMm), null, Math.Round(scale * (isCored ? usual.HoleWidthMm : 300)));
        HoleLengthMm = Input.Of(Given(rule => rule.HoleLengthMm), null, 1000);
        EndHoleLengthMm = Input.Of(Given(rule => rule.EndHoleLengthMm), null, Math.Min(600, HoleLengthMm.Value));
        Strands = Given(rule => rule.Strands);
        MomentKnm = Given(rule => rule.MomentKnm);
        ShearKn = Given(rule => rule.ShearKn);
        ServiceKnm = Given(rule => rule.ServiceKnm);

        double? Given(Func<PlankRule, double?> value) => basis.Slabs.Given(slab.Element, rule => value(rule.Plank));
    }

    public SlabInputs Inputs { get; }

    public SurveyedSlab Slab => Inputs.Slab;

    /// <summary>Its slab is one plank, and does not stand for many.</summary>
    public bool IsModelledAlone => Slab.System.Plank is not null;

    public double DepthMm => Slab.ThicknessMm;

    public Input<double> WidthMm { get; }

    /// <summary>In a solid plank, the strands.</summary>
    public Input<double> Webs { get; }

    /// <summary>For webs that are not modelled.</summary>
    public double WebMm { get; }

    /// <summary>A double tee, of which no stem may be cut.</summary>
    public bool HasStems { get; }

    public Input<double> WeightKnM2 { get; }

    public Input<double> CoreHoleMm { get; }

    public Input<double> HoleWidthMm { get; }

    public Input<double> HoleLengthMm { get; }

    public Input<double> EndHoleLengthMm { get; }

    public double? Strands { get; }

    public double? MomentKnm { get; }

    public double? ShearKn { get; }

    public double? ServiceKnm { get; }

    public bool HasCapacities => MomentKnm is not null && ShearKn is not null;

    /// <summary>Characteristic, with the heaviest load that is modelled on any part of the slab.</summary>
    public (double Permanent, double Imposed) LoadKnM2 => (
        WeightKnM2.Value + Inputs.FinishesKnM2.Value + Patch(LoadKind.Dead), Inputs.ImposedKnM2.Value + Patch(LoadKind.Live));

    public string WebNoun => HasStems ? "stem" : Slab.System.Kind == FloorSystem.HollowCore ? "web" : "strand";

    /// <summary>As a sheet states it.</summary>
    public IEnumerable<InputLine> Lines =>
    [
        InputLines.OfSystem(Slab),
        new("Depth h", Invariant($"{DepthMm:0} mm"), Origin.Read),
        InputLines.Of("Width of a plank", WidthMm, "mm"),
        InputLines.Of($"Its {WebNoun}s", Webs, ""),
        InputLines.Of("Self-weight", WeightKnM2, "kN/m²"),
        .. InputLines.OfLoads(Inputs),
        InputLines.Of($"Widest hole between {WebNoun}s", CoreHoleMm, "mm"),
        InputLines.Of("Widest other hole", HoleWidthMm, "mm"),
        InputLines.Of("Longest hole", HoleLengthMm, "mm"),
        InputLines.Of("Longest hole at an end", EndHoleLengthMm, "mm"),
        HasCapacities
            ? new("Capacities", Invariant($"{MomentKnm} kNm, {ShearKn} kN"), Origin.Given)
            : new("Capacities", "none", Origin.Assumed),
    ];

    private double Patch(LoadKind kind) =>
        Inputs.Patches.Where(patch => patch.Kind == kind).Select(patch => patch.KnM2).DefaultIfEmpty().Max();
}
