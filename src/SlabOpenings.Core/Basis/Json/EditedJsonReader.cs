using System.Text.RegularExpressions;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>
/// Reads JSON as people type it, with comments and trailing commas, but refuses what Json.NET would silently take
/// for something else: a key given twice, and <c>045</c>, which it reads as octal.
/// </summary>
internal sealed class EditedJsonReader : JsonTextReader
{
    private readonly string[] lines;
    private readonly Stack<HashSet<string>> keysSeen = new();

    private EditedJsonReader(string text)
        : base(new StringReader(text))
    {
        lines = text.Split('\n');
        DateParseHandling = DateParseHandling.None;
    }

    private string Line => lines.ElementAtOrDefault(LineNumber - 1) ?? "";

    private string LineSoFar => string.Concat(Line.Take(LinePosition));

    /// <exception cref="BadValueException">The text is not one JSON value.</exception>
    public static JToken Parse(string text)
    {
        using var reader = new EditedJsonReader(text.TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n'));
        try
        {
            if (!reader.Read())
                throw reader.Fault("the file is empty");
            var root = JToken.Load(reader);
            return reader.Read() ? throw reader.Fault("there is more text after the closing bracket") : root;
        }
        catch (JsonReaderException fault)
        {
            throw reader.Fault(reader.Explain(fault));
        }
    }

    public override bool Read()
    {
        do
        {
            if (!base.Read())
                return false;
        }
        while (TokenType == JsonToken.Comment);

        switch (TokenType)
        {
            case JsonToken.StartObject:
                keysSeen.Push(new HashSet<string>(StringComparer.OrdinalIgnoreCase));
                break;
            case JsonToken.EndObject:
                keysSeen.Pop();
                break;
            case JsonToken.PropertyName when !keysSeen.Peek().Add((string)Value!):
                throw Fault("this key is given twice");
            case JsonToken.Integer when Regex.IsMatch(LineSoFar, @"\b0\w+$"):
                throw Fault("write the number without a leading zero");
        }

        return true;
    }

    private string Explain(JsonReaderException fault)
    {
        if (fault.Message.StartsWith("Unexpected end", StringComparison.Ordinal))
            return "the file ends before its brackets are closed";
        if (TokenType == JsonToken.Integer && Regex.IsMatch(LineSoFar, @":\s*-?\d+,\d+\s*$"))
            return "write decimals with a point, not a comma";
        if (Regex.IsMatch(fault.Message, "character.*: [“”„]"))
            return "write straight quotes, not the curly ones of a word processor";
        if (Regex.IsMatch(string.Concat(Line.Take(LinePosition + 1)), @""":\s*(\p{L}+|\d+/\d).?$"))
            return "write text in quotes, such as \"C30/37\" or \"12/150\"";
        return "not valid JSON: " + Regex.Replace(fault.Message, @"\.? Path '.*", "", RegexOptions.Singleline);
    }

    private BadValueException Fault(string cause) => new(BadValueException.PlaceOf(LineNumber, Path), cause);
}
