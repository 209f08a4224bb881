namespace SlabOpenings.Core.Codes;

/// <summary>The categories of use in EN 1991-1-1, 6.3.</summary>
internal enum UseCategory
{
    A,
    B,
    C,
    D,
    E,
    F,
    G,
    H,
}
