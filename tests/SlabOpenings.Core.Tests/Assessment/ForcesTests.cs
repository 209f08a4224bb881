using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Assessment;

/// <summary>
/// Loads, patterns and strips against beam theory. A 50 mm pipe changes no force, and reads them where it lies.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class ForcesTests
{
    private const double Permanent = 1.35 * 6.5;
    private const double Imposed = 1.5 * 3;

    private static readonly Bars Heavy = new(12, 100);

    private static Mockup TwoSpans => Mockup.OneWay(12_000, 0, 5000, 10_000).WithBars(Heavy, Heavy, Heavy, Heavy);

    [Test]
    public void A_single_span_has_the_moment_and_shear_of_statics()
    {
        var result = Mockup.OneWay(12_000, 0, 5000).Request("span", Pipe(2500)).Request("support", Pipe(263)).Assess();
        Assert.That(
            result.Opening("span").Check("bending-bottom-x").Demand,
            Is.EqualTo((Permanent + Imposed) * 25 / 8).Within(2).Percent);
        Assert.That(
            result.Opening("support").Check("shear").Demand,
            Is.EqualTo((Permanent + Imposed) * (2.5 - 0.263)).Within(3).Percent);
        Assert.That(result.Floors[0].LoadKn, Is.EqualTo((Permanent + Imposed) * 5.2 * 12).Within(0.01).Percent);
        Assert.That(result.Floors[0].ReactionKn, Is.EqualTo(result.Floors[0].LoadKn).Within(1e-4).Percent);
    }

    [Test]
    public void Imposed_load_is_patterned()
    {
        // At 0.4 L of two equal spans: 0.070 for load on both, 0.095 for load on one.
        var demand = TwoSpans.Request("pipe", Pipe(2000)).Opening().Check("bending-bottom-x").Demand;
        Assert.That(demand, Is.EqualTo((0.070 * Permanent + 0.095 * Imposed) * 25).Within(2).Percent);
    }

    [Test]
    public void Redistribution_raises_the_span_by_what_the_support_sheds()
    {
        var demand = TwoSpans.With(new SlabRule { Redistribution = 0.7 })
            .Request("pipe", Pipe(2000))
            .Opening()
            .Check("bending-bottom-x").Demand;
        Assert.That(demand, Is.EqualTo((0.070 + 0.4 * 0.3 * 0.125) * (Permanent + Imposed) * 25).Within(3).Percent);
    }

    [Test]
    public void A_cantilever_is_never_redistributed()
    {
        var floor = Mockup.Slab(Plan.Box(-100, 0, 7000, 12_000), 200)
            .Wall("A", Plan.Box(-100, 0, 100, 12_000), "Masonry").Wall("B", Plan.Box(4900, 0, 5100, 12_000), "Masonry")
            .With(new SlabRule { Redistribution = 0.7 }).Request("pipe", Pipe(5300));
        Assert.That(
            floor.Opening().Check("bending-top-x").Demand,
            Is.EqualTo((Permanent + Imposed) * 1.7 * 1.7 / 2).Within(3).Percent);
    }

    [TestCase(3.0, 0.85 * 1.35 * 6.5 + 1.5 * 3)]
    [TestCase(1.0, 1.35 * 6.5 + 1.5 * 0.7 * 1)]
    public void The_worse_of_6_10a_and_6_10b_governs(double imposed, double expectedKnM2)
    {
        var floor = Mockup.OneWay(12_000, 0, 5000).With(new SlabRule { ImposedKnM2 = imposed }).Request("pipe", Pipe(2500));
        var result = (floor with { Basis = floor.Basis with { Combination = CombinationRule.Twin } }).Opening();
        Assert.That(result.Check("bending-bottom-x").Demand, Is.EqualTo(expectedKnM2 * 25 / 8).Within(2).Percent);
    }

    [Test]
    public void A_hole_loses_its_load_and_gains_the_load_on_its_edge()
    {
        var result = Mockup.OneWay(6000, 0, 5000).Request("stair", Plan.Rectangle(new Vec(2500, 3000), 2000, 1000))
            .With(new OpeningRule { EdgeLoadKnM = 4 }).Assess();
        Assert.That(
            result.Floors[0].LoadKn,
            Is.EqualTo((Permanent + Imposed) * (5.2 * 6 - 2) + 1.35 * 4 * 6).Within(0.01).Percent);
    }

    [Test]
    public void The_bands_beside_a_wide_hole_carry_the_whole_span_moment()
    {
        // Bands of 500 are one strip each. Per band: 1.5 m of slab over the ends, 0.5 m over the middle metre.
        var result = Mockup.OneWay(3000, 0, 4000).Request("hole", Plan.Rectangle(new Vec(2000, 1500), 1000, 2000)).Opening();
        var statics = (Permanent + Imposed) * (1.5 * 16 / 8 - 1.0 * (0.5 * 2 - 0.5 * 0.25)) / 0.5;
        Assert.That(result.Check("bending-bottom-x").Demand, Is.InRange(statics, 1.2 * statics));
    }

    private static NetTopologySuite.Geometries.Polygon Pipe(double x) => Plan.Circle(new Vec(x, 6000), 50);
}
