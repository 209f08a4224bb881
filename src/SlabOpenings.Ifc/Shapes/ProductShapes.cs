using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Chooses a product's body among its representations, and reads it where the product stands, on any thread.</summary>
internal sealed class ProductShapes(StepFile file, Units units, Frame fileAxes)
{
    /// <summary>Best first. Openings in the Reference View are "Reference"; old exporters leave the name out.</summary>
    private static readonly string[] BodyNames = ["BODY", "BODY-FALLBACK", "FACETATION", "REFERENCE", "MESH", "BREP", ""];

    private readonly Placements placements = new(file, new Coordinates(units), fileAxes);
    private readonly SharedBodies shared = new(new Coordinates(units));
    private readonly Wireframes wires = new(new Coordinates(units));

    public static bool HasBody(Entity product) => Bodies(product).Count > 0;

    public Solid Read(Entity product)
    {
        var (frame, items) = (placements.Of(product), NewItems());
        List<Solid> solids = [.. Bodies(product).Select(body => items.OfRepresentation(body, frame))];
        return solids.Count > 0 ? Solid.Union(solids) : throw product.Fault("has no body");
    }

    /// <summary>The product's shape as upright prisms, or null where it has no volume. Quick for a repeated shape.</summary>
    public Body? Reduce(Entity product, CancellationToken cancellation) =>
        Bodies(product) is [var body]
            ? shared.Of(body, placements.Of(product), cancellation)
            : Reduction.Of(Read(product), cancellation);

    public Wireframe Edges(Entity product) =>
        Bodies(product) is { Count: > 0 } bodies ? wires.Of(bodies, placements.Of(product)) : throw product.Fault("has no body");

    /// <summary>Whether the axis that a slab's layers are counted along points upwards.</summary>
    public bool LayerAxisRises(Entity product)
    {
        var frame = placements.Of(product);
        return (Bodies(product) is [var body, ..] ? NewItems().ExtrusionAxis(body, frame) : frame.Z).Z >= 0;
    }

    public Vec3 Origin(Entity product) => placements.Of(product).Origin;

    /// <summary>Points on the centre line of a swept disk, and one within each solid of another kind.</summary>
    public List<Vec3> PointsAlong(Entity product) =>
    [
        .. from body in Bodies(product)
           let placed = NewItems().Unmapped(body, placements.Of(product))
           let disks = placed.Representation.Children(3).FindAll(SolidItems.IsSweptDisk)
           let paths = new Paths(new Coordinates(units), new Budget())
           from point in disks.Count > 0
               ? disks.SelectMany(disk => paths.Along(disk.Child(0))).Select(placed.Frame.Point)
               : Within(NewItems().OfRepresentation(placed.Representation, placed.Frame))
           select point,
    ];

    private static IEnumerable<Vec3> Within(Solid solid) =>
        solid.Outline.Polygons()
            .Select(piece => Vec3.At(Vec.Of(piece.InteriorPoint.Coordinate), (solid.BottomMm + solid.TopMm) / 2));

    private static List<Entity> Bodies(Entity product)
    {
        var (best, bestRank) = (new List<Entity>(), BodyNames.Length);
        foreach (var representation in product.OptionalChild(6)?.Mentioned(2) ?? [])
        {
            var rank = Rank(representation);
            if (rank < 0 || rank > bestRank)
                continue;
            if (rank < bestRank)
                best.Clear();
            bestRank = rank;
            best.Add(representation);
        }

        return best;
    }

    /// <summary>Negative for one that is no body.</summary>
    private static int Rank(Entity representation) =>
        representation.Type == "IFCSHAPEREPRESENTATION"
        && !representation.Text(2).Equals("BoundingBox", StringComparison.OrdinalIgnoreCase)
        && Array.IndexOf(BodyNames, representation.Text(1).ToUpperInvariant()) is >= 0 and var rank
        && !representation.Children(3).TrueForAll(SolidItems.IsDrawing)
            ? rank
            : -1;

    private SolidItems NewItems() => new(new Coordinates(units), new Budget());
}
