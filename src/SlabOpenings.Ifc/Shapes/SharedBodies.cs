using NetTopologySuite.Geometries;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reduces a shape that many products share once for each way that it is turned, and moves it to each of them.</summary>
internal sealed class SharedBodies(SolidItems items)
{
    private readonly Dictionary<(string Items, Frame Turn), Body?> known = [];

    /// <summary>A representation as upright prisms, or null where it has no volume.</summary>
    public Body? Of(Entity representation, Frame frame, CancellationToken cancellation)
    {
        var (source, placed) = items.Unmapped(representation, frame);
        var key = (Items: string.Join(",", source.Children(3).Select(item => item.Id)), Turn: placed with { Origin = default });
        if (!known.TryGetValue(key, out var body))
            known[key] = body = items.OfRepresentation(source, key.Turn).ToBody(cancellation);
        return body is null ? null : Moved(body, placed.Origin);
    }

    private static Body Moved(Body body, Vec3 by)
    {
        List<Prism> prisms =
        [
            .. body.Prisms.Select(prism =>
                new Prism(Shifted(prism.Plan), Slicing.Rounded(prism.BottomMm + by.Z), Slicing.Rounded(prism.TopMm + by.Z))),
        ];
        return body with { Prisms = prisms, Shadow = Shifted(body.Shadow) };

        // Rounding can make rings cross that only touched.
        Geometry Shifted(Geometry plan) => Rings.Valid(Frame.At(by).InPlan(plan));
    }
}
