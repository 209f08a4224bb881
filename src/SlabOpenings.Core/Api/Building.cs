namespace SlabOpenings.Core.Api;

/// <summary>
/// The physical elements of a building, in mm and with z upwards. The check finds out what carries what, so give the
/// elements that stand on a slab as well as those beneath it.
/// </summary>
public sealed class Building
{
    /// <summary>Without their holes, which are <see cref="Openings"/>.</summary>
    public IReadOnlyList<SlabElement> Slabs { get; init; } = [];

    /// <summary>The columns.</summary>
    public IReadOnlyList<MemberElement> Columns { get; init; } = [];

    /// <summary>The walls, bearing or not.</summary>
    public IReadOnlyList<MemberElement> Walls { get; init; } = [];

    /// <summary>The beams, each a solid rectangle in section.</summary>
    public IReadOnlyList<MemberElement> Beams { get; init; } = [];

    /// <summary>Every hole. Each is taken as planned, unless the design basis gives its stage as existing or cut.</summary>
    public IReadOnlyList<OpeningElement> Openings { get; init; } = [];
}
