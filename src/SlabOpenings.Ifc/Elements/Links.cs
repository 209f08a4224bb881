using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>One type of relationship, followed from the entities in one of its attributes to those in another.</summary>
internal sealed class Links
{
    private readonly StepFile file;
    private readonly Dictionary<long, List<long>> targets = [];

    public Links(StepFile file, string type, int from, int to)
    {
        this.file = file;
        foreach (var relation in file.All(type))
        {
            var ids = relation[to].Ids;
            foreach (var key in relation[from].Ids)
            {
                if (targets.TryGetValue(key, out var known))
                    known.AddRange(ids);
                else
                    targets[key] = new(ids);
            }
        }
    }

    /// <summary>In the file's order. They need not be in the file.</summary>
    public IReadOnlyList<long> this[long id] => targets.TryGetValue(id, out var ids) ? ids : Array.Empty<long>();

    /// <summary>The ids at either end that are not in the file.</summary>
    public IEnumerable<long> Missing => targets.Keys.Concat(targets.Values.SelectMany(ids => ids)).Where(id => !file.Has(id));

    /// <summary>The first that is in the file.</summary>
    public Entity? First(Entity from)
    {
        foreach (var id in this[from.Id])
        {
            if (file.Find(id) is { } found)
                return found;
        }

        return null;
    }
}
