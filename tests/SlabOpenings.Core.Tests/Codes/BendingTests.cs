using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;

namespace SlabOpenings.Core.Tests.Codes;

internal sealed class BendingTests
{
    private static readonly Materials C30 = new(30, 500, NationalValues.Recommended);

    // Kostka (2019), recomputed.
    [TestCase(628.3, 190, 50.04)]
    [TestCase(561, 190, 44.86)]
    [TestCase(550, 190, 44.01)]
    [TestCase(904.8, 189, 70.48)]
    // Fladr (2012), recomputed.
    [TestCase(335, 126, 17.82)]
    [TestCase(262, 125, 13.91)]
    [TestCase(262, 26, 2.64)]
    public void Resistance_matches_the_published_examples(double area, double d, double expected) =>
        Assert.That(Bending.Resistance(C30, area, d), Is.EqualTo(expected).Within(0.01));

    [Test]
    public void Minimum_area_matches_the_published_example() =>
        Assert.That(Bending.MinimumArea(C30, 190), Is.EqualTo(286.5).Within(0.2).Percent);

    [Test]
    public void Bars_that_do_not_yield_count_at_their_strain()
    {
        // With x = 0.7 d = 140: stress 700 x 0.3 / 0.7 = 300 MPa, force 0.8 x 140 x 20 = 2240 kN, lever arm 144 mm.
        Assert.That(Bending.Resistance(C30, 2240e3 / 300, 200), Is.EqualTo(2240 * 0.144).Within(1e-6).Percent);
    }

    [Test]
    public void National_values_and_high_strength_reach_the_stress_block()
    {
        // C70: lambda 0.75, eta 0.9, f_cd 0.85 x 70 / 1.4 = 42.5; 1000 kN needs a block of 26.14 mm.
        var materials = new Materials(70, 550, new NationalValues { AlphaCc = 0.85, GammaC = 1.4, GammaS = 1.1 });
        Assert.That(Bending.Resistance(materials, 2000, 250), Is.EqualTo(236.93).Within(0.01));
    }

    [Test]
    public void A_heavily_reinforced_section_allows_less_redistribution()
    {
        // x = 3000 x 434.8 / 16000 = 81.5 mm, so 0.44 + 1.25 x 81.5 / 200.
        Assert.That(Bending.LeastRedistribution(C30, 3000, 200), Is.EqualTo(0.9495).Within(1e-3));
        Assert.That(Bending.LeastRedistribution(C30, 300, 200), Is.EqualTo(0.7));
    }

    [TestCase(8, 500)]
    [TestCase(100, 500)]
    [TestCase(30, 220)]
    [TestCase(double.NaN, 500)]
    public void Materials_outside_the_code_are_refused(double fck, double fyk) =>
        Assert.That(() => new Materials(fck, fyk, NationalValues.Recommended), Throws.TypeOf<ArgumentOutOfRangeException>());
}
