using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Tests;

/// <summary>Puts the same building elsewhere: mirrored, turned, moved, and with its elements in another order.</summary>
internal sealed record Motion(bool Mirror, double TurnDeg, double DxMm, double DyMm, double DzMm, int Shuffle)
{
    public static Motion None { get; } = new(false, 0, 0, 0, 0, 0);

    private AffineTransformation Forwards =>
        AffineTransformation.ScaleInstance(Mirror ? -1 : 1, 1).Rotate(TurnDeg * Math.PI / 180).Translate(DxMm, DyMm);

    /// <summary>As far away as map coordinates go, up to 10,000 km.</summary>
    public static Motion Seeded(int seed)
    {
        var random = new Random(seed);
        var reachMm = Math.Pow(10, 4 + seed % 7);
        return new Motion(
            seed % 2 == 1, random.NextDouble() * 360, random.NextDouble() * reachMm, -random.NextDouble() * reachMm,
                random.NextDouble() * 4e5, seed);
    }

    public BuildingModel Apply(BuildingModel model)
    {
        var random = new Random(Shuffle);
        T[] Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];
        Body Moved(Body body) => new(
            Shuffled(body.Prisms.Select(prism => new Prism(Place(prism.Plan), prism.BottomMm + DzMm, prism.TopMm + DzMm))),
                Place(body.Shadow), body.IsExact);
        Cutout[] Cutouts(IEnumerable<Cutout> cutouts) =>
            Shuffled(cutouts.Select(cutout => cutout with { Body = Moved(cutout.Body) }));
        return model with
        {
            Slabs = Shuffled(model.Slabs.Select(slab => slab with { Body = Moved(slab.Body), Cutouts = Cutouts(slab.Cutouts) })),
            Members = Shuffled(model.Members.Select(member => member with { Body = Moved(member.Body) })),
            Requests = Cutouts(model.Requests),
            Unread = Shuffled(model.Unread),
        };
    }

    public Geometry Undo(Geometry shape) =>
        AffineTransformation.RotationInstance(-TurnDeg * Math.PI / 180).Scale(Mirror ? -1 : 1, 1)
            .Transform(AffineTransformation.TranslationInstance(-DxMm, -DyMm).Transform(shape));

    public double UndoDeg(double directionDeg) => Mirror ? 180 - (directionDeg - TurnDeg) : directionDeg - TurnDeg;

    /// <summary>Rounding can fold a sliver over, and a host hands over valid shapes only.</summary>
    private Geometry Place(Geometry shape) =>
        Forwards.Transform(shape) is var placed && placed.IsValid ? placed : GeometryFixer.Fix(placed);
}
