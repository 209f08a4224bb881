using System.Collections.Concurrent;
using SlabOpenings.Ifc.Shapes;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>Finds an element's shape and openings among its wholes and parts, on any thread.</summary>
internal sealed class Assemblies(StepFile file, Relations relations)
{
    private readonly ConcurrentDictionary<long, bool> claimed = [];

    /// <summary>The products that hold an element's shape. None, where its parts are elements in their own right.</summary>
    public List<Entity> Pieces(Entity element)
    {
        if (ProductShapes.HasBody(element))
            return [element];
        List<Entity> fabric = [.. relations.Parts(element).Where(ElementTypes.IsFabric)];
        return fabric.Count > 0 || HasPartWithBody(element) ? fabric : throw element.Fault("has no body");
    }

    /// <summary>Its own, those of its wholes, and those of the parts that it is made of.</summary>
    public List<Entity> Openings(Entity element) => OpeningIds(element, relations.Parts(element)).ConvertAll(element.Resolve);

    /// <summary>As <see cref="Openings"/>, passing over the parts and openings that are not in the file.</summary>
    public IEnumerable<Entity> SoundOpenings(Entity element) =>
        OpeningIds(element, relations.PartIds(element).Select(file.Find).OfType<Entity>()).Select(file.Find).OfType<Entity>();

    /// <summary>Whether it has been among the <see cref="Openings"/> of any element so far.</summary>
    public bool IsClaimed(Entity opening) => claimed.ContainsKey(opening.Id);

    private List<long> OpeningIds(Entity element, IEnumerable<Entity> parts)
    {
        var own = parts.Where(part => part.IsFabric() || (part.IsSlab() && element.IsSlab()));
        List<long> ids = [.. relations.Lineage(element).Concat(own).SelectMany(relations.OpeningIds).Distinct()];
        foreach (var id in ids)
            claimed[id] = true;
        return ids;
    }

    /// <summary>Wholes that are only parts of each other would otherwise each leave the reading to the next.</summary>
    private bool HasPartWithBody(Entity whole)
    {
        HashSet<long> seen = [whole.Id];
        for (Stack<Entity> waiting = new([whole]); waiting.Count > 0;)
        {
            var owner = waiting.Pop();
            foreach (var part in relations.Parts(owner).Where(part => IsRead(part) && seen.Add(part.Id)))
            {
                if (ProductShapes.HasBody(part))
                    return true;
                waiting.Push(part);
            }
        }

        return false;

        static bool IsRead(Entity part) => part.IsSlab() || part.IsMember() || part.IsFabric();
    }
}
