using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation.Materials;

/// <summary>An element's materials, parted into its structural core and the layers on either side.</summary>
internal sealed record BuildUp(MaterialKind Kind, ConcreteClass? Concrete)
{
    /// <summary>A thinner layer of concrete or masonry is a topping or a facing.</summary>
    private const double LeastCoreMm = 70;

    /// <summary>Sheet and studs are listed as layers as thick as the space that they stand in.</summary>
    private const double SheetMetalKnM2 = 0.25;

    /// <summary>Null where the element is not built in layers.</summary>
    public double? CoreMm { get; init; }

    /// <summary>Of the layers before the core: in a slab, those above it.</summary>
    public double BeforeMm { get; init; }

    public double AfterMm { get; init; }

    public double OtherLayersKnM2 { get; init; }

    /// <summary>The kinds of the layers after the core, the nearest first.</summary>
    public IReadOnlyList<MaterialKind> KindsAfter { get; init; } = [];

    public double UnitWeightKnM3 { get; init; } = Kind.UnitWeightKnM3();

    public bool HasOtherLayers => BeforeMm + AfterMm > 0;

    public static BuildUp Of(Element element, IReadOnlyList<MaterialLayer> materials)
    {
        var named = materials.Select(layer => new Layer(layer, KindOf(layer), layer.ThicknessMm ?? 0)).ToList();
        var layers = named.Where(layer => layer.ThicknessMm > 0).ToList();
        if (layers.Count > 0)
            return Layered(element, layers);
        var chief = named.OrderBy(layer => layer.Kind == MaterialKind.Unknown).ThenBy(layer => layer.Kind).FirstOrDefault();
        return OfCore(element, [.. named.Where(layer => layer.Kind == chief?.Kind)]);
    }

    private static BuildUp Layered(Element element, List<Layer> layers)
    {
        var core = layers.OrderByDescending(Rank).ThenByDescending(layer => layer.ThicknessMm).First();
        var first = layers.FindIndex(layer => ReferenceEquals(layer, core));
        var (before, after) = (layers.Take(first).ToList(), layers.Skip(first + 1).ToList());
        var totalMm = layers.Sum(layer => layer.ThicknessMm);
        return OfCore(element, [core]) with
        {
            CoreMm = core.ThicknessMm,
            BeforeMm = before.Sum(layer => layer.ThicknessMm),
            AfterMm = after.Sum(layer => layer.ThicknessMm),
            OtherLayersKnM2 = before.Concat(after).Sum(WeightKnM2),
            KindsAfter = [.. after.Select(layer => layer.Kind)],
            UnitWeightKnM3 = layers.Sum(WeightKnM2) * 1000 / totalMm,
        };
    }

    private static BuildUp OfCore(Element element, IReadOnlyList<Layer> core)
    {
        string[] ownNames = [element.Type, element.Name];
        var kind = core.Select(layer => layer.Kind).Concat(ownNames.Select(MaterialNames.KindOf))
            .FirstOrDefault(found => found != MaterialKind.Unknown);
        var classes = core.Select(layer => MaterialNames.ConcreteClassIn(layer.Model.Name)).OrderBy(found => found?.FckMpa)
            .Concat(ownNames.Select(MaterialNames.ConcreteClassOfElement))
            .Concat(core.Select(layer => ClassOf(layer.Model.Properties)).OrderBy(found => found?.FckMpa));
        return new BuildUp(kind, kind == MaterialKind.Concrete ? classes.FirstOrDefault(found => found is not null) : null);
    }

    /// <summary>The name comes first, since a screed or a block is often given the properties of a concrete.</summary>
    private static MaterialKind KindOf(MaterialLayer layer) => (MaterialNames.KindOf(layer.Name), layer.Properties) switch
    {
        (MaterialKind.Unknown or MaterialKind.Concrete, { IsLightweight: true }) => MaterialKind.LightweightConcrete,
        (MaterialKind.Unknown, not null) => MaterialKind.Concrete,
        var (named, _) => named,
    };

    /// <summary>The strength is read as that of a cube, the weaker of its two meanings.</summary>
    private static ConcreteClass? ClassOf(ConcreteProperties? properties) =>
        ConcreteClass.All.LastOrDefault(known => known.CubeMpa <= properties?.StrengthMpa + 0.01);

    private static int Rank(Layer layer) => (layer.Kind, layer.ThicknessMm >= LeastCoreMm) switch
    {
        _ when layer.Model.IsStructural => 6,
        (MaterialKind.Concrete, true) => 5,
        (MaterialKind.Masonry or MaterialKind.LightweightConcrete or MaterialKind.Timber or MaterialKind.Steel, true) => 4,
        (MaterialKind.Unknown or MaterialKind.Drywall, true) => 3,
        (MaterialKind.Insulation or MaterialKind.Finish, _) => 1,
        _ => 2,
    };

    private static double WeightKnM2(Layer layer) =>
        layer.Kind == MaterialKind.Steel ? SheetMetalKnM2 : layer.Kind.UnitWeightKnM3() * layer.ThicknessMm / 1000;

    private sealed record Layer(MaterialLayer Model, MaterialKind Kind, double ThicknessMm);
}
