namespace Autodesk.Revit.DB;

public enum MaterialFunctionAssignment
{
    Structure = 1,
    Substrate = 2,
    Finish1 = 4,
    StructuralDeck = 200,
}

public enum StructuralAssetClass
{
    Generic = 2,
    Metal = 3,
    Concrete = 4,
}

public partial class HostObjAttributes : ElementType
{
    internal HostObjAttributes()
    {
    }

    internal CompoundStructure? Structure { get; set; }

    public CompoundStructure? GetCompoundStructure() => Read(Structure);
}

public class CompoundStructure
{
    private readonly IReadOnlyList<CompoundStructureLayer> layers;

    internal CompoundStructure(IReadOnlyList<CompoundStructureLayer> layers) => this.layers = layers;

    /// <summary>-1 where no layer is marked.</summary>
    public int StructuralMaterialIndex { get; set; } = -1;

    /// <summary>In a floor, from the top down.</summary>
    public IList<CompoundStructureLayer> GetLayers() => [.. layers];
}

public class CompoundStructureLayer(double width, MaterialFunctionAssignment function, ElementId materialId)
{
    public double Width => width;

    public MaterialFunctionAssignment Function => function;

    public ElementId MaterialId => materialId;
}

public partial class Material : Element
{
    internal Material() => Kind = BuiltInCategory.OST_Materials;

    public ElementId StructuralAssetId { get; set; } = ElementId.InvalidElementId;
}

public class PropertySetElement : Element
{
    private readonly StructuralAsset asset;

    internal PropertySetElement(StructuralAsset asset) => this.asset = asset;

    public StructuralAsset GetStructuralAsset() => Read(asset);
}

public class StructuralAsset(string name, StructuralAssetClass structuralAssetClass)
{
    public string Name => name;

    public StructuralAssetClass StructuralAssetClass => structuralAssetClass;

    /// <summary>1 MPa is 304800.</summary>
    public double ConcreteCompression { get; set; }

    public bool Lightweight { get; set; }
}

public partial class Element
{
    internal IReadOnlyList<Material> Materials { get; set; } = [];

    public ICollection<ElementId> GetMaterialIds(bool returnPaintMaterials) =>
        returnPaintMaterials ? [] : [.. Read(Materials).Select(material => material.Id)];
}
