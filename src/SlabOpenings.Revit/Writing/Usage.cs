using Autodesk.Revit.DB;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Writing;

/// <summary>Tells whether something of the user's has come to depend on a view, type or style of ours.</summary>
internal static class Usage
{
    /// <summary>What Revit itself puts in a new view, such as its sun path, for the view's tag.</summary>
    public static string Furniture(View view)
    {
        view.Document.Regenerate();
        return string.Join(" ", Dependents(view).Select(element => element.UniqueId));
    }

    /// <summary>Within a step, after our own lines, labels and bars have gone.</summary>
    public static void RemoveUnlessUsed(Tagged item, Edits edits)
    {
        if (!item.Element.IsValidObject)
            return;
        var style = (item.Element as GraphicsStyle)?.GraphicsStyleCategory;
        if (IsUsed(item))
            edits.Remark($"\"{item.Element.Name}\" was kept, because it is on a sheet or other elements depend on it.");
        else if (item.Element.Id == item.Element.Document.ActiveView?.Id)
            edits.Remark($"\"{item.Element.Name}\" was kept, because it is the active view. Close it, and delete it.");
        else
            item.Element.Document.Delete(style?.Id ?? item.Element.Id);
    }

    private static bool IsUsed(Tagged item) => item.Element switch
    {
        // Without our parameters it would have no columns.
        ViewSchedule => false,
        View view => view.GetPlacementOnSheetStatus()
                is ViewPlacementOnSheetStatus.CompletelyPlaced or ViewPlacementOnSheetStatus.PartiallyPlaced
            || Dependents(view).Select(element => element.UniqueId).Except(item.Tag.Content.Split(' ')).Any(),
        GraphicsStyle style => new FilteredElementCollector(style.Document).OfClass(typeof(CurveElement))
            .Cast<CurveElement>().Any(curve => curve.LineStyle?.Id == style.Id),
        LinePatternElement pattern => new FilteredElementCollector(pattern.Document).OfClass(typeof(GraphicsStyle))
            .Cast<GraphicsStyle>().Any(style =>
                style.GraphicsStyleCategory?.GetLinePatternId(GraphicsStyleType.Projection) == pattern.Id),
        ElementType type => Dependents(type).Any(),
        _ => false,
    };

    /// <summary>Elements without a category are Revit's own bookkeeping.</summary>
    private static IEnumerable<Element> Dependents(Element element) =>
        element.GetDependentElements(null).Where(id => id != element.Id).Select(element.Document.GetElement).OfType<Element>()
            .Where(dependent => dependent.Category is not null);
}
