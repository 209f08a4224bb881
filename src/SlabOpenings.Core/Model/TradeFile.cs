namespace SlabOpenings.Core.Model;

/// <summary>A file of requests or services, which means nothing unless it lines up with the structure in other files.</summary>
/// <param name="Name">Without its folder.</param>
/// <param name="Ids">Those of its requests, services and slabs.</param>
/// <param name="Offset">
/// A phrase such as <c>its grid is turned by 30°</c>, where its grid or storeys show that it does not line up.
/// </param>
internal sealed record TradeFile(string Name, ISet<string> Ids, string? Offset = null);
