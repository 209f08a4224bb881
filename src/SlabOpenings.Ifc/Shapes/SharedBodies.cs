using System.Collections.Concurrent;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>
/// Reduces a shape that many products share once for each way that it is tilted, and turns and moves it to each of them.
/// </summary>
internal sealed class SharedBodies(Coordinates coordinates)
{
    /// <summary>Tilts that agree to so many places differ only by rounding.</summary>
    private const int TiltDigits = 12;

    private readonly ConcurrentDictionary<Shape, Lazy<MovableBody?>> byIds = [];
    private readonly ConcurrentDictionary<string, Lazy<MovableBody?>> byContent = [];

    /// <summary>A representation as upright prisms, or null where it has no volume.</summary>
    public Body? Of(Entity representation, Frame frame, CancellationToken cancellation)
    {
        var items = new SolidItems(coordinates, new Budget());
        var (source, placed) = items.Unmapped(representation, frame);
        var solids = SolidItems.In(source);
        var heading = Heading(placed);
        var shape = new Shape(string.Join(",", solids.Select(item => item.Id)), Tilt(placed, heading));
        var body = byIds.GetOrAdd(shape, _ => new(() => Reduce(items.Read(solids, shape.Tilt), cancellation))).Value;
        return body?.At(heading, placed.Origin);
    }

    /// <summary>Some exporters write a shape out afresh for each product, so shapes are also compared by their content.</summary>
    private MovableBody? Reduce(Solid solid, CancellationToken cancellation)
    {
        return solid is PrismSolid ? Afresh() : byContent.GetOrAdd(Content(solid), _ => new(Afresh)).Value;

        MovableBody? Afresh() => Reduction.Of(solid, cancellation) is { } body ? new(body) : null;
    }

    private static string Content(Solid solid)
    {
        using var bytes = new MemoryStream();
        using var recipe = new BinaryWriter(bytes);
        solid.Describe(recipe);
        return Fingerprint.Of(new(bytes.GetBuffer(), 0, (int)bytes.Length));
    }

    /// <summary>The direction in plan of the x axis or, where that is steep, of the y axis.</summary>
    private static Vec Heading(Frame frame) =>
        (Math.Abs(frame.X.Z) <= 2 * frame.X.InPlan.Length ? frame.X : frame.Y).InPlan is { Length: > 0 } along
            ? along.Unit
            : new Vec(1, 0);

    /// <summary>The axes without their turn in plan.</summary>
    private static Frame Tilt(Frame frame, Vec heading)
    {
        return new(Back(frame.X), Back(frame.Y), Back(frame.Z), default);

        Vec3 Back(Vec3 axis) => new(Rounded(heading.Dot(axis.InPlan)), Rounded(heading.Cross(axis.InPlan)), Rounded(axis.Z));

        // Adding zero leaves no negative zero, so that equal shapes are the same to the bit.
        static double Rounded(double ratio) => Math.Round(ratio, TiltDigits) + 0.0;
    }

    private sealed record Shape(string Items, Frame Tilt);
}
