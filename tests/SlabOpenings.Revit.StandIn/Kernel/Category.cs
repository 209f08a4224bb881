namespace Autodesk.Revit.DB;

public partial class Category
{
    internal Category(BuiltInCategory kind) => BuiltInCategory = kind;

    public BuiltInCategory BuiltInCategory { get; }

    public ElementId Id => new(BuiltInCategory);

    public static Category GetCategory(Document document, BuiltInCategory categoryId) => document.Read(new Category(categoryId));
}
