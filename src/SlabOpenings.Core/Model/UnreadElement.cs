namespace SlabOpenings.Core.Model;

internal enum UnreadKind
{
    Slab,
    Member,
    Cutout,
    Request,
    Service,
}

/// <summary>An element whose shape could not be read. It costs only itself, and is always reported.</summary>
/// <param name="Element">Its identity.</param>
/// <param name="Kind">What it would have been.</param>
/// <param name="Cause">A phrase that names the entity at fault.</param>
/// <param name="HostId">For a cut-out, the slab that it voids.</param>
internal sealed record UnreadElement(Element Element, UnreadKind Kind, string Cause, string? HostId = null)
{
    /// <summary>The IFC file of a duct, pipe or tray; null for anything else, its insulation included.</summary>
    public string? ServiceFile { get; init; }
}
