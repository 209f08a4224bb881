namespace SlabOpenings.Core.Model;

internal enum Origin
{
    /// <summary>From the design basis.</summary>
    Given,

    /// <summary>From the model.</summary>
    Read,

    /// <summary>Chosen by this program; a verdict that rests on it is provisional.</summary>
    Assumed,
}

/// <summary>A value and where it came from.</summary>
internal readonly record struct Input<T>(T Value, Origin Origin);
