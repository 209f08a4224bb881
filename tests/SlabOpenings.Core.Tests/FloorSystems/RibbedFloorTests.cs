using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Assessment;

namespace SlabOpenings.Core.Tests.FloorSystems;

internal sealed class RibbedFloorTests
{
    [TestCase(120, Verdict.Minor)]
    [TestCase(400, Verdict.Adequate)]
    public void A_hole_between_two_ribs_needs_no_works(double sizeMm, Verdict verdict)
    {
        var opening = Floors.Ribbed().Hole(3000, 3600, sizeMm, sizeMm).Opening();

        Assert.That((opening.Verdict, opening.Remedies.Count), Is.EqualTo(((Verdict?)verdict, 0)));
        Assert.That(opening.Reason, Does.StartWith("It lies between the ribs."));
    }

    [Test]
    public void The_same_hole_on_a_rib_gets_cross_members_and_bars_in_both_neighbours()
    {
        var opening = Floors.Ribbed().Hole(3000, 3900, 400, 400).Opening();

        Assert.That(opening.Reason, Does.StartWith("It cuts 1 rib."));
        Assert.That((opening.Verdict, opening.Chosen?.Kind), Is.EqualTo(((Verdict?)Verdict.Strengthen, RemedyKinds.RibBars)));
        Assert.That(
            opening.Chosen!.Checks.Select(check => check.Kind), Is.SupersetOf(["cross-member-bending", "cross-member-shear"]));
        var along = opening.Chosen.Bars.Where(set => set.Face == BarFace.Bottom).SelectMany(set => set.Lines)
            .Where(bar => bar.Length > 5000);
        Assert.That(along.Select(bar => Math.Round(bar.Middle.Y / 100)).Distinct(), Is.EquivalentTo([33.0, 45.0]));
    }

    [Test]
    public void A_sawn_rib_gets_steel_headers_only_where_its_neighbours_have_bars_to_spare()
    {
        var floor = Floors.Ribbed().Hole(3000, 3900, 600, 600).Cut();

        Assert.That(floor.Opening().Verdict, Is.EqualTo(Verdict.Relocate));
        var spare = floor.WithBars(new(20, 300), new(8, 200), new(8, 200), new(8, 200)).Opening();
        Assert.That((spare.Verdict, spare.Chosen?.Kind), Is.EqualTo(((Verdict?)Verdict.Strengthen, RemedyKinds.SteelHeader)),
            spare.Reason);
    }

    [TestCase(3900, true)]
    [TestCase(4500, false)]
    public void Headers_that_meet_on_one_rib_name_each_other(double yMm, bool meet)
    {
        var floor = Floors.Ribbed().Hole(1000, 2700, 600, 600).Hole(1000, yMm, 600, 600, "B").Cut()
            .WithBars(new(25, 300), new(8, 200), new(8, 200), new(8, 200)).With(new SlabRule { ImposedKnM2 = 0 });

        var opening = floor.Assess().Opening("A");

        Assert.That(opening.Chosen?.Kind, Is.EqualTo(RemedyKinds.SteelHeader));
        Assert.That(opening.ToConfirm.Any(text => text.Contains("combined with those for B")), Is.EqualTo(meet));
    }

    [TestCase(400, 600, "outermost rib")]
    [TestCase(3600, 2400, "cuts 4 ribs")]
    public void A_hole_that_no_neighbours_can_carry_is_referred(double y, double acrossMm, string cause)
    {
        var opening = Floors.Ribbed().Hole(3000, y, 600, acrossMm).Opening();

        Assert.That(opening.Verdict, Is.EqualTo(Verdict.Refer));
        Assert.That(opening.Reason, Does.Contain(cause));
    }

    [Test]
    public void Modelled_troughs_give_the_ribs_and_the_weight_without_a_word_in_the_basis()
    {
        var floor = Floors.OnWalls(6000, 6120, 340);
        var plan = floor.Model.Slabs[0].Body.Shadow;
        var troughs = Plan.Union(Enumerable.Range(0, 10).Select(i => Plan.Box(100, 120 + 600 * i, 5900, 600 + 600 * i)));
        var ribbed =
            floor.Reshaped(slab => slab with { Body = new([new(plan.Minus(troughs), 3000, 3280), new(plan, 3280, 3340)], plan) });

        var assessment = ribbed.Hole(3000, 2760, 300, 300, "between").Hole(1500, 4260, 300, 300, "on").Assess();

        Assert.That(assessment.Openings.Select(result => result.Opening.Element.Id), Is.EquivalentTo(["between", "on"]));
        Assert.That(assessment.Opening("between").Reason, Does.StartWith("It lies between the ribs."));
        Assert.That(assessment.Opening("on").Reason, Does.StartWith("It cuts 1 rib."));
        Assert.That(assessment.Opening("on").ToConfirm, Has.Some.Contains("ribbed slab, as its shape suggests"));
        var (areaM2, volumeM3) = (6.2 * 6.12, 6.2 * 6.12 * 0.34 - 10 * 5.8 * 0.48 * 0.28);
        Assert.That(
            assessment.Floors[0].LoadKn, Is.EqualTo(1.35 * (25 * volumeM3 + 1.5 * areaM2) + 4.5 * areaM2).Within(3).Percent);
    }

    [TestCase("Waffle", 1000, "punching")]
    [TestCase("Voided", 1000, "punching")]
    [TestCase("Waffle", 350, "does not hold its control perimeter")]
    public void A_core_beside_a_column_is_checked_for_punching_if_the_solid_zone_holds_the_perimeter(
        string system, double solidMm, string expected)
    {
        var opening = Mockup.FlatSlab()
            .With(new SlabRule
            {
                System = Enum.Parse<FloorSystem>(system),
                ImposedKnM2 = 0.5,
                Ribs = new() { SolidMm = solidMm }
            })
            .WithBars(new(12, 150), new(12, 150), new(16, 100), new(16, 100))
            .Hole(380, 0, 140, 140).Opening();

        if (expected == "punching")
            Assert.That(opening.Check(expected).Utilisation, Is.GreaterThan(opening.Check(expected).UtilisationBefore));
        else
            Assert.That((opening.Verdict, opening.Reason.Contains(expected)), Is.EqualTo(((Verdict?)Verdict.Refer, true)),
                opening.Reason);
    }
}
