using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment;

/// <summary>States the inputs of a calculation, each with its origin.</summary>
internal static class InputLines
{
    public static IReadOnlyList<InputLine> OfBuilding(DesignBasis basis)
    {
        var national = basis.National ?? NationalValues.Recommended;
        var annex = national.Name == NationalValues.Czech.Name ? NationalValues.Czech : NationalValues.Recommended;
        var origin = GivenIf(basis.National is not null);
        return
        [
            new(
                "National values",
                (annex == NationalValues.Czech ? "Czech" : "recommended") + (national == annex ? "" : ", some overridden"),
                origin),
            new(
                "Combination",
                basis.Combination == CombinationRule.Twin ? "EN 1990 (6.10a) and (6.10b)" : "EN 1990 (6.10)",
                GivenIf(basis.Combination is not null)),
            new(
                "Load factors",
                Invariant($"{national.GammaG} or {national.GammaGInf} permanent, {national.GammaQ} imposed"),
                origin),
            new("Material factors", Invariant($"{national.GammaC} concrete, {national.GammaS} bars"), origin),
            .. basis.PunchingModel is { } code
                ? [new InputLine("Punching", PunchingModel.Of(code).Name, Origin.Given)]
                : Array.Empty<InputLine>(),
        ];
    }

    public static IReadOnlyList<InputLine> OfFloor(FloorAnalysis analysis) =>
    [
        .. OfSlab(
            analysis.Floor.InputsAt(Vec.Of(analysis.Floor.Parts[0].Plan.InteriorPoint.Coordinate)),
            analysis.Floor.TypicalThicknessMm,
            analysis.Floor),
        new(
            "Plate model",
            Invariant($"{analysis.Mesh.Triangles.Count} elements, imposed load patterned over {analysis.Bays.Count} bays"),
            Origin.Assumed),
    ];

    public static IReadOnlyList<InputLine> OfOpening(Hole hole, FloorChecks checks)
    {
        var (floor, centre) = (checks.Analysis.Floor, hole.Plan.Centre());
        var takenAs = hole.Effect switch
        {
            HoleEffect.Small => "too small to change the plate's forces",
            HoleEffect.Pocket => "taken as reduced depth",
            _ => hole.Opening.Recess is null ? "through the slab" : "taken as a hole, as it severs bars",
        };
        return
        [
            new("Opening", $"{Size(hole.Opening)} mm, {takenAs}", Origin.Read),
            .. OfStage(hole.Opening),
            .. OfSlab(floor.InputsAt(centre), floor.PartAt(centre).ThicknessMm, floor),
            .. BarLayers.All.Select(layer =>
                Line($"Bars at the opening, {layer.Label()}", checks.Bars.At(centre, layer), bars => bars.ToString())),
        ];
    }

    public static IEnumerable<InputLine> OfStage(Opening opening)
    {
        yield return Line(
            "Stage",
            opening.Stage,
            stage => stage == Stage.Cut ? "cut into hardened concrete" : "planned: formed before casting");
        if (opening.Web is null)
            yield return new(
                "Load on its edge", Invariant($"{opening.EdgeLoadKnM ?? 0:0.0#} kN/m"), GivenIf(opening.EdgeLoadKnM is not null));
    }

    public static InputLine OfSystem(SurveyedSlab slab) => new("Floor system", slab.System.Noun, slab.System.Origin);

    public static InputLine Of(string name, Input<double> input, string unit) =>
        Line(name, input, value => Invariant($"{value:0.##} {unit}").TrimEnd());

    public static InputLine Of(Input<ConcreteClass> concrete) => Line("Concrete", concrete, grade => grade.ToString());

    public static IEnumerable<InputLine> OfLoads(SlabInputs slab) =>
    [
        Line("Finishes", slab.FinishesKnM2, load => Invariant($"{load:0.0#} kN/m²")),
        Line("Imposed load", slab.ImposedKnM2, load => Invariant($"{load:0.0#} kN/m²")),
        .. slab.Patches.GroupBy(patch => patch.Kind, patch => patch.KnM2).Select(loads => new InputLine(
            loads.Key == LoadKind.Dead ? "Further permanent load" : "Further imposed load",
            Invariant($"up to {loads.Max():0.0#} kN/m² on part of the slab"),
            Origin.Read)),
        Line("Category of use", slab.Category, category => category.ToString()),
    ];

