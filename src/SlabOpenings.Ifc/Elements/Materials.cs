using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Ifc.Shapes;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>Reads an element's materials: its own, else its type's, else those of the whole that it is a part of.</summary>
internal sealed class Materials(Relations relations, ProductShapes shapes, Units units)
{
    public IReadOnlyList<MaterialLayer> Of(Entity element) =>
        relations.Lineage(element).Select(owner => Stated(owner, element)).FirstOrDefault(found => found.Count > 0) ?? [];

    /// <summary>The layers that a slab's parts make where they lie one upon another; else only their materials.</summary>
    public IReadOnlyList<MaterialLayer> OfParts(IEnumerable<(Entity Part, Body Body)> parts)
    {
        var layers = parts
            .Select(part => (Name: NameOf(part.Part), part.Body.BottomMm, part.Body.TopMm, part.Body.IsExact))
            .Distinct()
            .OrderByDescending(layer => layer.TopMm)
            .ToList();
        if (layers.All(layer => layer.Name.Length == 0))
            return [];
        var isStacked = layers.Zip(layers.Skip(1), (upper, lower) => upper.BottomMm > lower.TopMm - 1).All(isAbove => isAbove);
        return isStacked && layers.All(layer => layer.IsExact)
            ? [.. layers.Select(layer => new MaterialLayer(layer.Name, layer.TopMm - layer.BottomMm))]
            : [.. layers.Select(layer => new MaterialLayer(layer.Name)).Distinct()];
    }

    private string NameOf(Entity part) => string.Join(", ", Stated(part, part).Select(layer => layer.Name));

    private List<MaterialLayer> Stated(Entity owner, Entity element)
    {
        var material = relations.Material(owner) ?? (relations.TypeOf(owner) is { } type ? relations.Material(type) : null);
        var layers = Read(material, new Budget());
        if (material?.Type == "IFCMATERIALLAYERSETUSAGE" && material.Text(1) == "AXIS3"
            && material.Text(2) != "NEGATIVE" == shapes.LayerAxisRises(element))
        {
            layers.Reverse();
        }

        return material?.Type == "IFCMATERIALCONSTITUENTSET" ? WithWidths(layers, material.Mentioned(2), owner) : layers;
    }

    private List<MaterialLayer> Read(Entity? material, Budget budget) =>
        material is null ? [] : budget.Within(material, () => Layers(material, budget));

    private List<MaterialLayer> Layers(Entity material, Budget budget) => material.Type switch
    {
        "IFCMATERIAL" => [new MaterialLayer(material.Text(0))],
        "IFCMATERIALLAYER" or "IFCMATERIALLAYERWITHOFFSETS" =>
            [new MaterialLayer(material.OptionalChild(0)?.Text(0) ?? material.Text(3), Thickness(material, 1))],
        "IFCMATERIALLIST" or "IFCMATERIALLAYERSET" or "IFCMATERIALLAYERSETUSAGE" or "IFCMATERIALPROFILESETUSAGE"
            or "IFCMATERIALPROFILESETUSAGETAPERING" => [.. material.Mentioned(0).SelectMany(part => Read(part, budget))],
        "IFCMATERIALCONSTITUENTSET" or "IFCMATERIALCONSTITUENT" or "IFCMATERIALPROFILESET" or "IFCMATERIALPROFILE"
            or "IFCMATERIALPROFILEWITHOFFSETS" => [.. material.Mentioned(2).SelectMany(part => Read(part, budget))],
        _ => [],
    };

    /// <summary>The Reference View writes layers as constituents, with each one's width in a quantity of the same name.</summary>
    private List<MaterialLayer> WithWidths(List<MaterialLayer> materials, List<Entity> constituents, Entity owner)
    {
        var widths =
            (from set in relations.Definitions(owner)
             where set.Type == "IFCELEMENTQUANTITY"
             from layer in set.Mentioned(5)
             where layer.Type == "IFCPHYSICALCOMPLEXQUANTITY"
             from quantity in layer.Mentioned(2)
             where quantity.Type == "IFCQUANTITYLENGTH" && Descriptions.Is(quantity.Text(0), "Width")
             select (Name: layer.Text(0), Mm: Thickness(quantity, 3))).ToList();
        return widths.Count == materials.Count
            && widths.Select(width => width.Name).SequenceEqual(constituents.Select(part => part.Text(0)))
            ? [.. materials.Zip(widths, (material, width) => material with { ThicknessMm = width.Mm })]
            : materials;
    }

    private double Thickness(Entity entity, int index) => Math.Round(entity.Number(index) * units.LengthMm, 4);
}
