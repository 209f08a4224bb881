using System.Collections;

namespace Autodesk.Revit.DB;

public sealed partial class FilteredElementCollector : IEnumerable<Element>, IDisposable
{
    private IEnumerable<Element> elements;
    private bool isFiltered;

    public FilteredElementCollector(Document document) => elements = document.Elements;

    /// <summary>Only what the view might show.</summary>
    public FilteredElementCollector(Document document, ElementId viewId)
    {
        var view = document.GetElement(viewId) as View ?? throw new Exceptions.ArgumentException("The id is not that of a view.");
        elements = document.Elements.Where(view.Shows);
    }

    public FilteredElementCollector OfClass(Type type) =>
        type.BaseType?.Name is "CurveElement" or "DetailCurve"
            ? throw new Exceptions.ArgumentException("The class is not one of Revit's own; collect its parent.")
            : Keep(type.IsInstanceOfType);

    public FilteredElementCollector OfCategory(BuiltInCategory category) => Keep(element => element.Kind == category);

    public FilteredElementCollector WhereElementIsNotElementType() => Keep(element => element is not ElementType);

    public FilteredElementCollector WherePasses(ElementFilter filter) => Keep(filter.Passes);

    public ICollection<ElementId> ToElementIds() => [.. this.Select(element => element.Id)];

    public IEnumerator<Element> GetEnumerator() =>
        isFiltered ? elements.GetEnumerator() : throw new Exceptions.InvalidOperationException("The collector has no filter.");

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Dispose() => elements = [];

    private FilteredElementCollector Keep(Func<Element, bool> passes)
    {
        (elements, isFiltered) = (elements.Where(passes), true);
        return this;
    }
}

public abstract class ElementFilter
{
    internal abstract bool Passes(Element element);
}
