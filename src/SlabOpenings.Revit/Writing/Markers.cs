using Autodesk.Revit.DB;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Writing;

/// <summary>Finds the elements that stand for openings.</summary>
internal static class Markers
{
    public static ElementId? Find(Document document, string openingId) =>
        Ours.In(document).FirstOrDefault(item => item.Tag.Role == Role.Marker && item.Tag.OpeningId == openingId)?.Element.Id;

    /// <summary>The slab that a marker, line, label or bar of ours belongs to.</summary>
    public static string? SlabIdOf(Element element) => Ours.TagOf(element) is { SlabId: { Length: > 0 } id } ? id : null;

    /// <summary>A marker's key lists the unique ids of its opening's own elements.</summary>
    public static string KeyOf(IEnumerable<Element> ownElements) =>
        string.Join(" ", ownElements.Select(element => element.UniqueId));

    public static IEnumerable<string> OwnElementsOf(Tag marker) => marker.Key.Split([' '], StringSplitOptions.RemoveEmptyEntries);
}
