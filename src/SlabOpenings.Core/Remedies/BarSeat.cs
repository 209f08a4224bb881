using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies;

/// <summary>Where one bar of a set lies in the depth of the slab, and how it ends.</summary>
/// <param name="Run">Its extent in plan; for an upright leg, that of its hooks.</param>
/// <param name="Tier">Where added bars cross, the lower tier lies nearer the face.</param>
/// <param name="TopMm">The level of its centre on the top face, inside the cover and the slab's own outer bars.</param>
/// <param name="BottomMm">The same on the bottom face.</param>
internal sealed record BarSeat(Segment Run, int Tier, double TopMm, double BottomMm)
{
    /// <summary>The length that is bent round towards the other face at the start; zero for a straight end.</summary>
    public double StartBendMm { get; init; }

    public double EndBendMm { get; init; }
}
