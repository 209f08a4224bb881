using System.Text.RegularExpressions;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using static System.FormattableString;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>
/// Reads JSON as people type it, with comments and trailing commas, but refuses what Json.NET would silently take
/// for something else, such as a key given twice, or <c>045</c>, which it reads as octal.
/// </summary>
internal sealed class EditedJsonReader : JsonTextReader
{
    private const int MostValues = 1_000_000;
    private const int MostDepth = 64;

    /// <summary>How many characters on either side of a place are looked at to explain it.</summary>
    private const int Reach = 60;

    private readonly string text;
    private readonly HashSet<string> passedOver;
    private readonly Stack<HashSet<string>> keysSeen = new();
    private int values;
    private (int Number, int Start) line = (1, 0);

    private EditedJsonReader(string text, IEnumerable<string> passedOver)
        : base(new StringReader(text))
    {
        (this.text, this.passedOver) = (text, [.. passedOver]);
        (DateParseHandling, MaxDepth) = (DateParseHandling.None, MostDepth);
    }

    /// <exception cref="BadValueException">The text is not one JSON value.</exception>
    public static JToken Parse(string text) => Load(TypingHabits.Undone(WithPlainLines(text)), []);

    /// <summary>For a program's own output, which may be large: the values of the given keys are not kept.</summary>
    /// <exception cref="BadValueException">The text is not one JSON value.</exception>
    public static JToken ParseWithout(IEnumerable<string> keys, string text) => Load(WithPlainLines(text), keys);

    public override bool Read()
    {
        var followsKey = TokenType == JsonToken.PropertyName;
        if (!ReadWanted())
            return false;
        if (TokenType is not (JsonToken.PropertyName or JsonToken.EndObject or JsonToken.EndArray) && ++values > MostValues)
            throw Fault(Invariant($"the file holds more than {MostValues:N0} values"));

        switch (TokenType)
        {
            case JsonToken.StartObject:
                keysSeen.Push(new HashSet<string>(StringComparer.OrdinalIgnoreCase));
                break;
            case JsonToken.EndObject:
                keysSeen.Pop();
                break;
            case JsonToken.PropertyName when ((string)Value!).Any(char.IsControl):
                throw Fault("this key holds a backslash or a line break");
            case JsonToken.PropertyName when !keysSeen.Peek().Add((string)Value!):
                throw Fault("this key is given twice");
            case JsonToken.Integer or JsonToken.Float when TypingHabits.FaultOfNumber(Around(), followsKey) is { } cause:
                throw Fault(cause);
        }

        return true;
    }

    private static string WithPlainLines(string text) => text.TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n');

    private static JToken Load(string text, IEnumerable<string> passedOver)
    {
        using var reader = new EditedJsonReader(text, passedOver);
        try
        {
            if (!reader.Read())
                throw reader.Fault("the file is empty");
            var root = JToken.Load(reader);
            return reader.Read() ? throw reader.Fault("there is more text after the closing bracket") : root;
        }
        catch (JsonReaderException fault)
        {
            throw reader.Fault(reader.Explain(fault.Message));
        }
    }

    private bool ReadWanted()
    {
        while (base.Read())
        {
            if (TokenType == JsonToken.PropertyName && passedOver.Contains((string)Value!))
                PassOverValue();
            else if (TokenType != JsonToken.Comment)
                return true;
        }

        return false;
    }

    private void PassOverValue()
    {
        var depth = Depth;
        while (base.Read())
        {
            var opens = TokenType is JsonToken.StartObject or JsonToken.StartArray or JsonToken.StartConstructor;
            if (Depth <= depth && !opens && TokenType != JsonToken.Comment)
                return;
        }
    }

    /// <summary>The text of this line just before the reader's place, and the text just after it.</summary>
    private (string Before, string After) Around()
    {
        while (line.Number < LineNumber)
            line = (line.Number + 1, text.IndexOf('\n', line.Start) + 1);
        var place = Math.Min(text.Length, line.Start + LinePosition);
        return (text[Math.Max(line.Start, place - Reach)..place], text[place..Math.Min(text.Length, place + Reach)]);
    }

    private string Explain(string complaint)
    {
        if (Regex.IsMatch(complaint, "^(Unexpected end|Error reading J)"))
            return "the file ends before its brackets are closed";
        if (complaint.Contains("MaxDepth"))
            return Invariant($"brackets are nested more than {MostDepth} deep");
        return TypingHabits.AdviceOn(complaint, Around())
            ?? "not valid JSON: " + Regex.Replace(BadValueException.Shortened(complaint), @"(?s)\.? Path '.*", "");
    }

    private BadValueException Fault(string cause) => new(BadValueException.PlaceOf(LineNumber, Path), cause);
}
