namespace SlabOpenings.Core.Model;

/// <summary>What the model says a slab is for.</summary>
internal enum SlabUse
{
    Unknown,
    Floor,
    Roof,
    Landing,
    Foundation,
}

/// <summary>One material of an element. The thickness is null where the element is not built in layers.</summary>
internal sealed record MaterialLayer(string Name, double? ThicknessMm = null);

/// <summary>A volume to be kept free of concrete: an opening element, or a request for one.</summary>
internal sealed record Cutout(Element Element, Body Body);

/// <summary>A slab as modelled. Its body holds inner loops and mesh cut-outs; <see cref="Cutouts"/> are not subtracted.</summary>
internal sealed record Slab(Element Element, Body Body)
{
    public SlabUse Use { get; init; }

    /// <summary>Layers from the top down, or materials in no order.</summary>
    public IReadOnlyList<MaterialLayer> Materials { get; init; } = [];

    /// <summary>The model's own claim, which is often missing or wrong.</summary>
    public bool? LoadBearing { get; init; }

    /// <summary>The opening elements that void this slab, or the whole that it is a part of. They may miss it.</summary>
    public IReadOnlyList<Cutout> Cutouts { get; init; } = [];
}
