using System.Globalization;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>Writes strict JSON, which <see cref="BasisReader"/> reads back as the same basis.</summary>
internal static class BasisWriter
{
    /// <summary>Only what is given.</summary>
    public static string Write(DesignBasis basis) => TextOf(BasisFormat.Root.Write(basis, prompts: false));

    /// <summary>To be filled in: the usual keys stand as null where not given, and the schema is named.</summary>
    public static string WriteForEditing(DesignBasis basis, string schemaLocation)
    {
        var json = BasisFormat.Root.Write(basis, prompts: true);
        json.AddFirst(new JProperty(BasisFormat.SchemaKey, schemaLocation));
        return TextOf(json);
    }

    /// <summary>The JSON Schema of a basis, in the spelling that is written here. The reader is more forgiving.</summary>
    public static string WriteSchema()
    {
        var schema = new JObject(
            new JProperty(BasisFormat.SchemaKey, "http://json-schema.org/draft-07/schema#"),
            new JProperty("title", "Design basis"),
            new JProperty("description", "What the engineer says and the model does not. Null means not given."),
            new JProperty("required", new JArray(BasisFormat.VersionKey)),
            BasisFormat.Root.Schema().Properties());
        schema["properties"]![BasisFormat.VersionKey]!["type"] = "integer";
        return TextOf(schema);
    }

    private static string TextOf(JObject json)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        using var writer = new JsonTextWriter(text) { Formatting = Formatting.Indented };
        json.WriteTo(writer);
        text.WriteLine();
        return text.ToString();
    }
}
