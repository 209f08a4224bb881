using Autodesk.Revit.DB;
using SlabOpenings.Revit.Reading;

namespace SlabOpenings.Revit.Session;

/// <summary>Collects the changed elements of the kinds that <see cref="ModelReader.Reread"/> takes.</summary>
internal sealed class Changes
{
    /// <summary>A deleted element can no longer be asked for either.</summary>
    private readonly Dictionary<ElementId, (string UniqueId, ElementId TypeId)> instances = [];

    private readonly HashSet<ElementId> types = [];
    private HashSet<string> changed = [];

    public bool Any => changed.Count > 0;

    public void Know(Element element)
    {
        var canBeReread = element.Category is { } kind && ModelReader.RereadCategories.Contains(kind.BuiltInCategory);
        if (element is not FamilyInstance && !canBeReread)
            return;
        if (element is not ElementType)
            instances[element.Id] = (element.UniqueId, element.GetTypeId());
        types.Add(element is ElementType ? element.Id : element.GetTypeId());
    }

    /// <summary>A type stands for its instances.</summary>
    /// <returns>False for an element of another kind.</returns>
    public bool Add(ElementId id)
    {
        if (instances.TryGetValue(id, out var instance))
            changed.Add(instance.UniqueId);
        else if (types.Contains(id))
            changed.UnionWith(instances.Values.Where(other => other.TypeId == id).Select(other => other.UniqueId));
        else
            return false;
        return true;
    }

    /// <summary>Their unique ids.</summary>
    public ICollection<string> Take()
    {
        var taken = changed;
        changed = [];
        return taken;
    }
}
