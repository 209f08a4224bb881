using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Shapes;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>Reads ducts, pipes, trays and conduits, and the coverings that may insulate them.</summary>
internal sealed class ServiceReader(
    StepFile file, Units units, Relations relations, ProductShapes shapes, Descriptions descriptions)
{
    /// <summary>Dampers and valves are among them because they often sit in the slab, between two lengths.</summary>
    private static readonly Dictionary<string, Trade> Trades = new()
    {
        ["IFCFLOWSEGMENT"] = Trade.Unknown,
        ["IFCFLOWFITTING"] = Trade.Unknown,
        ["IFCFLOWCONTROLLER"] = Trade.Unknown,
        ["IFCDUCTSEGMENT"] = Trade.Ventilation,
        ["IFCDUCTFITTING"] = Trade.Ventilation,
        ["IFCDAMPER"] = Trade.Ventilation,
        ["IFCPIPESEGMENT"] = Trade.Piping,
        ["IFCPIPEFITTING"] = Trade.Piping,
        ["IFCVALVE"] = Trade.Piping,
        ["IFCCABLECARRIERSEGMENT"] = Trade.Electrical,
        ["IFCCABLECARRIERFITTING"] = Trade.Electrical,
        ["IFCCABLESEGMENT"] = Trade.Electrical,
    };

    public IEnumerable<Entity> Services => file.All([.. Trades.Keys]);

    public IEnumerable<Entity> Coverings => file.All("IFCCOVERING");

    public static bool IsService(Entity entity) => Trades.ContainsKey(entity.Type);

    /// <summary>A whole without a body, whose parts are services in their own right.</summary>
    public bool IsOnlyParts(Entity service) =>
        !ProductShapes.HasBody(service) && relations.Parts(service).Any(IsService);

    /// <summary>The service, once it is given its identity.</summary>
    public Func<Element, Service> Read(Entity service)
    {
        var body = shapes.Edges(service);
        List<Entity> properties = [.. descriptions.Properties(service)];
        var systemName = relations.Lineage(service).SelectMany(relations.Systems).Select(system => system.Text(2))
            .Concat(Named(properties, "SystemName").Select(value => value.Text?.Trim() ?? ""))
            .FirstOrDefault(name => name.Length > 0) ?? "";
        var thicknesses = Named(properties, "InsulationThickness").Where(IsLength).Select(service.Number);
        var (trade, insulationMm) = (TradeOf(service), thicknesses.FirstOrDefault(thickness => thickness > 0) * units.LengthMm);
        return element => new Service(element, body, trade, file.Name) { System = systemName, InsulationMm = insulationMm };
    }

    /// <summary>Null for one that finishes the building, or that only states a material.</summary>
    public Wireframe? ReadCovering(Entity covering) =>
        new[] { covering.Text(8), relations.TypeOf(covering)?.Text(9) }
            .Any(type => type is "CEILING" or "FLOORING" or "CLADDING" or "ROOFING") || !ProductShapes.HasBody(covering)
            ? null
            : shapes.Edges(covering);

    private static bool IsLength(StepValue value) => value.Type?.EndsWith("LENGTHMEASURE", StringComparison.Ordinal) == true;

    private static IEnumerable<StepValue> Named(List<Entity> properties, string name) =>
        properties.Where(property => Descriptions.Is(property.Text(0), name)).Select(property => property[2]);

    /// <summary>In IFC2X3 only the type object tells a duct from a pipe.</summary>
    private Trade TradeOf(Entity service) =>
        Trades[service.Type] is var own and not Trade.Unknown ? own
        : relations.TypeOf(service)?.Type is [.. var kind, 'T', 'Y', 'P', 'E'] && Trades.TryGetValue(kind, out var typed) ? typed
        : Trade.Unknown;
}
