namespace Autodesk.Revit.DB;

public enum GraphicsStyleType
{
    Projection = 1,
}

/// <summary>It goes with its subcategory, which is an element of its own.</summary>
public class GraphicsStyle : Element
{
    private readonly Element subcategory;

    internal GraphicsStyle(Element subcategory) => this.subcategory = subcategory;

    public Category GraphicsStyleCategory => new((BuiltInCategory)subcategory.Id.Value) { Subcategory = subcategory };

    internal override IEnumerable<Element> Parents => [subcategory];
}

public partial class Category
{
    public Color? LineColor
    {
        get => Subcategory!.Get<Color?>(nameof(LineColor), null);
        set => Subcategory!.Set(nameof(LineColor), value);
    }

    internal Element? Subcategory { get; init; }

    public void SetLineWeight(int lineWeight, GraphicsStyleType graphicsStyleType) =>
        Subcategory!.Set(
            "Weight", lineWeight is >= 1 and <= 16 ? lineWeight : throw new Exceptions.ArgumentException("No such weight."));

    public ElementId GetLinePatternId(GraphicsStyleType graphicsStyleType) =>
        Subcategory!.Get("Pattern", ElementId.InvalidElementId);

    public void SetLinePatternId(ElementId linePatternId, GraphicsStyleType graphicsStyleType) =>
        Subcategory!.Set("Pattern", linePatternId);

    public GraphicsStyle GetGraphicsStyle(GraphicsStyleType graphicsStyleType) =>
        Subcategory!.Document.Elements.OfType<GraphicsStyle>().Single(style => style.Parents.Contains(Subcategory));
}

public class Categories
{
    private readonly Document document;

    internal Categories(Document document) => this.document = document;

    public Category NewSubcategory(Category parentCategory, string name)
    {
        Names.Checked<GraphicsStyle>(document, name);
        return document.Add(new GraphicsStyle(document.Add(new Element { Name = name })) { Name = name }).GraphicsStyleCategory;
    }
}

public class Settings
{
    internal Settings(Document document) => Categories = new Categories(document);

    public Categories Categories { get; }
}

public partial class Document
{
    /// <summary>Revit refuses to delete it.</summary>
    public View? ActiveView { get; internal set; }

    public Settings Settings => Read(new Settings(this));

    public Creation.Document Create => Read(new Creation.Document(this));
}
