using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>A fault at a place in a JSON text, whose file is not known here.</summary>
internal sealed class BadValueException(string place, string cause) : Exception(cause)
{
    private const int LongestQuote = 40, LongestText = 160;

    public BadValueException(JToken token, string cause)
        : this(PlaceOf(token), cause)
    {
    }

    public string Place { get; } = place;

    /// <summary>Reads a text, and names its file in any fault.</summary>
    /// <exception cref="BadInputException">The first fault, with its line, JSON path and cause.</exception>
    public static T In<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadValueException fault)
        {
            throw new BadInputException(file, fault.Place, fault.Message);
        }
    }

    public static BadValueException Expected(string expected, JToken found) =>
        new(found, $"expected {expected}, but found {Shortened(found.ToString(Formatting.None), LongestQuote)}");

    public static string PlaceOf(JToken token) => PlaceOf(((IJsonLineInfo)token).LineNumber, token.Path);

    public static string PlaceOf(int line, string? path) =>
        FormattableString.Invariant($"line {Math.Max(line, 1)}") + (string.IsNullOrEmpty(path) ? "" : $", {Shortened(path!)}");

    public static string Shortened(string text, int most = LongestText) => text.Length <= most ? text : $"{text[..most]}...";
}
