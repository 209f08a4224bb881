using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using SlabOpenings.Revit.Reading;
using SlabOpenings.Revit.Writing;

namespace SlabOpenings.Revit.Session;

/// <summary>
/// Turns a selection or a view into ids of the model that was read. The core finds the floors that go with them.
/// </summary>
internal static class Picks
{
    /// <summary>About half a storey.</summary>
    private const double NearLevelMm = 1500;

    /// <summary>A link stands for everything in it.</summary>
    public static ISet<string> InSelection(UIDocument window, ReadModel read)
    {
        List<Element> selected = [.. window.Selection.GetElementIds().Select(window.Document.GetElement).OfType<Element>()];
        HashSet<string> uniqueIds = [.. selected.Select(element => element.UniqueId)];
        return new HashSet<string>(
            read.Keys.Where(pair => uniqueIds.Contains(pair.Value.InHost)).Select(pair => pair.Key)
                .Concat(selected.Select(Markers.SlabIdOf).OfType<string>()));
    }

    /// <summary>
    /// Slabs only, since a plan also shows the columns that carry the floor above. Not every Revit can tell what a view shows
    /// of a link, so a plan takes the link's slabs at its level, and any other view takes them all.
    /// </summary>
    public static ISet<string> InView(UIDocument window, ReadModel read)
    {
        if (window.ActiveGraphicalView is not { } view)
            return new HashSet<string>();
        using var collector = new FilteredElementCollector(window.Document, view.Id);
        List<Element> shown = [.. collector.WhereElementIsNotElementType()];
        HashSet<string> uniqueIds = [.. shown.Select(element => element.UniqueId)];
        double? levelMm = view.GenLevel is { } level ? Feet.ToMm(level.ProjectElevation) : null;
        var slabs =
            from slab in read.Model.Slabs
            let key = read.Keys[slab.Element.Id]
            where uniqueIds.Contains(key.InHost)
            where key.LinkUniqueId is null || levelMm is null || Math.Abs(slab.Body.TopMm - levelMm.Value) < NearLevelMm
            select slab.Element.Id;
        return new HashSet<string>(slabs.Concat(shown.Select(Markers.SlabIdOf).OfType<string>()));
    }
}
