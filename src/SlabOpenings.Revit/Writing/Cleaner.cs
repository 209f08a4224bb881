using Autodesk.Revit.DB;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Writing;

/// <summary>Takes everything of ours out of a document, but for what the user's own work depends on.</summary>
internal static class Cleaner
{
    /// <summary>Whatever uses something comes before it.</summary>
    private static readonly string[] Order =
    [
        Role.Bar, Role.Line, Role.Label, Role.Map, Role.Marker, Role.Plan, Role.Schedule, Role.Filter,
        Role.Material, Role.BarType, Role.MapType, Role.TextType, Role.LineStyle, Role.LinePattern,
    ];

    /// <summary>As one undo step.</summary>
    /// <exception cref="ChangeRefusedException">Revit refused, and the model is as it was.</exception>
    public static WriteReport Clear(Document document)
    {
        var (ours, edits) = (Ours.In(document), new Edits(document));
        foreach (var item in ours.OrderBy(item => Array.IndexOf(Order, item.Tag.Role)))
            edits.Change([item.Element], () => Usage.RemoveUnlessUsed(item, edits));

        var holders = Bindings.Holders(document);
        foreach (var holder in holders.Where(holder => Ours.TagOf(holder) is null && !Locks.IsGrouped(holder)))
            Values.None.Update(holder, edits);

        // Deleting a parameter takes its binding and its values with it, in groups too, but not from under a colleague.
        List<Element> parameters = [.. Fields.All.Select(field => field.In(document)).OfType<Element>()];
        edits.Change(
            [.. parameters, .. holders.Where(holder => !Locks.IsGrouped(holder))], () => parameters.ForEach(edits.Remove));
        edits.Add(() => ProjectStore.DeleteAll(document).ToList().ForEach(edits.Remark));
        return edits.Run("clear", CancellationToken.None);
    }
}
