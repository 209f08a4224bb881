using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>How one kind of value is read, written and described in a schema, so that the three always agree.</summary>
internal abstract class Form<T>
{
    /// <exception cref="BadValueException">The token is not such a value.</exception>
    public abstract T Read(JToken token);

    /// <summary>With <paramref name="prompts"/>, the keys that users most often need are written as null if not given.</summary>
    public abstract JToken? Write(T value, bool prompts);

    public abstract JObject Schema();

    /// <summary>Null stands for "not given" under every key.</summary>
    protected static JObject SchemaOf(string type) => new() { ["type"] = new JArray(type, "null") };

    protected static string TextOf(JToken token, string expected) =>
        token.Type == JTokenType.String ? (string)token! : throw BadValueException.Expected(expected, token);
}

internal sealed class TextForm : Form<string>
{
    public override string Read(JToken token) => TextOf(token, "text in quotes");

    public override JToken Write(string value, bool prompts) => value;

    public override JObject Schema() => SchemaOf("string");
}

internal sealed class FlagForm : Form<bool?>
{
    public override bool? Read(JToken token) =>
        token.Type == JTokenType.Boolean ? (bool)token : throw BadValueException.Expected("true or false", token);

    public override JToken Write(bool? value, bool prompts) => value;

    public override JObject Schema() => SchemaOf("boolean");
}
