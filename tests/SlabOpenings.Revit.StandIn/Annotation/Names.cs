namespace Autodesk.Revit.DB;

/// <summary>What Revit asks of the name of a view, filter, type or material.</summary>
internal static class Names
{
    public static string Checked<T>(Document document, string name)
        where T : Element =>
        name.Length == 0 || name.IndexOfAny([.. "\\:{}[]|;<>?`~"]) >= 0
            || document.Elements.OfType<T>().Any(other => other.Name == name)
            ? throw new Exceptions.ArgumentException($"The name \"{name}\" is empty, in use, or has a prohibited character.")
            : name;
}

public partial class Element
{
    /// <summary>Itself, and all that would be deleted with it.</summary>
    public IList<ElementId> GetDependentElements(ElementFilter? filter)
    {
        HashSet<Element> found = [this];
        while (Document.Elements.Where(other =>
            !found.Contains(other) && other.Parents.Any(found.Contains)).ToList() is [_, ..] more)
            found.UnionWith(more);
        return [.. found.Where(element => filter?.Passes(element) ?? true).Select(element => element.Id)];
    }
}
