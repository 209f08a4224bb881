using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Events;
using Autodesk.Revit.DB.Structure;
using SlabOpenings.Revit.Reading;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Session;

/// <summary>Tells whether a document is still as a check read it. In doubt, it is not.</summary>
internal sealed class Watch
{
    /// <summary>The basis as the check read it, and as it became with each choice of a retrofit since.</summary>
    private readonly HashSet<string> basisTexts;

    /// <summary>A deleted element can no longer be asked what it was.</summary>
    private readonly HashSet<ElementId> inputs = [];

    private readonly Changes changes = new();

    public Watch(Document document, ReadModel read)
    {
        BasisText = ProjectStore.BasisText(document);
        basisTexts = [BasisText];
        var uniqueIds = read.Keys.Values.Select(key => key.InHost).Distinct();
        var known = uniqueIds.Select(document.GetElement).OfType<Element>();
        var possible = ModelReader.Categories
            .SelectMany(category => new FilteredElementCollector(document).OfCategory(category));
        foreach (var element in known.Concat(possible.Where(IsInput)))
            Include(element);
    }

    public bool IsStale { get; private set; }

    /// <summary>Whether all that has changed can be read again element by element.</summary>
    public bool CanBeFollowed { get; private set; } = true;

    /// <summary>It has changes to follow that have not been taken.</summary>
    public bool HasNews => CanBeFollowed && changes.Any;

    /// <summary>What the document holds, as long as it is not stale.</summary>
    public string BasisText { get; private set; }

    /// <summary>A basis for which there are results without another check.</summary>
    public void Allow(string basisText) => basisTexts.Add(basisText);

    public void Expire() => (IsStale, CanBeFollowed) = (true, false);

    /// <summary>The unique ids of the elements that have changed since this was last called.</summary>
    public ICollection<string> TakeNews() => changes.Take();

    public void Notice(DocumentChangedEventArgs change)
    {
        if (!CanBeFollowed)
            return;

        // It stays expired if the change cannot be looked into.
        var (document, wasStale) = (change.GetDocument(), IsStale);
        Expire();
        var basisText = ProjectStore.BasisText(document);
        if (wasStale ? basisText != BasisText : !basisTexts.Contains(basisText))
            return;
        BasisText = basisText;
        var touched = IsOurs(change) ? [] : TouchedInputs(change);
        foreach (var element in touched.Select(id => document.GetElement(id)).OfType<Element>())
            Include(element);
        (IsStale, CanBeFollowed) = (wasStale || touched.Count > 0, touched.TrueForAll(changes.Add));
    }

    /// <summary>Undoing names the transactions that are undone. A reloaded link may name none.</summary>
    private static bool IsOurs(DocumentChangedEventArgs change) =>
        change.GetTransactionNames() is { Count: > 0 } names
        && names.All(name => name.StartsWith(UndoStep.Prefix, StringComparison.Ordinal));

    private static bool IsInput(Element element) =>
        element.OwnerViewId == ElementId.InvalidElementId
        && (element is RevitLinkType or Phase or DesignOption or PropertySetElement or RebarCoverType or LoadCase
            || (element.Category is { } category && ModelReader.Categories.Contains(category.BuiltInCategory)))
        && !Ours.Is(element);

    private void Include(Element element)
    {
        inputs.UnionWith([element.Id, element.GetTypeId()]);
        changes.Know(element);
    }

    private List<ElementId> TouchedInputs(DocumentChangedEventArgs change)
    {
        var document = change.GetDocument();
        return
        [
            .. change.GetDeletedElementIds().Where(inputs.Contains),
            .. change.GetModifiedElementIds().Concat(change.GetAddedElementIds())
                .Where(id => inputs.Contains(id) || (document.GetElement(id) is { } element && IsInput(element))),
        ];
    }
}
