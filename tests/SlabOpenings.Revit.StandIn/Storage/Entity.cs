using System.Collections.Immutable;

namespace Autodesk.Revit.DB.ExtensibleStorage;

/// <summary>A copy of what an element stores. Changes count only once it is set on the element again.</summary>
public sealed class Entity : IDisposable
{
    public Entity(Schema schema) => Schema = schema;

    internal Entity()
    {
    }

    public Schema? Schema { get; }

    internal ImmutableSortedDictionary<string, object> Values { get; set; } = ImmutableSortedDictionary<string, object>.Empty;

    public bool IsValid() => Schema is not null;

    public T Get<T>(string fieldName) =>
        Values.TryGetValue(Field<T>(fieldName), out var value) ? (T)value : "" is T empty ? empty : default!;

    public void Set<T>(string fieldName, T value) =>
        Values = Values.SetItem(Field<T>(fieldName), value ?? throw new Exceptions.ArgumentException("The value is null."));

    public void Dispose()
    {
    }

    private string Field<T>(string name) =>
        Schema is null ? throw new Exceptions.InvalidOperationException("The entity is not valid.")
        : !Schema.Fields.TryGetValue(name, out var type) ? throw new Exceptions.ArgumentException("The schema has no such field.")
        : type != typeof(T) ? throw new Exceptions.InvalidOperationException("The type is not exactly that of the field.")
        : name;
}

public class DataStorage : Element
{
    private DataStorage()
    {
    }

    public static DataStorage Create(Document doc) => doc.Add(new DataStorage());
}

public sealed class ExtensibleStorageFilter(Guid schemaGuid) : ElementFilter
{
    internal override bool Passes(Element element) =>
        Schema.Lookup(schemaGuid) is { } schema && element.GetEntity(schema).IsValid();
}
