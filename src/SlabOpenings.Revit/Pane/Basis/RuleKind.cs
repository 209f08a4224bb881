using SlabOpenings.Core.Model;

namespace SlabOpenings.Revit.Pane.Basis;

/// <summary>One list of rules, with the elements of the model that its rules can match.</summary>
/// <param name="List">Its key.</param>
/// <param name="Title">Of its page.</param>
/// <param name="Noun">For one of its elements.</param>
/// <param name="Elements">Those that are known before a check.</param>
internal sealed record RuleKind(string List, string Title, string Noun, IReadOnlyList<Element> Elements)
{
    private readonly Dictionary<string, IReadOnlyList<string>> offers = new()
    {
        ["storey"] = Offer(Elements, element => element.Storey),
        ["type"] = Offer(Elements, element => element.Type),
        ["name"] = Offer(Elements, element => element.Name),
    };

    /// <summary>Why the elements are not all that a rule may match; empty if they are.</summary>
    public string Caveat { get; init; } = "";

    public static IEnumerable<RuleKind> In(BuildingModel model)
    {
        var cutouts = model.Requests.Concat(model.Slabs.SelectMany(slab => slab.Cutouts));
        yield return new("slabs", "Slabs", "slab", [.. model.Slabs.Select(slab => slab.Element)]);
        yield return new("openings", "Openings", "opening", [.. cutouts.Select(cutout => cutout.Element).Distinct()])
        {
            Caveat = "Holes in a floor's own sketch can match too, and are not counted.",
        };
        yield return new("members", "Columns, walls and beams", "member", [.. model.Members.Select(member => member.Element)]);
    }

    /// <summary>The model's own texts for a key of a match; null for any other key.</summary>
    public IReadOnlyList<string>? OfferFor(BasisKey key) => offers.TryGetValue(key.Name, out var texts) ? texts : null;

    private static List<string> Offer(IEnumerable<Element> elements, Func<Element, string> text) =>
    [
        .. elements.Select(text).Where(value => value.Length > 0).Distinct()
            .OrderBy(value => value, StringComparer.OrdinalIgnoreCase),
    ];
}
