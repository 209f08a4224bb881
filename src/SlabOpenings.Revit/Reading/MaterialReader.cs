using SlabOpenings.Core.Model;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Reads what an element is made of.</summary>
internal static class MaterialReader
{
    /// <summary>Stress is kept in newtons and feet.</summary>
    private const double PerMpa = 304_800;

    public static IReadOnlyList<MaterialLayer> Of(DB.Element element)
    {
        var document = element.Document;
        var type = document.GetElement(element.GetTypeId());
        if ((type as DB.HostObjAttributes)?.GetCompoundStructure() is { } structure)
            return Layers(document, structure);
        DB.ElementId?[] structural =
        [
            (element as DB.FamilyInstance)?.StructuralMaterialId,
            type?.get_Parameter(DB.BuiltInParameter.STRUCTURAL_MATERIAL_PARAM)?.AsElementId(),
        ];
        var stated = structural.OfType<DB.ElementId>().Where(id => document.GetElement(id) is DB.Material).Take(1).ToList();
        return [.. (stated.Count > 0 ? stated : element.GetMaterialIds(false)).Select(id => Material(document, id))];
    }

    /// <summary>Neighbouring layers of one material and function are one layer.</summary>
    private static List<MaterialLayer> Layers(DB.Document document, DB.CompoundStructure structure)
    {
        var (modelled, layers) = (structure.GetLayers(), new List<MaterialLayer>());
        for (var i = 0; i < modelled.Count; i++)
        {
            var layer = Material(document, modelled[i].MaterialId) with
            {
                ThicknessMm = Math.Round(Feet.ToMm(modelled[i].Width), 4),
                IsStructural = i == structure.StructuralMaterialIndex,
            };
            if (modelled[i].Function == DB.MaterialFunctionAssignment.StructuralDeck)
                layer = layer with { Name = $"Metal deck {layer.Name}".Trim() };
            if (i > 0 && modelled[i - 1].MaterialId == modelled[i].MaterialId && modelled[i - 1].Function == modelled[i].Function)
                layers[^1] = Joined(layers[^1], layer);
            else
                layers.Add(layer);
        }

        return layers;
    }

    private static MaterialLayer Joined(MaterialLayer a, MaterialLayer b) =>
        a with { ThicknessMm = a.ThicknessMm + b.ThicknessMm, IsStructural = a.IsStructural || b.IsStructural };

    private static MaterialLayer Material(DB.Document document, DB.ElementId id)
    {
        if (document.GetElement(id) is not DB.Material material)
            return new MaterialLayer("");
        var asset = (document.GetElement(material.StructuralAssetId) as DB.PropertySetElement)?.GetStructuralAsset();
        return new MaterialLayer(material.Name)
        {
            Properties = asset is { StructuralAssetClass: DB.StructuralAssetClass.Concrete }
                ? new ConcreteProperties(asset.ConcreteCompression / PerMpa, asset.Lightweight)
                : null,
        };
    }
}
