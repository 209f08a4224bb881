using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>A file's relationships, turned round so that they can be followed from an element.</summary>
internal sealed class Relations(StepFile file)
{
    /// <summary>Every element has so many, from its GlobalId to its tag.</summary>
    private const int ElementAttributes = 8;

    private readonly Links wholes = new(file, "IFCRELAGGREGATES", from: 5, to: 4);
    private readonly Links parts = new(file, "IFCRELAGGREGATES", from: 4, to: 5);
    private readonly Links containers = new(file, "IFCRELCONTAINEDINSPATIALSTRUCTURE", from: 4, to: 5);
    private readonly Links types = new(file, "IFCRELDEFINESBYTYPE", from: 4, to: 5);
    private readonly Links materials = new(file, "IFCRELASSOCIATESMATERIAL", from: 4, to: 5);
    private readonly Links definitions = new(file, "IFCRELDEFINESBYPROPERTIES", from: 4, to: 5);
    private readonly Links openings = new(file, "IFCRELVOIDSELEMENT", from: 4, to: 5);
    private readonly Links hosts = new(file, "IFCRELVOIDSELEMENT", from: 5, to: 4);
    private readonly Links groups = new(file, "IFCRELASSIGNSTOGROUP", from: 4, to: 6);

    /// <summary>Elements, storeys and types that the relationships name and the file lacks, in order.</summary>
    public List<long> Missing =>
        [.. containers.Missing.Concat(wholes.Missing).Concat(types.Missing).Distinct().OrderBy(id => id)];

    /// <summary>An element, then the element that it is a part of, and so on.</summary>
    public IEnumerable<Entity> Lineage(Entity element) =>
        Chain(element, wholes.First).TakeWhile(whole => !IsSpatial(whole));

    public Entity? Storey(Entity element) =>
        Chain(element, inner => containers.First(inner) ?? wholes.First(inner) ?? hosts.First(inner))
            .FirstOrDefault(outer => outer.Type == "IFCBUILDINGSTOREY");

    public Entity? TypeOf(Entity element) => types.First(element);

    public IEnumerable<long> PartIds(Entity whole) => parts[whole.Id].Distinct();

    public IEnumerable<Entity> Parts(Entity whole) => PartIds(whole).Select(whole.Resolve);

    public Entity? Material(Entity owner) => materials[owner.Id].Select(owner.Resolve).FirstOrDefault();

    /// <summary>The property and quantity sets of an element, then those of its type.</summary>
    public IEnumerable<Entity> Definitions(Entity element) =>
        definitions[element.Id].Concat(TypeOf(element)?[5].Ids ?? []).Select(file.Find).OfType<Entity>();

    public IEnumerable<Entity> Systems(Entity element) =>
        groups[element.Id].Select(file.Find).OfType<Entity>()
            .Where(group => group.Type is "IFCSYSTEM" or "IFCDISTRIBUTIONSYSTEM" or "IFCDISTRIBUTIONCIRCUIT");

    public IEnumerable<long> OpeningIds(Entity host) => openings[host.Id];

    /// <summary>The element that an opening voids, if any.</summary>
    public Entity? Host(Entity opening) => hosts.First(opening) is { Count: >= ElementAttributes } host ? host : null;

    private static bool IsSpatial(Entity entity) =>
        entity.Type is "IFCSPACE" or "IFCBUILDINGSTOREY" or "IFCBUILDING" or "IFCSITE" or "IFCPROJECT";

    private static IEnumerable<Entity> Chain(Entity start, Func<Entity, Entity?> next)
    {
        HashSet<long> seen = [];
        for (var link = start; link is not null && seen.Add(link.Id); link = next(link))
            yield return seen.Count <= ReadLimits.Depth ? link : throw start.Fault("is nested too deeply in other elements");
    }
}
