using System.Collections.Immutable;
using Autodesk.Revit.DB.ExtensibleStorage;

namespace Autodesk.Revit.DB;

public partial class Element
{
    /// <summary>A colleague has changed it in the central model since the last reload.</summary>
    internal bool IsOutOfDate { get; set; }

    /// <summary>An invalid entity, not null, where nothing is stored.</summary>
    public Entity GetEntity(Schema schema) =>
        Get<ImmutableSortedDictionary<string, object>?>(schema, null) is { } values
            ? new Entity(schema) { Values = values }
            : new Entity();

    public void SetEntity(Entity entity) =>
        Set(entity.Schema ?? throw new Exceptions.ArgumentException("The entity is not valid."), entity.Values);
}
