using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>One of a few words, in any letter case and spacing. A value with several words is written with its first.</summary>
internal sealed class ChoiceForm<T>(params IReadOnlyList<(string Word, T Value)> choices) : Form<T>
{
    public override T Read(JToken token)
    {
        var expected = "one of " + string.Join(", ", choices.Select(choice => $"\"{WordFor(choice.Value)}\"").Distinct());
        var text = string.Concat(TextOf(token, expected).Where(letter => !char.IsWhiteSpace(letter)));
        foreach (var (word, value) in choices)
        {
            if (string.Equals(word, text, StringComparison.OrdinalIgnoreCase))
                return value;
        }

        throw BadValueException.Expected(expected, token);
    }

    public override JToken Write(T value, bool prompts) => WordFor(value);

    public override JObject Schema()
    {
        var schema = SchemaOf("string");
        schema["enum"] = new JArray(choices.Select(choice => choice.Word), JValue.CreateNull());
        return schema;
    }

    private string WordFor(T value) => choices.First(choice => Equals(choice.Value, value)).Word;
}
