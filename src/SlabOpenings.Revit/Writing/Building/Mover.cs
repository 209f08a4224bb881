using Autodesk.Revit.DB;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Reading;
using Opening = SlabOpenings.Core.Idealisation.Opening;

namespace SlabOpenings.Revit.Writing.Building;

/// <summary>Moves the elements of some openings: all of them, or none.</summary>
internal sealed class Mover(Document document, ReadModel read, IReadOnlyList<Opening> openings)
{
    private readonly List<ElementKey> keys = [.. openings.SelectMany(read.KeysOf).Distinct()];

    private List<Element> Elements => [.. keys.Select(key => document.GetElement(key.UniqueId)).OfType<Element>()];

    /// <summary>Why they are not ours to move, as a clause; null if they are, and they have then been borrowed.</summary>
    /// <exception cref="ChangeRefusedException">The central model does not answer.</exception>
    public string? Hindrance() =>
        openings.Any(opening => opening.Services.Count > 0) ? "the services in it must move with it"
        : keys.Find(key => key.LinkUniqueId is not null) is { } linked ? $"it is in the link {LinkName(linked)}"
        : keys.Count == 0 || openings.Any(IsSketched) ? "it is part of the slab's own sketch"
        : Elements.Any(element => element.Pinned) ? "it is pinned"
        : Elements.Any(element => element is FamilyInstance { SuperComponent: not null }) ? "it is nested in another family"
        : Locked(Elements, "it") ?? Locked([.. Elements.Select(HostOf).OfType<Element>()], "its slab");

    /// <summary>As one undo step.</summary>
    /// <returns>Revit's warnings.</returns>
    /// <exception cref="ChangeRefusedException">Revit refused, and the model is as it was.</exception>
    public IReadOnlyList<string> Move(Vec shift) => UndoStep.Edit(document, "Move a slab opening", () =>
    {
        try
        {
            ElementTransformUtils.MoveElements(document, [.. Elements.Select(element => element.Id)], Feet.Point(shift, 0));
        }
        catch (Autodesk.Revit.Exceptions.InvalidOperationException refusal)
        {
            throw new ChangeRefusedException($"Revit would not move it, so the model is as it was. {refusal.Message}");
        }
    });

    private static Element? HostOf(Element element) =>
        ((element as Autodesk.Revit.DB.Opening)?.Host ?? (element as FamilyInstance)?.Host) as HostObject;

    private string LinkName(ElementKey key) =>
        document.GetElement(document.GetElement(key.LinkUniqueId!)!.GetTypeId())!.Name;

    /// <summary>A hole in a slab's own shape has no element, and an id that is derived from the slab's.</summary>
    private bool IsSketched(Opening opening) => opening.Aliases.Append(opening.Element).Any(name =>
        !read.Keys.ContainsKey(name.Id)
        && read.Model.Slabs.Any(slab => name.Id.StartsWith($"{slab.Element.Id}-", StringComparison.Ordinal)));

    private string? Locked(IReadOnlyList<Element> elements, string what) =>
        Locks.Borrow(document, elements).Values.Select(why => $"{what} is {why}").FirstOrDefault();
}
