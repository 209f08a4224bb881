namespace SlabOpenings.Core.Api;

/// <summary>An outline between two levels. Rules of the design basis match it by its id, name and storey.</summary>
public abstract class BuildingElement
{
    private protected BuildingElement()
    {
    }

    /// <summary>Any text that no other element of the building has.</summary>
    public required string Id { get; init; }

    /// <summary>What reasons and notices call it; without one they use the id.</summary>
    public string? Name { get; init; }

    /// <summary>The name of its storey.</summary>
    public string? Storey { get; init; }

    /// <summary>Its shape in plan.</summary>
    public required Outline Outline { get; init; }

    /// <summary>The level of its underside.</summary>
    public required double BottomMm { get; init; }

    /// <summary>The level of its top.</summary>
    public required double TopMm { get; init; }
}

/// <summary>The structural layer of a floor or roof. Its finishes, loads and bars are given in the design basis.</summary>
public sealed class SlabElement : BuildingElement
{
    /// <summary>A name as in a model, such as <c>Concrete C30/37</c>.</summary>
    public string? Material { get; init; }
}

/// <summary>A column, wall or beam.</summary>
public sealed class MemberElement : BuildingElement
{
    /// <summary>A name as in a model, such as <c>Concrete C30/37</c> or <c>Masonry</c>.</summary>
    public string? Material { get; init; }

    /// <summary>
    /// The model's claim, which is weighed with the material and the thickness. A <c>members</c> rule of the design basis
    /// settles it.
    /// </summary>
    public bool? LoadBearing { get; init; }
}

/// <summary>A volume to be free of concrete. It makes a hole or a recess in each slab or beam that it reaches.</summary>
public sealed class OpeningElement : BuildingElement;
