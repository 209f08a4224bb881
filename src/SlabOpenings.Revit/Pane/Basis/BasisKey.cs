using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;

namespace SlabOpenings.Revit.Pane.Basis;

/// <summary>A key that holds one value, as the schema describes it. The reader of files judges what is typed for it.</summary>
/// <param name="List">The list of rules that it belongs to; null for a key of the whole basis.</param>
/// <param name="Group">The nested object that holds it, if any.</param>
/// <param name="Name">Its own name.</param>
/// <param name="Schema">Its part of the schema.</param>
internal sealed record BasisKey(string? List, string? Group, string Name, JToken Schema)
{
    private static readonly JObject Root = BasisFormat.Root.Schema();

    public string Type => TypeOf(Schema);

    private string Path => Group is null ? Name : $"{Group}.{Name}";

    /// <summary>The keys of one rule of a list or, for null, those outside the lists.</summary>
    public static IEnumerable<BasisKey> In(string? list) =>
        from key in Properties(list is null ? Root : Root["properties"]![list]!["items"]!)
        where key.Name is not (BasisFormat.SchemaKey or BasisFormat.VersionKey) && key.Value["items"]?["properties"] is null
        let isGroup = TypeOf(key.Value) == "object"
        from leaf in isGroup ? Properties(key.Value) : [key]
        orderby FieldWords.OrderOf(leaf.Name)
        select new BasisKey(list, isGroup ? key.Name : null, leaf.Name, leaf.Value);

    /// <exception cref="BadValueException">The reader refuses it.</exception>
    public static DesignBasis Read(string? list, JObject values) =>
        BasisFormat.Root.Read(list is null ? values : new JObject { [list] = new JArray(values) }, DesignBasis.Empty);

    public JToken? ValueIn(JToken values) => values.SelectToken(Path);

    public void Set(JObject values, JToken value) => (Group is null ? values : values[Group] ??= new JObject())[Name] = value;

    /// <summary>What the reader has against the value itself, leaving aside how it goes with the rest of its rule.</summary>
    public string? FaultOf(JToken value)
    {
        try
        {
            ReadAlone(value);
            return null;
        }
        catch (BadValueException fault)
        {
            return fault.Place.EndsWith($"{List}[0]", StringComparison.Ordinal) ? null : fault.Message;
        }
    }

    /// <summary>The words to choose from, less those that are only another spelling of one.</summary>
    public IEnumerable<string> Words() =>
        from word in Schema["enum"] ?? new JArray()
        where word.Type == JTokenType.String
        let written = BasisFormat.Root.Write(ReadAlone(word), prompts: false)
        where JToken.DeepEquals(ValueIn(List is null ? written : written[List]![0]!), word)
        select (string)word!;

    private static IEnumerable<JProperty> Properties(JToken schema) => ((JObject)schema["properties"]!).Properties();

    private static string TypeOf(JToken schema) => (string)schema["type"]![0]!;

    private DesignBasis ReadAlone(JToken value)
    {
        var values = new JObject();
        Set(values, value);
        return Read(List, values);
    }
}
