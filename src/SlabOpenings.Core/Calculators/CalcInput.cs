using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Model;
using static System.FormattableString;

namespace SlabOpenings.Core.Calculators;

/// <summary>
/// One JSON object of a calculation's input. Each value that is asked for is checked, and listed for the sheet under its
/// label with its origin. Null means not given.
/// </summary>
internal sealed class CalcInput
{
    private readonly JObject json;
    private readonly List<InputLine> lines;
    private readonly List<string> asked = [];
    private readonly List<CalcInput> nested = [];

    public CalcInput(JToken token)
        : this(token, [])
    {
    }

    private CalcInput(JToken token, List<InputLine> lines)
    {
        json = token.AsObject();
        this.lines = lines;
    }

    public IReadOnlyList<InputLine> Lines => lines;

    public bool Has(string key) => Find(key) is not null;

    /// <summary>Required, unless there is a value to assume <paramref name="otherwise"/>.</summary>
    public double Number(string key, string label, string unit, double least, double most, double? otherwise = null) =>
        Value(key, label, new NumberForm(least, most), value => Invariant($"{value:0.######} {unit}"), otherwise)!.Value;

    public double? OptionalNumber(string key, string label, string unit, double least, double most) =>
        Has(key) ? Number(key, label, unit, least, most) : null;

    /// <summary>A required list of at least one number.</summary>
    public IReadOnlyList<double> Numbers(string key, string label, string unit, double least, double most, int mostCount)
    {
        var numbers = Find(key) is { } token ? Read(token) : throw Missing(key, Read);
        List(label, string.Join(", ", numbers.Select(number => Invariant($"{number}"))) + $" {unit}", Origin.Given);
        return numbers;

        List<double> Read(JToken list) => list is JArray { Count: > 0 } items && items.Count <= mostCount
            ? [.. items.Select(item => new NumberForm(least, most).Read(item)!.Value)]
            : throw BadValueException.Expected(Invariant($"a list of 1 to {mostCount} numbers from {least} to {most}"), list);
    }

    public bool Flag(string key, string label, bool otherwise) =>
        Value(key, label, new FlagForm(), value => value == true ? "yes" : "no", otherwise) == true;

    /// <summary>One of a few words. Required, unless there is a word to assume <paramref name="otherwise"/>.</summary>
    public T Choice<T>(string key, string label, IReadOnlyList<(string Word, T Value)> choices, string? otherwise = null)
    {
        var form = new ChoiceForm<string>([.. choices.Select(choice => (choice.Word, choice.Word))]);
        var word = Value(key, label, form, text => text, otherwise);
        return choices.First(choice => choice.Word == word).Value;
    }

    /// <summary>A value of any form. Required, unless there is one to assume <paramref name="otherwise"/>.</summary>
    public T Value<T>(string key, string label, Form<T> form, Func<T, string> print, T? otherwise = default)
    {
        var token = Find(key);
        var value = token is not null ? form.Read(token) : otherwise ?? throw Missing(key, form.Read);
        List(label, print(value), token is null ? Origin.Assumed : Origin.Given);
        return value;
    }

    /// <summary>An optional value that is not listed among the inputs.</summary>
    public T? Unlisted<T>(string key, Form<T> form) => Find(key) is { } token ? form.Read(token) : default;

    /// <summary>An optional object that is read by a set of the design basis's keys.</summary>
    public T Unlisted<T>(string key, Keys<T> keys, T record) => Find(key) is { } token ? keys.Read(token, record) : record;

    public void List(string label, string value, Origin origin) => lines.Add(new InputLine(label, value, origin));

    /// <summary>A nested object, which is required.</summary>
    public CalcInput Group(string key) => OptionalGroup(key) ?? throw Missing(key, Nest);

    public CalcInput? OptionalGroup(string key) => Find(key) is { } token ? Nest(token) : null;

    /// <summary>A list of nested objects, which is empty if not given.</summary>
    public IReadOnlyList<CalcInput> Groups(string key) => Find(key) switch
    {
        null => [],
        JArray items => [.. items.Bounded(key).Select(Nest)],
        var other => throw BadValueException.Expected("a list in [ ]", other),
    };

    /// <summary>To throw where a value is in its own range, but does not fit the others.</summary>
    public BadValueException Fault(string key, FormattableString cause) => new(Find(key) ?? json, Invariant(cause));

    public void RefuseUnknownKeys()
    {
        json.RefuseKeysBut([.. asked.Distinct()]);
        nested.ForEach(inner => inner.RefuseUnknownKeys());
    }

    private JToken? Find(string key)
    {
        asked.Add(key);
        return json.Given(key);
    }

    /// <summary>An object that is asked for twice keeps one record of its keys.</summary>
    private CalcInput Nest(JToken token)
    {
        if (nested.Find(inner => ReferenceEquals(inner.json, token)) is { } known)
            return known;
        nested.Add(new CalcInput(token, lines));
        return nested[^1];
    }

    /// <summary>A form says what it expects when it refuses, so it is shown a null.</summary>
    private BadValueException Missing<T>(string key, Func<JToken, T> read)
    {
        var cause = $"\"{key}\" is missing";
        try
        {
            read(JValue.CreateNull());
            return new BadValueException(json, cause);
        }
        catch (BadValueException refusal)
        {
            return new BadValueException(json, $"{cause}; {refusal.Message.Replace(", but found null", "")}");
        }
    }
}
