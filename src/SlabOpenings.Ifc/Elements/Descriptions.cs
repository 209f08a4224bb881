using SlabOpenings.Core.Model;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>What a file says about its elements in words. A part takes from its whole what it lacks itself.</summary>
internal sealed class Descriptions(Relations relations, Identities identities)
{
    private const string OnlySizes =
        "has a Pset_ProvisionForVoid with no shape or system, and is not typed PROVISIONFORVOID, so it is no request.";

    private static readonly string[] VoidWords = ["Shape", "VoidShape", "System"];

    private readonly Dictionary<long, Element> known = [];

    /// <summary>Ids go to the first that asks, so this alone must be called in order, on one thread.</summary>
    public Element Identify(Entity element)
    {
        if (known.TryGetValue(element.Id, out var found))
            return found;
        return known[element.Id] = new Element(
            identities.Claim(element),
            Inherited(element, owner => owner.Text(2)),
            Inherited(element, owner => relations.TypeOf(owner)?.Text(2) is { Length: > 0 } name ? name : owner.Text(4)),
            relations.Storey(element)?.Text(2) ?? "",
            element.Place);
    }

    public SlabUse Use(Entity slab) =>
        relations.Lineage(slab).SelectMany(StatedUses).FirstOrDefault(use => use != SlabUse.Unknown);

    public bool? LoadBearing(Entity element) =>
        (from owner in relations.Lineage(element)
         from set in PropertySets(owner)
         where set.Text(2).StartsWith("Pset_", StringComparison.OrdinalIgnoreCase)
             && set.Text(2).EndsWith("Common", StringComparison.OrdinalIgnoreCase)
         from property in set.Mentioned(4)
         where property.Text(0).Equals("LoadBearing", StringComparison.OrdinalIgnoreCase)
         select property.Flag(2)).FirstOrDefault(claim => claim is not null);

    /// <summary>Whether a proxy or virtual element is a provision for a void. A near miss gets a notice.</summary>
    public bool IsProvision(Entity element, ICollection<Notice> notices)
    {
        var type = relations.TypeOf(element);
        string?[] labels = [element.Text(8), element.Text(4), type?.Text(9), type?.Text(8)];
        if (labels.Any(label => Is(label, "ProvisionForVoid")))
            return true;

        // Revit gives this set to any proxy that has a Width or a Depth, so sizes alone prove nothing.
        List<Entity> sets = [.. PropertySets(element).Where(set => Is(set.Text(2), "PsetProvisionForVoid"))];
        if (sets.SelectMany(set => set.Mentioned(4)).Any(property => VoidWords.Any(word => Is(property.Text(0), word))))
            return true;
        if (sets.Count > 0)
            notices.Add(new Notice(element.Place, $"'{element.Text(2)}' {OnlySizes}"));
        return false;
    }

    /// <summary>The single values of an element, then those of its type.</summary>
    public IEnumerable<Entity> Properties(Entity element) =>
        PropertySets(element).SelectMany(set => set.Mentioned(4)).Where(property => property.Type == "IFCPROPERTYSINGLEVALUE");

    /// <summary>Whether a label is the word, whatever its case, spaces and underscores.</summary>
    public static bool Is(string? label, string word) =>
        label?.Length >= word.Length && word.Equals(label.Replace(" ", "").Replace("_", ""), StringComparison.OrdinalIgnoreCase);

    private static SlabUse UseOf(string? predefinedType) => predefinedType switch
    {
        "FLOOR" => SlabUse.Floor,
        "ROOF" => SlabUse.Roof,
        "LANDING" => SlabUse.Landing,
        "BASESLAB" => SlabUse.Foundation,
        _ => SlabUse.Unknown,
    };

    private IEnumerable<SlabUse> StatedUses(Entity owner) => owner.Type switch
    {
        "IFCROOF" => [SlabUse.Roof],
        "IFCSTAIR" or "IFCRAMP" => [SlabUse.Landing],
        "IFCFOOTING" => [SlabUse.Foundation],
        _ => [UseOf(owner.Text(8)), UseOf(relations.TypeOf(owner)?.Text(9))],
    };

    private IEnumerable<Entity> PropertySets(Entity element) =>
        relations.Definitions(element).Where(set => set.Type == "IFCPROPERTYSET");

    private string Inherited(Entity element, Func<Entity, string> text) =>
        relations.Lineage(element).Select(text).FirstOrDefault(found => found.Length > 0) ?? "";
}
