namespace Autodesk.Revit.DB;

/// <summary>A shared parameter in a project, bound or not. Its values go with it.</summary>
public class SharedParameterElement : Element
{
    internal SharedParameterElement(ExternalDefinitionCreationOptions options)
    {
        Options = options;
        Set(nameof(Name), options.Name);
    }

    public Guid GuidValue => Read(Options.GUID);

    internal ExternalDefinitionCreationOptions Options { get; }

    internal Bound? Binding
    {
        get => Get<Bound?>(nameof(Binding), null);
        set => Set(nameof(Binding), value);
    }

    public static SharedParameterElement? Lookup(Document document, Guid guidValue) =>
        document.SharedParameters.GetValueOrDefault(guidValue)?.Find(parameter => parameter.IsValidObject);

    public bool ShouldHideWhenNoValue() => Read(Options.HideWhenNoValue);

    public InternalDefinition GetDefinition() => new(this);

    /// <summary>Null unless it is bound to the instances of the element's category.</summary>
    internal Parameter? On(Element element)
    {
        if (element is ElementType || Binding is not { IsInstance: true } bound || !bound.Kinds.Any(kind => kind == element.Kind))
            return null;
        var type = Options.GetDataType() == SpecTypeId.Number ? StorageType.Double
            : Options.GetDataType() == SpecTypeId.Boolean.YesNo ? StorageType.Integer
            : StorageType.String;
        return new Parameter(element, this, type) { HidesWhenEmpty = Options.HideWhenNoValue };
    }

    internal sealed record Bound(IReadOnlyList<BuiltInCategory> Kinds, bool IsInstance, ForgeTypeId Group);
}

public class InternalDefinition : Definition
{
    internal InternalDefinition(SharedParameterElement element) => Element = element;

    public ElementId Id => Element.Id;

    internal SharedParameterElement Element { get; }

    public ForgeTypeId GetGroupTypeId() => Element.Binding?.Group ?? new ForgeTypeId("");
}

public partial class Element
{
    public Parameter? get_Parameter(Guid guid) => SharedParameterElement.Lookup(Document, guid)?.On(this);
}

public partial class Document
{
    public BindingMap ParameterBindings => Read(new BindingMap(this));

    /// <summary>An index of all that there have ever been.</summary>
    internal Dictionary<Guid, List<SharedParameterElement>> SharedParameters { get; } = [];
}
