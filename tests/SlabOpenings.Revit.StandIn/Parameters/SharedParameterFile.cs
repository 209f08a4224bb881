namespace Autodesk.Revit.DB;

public sealed record ForgeTypeId(string TypeId);

public static class SpecTypeId
{
    public static ForgeTypeId Number { get; } = new("autodesk.spec.aec:number");

    public static class Boolean
    {
        public static ForgeTypeId YesNo { get; } = new("autodesk.spec:spec.bool");
    }

    public static class String
    {
        public static ForgeTypeId Text { get; } = new("autodesk.spec:spec.string");
    }
}

public static class GroupTypeId
{
    public static ForgeTypeId StructuralAnalysis { get; } = new("autodesk.parameter.group:structuralAnalysis");
}

public abstract class Definition;

public class ExternalDefinitionCreationOptions(string name, ForgeTypeId dataType)
{
    public string Name => name;

    public Guid GUID { get; set; } = Guid.NewGuid();

    public string Description { get; set; } = "";

    public bool UserModifiable { get; set; } = true;

    public bool HideWhenNoValue { get; set; }

    public ForgeTypeId GetDataType() => dataType;
}

public class ExternalDefinition : Definition
{
    internal ExternalDefinition(ExternalDefinitionCreationOptions options) => Options = options;

    internal ExternalDefinitionCreationOptions Options { get; }
}

/// <summary>Whatever is created in it is written to the file at once.</summary>
public class DefinitionFile
{
    internal DefinitionFile(string path) => Groups = new DefinitionGroups(path);

    public DefinitionGroups Groups { get; }
}

public class DefinitionGroups
{
    private readonly string path;

    internal DefinitionGroups(string path) => this.path = path;

    public DefinitionGroup Create(string name)
    {
        Definitions.Append(path, $"GROUP\t{name}");
        return new DefinitionGroup(path);
    }
}

public class DefinitionGroup
{
    internal DefinitionGroup(string path) => Definitions = new Definitions(path);

    public Definitions Definitions { get; }
}

public class Definitions
{
    private readonly string path;

    internal Definitions(string path) => this.path = path;

    public Definition Create(ExternalDefinitionCreationOptions option)
    {
        Append(path, $"PARAM\t{option.GUID}");
        return new ExternalDefinition(option);
    }

    internal static void Append(string path, string line)
    {
        if (File.ReadLines(path).Contains(line))
            throw new Exceptions.InvalidOperationException("The shared parameter file has that entry already.");
        File.AppendAllLines(path, [line]);
    }
}
