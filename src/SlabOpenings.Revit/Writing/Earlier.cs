using Autodesk.Revit.DB;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Writing;

/// <summary>What earlier checks left in a document, parted by whether the present check answers for it.</summary>
internal sealed class Earlier(Document document, CheckOutcome outcome)
{
    private readonly HashSet<string> uncheckedSlabs = [.. outcome.UncheckedSlabIds];
    private readonly HashSet<string> checkedOpenings =
    [
        .. outcome.Assessment.Openings.Select(result => result.Opening.Element.Id),
    ];

    public IReadOnlyList<Tagged> All { get; } = Ours.In(document);

    public IEnumerable<Tagged> Of(params string[] roles) => All.Where(item => Array.IndexOf(roles, item.Tag.Role) >= 0);

    /// <summary>To be brought up to date, or removed.</summary>
    public IEnumerable<Tagged> InScope(params string[] roles) => Of(roles).Where(item => !IsKept(item.Tag));

    /// <summary>To be left as it is.</summary>
    public IEnumerable<Tagged> Kept(string role) => Of(role).Where(item => IsKept(item.Tag));

    /// <summary>An opening may have moved from a slab that is left out to one that is checked.</summary>
    private bool IsKept(Tag tag) => uncheckedSlabs.Contains(tag.SlabId) && !checkedOpenings.Contains(tag.OpeningId);
}
