using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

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
internal sealed record MaterialLayer(string Name, double? ThicknessMm = null)
{
    /// <summary>The model marks this layer as the one that bears.</summary>
    public bool IsStructural { get; init; }

    /// <summary>Where the material's properties are those of a concrete.</summary>
    public ConcreteProperties? Properties { get; init; }
}

/// <summary>A concrete as a model states it. The strength may be that of a cube or of a cylinder.</summary>
internal sealed record ConcreteProperties(double StrengthMpa, bool IsLightweight = false);

/// <summary>A volume to be kept free of concrete: an opening element, or a request for one.</summary>
internal sealed record Cutout(Element Element, Body Body)
{
    /// <summary>As <see cref="Slab.PhasesAgo"/>.</summary>
    public double? PhasesAgo { get; init; }

    /// <summary>A request that is a hole of another file. It says nothing about the stage of the slab's own holes.</summary>
    public bool IsImplied { get; init; }
}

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

    /// <summary>Lasting ids for inner loops of the body, each with its plan. Other loops are numbered by size.</summary>
    public IReadOnlyList<(string Id, Geometry Plan)> LoopIds { get; init; } = [];

    /// <summary>
    /// How long before the last phase it was made; null in a model without phases. A fraction is a phase of a linked model
    /// that lies between two of the main one.
    /// </summary>
    public double? PhasesAgo { get; init; }

    /// <summary>The model has tendons, their ducts or their anchors in it.</summary>
    public bool HoldsTendons { get; init; }

    public StatedDesign Stated { get; init; } = StatedDesign.None;
}
