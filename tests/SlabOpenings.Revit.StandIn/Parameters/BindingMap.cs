using System.Collections;

namespace Autodesk.Revit.DB;

public partial class Category
{
    public bool AllowsBoundParameters => BuiltInCategory is not (
        BuiltInCategory.OST_FloorOpening or BuiltInCategory.OST_RoofOpening or BuiltInCategory.OST_SWallRectOpening
        or BuiltInCategory.OST_Lines or BuiltInCategory.OST_TextNotes or BuiltInCategory.OST_FilledRegion);
}

public class CategorySet : IEnumerable
{
    internal SortedSet<BuiltInCategory> Kinds { get; init; } = [];

    public bool Insert(Category item) => Kinds.Add(item.BuiltInCategory);

    public IEnumerator GetEnumerator() => Kinds.Select(kind => new Category(kind)).GetEnumerator();
}

public abstract class Binding;

public abstract class ElementBinding(CategorySet categories) : Binding
{
    public CategorySet Categories => categories;
}

public class InstanceBinding(CategorySet categories) : ElementBinding(categories);

public class TypeBinding(CategorySet categories) : ElementBinding(categories);

public class BindingMap
{
    private readonly Document document;

    internal BindingMap(Document document) => this.document = document;

    /// <summary>False if the parameter is bound already.</summary>
    public bool Insert(Definition key, Binding item, ForgeTypeId groupTypeId) =>
        Find(key)?.Binding is null && Bind(Find(key) ?? Add((ExternalDefinition)key), (ElementBinding)item, groupTypeId);

    /// <summary>Replaces the binding, so categories that are left out lose the parameter.</summary>
    public bool ReInsert(Definition key, Binding item, ForgeTypeId groupTypeId) =>
        Find(key) is { Binding: not null } parameter && Bind(parameter, (ElementBinding)item, groupTypeId);

    public DefinitionBindingMapIterator ForwardIterator() =>
        new([.. document.Elements.OfType<SharedParameterElement>().Where(parameter => parameter.Binding is not null)]);

    private static bool Bind(SharedParameterElement parameter, ElementBinding binding, ForgeTypeId group)
    {
        if (binding.Categories.Cast<Category>().Any(category => !category.AllowsBoundParameters))
            throw new Exceptions.ArgumentException("A category does not allow bound parameters.");
        parameter.Binding = new([.. binding.Categories.Kinds], binding is InstanceBinding, group);
        return true;
    }

    private SharedParameterElement? Find(Definition key) =>
        (key as InternalDefinition)?.Element ?? SharedParameterElement.Lookup(document, ((ExternalDefinition)key).Options.GUID);

    private SharedParameterElement Add(ExternalDefinition definition)
    {
        var parameter = document.Add(new SharedParameterElement(definition.Options));
        document.SharedParameters.TryAdd(parameter.GuidValue, []);
        document.SharedParameters[parameter.GuidValue].Add(parameter);
        return parameter;
    }
}

public class DefinitionBindingMapIterator
{
    private readonly IReadOnlyList<SharedParameterElement> parameters;
    private int index = -1;

    internal DefinitionBindingMapIterator(IReadOnlyList<SharedParameterElement> parameters) => this.parameters = parameters;

    public Definition Key => parameters[index].GetDefinition();

    public object Current
    {
        get
        {
            var bound = parameters[index].Binding!;
            var categories = new CategorySet { Kinds = [.. bound.Kinds] };
            return bound.IsInstance ? new InstanceBinding(categories) : new TypeBinding(categories);
        }
    }

    public bool MoveNext() => ++index < parameters.Count;
}