    /// <summary>As on a drawing, in mm.</summary>
    public static string Size(Opening opening)
    {
        if (opening.Web is not null || opening.Plan.IsEmpty)
            return opening.Web?.Size ?? "";
        var oblong = Oblong.Around(opening.Plan);
        var plan = DiameterMm(opening.Plan) is { } diameter
            ? Invariant($"Ø{diameter:0}")
            : Invariant($"{oblong.LengthMm:0} × {oblong.WidthMm:0}");
        return opening.Recess is { } recess ? Invariant($"{plan} × {recess.DepthMm:0} deep") : plan;
    }

    /// <summary>Null unless the plan is round.</summary>
    public static double? DiameterMm(Geometry plan)
    {
        var oblong = Oblong.Around(plan);
        var (length, width, centre) = (oblong.LengthMm, oblong.WidthMm, plan.Centre());
        var isRound = width > 0.97 * length && Math.Abs(plan.Area / (length * width) - Math.PI / 4) < 0.03;
        return isRound ? 2 * plan.Coordinates.Max(corner => Vec.Of(corner).DistanceTo(centre)) : null;
    }

    private static IEnumerable<InputLine> OfSlab(SlabInputs slab, double thicknessMm, LocalFloor floor) =>
    [
        .. slab.Filigree is { } planks ? OfPlanks(slab.Slab, planks) : [],
        new("Thickness h", Invariant($"{thicknessMm:0.#} mm"), Origin.Read),
        Line("Concrete", slab.Concrete, concrete => slab.Cores is { } cores ? $"f_ck = {cores}" : concrete.ToString()),
        .. new[] { Line("Aggregate d_g", slab.AggregateMm, size => Invariant($"{size:0.#} mm")) }
            .Where(line => line.Origin == Origin.Given || floor.Basis.PunchingModel is not (null or PunchingCode.En2004)),
        Line("Bar strength", slab.FykMpa, fyk => Invariant($"{fyk:0} MPa, class B")),
        Line("Cover c", slab.CoverMm, cover => Invariant($"{cover:0.#} mm")),
        new("Self-weight", Invariant($"{Materials.WeightKnM3 * thicknessMm / 1000:0.0#} kN/m²"), Origin.Read),
        .. OfLoads(slab),
        Line("Concrete supports", slab.Supports, fixity => fixity == Fixity.Pinned ? "pinned" : "cast with the slab"),
        Line("Redistribution δ", slab.Redistribution, delta => delta < 1 ? Invariant($"{delta:0.0#}") : "none"),
        Line("Exposure", slab.Exposure, exposure => exposure.ToString()),
        Line("Air humidity", slab.HumidityPercent, humidity => Invariant($"{humidity:0} %")),
        Line("Age at loading", slab.LoadedAtDays, days => Invariant($"{days:0} days, cement class {slab.Cement.Value}")),
        Line("Deflection limit", slab.DeflectionRatio, ratio => Invariant($"span / {ratio:0}")),
        Line("X bars", floor.XAxisDeg, angle => Invariant($"{Math.Round(angle, 1) + 0.0:0.#}° from the model's x axis")),
    ];

    private static IEnumerable<InputLine> OfPlanks(SurveyedSlab slab, FiligreeInputs planks) =>
    [
        OfSystem(slab),
        Of("Depth of the planks", planks.PlankMm, "mm"),
        Of("Their width", planks.WidthMm, "mm"),
        Line("Their top face", planks.Surface, surface =>
            surface == Roughness.VerySmooth ? "very smooth" : $"{surface}".ToLowerInvariant()),
        Of("Lattice across the joint", planks.LatticeMm2M2, "mm²/m²"),
    ];

    private static InputLine Line<T>(string name, Input<T> input, Func<T, string> text) =>
        new(name, text(input.Value), input.Origin);

    private static Origin GivenIf(bool isGiven) => isGiven ? Origin.Given : Origin.Assumed;
}
