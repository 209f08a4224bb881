using System.Globalization;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace SlabOpenings.Reports.Json;

/// <summary>Writes one JSON object key by key, and its lists item by item, so that no more than one item is in memory.</summary>
internal sealed class JsonStream : IDisposable
{
    private readonly StringWriter pending = new(CultureInfo.InvariantCulture) { NewLine = "\n" };
    private readonly JsonTextWriter json;
    private readonly TextWriter writer;

    public JsonStream(TextWriter writer)
    {
        this.writer = writer;
        json = new JsonTextWriter(pending) { Formatting = Formatting.Indented };
        json.WriteStartObject();
    }

    public void Add(string key, JToken? value)
    {
        json.WritePropertyName(key);
        Write(value ?? JValue.CreateNull());
    }

    public void AddList(string key, IEnumerable<JToken> items)
    {
        json.WritePropertyName(key);
        json.WriteStartArray();
        foreach (var item in items)
            Write(item);
        json.WriteEndArray();
    }

    public void End()
    {
        json.WriteEndObject();
        pending.WriteLine();
        PassOn();
    }

    public void Dispose()
    {
        json.Close();
        pending.Dispose();
    }

    private void Write(JToken value)
    {
        value.WriteTo(json);
        PassOn();
    }

    private void PassOn()
    {
        writer.Write(pending.ToString().WellFormed());
        pending.GetStringBuilder().Clear();
    }
}
