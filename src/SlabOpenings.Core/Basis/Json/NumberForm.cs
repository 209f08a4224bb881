using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>A number in a closed range, which is narrow enough to catch a slip of the unit where it can.</summary>
internal sealed class NumberForm(double least, double most) : Form<double?>
{
    public override double? Read(JToken token) =>
        token.Type is JTokenType.Integer or JTokenType.Float && (double)token >= least && (double)token <= most
            ? (double)token
            : throw Refusal(token);

    /// <summary>Whole numbers are written without a decimal point.</summary>
    public override JToken Write(double? value, bool prompts) => value % 1 == 0 ? new JValue((long)value!) : new JValue(value);

    public override JObject Schema()
    {
        var schema = SchemaOf("number");
        schema["minimum"] = Write(least, prompts: false);
        schema["maximum"] = Write(most, prompts: false);
        return schema;
    }

    private BadValueException Refusal(JToken token)
    {
        var fault = BadValueException.Expected(FormattableString.Invariant($"a number from {least} to {most}"), token);
        return token is JValue { Value: string text } && TypingHabits.IsNumber(text)
            ? new BadValueException(token, $"{fault.Message}; write it without quotes")
            : fault;
    }
}
