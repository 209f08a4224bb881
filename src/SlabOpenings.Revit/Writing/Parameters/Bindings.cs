using Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Writing.Parameters;

/// <summary>Makes our shared parameters project parameters of the categories that need them.</summary>
internal static class Bindings
{
    /// <summary>The elements that have any value of ours.</summary>
    public static IReadOnlyList<Element> Holders(Document document) =>
        Fields.All.Select(field => field.In(document)?.Id).OfType<ElementId>().Select(HasValue).ToList() is [_, ..] filters
            ? [.. new FilteredElementCollector(document).WhereElementIsNotElementType().WherePasses(new LogicalOrFilter(filters))]
            : [];

    /// <param name="document">The project.</param>
    /// <param name="ofOpenings">The categories of the openings' own elements.</param>
    /// <param name="edits">Gets a step if any binding is missing.</param>
    public static void Plan(Document document, IEnumerable<Category> ofOpenings, Edits edits)
    {
        List<Category> openings = [Category.GetCategory(document, BuiltInCategory.OST_GenericModel), .. ofOpenings];
        var floors = Category.GetCategory(document, BuiltInCategory.OST_Floors);
        var wanted = Fields.OfOpening.SelectMany(field => openings.Select(category => (field, category)))
            .Concat(Fields.OfFloor.Select(field => (field, category: floors)))
            .Where(pair => Lacks(Bound(document, pair.field), pair.category))
            .ToLookup(pair => pair.field, pair => pair.category);
        if (wanted.Count > 0)
            edits.Add(() => Bind(document, wanted));
    }

    private static ElementFilter HasValue(ElementId parameter) =>
        new ElementParameterFilter(ParameterFilterRuleFactory.CreateHasValueParameterRule(parameter));

    /// <summary>A binding that the user has made one of types is theirs, and is left as it is.</summary>
    private static bool Lacks(ElementBinding? binding, Category category) =>
        binding is null
            || (binding is InstanceBinding && binding.Categories.Cast<Category>().All(bound => bound.Id != category.Id));

    private static ElementBinding? Bound(Document document, Field field)
    {
        var (id, entries) = (field.In(document)?.Id, document.ParameterBindings.ForwardIterator());
        while (id is not null && entries.MoveNext())
        {
            if (entries.Key is InternalDefinition definition && definition.Id == id)
                return entries.Current as ElementBinding;
        }

        return null;
    }

    /// <summary>Revit defines shared parameters only through its one current file, which is the user's own setting.</summary>
    private static void Bind(Document document, ILookup<Field, Category> wanted)
    {
        var application = document.Application;
        var (usersFile, ourFile) = (application.SharedParametersFilename, Path.GetTempFileName());
        try
        {
            application.SharedParametersFilename = ourFile;
            var group = application.OpenSharedParameterFile()?.Groups.Create("Slab openings")
                ?? throw new ChangeRefusedException(
                    $"Revit could not open {ourFile} for shared parameters, so nothing was written.");
            foreach (var field in wanted)
                Bind(document, field.Key, field, group);
            document.Regenerate();
        }
        finally
        {
            application.SharedParametersFilename = usersFile;
            File.Delete(ourFile);
        }
    }

    private static void Bind(Document document, Field field, IEnumerable<Category> added, DefinitionGroup group)
    {
        var bound = Bound(document, field);
        var categories = new CategorySet();
        foreach (var category in added.Concat(bound?.Categories.Cast<Category>() ?? []))
            categories.Insert(category);

        var (map, binding) = (document.ParameterBindings, new InstanceBinding(categories));
        var isBound = bound is not null && field.In(document)?.GetDefinition() is { } known
            ? map.ReInsert(known, binding, known.GetGroupTypeId())
            : map.Insert(Define(field, group), binding, GroupTypeId.StructuralAnalysis);
        if (!isBound)
            throw new ChangeRefusedException($"Revit would not add the parameter \"{field.Name}\", so nothing was written.");
    }

    /// <summary>Hiding it when empty keeps it off the user's other elements, and is what lets a value be cleared.</summary>
    private static Definition Define(Field field, DefinitionGroup group) =>
        group.Definitions.Create(new ExternalDefinitionCreationOptions(field.Name, field.DataType)
        {
            GUID = field.Guid,
            Description = field.Description,
            UserModifiable = false,
            HideWhenNoValue = true,
        });
}
