using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>A list of rules, each of which remembers its place in the file.</summary>
/// <param name="keys">The keys of one rule.</param>
/// <param name="faultOf">What is wrong with a rule whose keys are each right, or null.</param>
internal sealed class RulesForm<TRule>(Keys<TRule> keys, Func<TRule, string?>? faultOf = null) : Form<IReadOnlyList<TRule>>
    where TRule : Rule, new()
{
    public override IReadOnlyList<TRule> Read(JToken token) => token is JArray rules
        ? [.. rules.Bounded("rules").Select(ReadOne)]
        : throw BadValueException.Expected("a list of rules in [ ]", token);

    public override JToken? Write(IReadOnlyList<TRule> value, bool prompts) =>
        value.Count > 0 || prompts ? new JArray(value.Select(rule => keys.Write(rule, prompts))) : null;

    public override JObject Schema()
    {
        var schema = SchemaOf("array");
        schema["items"] = keys.Schema();
        return schema;
    }

    private TRule ReadOne(JToken token)
    {
        var rule = keys.Read(token, new TRule { Place = BadValueException.PlaceOf(token) });
        return faultOf?.Invoke(rule) is { } fault ? throw new BadValueException(token, fault) : rule;
    }
}
