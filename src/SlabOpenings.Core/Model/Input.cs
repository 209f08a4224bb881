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

internal static class Input
{
    /// <summary>Given if the basis says, else read if the model does, else assumed.</summary>
    public static Input<T> Of<T>(T? given, T? read, T assumed)
        where T : struct =>
        given is { } inBasis ? new(inBasis, Origin.Given)
        : read is { } inModel ? new(inModel, Origin.Read)
        : new(assumed, Origin.Assumed);

    /// <summary>The same for a reference type, which is missing in another way.</summary>
    public static Input<T> Of<T>(T? given, T? read, T assumed)
        where T : class =>
        new(given ?? read ?? assumed, given is not null ? Origin.Given : read is not null ? Origin.Read : Origin.Assumed);
}
