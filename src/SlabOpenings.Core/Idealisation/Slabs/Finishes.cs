using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Slabs;

/// <summary>Puts the weight of finish slabs onto the structural slab that they lie on or line.</summary>
internal static class Finishes
{
    /// <summary>A heavier finish on a small area would be lost in a mean.</summary>
    private const double PlinthKnM2 = 3.01;

    /// <summary>The mean is taken over the area that the finishes cover, but over half the slab at least.</summary>
    public static SlabSolid OnTo(SlabSolid slab, IReadOnlyList<SlabSolid> near)
    {
        if (slab.Role != SlabRole.Structural)
            return slab;
        var plan = slab.Surveyed.Plan;
        var byPlinth = near.Where(other => other.Role == SlabRole.Finish)
            .Select(other => new Plinth(other.Element, other.Surveyed.Plan.ClippedTo(plan), WeightKnM2(other)))
            .Where(finish => !finish.Plan.IsEmpty)
            .ToLookup(finish => finish.WeightKnM2 > PlinthKnM2 && finish.Plan.Area < 0.49 * plan.Area);
        var spread = byPlinth[false].ToList();
        var areaMm2 = Math.Max(Plan.Union(spread.Select(finish => finish.Plan)).Area, plan.Area / 2);
        var ownKnM2 = slab.Surveyed.ModelledFinishesKnM2;
        var knM2 = spread.Count == 0 ? ownKnM2
            : (ownKnM2 ?? 0) + spread.Sum(finish => finish.WeightKnM2 * finish.Plan.Area) / areaMm2;
        return slab with { Plinths = [.. byPlinth[true]], Surveyed = slab.Surveyed with { ModelledFinishesKnM2 = knM2 } };
    }

    private static double WeightKnM2(SlabSolid finish) =>
        finish.BuildUp.UnitWeightKnM3 * finish.Levels.Faces.VolumeMm3() / finish.Shadow.Area / 1000;
}
