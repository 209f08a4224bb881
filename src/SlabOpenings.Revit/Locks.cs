using Autodesk.Revit.DB;

namespace SlabOpenings.Revit;

/// <summary>Finds out which elements may not be changed, and borrows the others.</summary>
internal static class Locks
{
    public static bool IsGrouped(Element element) => element.GroupId != ElementId.InvalidElementId;

    /// <summary>A hint that costs no request to the central model.</summary>
    public static bool SeemsFree(Element element) =>
        !element.Document.IsWorkshared
        || (WorksharingUtils.GetCheckoutStatus(element.Document, element.Id) != CheckoutStatus.OwnedByOtherUser
            && !IsOutOfDate(element.Document, element.Id));

    /// <returns>For each element that must be left alone, a phrase that says why.</returns>
    /// <exception cref="ChangeRefusedException">The central model does not answer.</exception>
    public static IReadOnlyDictionary<ElementId, string> Borrow(Document document, IReadOnlyList<Element> elements)
    {
        // Borrowing a member would borrow its whole group.
        var locked = elements.Where(IsGrouped).Select(element => element.Id).Distinct().ToDictionary(id => id, _ => "in a group");
        List<ElementId> wanted = [.. elements.Select(element => element.Id).Distinct().Where(id => !locked.ContainsKey(id))];
        if (!document.IsWorkshared || document.IsReadOnly || wanted.Count == 0)
            return locked;

        var borrowed = Checkout(document, wanted);
        foreach (var id in wanted.Where(id => !borrowed.Contains(id) || IsOutOfDate(document, id)))
            locked[id] = WhyRefused(document, id);
        return locked;
    }

    private static HashSet<ElementId> Checkout(Document document, List<ElementId> ids)
    {
        try
        {
            return [.. WorksharingUtils.CheckoutElements(document, ids)];
        }
        catch (Autodesk.Revit.Exceptions.CentralModelException error)
        {
            throw new ChangeRefusedException(
                $"Nothing could be borrowed from the central model, so nothing was written. {error.Message}");
        }
    }

    private static bool IsOutOfDate(Document document, ElementId id) =>
        WorksharingUtils.GetModelUpdatesStatus(document, id)
            is ModelUpdatesStatus.UpdatedInCentral or ModelUpdatesStatus.DeletedInCentral;

    private static string WhyRefused(Document document, ElementId id) =>
        WorksharingUtils.GetCheckoutStatus(document, id, out var owner) == CheckoutStatus.OwnedByOtherUser ? $"owned by {owner}"
        : IsOutOfDate(document, id) ? "changed in the central model; reload latest"
        : "not lent by the central model";
}
