using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>The keys of a JSON object and the members of a record that they stand for. Null means not given.</summary>
internal sealed class Keys<T>
{
    private readonly IReadOnlyList<Entry> entries;

    public Keys() => entries = [];

    private Keys(IReadOnlyList<Entry> entries) => this.entries = entries;

    /// <summary>Adds a key. One with <paramref name="prompt"/> is offered in a basis that is written to be filled in.</summary>
    public Keys<T> Key<TValue>(
        string name, Form<TValue> form, Func<T, TValue?> get, Func<T, TValue, T> set, string description, bool prompt = false) =>
        new([.. entries, new Entry(
            name,
            description,
            (token, record) => set(record, form.Read(token)),
            (record, prompts) =>
                get(record) is { } value ? form.Write(value, prompts) : prompts && prompt ? JValue.CreateNull() : null,
            form.Schema)]);

    /// <summary>Adds a nested object whose keys stand for members of the same record.</summary>
    public Keys<T> Group(string name, Keys<T> inner, string description) =>
        new([.. entries, new Entry(
            name,
            description,
            inner.Read,
            (record, prompts) => inner.Write(record, prompts) is { Count: > 0 } group ? group : null,
            () => inner.Schema(nullable: true))]);

    /// <summary>Adds a nested object whose keys stand for the members of a record within this one.</summary>
    public Keys<T> Group<TPart>(string name, Keys<TPart> inner, Func<T, TPart> get, Func<T, TPart, T> set, string description) =>
        new([.. entries, new Entry(
            name,
            description,
            (token, record) => set(record, inner.Read(token, get(record))),
            (record, prompts) => inner.Write(get(record), prompts) is { Count: > 0 } group ? group : null,
            () => inner.Schema(nullable: true))]);

    /// <summary>Applies the keys in the order in which they were added, whatever their order in the file.</summary>
    public T Read(JToken token, T record)
    {
        var json = token.AsObject();
        json.RefuseKeysBut([.. entries.Select(entry => entry.Name)]);
        foreach (var entry in entries)
        {
            if (json.Given(entry.Name) is { } value)
                record = entry.Read(value, record);
        }

        return record;
    }

    public JObject Write(T record, bool prompts) =>
        new(from entry in entries
            let value = entry.Write(record, prompts)
            where value is not null
            select new JProperty(entry.Name, value));

    public JObject Schema(bool nullable = false) => new()
    {
        ["type"] = nullable ? new JArray("object", "null") : "object",
        ["additionalProperties"] = false,
        ["properties"] = new JObject(entries.Select(entry => new JProperty(
            entry.Name, new JObject(new JProperty("description", entry.Description), entry.Schema().Properties())))),
    };

    private sealed record Entry(
        string Name, string Description, Func<JToken, T, T> Read, Func<T, bool, JToken?> Write, Func<JObject> Schema);
}
