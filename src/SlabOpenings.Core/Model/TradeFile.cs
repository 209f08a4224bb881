namespace SlabOpenings.Core.Model;

/// <summary>A file of requests or services, which means nothing unless it lines up with the structure in other files.</summary>
/// <param name="Name">Without its folder.</param>
/// <param name="Ids">Those of its elements, less the unread requests and holes, which are referred by themselves.</param>
internal sealed record TradeFile(string Name, ISet<string> Ids)
{
    /// <summary>The axes that it brings and the structure lacks.</summary>
    public IReadOnlyList<GridAxis> Grid { get; init; } = [];

    /// <summary>Its grid lies on the structure's, so that it is in the right place in plan.</summary>
    public bool SharesGrid { get; init; }

    /// <summary>A phrase such as <c>its grid is turned by 30°</c>, where its grid or storeys show it out of line.</summary>
    public string? Offset { get; init; }

    /// <summary>A like phrase, where they only suggest it.</summary>
    public string? Doubt { get; init; }
}
