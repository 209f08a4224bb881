namespace SlabOpenings.Core;

/// <summary>Input that stops a run. The message is one line: file, place and cause.</summary>
internal sealed class BadInputException(string file, string? place, string cause)
    : Exception(place is null ? $"{file}: {cause}" : $"{file}, {place}: {cause}")
{
    public string File { get; } = file;

    public string? Place { get; } = place;

    public string Cause { get; } = cause;
}
