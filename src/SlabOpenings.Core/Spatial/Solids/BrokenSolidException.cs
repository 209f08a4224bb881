namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>A shape that does not enclose a volume. The message is a phrase that gives the cause.</summary>
internal sealed class BrokenSolidException(string cause) : Exception(cause);
