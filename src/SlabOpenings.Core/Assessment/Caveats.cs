using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Deflection;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment;

/// <summary>What a verdict rests on without knowing it, and what it does not cover.</summary>
internal static class Caveats
{
    /// <summary>
    /// The assumptions about this building. Conventions that hold until the basis says otherwise (the annex, the combination,
    /// B500 bars, no redistribution, the stage, no load on the edge) are on the sheet, but make no verdict provisional.
    /// </summary>
    public static IReadOnlyList<string> ToConfirm(Hole hole, OpeningGroup group, FloorChecks checks)
    {
        var floor = checks.Analysis.Floor;
        var slab = floor.InputsAt(hole.Plan.Centre());
        var isKnownConcrete = slab.Slab.IsKnownConcrete || slab.Concrete.Origin != Origin.Assumed;
        var hasJoints = floor.Columns.Concat<Support>(floor.Walls).Any(support => support.IsConcrete);
        (bool Applies, string Text)[] assumptions =
        [
            (!isKnownConcrete, "that the slab is solid reinforced concrete"),
            (IsAssumed(slab.Concrete), $"concrete {slab.Concrete.Value}"),
            (IsAssumed(slab.AggregateMm)
                && group.Verifications.OfType<PunchingCheck>().Any(check => check.State.Model is not En2004Model),
                Invariant($"aggregate of at least {slab.AggregateMm.Value:0.#} mm")),
            (IsAssumed(slab.CoverMm), Invariant($"cover {slab.CoverMm.Value:0.#} mm")),
            (floor.Basis.Combination == CombinationRule.Twin && IsAssumed(slab.Category),
                $"category of use {slab.Category.Value}"),
            (floor.XAxisDeg.Origin != Origin.Given && GivenBarsDiffer(hole, checks),
                Invariant($"that the X bars run at {floor.XAxisDeg.Value:0.#}° to the model's x axis")),
            (slab.Filigree is not null && floor.XAxisDeg.Origin == Origin.Assumed,
                Invariant($"that the planks span at {floor.XAxisDeg.Value:0.#}° to the model's x axis")),
            (slab.Filigree is { Surface.Origin: Origin.Assumed }, "that the planks' top face is rough"),
            (slab.Filigree is { PlankMm.Origin: Origin.Assumed },
                Invariant($"planks {slab.Filigree?.PlankMm.Value:0} mm deep")),
            (hasJoints && IsAssumed(slab.Supports), "that concrete columns and walls are cast with the slab"),
        ];
        return
        [
            .. AssumedBars(group, checks),
            .. group.Verifications.OfType<DeflectionCheck>().Where(check => check.AssumedCamberMm > 0).Take(1)
                .Select(check =>
                    Invariant($"that a camber or heavier bars take {check.AssumedCamberMm:0} mm off the sag of this bay")),
            .. floor.Inputs.SelectMany(AssumedLoads).Distinct().OrderBy(text => text, StringComparer.Ordinal),
            .. ThatApply(assumptions),
            .. LoadNotes.ToConfirm(floor),
            .. floor.InModel.ToConfirm,
        ];
    }

    /// <summary>Whether any load, material or bar of a floor is assumed.</summary>
    public static bool RestsOnAssumptions(FloorChecks checks) =>
        checks.Bars.HasAssumed || checks.Analysis.Floor.InModel.ToConfirm.Count > 0
        || checks.Analysis.Floor.Inputs.Any(slab => AssumedLoads(slab).Any() || AssumedMaterials(slab).Any());

    public static IReadOnlyList<string> NotChecked(Hole hole, LocalFloor floor) =>
    [
        .. ThatApply(
            (true, "deflection that would damage partitions, vibration, and the slab's fire resistance"),
            (true, "forces in the plane of the floor, sway of the frame, accidental and seismic situations"),
            (true, floor.Beams.Count > 0 ? "the columns, walls and beams themselves" : "the columns and walls themselves"),
            (floor.Walls.Count > 0, "uplift at walls, which are taken to hold the slab down"),
            (true, "concentrated imposed loads and loads during construction"),
            (hole.Opening.EdgeLoadKnM is null, "any load on the opening's edge from a stair, wall or riser"),
            (true, "tendons, and pipes or cables cast into the slab")),
    ];

