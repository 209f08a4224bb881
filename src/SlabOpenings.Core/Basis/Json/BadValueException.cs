using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>A fault at a place in a JSON text, whose file is not known here.</summary>
internal sealed class BadValueException(string place, string cause) : Exception(cause)
{
    private const int LongestQuote = 40;

    public BadValueException(JToken token, string cause)
        : this(PlaceOf(token), cause)
    {
    }

    public string Place { get; } = place;

    public static BadValueException Expected(string expected, JToken found) =>
        new(found, $"expected {expected}, but found {Quote(found)}");

    public static string PlaceOf(JToken token) => PlaceOf(((IJsonLineInfo)token).LineNumber, token.Path);

    public static string PlaceOf(int line, string? path) =>
        FormattableString.Invariant($"line {Math.Max(line, 1)}") + (string.IsNullOrEmpty(path) ? "" : $", {path}");

    private static string Quote(JToken token)
    {
        var text = token.ToString(Formatting.None);
        return text.Length <= LongestQuote ? text : $"{text[..LongestQuote]}...";
    }
}
