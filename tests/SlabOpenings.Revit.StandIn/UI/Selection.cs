using Autodesk.Revit.DB;

namespace Autodesk.Revit.UI.Selection;

public class Selection
{
    private readonly Document document;
    private List<ElementId> ids = [];

    internal Selection(Document document) => this.document = document;

    public ICollection<ElementId> GetElementIds() => [.. document.Read(ids).Where(id => document.GetElement(id) is not null)];

    public void SetElementIds(ICollection<ElementId> elementIds) =>
        ids = elementIds.All(id => document.GetElement(id) is not null)
            ? [.. elementIds]
            : throw new Exceptions.ArgumentException("An element does not exist.");
}
