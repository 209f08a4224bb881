using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Model;

internal enum MemberKind
{
    Column,
    Wall,
    Beam,
}

/// <summary>A column, wall or beam as modelled, with its own openings subtracted. It may or may not carry a slab.</summary>
internal sealed record Member(Element Element, MemberKind Kind, Body Body)
{
    public IReadOnlyList<MaterialLayer> Materials { get; init; } = [];

    /// <summary>The model's own claim, which is often missing or wrong.</summary>
    public bool? LoadBearing { get; init; }

    /// <summary>The opening elements of a beam. They are subtracted already, and only give its holes their identities.</summary>
    public IReadOnlyList<Cutout> Cutouts { get; init; } = [];

    /// <summary>A tendon is modelled in it.</summary>
    public bool HoldsTendons { get; init; }
}
