using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Analysis.Meshing;

/// <summary>A floor drawn carelessly: holes and lines on a coarse grid, which coincide, touch or just miss.</summary>
internal sealed record RandomFloor(Geometry Domain, IReadOnlyList<Segment> Lines)
{
    public static RandomFloor Of(int seed)
    {
        var random = new Random(seed);
        var carelessness = new[] { 0, 1e-6, 0.5, 1.5, 4, 40 }[seed % 6];
        var holes = Enumerable.Range(0, 6).Select(i => (i % 3) switch
        {
            0 => Plan.Rectangle(GridPoint(), 2000, 2000),
            1 => Plan.Circle(GridPoint(), 20 + 1000 * random.NextDouble(), 8 + random.Next(100)),
            _ => Plan.Factory.CreateMultiPointFromCoords([.. Enumerable.Range(0, 3).Select(_ => GridPoint().ToCoordinate())])
                .ConvexHull(),
        });
        var domain = Plan.Box(0, 0, 8000, 8000).Minus(Plan.Union(holes.ToList()));
        List<Segment> lines = [.. Enumerable.Range(0, 12).Select(_ => new Segment(GridPoint(), GridPoint()))];
        foreach (var line in lines.Take(6).Concat(domain.Segments().OrderByDescending(side => side.Length).Take(4)).ToList())
            lines.Add(new(Blur(line.At(random.NextDouble() - 0.5)), Blur(line.At(random.NextDouble() + 0.5))));

        var move = AffineTransformation.RotationInstance(seed % 5 == 0 ? 0 : random.NextDouble());
        if (seed % 7 == 0)
            move.Translate(-7.4e8, -1.04e9);
        return new(move.Transform(domain), [.. lines.Select(line => new Segment(Moved(line.Start), Moved(line.End)))]);

        Vec GridPoint() => Blur(new Vec(random.Next(-1, 10), random.Next(-1, 10)) * 1000);

        Vec Blur(Vec point) => point + new Vec(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1) * carelessness;

        Vec Moved(Vec point) => Vec.Of(move.Transform(point.ToCoordinate(), new Coordinate()));
    }

    /// <summary>Six copies of a line, each a few millimetres off, and six lines through almost one point of them.</summary>
    public static Segment[] Bundle(Segment line, int seed)
    {
        var random = new Random(seed);
        var copies = Enumerable.Range(0, 6).Select(_ => new Segment(Blur(line.Start), Blur(line.End)));
        var star = Enumerable.Range(0, 6)
            .Select(_ => Vec.AtAngle(6 * random.NextDouble()) * 2000)
            .Select(arm => new Segment(Blur(line.Middle - arm), Blur(line.Middle + arm)));
        return [.. copies, .. star];

        Vec Blur(Vec point) => point + new Vec(random.NextDouble() - 0.5, random.NextDouble() - 0.5) * (2 + seed % 5 * 2);
    }
}
