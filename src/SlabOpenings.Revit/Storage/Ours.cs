using Autodesk.Revit.DB;
using Autodesk.Revit.DB.ExtensibleStorage;

namespace SlabOpenings.Revit.Storage;

/// <summary>What an element of ours is for. Roles are stored in models, so none may change.</summary>
internal static class Role
{
    public const string Marker = "marker";
    public const string Plan = "plan";
    public const string Line = "line";
    public const string Label = "label";
    public const string LineStyle = "line-style";
    public const string LinePattern = "line-pattern";
    public const string Material = "material";
    public const string TextType = "text-type";
    public const string Filter = "filter";
    public const string Schedule = "schedule";
    public const string Bar = "bar";
    public const string BarType = "bar-type";

    /// <summary>A filled region of a placement map, or the map's key.</summary>
    public const string Map = "map";
    public const string MapType = "map-type";
}

/// <summary>What we store on each element that we make.</summary>
/// <param name="Role">One of <see cref="Storage.Role"/>.</param>
/// <param name="OpeningId">Empty for what serves every opening.</param>
/// <param name="SlabId">Empty if there is none.</param>
/// <param name="Key">Tells it from the others of its role and opening.</param>
/// <param name="Content">A digest of what it was made from, to tell whether it is still right.</param>
internal sealed record Tag(string Role, string OpeningId = "", string SlabId = "", string Key = "", string Content = "");

/// <summary>An element that we made, and its tag.</summary>
internal sealed record Tagged(Element Element, Tag Tag);

/// <summary>Tells our elements from the user's.</summary>
internal static class Ours
{
    /// <summary>A copy keeps the stored data of its original, but gets another unique id.</summary>
    private const string Self = "UniqueId";

    private static readonly Guid SchemaId = new("6f0c2b7e-41d3-4a58-9e17-c35a80d94b21");

    /// <summary>Whether we made the element or it is a copy of one that we made. Neither is input to a check.</summary>
    public static bool Is(Element element) => Stored(element) is not null;

    /// <summary>Null for the user's elements, among which are their copies of ours.</summary>
    public static Tag? TagOf(Element element) =>
        Stored(element) is { } entity && entity.Get<string>(Self) == element.UniqueId
            ? new Tag(
                entity.Get<string>("Role"),
                entity.Get<string>("OpeningId"),
                entity.Get<string>("SlabId"),
                entity.Get<string>("Key"),
                entity.Get<string>("Content"))
            : null;

    /// <summary>Everything that we made in a document.</summary>
    public static IReadOnlyList<Tagged> In(Document document) =>
    [
        .. from element in new FilteredElementCollector(document).WherePasses(new ExtensibleStorageFilter(SchemaId))
           let tag = TagOf(element)
           where tag is not null
           select new Tagged(element, tag),
    ];

    /// <summary>Tags an element, unless it has that tag already.</summary>
    public static T Claim<T>(T element, Tag tag)
        where T : Element
    {
        if (TagOf(element) == tag)
            return element;
        var entity = new Entity(Schema.Lookup(SchemaId) ?? Define());
        entity.Set("Role", tag.Role);
        entity.Set("OpeningId", tag.OpeningId);
        entity.Set("SlabId", tag.SlabId);
        entity.Set("Key", tag.Key);
        entity.Set("Content", tag.Content);
        entity.Set(Self, element.UniqueId);
        element.SetEntity(entity);
        return element;
    }

    private static Entity? Stored(Element element) =>
        Schema.Lookup(SchemaId) is { } schema && element.GetEntity(schema) is { } entity && entity.IsValid() ? entity : null;

    private static Schema Define()
    {
        using var builder = new SchemaBuilder(SchemaId);
        builder.SetSchemaName("SlabOpeningsElement1");
        foreach (var field in new[] { "Role", "OpeningId", "SlabId", "Key", "Content", Self })
            builder.AddSimpleField(field, typeof(string));
        return builder.Finish();
    }
}
