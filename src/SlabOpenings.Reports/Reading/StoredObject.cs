using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Basis.Json;

namespace SlabOpenings.Reports.Reading;

/// <summary>
/// A JSON object that some release wrote. Its keys may be missing, null or unknown, but not misspelt or of the wrong kind.
/// </summary>
internal sealed class StoredObject(JObject json)
{
    public bool Has(string key) => Find(key) is not null;

    public string Text(string key) => (string?)Value(key, "text", JTokenType.String) ?? "";

    public double? Number(string key) => (double?)Value(key, "a number", JTokenType.Float, JTokenType.Integer) switch
    {
        double.NaN or double.PositiveInfinity or double.NegativeInfinity => throw Fault(key, "a number"),
        var number => number,
    };

    public Guid Guid(string key) => System.Guid.TryParse(Text(key), out var guid) ? guid : throw Fault(key, "a GUID");

    public DateTimeOffset? Date(string key) =>
        Text(key) is { Length: > 0 } text ? Dates.Parse(text) ?? throw Fault(key, Dates.Expected) : null;

    public T? Word<T>(string key)
        where T : struct, Enum => Text(key) is not { Length: > 0 } text ? null
        : Enum.TryParse<T>(text, ignoreCase: true, out var word) && text.All(char.IsLetter) ? word
        : throw Fault(key, $"a known {key}");

    public StoredObject? Child(string key) => Value(key, "an object", JTokenType.Object) is JObject child ? new(child) : null;

    public List<StoredObject> Children(string key) =>
    [
        .. ((JArray?)Value(key, "a list", JTokenType.Array) ?? [])
            .Select(child => new StoredObject(child as JObject ?? throw Fault(key, "a list of objects"))),
    ];

    public BadValueException Fault(string key, string expected) =>
        Find(key) is { } value ? BadValueException.Expected(expected, value) : new(json, $"\"{key}\" is missing");

    private JToken? Value(string key, string expected, params JTokenType[] kinds) =>
        Find(key) is not { Type: not JTokenType.Null } value ? null
        : Array.IndexOf(kinds, value.Type) >= 0 ? value
        : throw Fault(key, expected);

    private JToken? Find(string key) =>
        json.GetValue(key, StringComparison.OrdinalIgnoreCase)
        ?? (json.Properties().FirstOrDefault(other => Spelling.IsSlipFor(other.Name, key)) is { } misspelt
            ? throw new BadValueException(misspelt, $"unknown key; did you mean \"{key}\"?")
            : null);
}
