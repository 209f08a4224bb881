namespace SlabOpenings.Ifc.Step;

/// <summary>An entity that is unsupported or makes no sense. It costs only the element that uses it.</summary>
internal sealed class BadEntityException(string cause) : Exception(cause);
