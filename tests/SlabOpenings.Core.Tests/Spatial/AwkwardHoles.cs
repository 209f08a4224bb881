using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Spatial;

/// <summary>Holes in a square floor that are slivers, or that touch, just miss or just cross each other and its edges.</summary>
internal sealed class AwkwardHoles
{
    public const double SideMm = 4000;

    private static readonly double[] Hairs = [0, 0, 1e-7, 1e-3, 0.3, 1, 2.5, 25, 100];

    private readonly Random random;

    private AwkwardHoles(int seed) => random = new Random(seed);

    public static Polygon Floor { get; } = Plan.Box(0, 0, SideMm, SideMm);

    public static IReadOnlyList<Polygon> Of(int seed)
    {
        var holes = new AwkwardHoles(seed);
        return [.. holes.OfKind(seed % 9), .. holes.OfKind(holes.random.Next(9))];
    }

    private Polygon[] OfKind(int kind)
    {
        var (at, size) = (new Vec(random.Next(3, 14), random.Next(3, 14)) * 250, 100.0 * random.Next(1, 8));
        var (way, box) = (Vec.AtAngle(random.Next(24) * Math.PI / 12), Plan.Rectangle(at, size, size));
        return kind switch
        {
            0 => [Plan.Polygon([at, at + way * 2 * size, at + way * 2 * size + way.Normal * Width()])],
            1 => [Plan.Rectangle(at, 2 * size, Width())],
            2 => [box, Plan.Rectangle(at + new Vec(size + Hair(), Hair()), size, size)],
            3 => [box, Plan.Rectangle(at + new Vec(size + Hair(), size + Hair()), size, size)],
            4 => [Plan.Circle(at, size), Plan.Circle(at + way * (size + Hair()), size)],
            5 => [Plan.Rectangle(new Vec(at.X, size / 2 + Hair()), size, size)],
            6 => [Plan.Circle(new Vec(at.X, SideMm - size / 2 + Hair()), size, sides: 4 * random.Next(1, 13))],
            7 => [Plan.Rectangle(new Vec(size / 2 + Hair() + 200 * random.Next(2), size / 2 + Hair()), size, size)],
            _ => [Plan.Rectangle(new Vec(at.X, -size / 2 + Width()), size, size)],
        };
    }

    private double Hair() => Hairs[random.Next(Hairs.Length)] * (2 * random.Next(2) - 1);

    private double Width() => Hairs[random.Next(3, Hairs.Length)];
}