    /// <summary>
    /// The assumed bars where each layer governs and over each support that punches, so that they can be looked up on a
    /// drawing.
    /// </summary>
    private static IEnumerable<string> AssumedBars(OpeningGroup group, FloorChecks checks)
    {
        var sections = group.Verifications.Concat(group.FailingRegardless).OfType<BendingCheck>()
            .GroupBy(check => check.Layer)
            .OrderBy(layer => layer.Key)
            .Select(layer => layer.Aggregate(default(BendingCheck), (worst, check) =>
                check.After.Utilisation > (worst?.After.Utilisation ?? -1) && IsAssumed(checks.Bars.At(check.At, check.Layer))
                    ? check
                    : worst))
            .OfType<BendingCheck>()
            .Select(check => (
                check.Layer,
                Bars: checks.Bars.At(check.At, check.Layer).Value,
                At: checks.Analysis.Floor.Axes.ToModel(check.At) / 1000))
            .Where(section => !section.Bars.IsNone)
            .Select(section => Invariant($"{section.Layer.Label()} bars of at least {section.Bars} ")
                + Invariant($"at x = {section.At.X:0.0}, y = {section.At.Y:0.0} m"));
        var supports =
            from check in @group.Verifications.OfType<PunchingCheck>().OrderByDescending(check => check.After.Utilisation).Take(1)
            let x = checks.Bars.At(check.At, BarLayer.TopX)
            let y = checks.Bars.At(check.At, BarLayer.TopY)
            where IsAssumed(x) || IsAssumed(y)
            let links = check.AssumedLinksMpa is { } stress ? Invariant($", and links there that give {stress:0.00} MPa") : ""
            select $"top bars of at least {x.Value} (X) and {y.Value} (Y) over {check.Site.Name}{links}";
        return sections.Concat(supports);
    }

    /// <summary>Planks and ribs are checked without the shallow recesses over them.</summary>
    public static IEnumerable<string> ShallowRecesses(IEnumerable<Opening> all, Geometry near) =>
        all.Where(other => other.IsShallow && other.Plan.Meets(near, 3000)).Take(1)
            .Select(other => $"that the floor's design allows for the recess {other.Element.Label}");

    public static IEnumerable<string> AssumedMaterials(SlabInputs slab) => ThatApply(
        (IsAssumed(slab.Concrete), $"concrete {slab.Concrete.Value}"),
        (IsAssumed(slab.CoverMm), Invariant($"cover {slab.CoverMm.Value:0.#} mm")));

    public static IEnumerable<string> ThatApply(params (bool Applies, string Text)[] caveats) =>
        caveats.Where(caveat => caveat.Applies).Select(caveat => caveat.Text);

    public static IEnumerable<string> AssumedLoads(SlabInputs slab)
    {
        if (IsAssumed(slab.FinishesKnM2))
            yield return Invariant($"finishes {slab.FinishesKnM2.Value:0.0#} kN/m²");
        if (IsAssumed(slab.ImposedKnM2))
            yield return Invariant($"imposed load {slab.ImposedKnM2.Value:0.0#} kN/m² (category {slab.Category.Value})");
    }

    /// <summary>Modelled bars have their own direction. A span direction in the model need not be the basis's X.</summary>
    private static bool GivenBarsDiffer(Hole hole, FloorChecks checks) =>
        new[] { BarLayers.Bottom, BarLayers.Top }
            .Select(face => face.Select(layer => checks.Bars.At(hole.Plan.Centre(), layer)).ToList())
            .Any(face => face[0] != face[1] && face.Any(bars => bars.Origin == Origin.Given));

    private static bool IsAssumed<T>(Input<T> input) => input.Origin == Origin.Assumed;
}
