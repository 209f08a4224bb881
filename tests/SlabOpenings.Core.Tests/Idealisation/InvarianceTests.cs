using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Idealisation.Sketch;

namespace SlabOpenings.Core.Tests.Idealisation;

internal sealed class InvarianceTests
{
    [Test]
    public void Turning_mirroring_moving_and_reordering_change_only_coordinates([Range(101, 128)] int seed)
    {
        var (model, motion) = (Building(new Random(seed)), Motion.Seeded(seed));
        var original = Idealiser.Idealise(model, DesignBasis.Empty, CancellationToken.None);
        var moved = Idealiser.Idealise(motion.Apply(model), DesignBasis.Empty, CancellationToken.None);

        Assert.That(original.Floors.Select(floor => floor.Id), Is.EqualTo(new[] { "S", "Roof" }));
        Assert.That(original.Floors.Concat(moved.Floors).SelectMany(StructureFacts.Faults), Is.Empty);
        Assert.That(StructureFacts.Differences(original, moved, motion), Is.Empty);
    }

    /// <summary>Round dimensions, so that edges coincide as they do in real models.</summary>
    private static BuildingModel Building(Random random)
    {
        double Any(int from, int to, int step = 100) => from + step * random.Next((to - from) / step + 1);
        NetTopologySuite.Geometries.Polygon Anywhere(double width, double depth) =>
            Plan.Rectangle(new Vec(Any(0, 12_000), Any(0, 8000)), width, depth);

        var jointMm = Any(6600, 7000);
        var west = Plan.Box(0, 0, jointMm, 8000).Minus(Plan.Box(2000, 0, Any(2400, 4000), 600)).Minus(Square(1500, 5000, 400))
            .Minus(Square(2500, 6100, 400));
        var sketch = new Sketch().Grid().Grid(TopMm, 6000, "U")
            .Slab("S", west, cutouts: [Cut("O", Anywhere(800, 600)), Cut("Recess", Anywhere(600, 600), 3200),
                Cut("Shaft", Plan.Box(3000, 3000, 5000, 5000))])
            .Slab("T", Plan.Box(jointMm + Any(0, 20, 10), 0, 12_000, 8000), Any(2950, 3050, 50))
            .Slab("Screed", Plan.Box(0, 0, 5000, 8000), TopMm, TopMm + 60, "Screed")
            .Slab("Drop", Square(9500, 4000, 2000), 2800, 3000).Column("M", Plan.Circle(new Vec(9500, 4000), 400, 16), 0, 2800)
            .Slab("Roof", Bay, 6000, 6200)
            .Wall("Core", Plan.Box(3000, 3000, 5000, 5000).Minus(Plan.Box(3200, 3200, 5000, 4800)), 0, Any(3000, 6000, 3000))
            .Wall("Gable", Plan.Box(12_000, 0, 12_200, Any(6000, 9000)), 0, 6000)
            .Wall("Leaf", Plan.Box(12_200, 0, 12_400, 5000), material: "Brick")
            .Wall("Return", Plan.Box(9000, -200, 12_200, 0))
            .Member("Beam", MemberKind.Beam, Body.Upright(Plan.Box(700, 7350, 5800, 7650), 2500, 3000));
        for (var i = 0; i < 3; i++)
        {
            sketch.Wall($"W{i}", i % 2 == 0 ? Anywhere(Any(600, 4000, 200), 200) : Anywhere(200, Any(600, 4000, 200)))
                .Wall($"P{i}", Anywhere(Any(1000, 4000, 200), 200), TopMm, 6000, "Masonry")
                .Request($"R{i}", Anywhere(Any(200, 1200, 200), 400), 2900, Any(3400, 6400, 3000));
        }

        return sketch.Model;
    }
}
