using System.Collections.Concurrent;

namespace Autodesk.Revit.DB.ExtensibleStorage;

public enum AccessLevel
{
    Public = 1,
    Vendor = 2,
}

/// <summary>Fixed once finished, and shared by every document in the process.</summary>
public class Schema
{
    internal static readonly ConcurrentDictionary<Guid, Schema> Known = [];

    internal Schema(Guid guid, string name, IReadOnlyDictionary<string, Type> fields) =>
        (GUID, SchemaName, Fields) = (guid, name, fields);

    public Guid GUID { get; }

    public string SchemaName { get; }

    internal IReadOnlyDictionary<string, Type> Fields { get; }

    public static Schema? Lookup(Guid guid) => Known.GetValueOrDefault(guid);
}

public class FieldBuilder
{
    internal FieldBuilder()
    {
    }
}

public sealed class SchemaBuilder(Guid guid) : IDisposable
{
    private readonly Dictionary<string, Type> fields = [];
    private string? name;
    private bool needsVendor;
    private bool hasVendor;

    public SchemaBuilder SetSchemaName(string schemaName) => With(() => name = Acceptable(schemaName));

    public SchemaBuilder SetDocumentation(string documentation) => this;

    public SchemaBuilder SetVendorId(string vendorId) => With(() => hasVendor = vendorId.Length >= 4);

    public SchemaBuilder SetReadAccessLevel(AccessLevel readAccessLevel) =>
        With(() => needsVendor |= readAccessLevel != AccessLevel.Public);

    public SchemaBuilder SetWriteAccessLevel(AccessLevel writeAccessLevel) => SetReadAccessLevel(writeAccessLevel);

    public FieldBuilder AddSimpleField(string fieldName, Type fieldType) =>
        fields.TryAdd(Acceptable(fieldName), fieldType)
            ? new FieldBuilder()
            : throw new Exceptions.ArgumentException("The field exists.");

    public Schema Finish()
    {
        if (name is null || (needsVendor && !hasVendor) || fields.ContainsValue(typeof(double)))
            throw new Exceptions.InvalidOperationException("The schema lacks a name, a vendor id, or units for a field.");
        var schema = Schema.Known.GetOrAdd(guid, new Schema(guid, name, fields));
        return schema.SchemaName == name && schema.Fields.SequenceEqual(fields)
            ? schema
            : throw new Exceptions.InvalidOperationException("A different schema with the same identity already exists.");
    }

    public void Dispose()
    {
    }

    private static string Acceptable(string text) =>
        text is [var first, ..] && char.IsAsciiLetter(first)
            && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')
            ? text
            : throw new Exceptions.ArgumentException("The name is not acceptable.");

    private SchemaBuilder With(Action change)
    {
        change();
        return this;
    }
}
