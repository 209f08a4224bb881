using System.Globalization;
using Autodesk.Revit.DB;
using Autodesk.Revit.DB.ExtensibleStorage;

namespace SlabOpenings.Revit.Storage;

/// <summary>One stored text, and the element that holds it.</summary>
/// <param name="Holder">A <see cref="DataStorage"/> of its own.</param>
/// <param name="IsNewer">A later release wrote it, in a format that this one must neither read nor replace.</param>
/// <param name="Subject">What it is about, which every format states.</param>
/// <param name="SavedAt">By the clock of whoever saved it.</param>
/// <param name="Json">The content.</param>
internal sealed record StoredRecord(Element Holder, bool IsNewer, string Subject, DateTimeOffset SavedAt, string Json);

/// <summary>
/// The records of one kind in a document. Revit fixes a schema for ever once a model holds it, so the schema is only an
/// envelope: its GUID, name and fields never change, and a new format raises the version inside it.
/// </summary>
internal sealed class Shelf(Guid schemaId, string schemaName)
{
    private const int FormatVersion = 1;
    private const string VersionField = "FormatVersion";
    private const string SubjectField = "Subject";
    private const string SavedAtField = "SavedAt";
    private const string JsonField = "Json";

    /// <summary>The time for a record that must come after another, even if a colleague's clock is ahead.</summary>
    public static DateTimeOffset After(DateTimeOffset? replaced, DateTimeOffset now) =>
        replaced >= now ? replaced.Value.AddSeconds(1) : now;

    /// <summary>Oldest first, in an order on which colleagues agree.</summary>
    public IReadOnlyList<StoredRecord> Read(Document document)
    {
        if (Schema.Lookup(schemaId) is not { } schema)
            return [];
        using var collector = new FilteredElementCollector(document);
        var records =
            from holder in collector.OfClass(typeof(DataStorage))
            let entity = holder.GetEntity(schema)
            where entity.IsValid()
            select new StoredRecord(
                holder,
                entity.Get<int>(VersionField) > FormatVersion,
                entity.Get<string>(SubjectField),
                TimeOf(entity.Get<string>(SavedAtField)),
                entity.Get<string>(JsonField));
        return [.. records.OrderBy(record => record.SavedAt).ThenBy(record => record.Holder.UniqueId, StringComparer.Ordinal)];
    }

    public void Write(Element holder, string subject, DateTimeOffset at, string json)
    {
        var entity = new Entity(Schema.Lookup(schemaId) ?? BuildSchema());
        entity.Set(VersionField, FormatVersion);
        entity.Set(SubjectField, subject);
        entity.Set(SavedAtField, at.UtcDateTime.ToString("O", CultureInfo.InvariantCulture));
        entity.Set(JsonField, json);
        holder.SetEntity(entity);
    }

    private static DateTimeOffset TimeOf(string text) =>
        DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.None, out var at) ? at : default;

    private Schema BuildSchema()
    {
        using var builder = new SchemaBuilder(schemaId);
        builder.SetSchemaName(schemaName);
        builder.AddSimpleField(VersionField, typeof(int));
        builder.AddSimpleField(SubjectField, typeof(string));
        builder.AddSimpleField(SavedAtField, typeof(string));
        builder.AddSimpleField(JsonField, typeof(string));
        return builder.Finish();
    }
}
