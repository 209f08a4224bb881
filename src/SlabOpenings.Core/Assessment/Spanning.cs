using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment;

/// <summary>What planks and ribs have in common: members side by side, which span one way.</summary>
internal static class Spanning
{
    /// <summary>A wall or beam within 30° of the direction of a span carries none of it.</summary>
    public static bool MayBear(Segment axis, Vec span) => Math.Abs(axis.Direction.Dot(span)) < 0.87;

    /// <summary>A point on a joint or a rib, in the model's axes; null where the basis gives none.</summary>
    public static Vec? ModulePoint(SurveyedSlab slab, DesignBasis basis) =>
        basis.Slabs.Given(slab.Element, rule => rule.ModuleXMm) is { } x
        && basis.Slabs.Given(slab.Element, rule => rule.ModuleYMm) is { } y
            ? new Vec(x, y)
            : null;
}
