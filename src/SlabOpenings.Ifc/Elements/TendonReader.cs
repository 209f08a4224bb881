using SlabOpenings.Ifc.Shapes;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>Reads tendons, their ducts and their anchors.</summary>
internal sealed class TendonReader(StepFile file, Relations relations, ProductShapes shapes)
{
    private static readonly string[] Types = ["IFCTENDON", "IFCTENDONANCHOR", "IFCTENDONCONDUIT"];

    private readonly HashSet<long> holders = [.. file.All(Types).SelectMany(relations.Lineage).Select(whole => whole.Id)];

    public IEnumerable<Entity> Tendons => file.All(Types);

    /// <summary>One whose shape cannot be read is taken to lie where it is placed.</summary>
    public Tendon Read(Entity tendon)
    {
        var points = ShapeFaults.IfSound(() => shapes.PointsAlong(tendon)) is [_, ..] along
            ? along
            : ShapeFaults.IfSound(() => new[] { shapes.Origin(tendon) })?.ToList() ?? [];
        return new Tendon(file.Name, points, relations.Lineage(tendon).Any(ElementTypes.IsSlab));
    }

    public bool ArePartsOf(Entity slab) => relations.Lineage(slab).Any(whole => whole.IsSlab() && holders.Contains(whole.Id));
}
