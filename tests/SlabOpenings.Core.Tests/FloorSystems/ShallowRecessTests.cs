using NetTopologySuite.Geometries;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Assessment;

namespace SlabOpenings.Core.Tests.FloorSystems;

/// <summary>A recess in the top of up to 25 mm reaches no web or rib. Beside a request, a modelled one is existing.</summary>
internal sealed class ShallowRecessTests
{
    private const string Allowed = "that the floor's design allows for the recess R";

    /// <summary>Over the plank from y = 2400 to 3600, and over the ribs at y = 2700 and 3300.</summary>
    private static readonly Polygon Recess = Plan.Box(1500, 2500, 2500, 3500);

    [TestCase("planks", "thins the top flange")]
    [TestCase("ribs", "thins the topping")]
    public void A_new_one_is_referred(string system, string cause)
    {
        var opening = (system == "planks" ? Floors.Planks().WithCapacities(120) : Floors.Ribbed())
            .Recess("R", Recess, 25).Cut().Opening();

        Assert.That(opening.Verdict, Is.EqualTo(Verdict.Refer));
        Assert.That(opening.Reason, Does.Contain(cause));
    }

    [Test]
    public void An_existing_one_takes_nothing_from_a_plank_and_is_to_be_confirmed()
    {
        var opening = InPlanks(depthMm: 25);

        // 13.275 × 6² / 8, on the five webs of seven that the hole leaves.
        Assert.That(opening.Check("plank-bending").Demand, Is.EqualTo(59.74).Within(0.1).Percent);
        Assert.That(opening.Check("plank-bending").Resistance, Is.EqualTo(120 * 5.0 / 7).Within(0.1).Percent);
        Assert.That(opening.Verdict, Is.EqualTo(Verdict.Adequate));
        Assert.That(opening.ToConfirm, Has.Member(Allowed));
    }

    [Test]
    public void A_deeper_one_counts_as_a_hole_in_the_plank()
    {
        var opening = InPlanks(depthMm: 30);

        Assert.That(opening.Check("plank-hole-width").Demand, Is.EqualTo(1000));
        Assert.That(opening.Verdict, Is.GreaterThan(Verdict.Strengthen));
        Assert.That(opening.ToConfirm, Has.No.Member(Allowed));
    }

    [Test]
    public void An_existing_one_cuts_no_rib_and_a_deeper_one_does()
    {
        // The troughs, less a tenth, take 0.8 × 0.9 × 280 mm of the depth. Each rib carries 0.6 m of floor over 6 m.
        const double RibKnm = (1.35 * (25 * (0.34 - 0.8 * 0.9 * 0.28) + 1.5) + 1.5 * 3) * 0.6 * 6 * 6 / 8;

        var (shallow, deep) = (BetweenRibs(depthMm: 25), BetweenRibs(depthMm: 30));

        Assert.That(shallow.Check("rib-bending-bottom").Demand, Is.EqualTo(RibKnm).Within(3).Percent);
        Assert.That(shallow.ToConfirm, Has.Member(Allowed));
        Assert.That(deep.Check("rib-bending-bottom").Demand, Is.GreaterThan(1.2 * RibKnm));
        Assert.That(deep.ToConfirm, Has.No.Member(Allowed));
    }

    private static OpeningResult InPlanks(double depthMm) =>
        Floors.Planks().WithCapacities(120).Recess("R", Recess, depthMm).Hole(3000, 3000, 400, 300).Assess().Opening("A");

    /// <summary>The hole lies beyond the first rib beside the recess.</summary>
    private static OpeningResult BetweenRibs(double depthMm) =>
        Floors.Ribbed().Recess("R", Recess, depthMm).Hole(3000, 4200, 400, 400).Assess().Opening("A");
}
