namespace Autodesk.Revit.DB;

public partial class Element
{
    public ElementId LevelId => Read(OnLevel?.Id ?? ElementId.InvalidElementId);

    /// <summary>Invalid for an element that has no phases.</summary>
    public ElementId CreatedPhaseId
    {
        get => Get(nameof(CreatedPhaseId), ElementId.InvalidElementId);
        set => Set(nameof(CreatedPhaseId), value);
    }

    public ElementId DemolishedPhaseId
    {
        get => Get(nameof(DemolishedPhaseId), ElementId.InvalidElementId);
        set => Set(nameof(DemolishedPhaseId), value);
    }

    /// <summary>Null in the main model.</summary>
    public DesignOption? DesignOption { get => Read(field); internal set; }

    internal Level? OnLevel { get; set; }

    /// <summary>Its solid before anything cuts it.</summary>
    internal Block? Block
    {
        get => Get<Block?>(nameof(Block), null);
        set => Set(nameof(Block), value);
    }

    /// <summary>What it takes out of the elements that it cuts, where that is not its own solid.</summary>
    internal Block? Void
    {
        get => Get<Block?>(nameof(Void), null);
        set => Set(nameof(Void), value);
    }

    /// <summary>Geometry that is no block, which then stands in its place.</summary>
    internal IReadOnlyList<GeometryObject>? Shape
    {
        get => Get<IReadOnlyList<GeometryObject>?>(nameof(Shape), null);
        set => Set(nameof(Shape), value);
    }

    /// <summary>Revit does not always tell which element made a face.</summary>
    internal bool KnowsItsMakers { get; set; } = true;

    /// <summary>Nor does it take every face as one that it can trace.</summary>
    internal bool RefusesItsFaces { get; set; }

    /// <summary>The joined elements that it cuts.</summary>
    internal List<Element> CutsByJoin { get; } = [];

    private IReadOnlyList<GeometryObject>? Solids => Shape ?? (Block is { } block ? [Shapes.Cut(block, Cuts())] : null);

    /// <summary>
    /// As in Revit, there is an empty solid among the others, and a family that nothing cuts shows as an instance.
    /// </summary>
    public GeometryElement? get_Geometry(Options options) =>
        Solids is not { } solids ? null
        : this is FamilyInstance && Cuts().Count == 0 ? new GeometryElement([new Solid([]), new GeometryInstance(solids)])
        : new GeometryElement([.. solids, new Solid([])]);

    public BoundingBoxXYZ? get_BoundingBox(View? A_0) =>
        BoundingBoxXYZ.Around(
        [
            .. (Solids ?? (Void is { } block ? [Shapes.Cut(block, [])] : [])).OfType<Solid>()
                .SelectMany(solid => solid.Faces.Items).SelectMany(face => face.Loops[0]),
        ]);

    public ICollection<ElementId> GetGeneratingElementIds(GeometryObject geometryObject) =>
        RefusesItsFaces ? throw new Exceptions.ArgumentException("The geometry cannot be traced to an element.")
        : KnowsItsMakers ? [((geometryObject as Face)?.Maker ?? this).Id]
        : [];

    /// <summary>A test gives an element a text parameter with <c>Set(("Parameter", name), value)</c>.</summary>
    public Parameter? LookupParameter(string name) =>
        Get<object?>(("Parameter", name), null) is null ? null : new Parameter(this, ("Parameter", name), StorageType.String);

    internal virtual bool Cuts(Element other) => CutsByJoin.Contains(other);

    private List<(Element, Block)> Cuts() =>
    [
        .. from other in Document.Elements
           where other.Cuts(this)
           let block = other.Void ?? other.Block
           where block is not null
           select (other, block),
    ];
}

public class DesignOption : Element
{
    internal DesignOption()
    {
    }

    public bool IsPrimary { get; internal init; }
}

public partial class DirectShape : Element
{
    internal DirectShape()
    {
    }
}

public static class ExportUtils
{
    /// <summary>The unique id's GUID, with the element's number folded into its last four bytes.</summary>
    public static Guid GetExportId(Document document, ElementId elementId)
    {
        var id = document.GetElement(elementId)!.UniqueId;
        return new Guid($"{id[..28]}{Convert.ToUInt32(id[28..36], 16) ^ Convert.ToUInt32(id[37..], 16):x8}");
    }
}

public static class JoinGeometryUtils
{
    public static ICollection<ElementId> GetJoinedElements(Document document, Element element) =>
        [.. document.Elements.Where(other => other.CutsByJoin.Contains(element) || element.CutsByJoin.Contains(other))
            .Select(other => other.Id)];

    public static bool IsCuttingElementInJoin(Document document, Element firstElement, Element secondElement) =>
        GetJoinedElements(document, firstElement).Contains(secondElement.Id)
            ? firstElement.CutsByJoin.Contains(secondElement)
            : throw new Exceptions.ArgumentException("The elements are not joined.");
}
