namespace SlabOpenings.Revit;

/// <summary>What a write left undone or wants the user to know, in whole sentences.</summary>
internal sealed record WriteReport(IReadOnlyList<string> Remarks);
