using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Assessment;

/// <summary>Says which of the model's loads are not applied.</summary>
internal static class LoadNotes
{
    public static IEnumerable<string> Overridden(LocalFloor floor) =>
        from slab in floor.Inputs
        from kind in slab.Slab.Stated.Loads.Select(load => load.Kind).Distinct().OrderBy(kind => kind)
        let isDead = kind == LoadKind.Dead
        where kind is LoadKind.Dead or LoadKind.Live && (isDead ? slab.FinishesKnM2 : slab.ImposedKnM2).Origin == Origin.Given
        select $"The design basis gives the {(isDead ? "finishes" : "imposed load")} of {slab.Slab.Element.Label}, "
            + $"so its modelled {(isDead ? "dead" : "live")} loads are not applied.";

    public static IEnumerable<string> ToConfirm(LocalFloor floor) => OfOtherKinds(floor).Concat(Concentrated(floor));

    private static IEnumerable<string> Concentrated(LocalFloor floor) =>
        floor.Inputs.SelectMany(slab => slab.Slab.Stated.Loads).Any(load => load.Kind == LoadKind.Concentrated)
            ? ["that the point and line loads modelled on this floor, which are not applied, do not govern"]
            : [];

    private static IEnumerable<string> OfOtherKinds(LocalFloor floor) =>
        floor.Inputs.Where(slab => slab.FinishesKnM2.Origin != Origin.Given || slab.ImposedKnM2.Origin != Origin.Given)
            .SelectMany(slab => slab.Slab.Stated.Loads).Where(load => load.Kind == LoadKind.Other)
            .Select(load => $"that the load {load.Element.Label}, which is not applied, does not govern")
            .Distinct().OrderBy(text => text, StringComparer.Ordinal);
}
