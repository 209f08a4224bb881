namespace SlabOpenings.Core.Api;

/// <summary>A building or a design basis that cannot be checked. The message names the place and the cause.</summary>
public sealed class InvalidInputException : Exception
{
    internal InvalidInputException(string message)
        : base(message)
    {
    }
}
