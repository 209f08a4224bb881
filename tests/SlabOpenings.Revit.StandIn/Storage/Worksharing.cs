namespace Autodesk.Revit.DB;

public enum CheckoutStatus
{
    OwnedByCurrentUser,
    OwnedByOtherUser,
    NotOwned,
}

public enum ModelUpdatesStatus
{
    CurrentWithCentral,
    NotYetInCentral,
    DeletedInCentral,
    UpdatedInCentral,
}

public partial class Document
{
    public bool IsWorkshared { get; internal set; }

    internal bool IsCentralReachable { get; set; } = true;

    /// <summary>How often the central model has been asked for elements.</summary>
    internal int Checkouts { get; set; }
}

public static class WorksharingUtils
{
    public static ICollection<ElementId> CheckoutElements(Document document, ICollection<ElementId> elementsToCheckout)
    {
        if (document.Read(!document.IsWorkshared || document.IsLinked))
            throw new Exceptions.ArgumentException("The document is not workshared, or is a link.");
        if (!document.IsCentralReachable)
            throw new Exceptions.CentralModelException("The central model cannot be reached.");

        document.Checkouts++;
        foreach (var element in elementsToCheckout.Select(id => Find(document, id)))
            element.Owner ??= document.Application.Username;
        return [.. elementsToCheckout.Where(id => GetCheckoutStatus(document, id) == CheckoutStatus.OwnedByCurrentUser)];
    }

    public static CheckoutStatus GetCheckoutStatus(Document document, ElementId elementId) =>
        GetCheckoutStatus(document, elementId, out _);

    public static CheckoutStatus GetCheckoutStatus(Document document, ElementId elementId, out string owner)
    {
        owner = Find(document, elementId).Owner ?? "";
        return owner.Length == 0 ? CheckoutStatus.NotOwned
            : owner == document.Application.Username ? CheckoutStatus.OwnedByCurrentUser
            : CheckoutStatus.OwnedByOtherUser;
    }

    public static ModelUpdatesStatus GetModelUpdatesStatus(Document document, ElementId elementId) =>
        Find(document, elementId).IsOutOfDate ? ModelUpdatesStatus.UpdatedInCentral : ModelUpdatesStatus.CurrentWithCentral;

    private static Element Find(Document document, ElementId id) =>
        document.GetElement(id) ?? throw new Exceptions.ArgumentException("An element does not exist.");
}
