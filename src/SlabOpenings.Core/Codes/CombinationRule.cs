namespace SlabOpenings.Core.Codes;

/// <summary>The ultimate combination of EN 1990 6.4.3.2.</summary>
internal enum CombinationRule
{
    /// <summary>Expression 6.10.</summary>
    Single,

    /// <summary>The less favourable of 6.10a and 6.10b.</summary>
    Twin,
}
