using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Assessment;

namespace SlabOpenings.Core.Tests.FloorSystems;

/// <summary>A whole plank has q l² / 8 = 13.275 × 4.5 = 59.7 kNm, and 39.8 kN at each end.</summary>
internal sealed class PlankFloorTests
{
    private const double WholeKnm = 59.74;

    [TestCase(70, 70, false, Verdict.Minor)]
    [TestCase(70, 70, true, Verdict.Minor)]
    [TestCase(400, 300, false, Verdict.Adequate)]
    [TestCase(400, 300, true, Verdict.Refer)]
    [TestCase(1000, 1200, false, Verdict.Refer)]
    public void Without_capacities_only_the_limits_pass_a_hole(double alongMm, double acrossMm, bool isCut, Verdict verdict)
    {
        var floor = Floors.Planks().Hole(3000, 3000, alongMm, acrossMm);

        var opening = (isCut ? floor.Cut() : floor).Opening();

        Assert.That((opening.Verdict, opening.Provisional), Is.EqualTo(((Verdict?)verdict, true)));
        Assert.That(opening.Reason.Contains("plank: momentKnm, shearKn"), Is.EqualTo(verdict == Verdict.Refer));
    }

    [TestCase(400, 1000, "A plank loses 1000 mm of its width, where the limit is 400 mm.")]
    [TestCase(1500, 300, "The hole runs 1500 mm along a plank, where the limit is 1000 mm.")]
    public void A_broken_limit_is_told_in_millimetres(double alongMm, double acrossMm, string sentence) =>
        Assert.That(Floors.Planks().Hole(3000, 3000, alongMm, acrossMm).Opening().Reason, Does.StartWith(sentence));

    [Test]
    public void Two_cut_webs_of_seven_leave_five_sevenths_of_the_capacity()
    {
        var bending = Floors.Planks().Hole(3000, 3000, 400, 300).Cut().WithCapacities(120).Opening().Check("plank-bending");

        Assert.That(bending.Demand, Is.EqualTo(WholeKnm).Within(0.1).Percent);
        Assert.That(bending.Resistance, Is.EqualTo(120 * 5.0 / 7).Within(0.1).Percent);
    }

    [TestCase(70, Verdict.Adequate)]
    [TestCase(64, Verdict.Relocate)]
    public void A_plank_that_fails_sheds_the_load_of_its_cut_webs_to_its_neighbours(double capacityKnm, Verdict verdict)
    {
        var opening = Floors.Planks().Hole(3000, 3000, 400, 300).Cut().WithCapacities(capacityKnm).Opening();

        Assert.That(opening.Check("plank-neighbour-bending").Demand, Is.EqualTo(WholeKnm * 8 / 7).Within(0.1).Percent);
        Assert.That(opening.Check("plank-joint").Demand, Is.EqualTo(13.275 / 7).Within(0.1).Percent);
        Assert.That(opening.Verdict, Is.EqualTo(verdict));
    }

    [TestCase(100, Verdict.Strengthen)]
    [TestCase(75, Verdict.Relocate)]
    public void A_hole_of_a_planks_width_gets_headers_that_load_the_planks_beside_it(double capacityKnm, Verdict verdict)
    {
        // Each header takes half of 2.5 m and half of 1 m of plank. A neighbour keeps two thirds of a header's reaction.
        const double HeaderKn = 13.275 * 1.75;
        var opening = Floors.Planks().Hole(3000, 3000, 1000, 1200).WithCapacities(capacityKnm).Opening();

        var checks =
            opening.Remedies.Single(remedy => remedy.Kind == RemedyKinds.SteelHeader).Checks.ToDictionary(check => check.Kind);
        Assert.That(checks["header-bending"].Demand, Is.EqualTo(HeaderKn * 1.2 / 8).Within(1).Percent);
        Assert.That(checks["plank-neighbour-bending"].Demand, Is.EqualTo(WholeKnm + HeaderKn / 3 * 2.5).Within(1).Percent);
        Assert.That(opening.Verdict, Is.EqualTo(verdict));
    }

    [Test]
    public void Holes_that_pass_alone_fail_side_by_side_in_one_plank()
    {
        var assessment = Floors.Planks().Hole(3000, 2650, 300, 300).Hole(3500, 3300, 300, 300, "B").Assess();

        Assert.That(assessment.Openings.Select(result => result.Verdict), Is.All.EqualTo(Verdict.Relocate));
        Assert.That(assessment.Opening("A").JudgedWith, Is.EqualTo(["B"]));
    }

    [TestCase("Hollow core slab 200", "hollow-core")]
    [TestCase("Spiroll PPD 219", "hollow-core")]
    [TestCase("Kanaalplaatvloer A200", "hollow-core")]
    [TestCase("Spannbeton-Hohldiele", "hollow-core")]
    [TestCase("Filigree 200", "filigree")]
    [TestCase("Breedplaatvloer", "filigree")]
    [TestCase("Elementdecke d=20", "filigree")]
    [TestCase("Ribbed slab", "ribbed")]
    [TestCase("Waffle 900", "waffle")]
    public void A_name_gives_the_system_as_an_assumption_and_the_basis_overrules_it(string name, string system)
    {
        var floor = Floors.OnWalls(4000, 3600, 200).Named(name);

        var (assumed, given) = (SystemOf(floor), SystemOf(floor.With(new SlabRule { System = FloorSystem.Solid })));

        Assert.That((assumed.Kind.Word(), assumed.Origin), Is.EqualTo((system, Origin.Assumed)));
        Assert.That((given.Kind, given.Origin), Is.EqualTo((FloorSystem.Solid, Origin.Given)));
    }

    [TestCase(false)]
    [TestCase(true)]
    public void Planks_that_are_modelled_one_by_one_as_slabs_or_beams_give_the_same_answer(bool asBeams)
    {
        var whole = Floors.OnWalls(6000, 7200, 200).Hole(3000, 3000, 1000, 1200).WithCapacities(100)
            .With(new SlabRule { Plank = new() { WeightKnM2 = 3.36111 } });
        var floor = Enumerable.Range(0, 6).Aggregate(whole with { Model = whole.Model with { Slabs = [] } }, (built, i) =>
        {
            var (element, body) = (new Element($"P{i}", "Hollow core 200"),
                Body.Upright(Plan.Box(-100, 1200 * i, 6100, 1200 * i + 1200), 3000, 3200));
            return asBeams
                ? built.With(new Member(element, MemberKind.Beam, body) { Materials = [new("Concrete C45/55")] })
                : built.With(new Slab(element, body));
        });

        var opening = floor.Opening();

        Assert.That(opening.Verdict, Is.EqualTo(Verdict.Strengthen), opening.Reason);
        Assert.That(opening.Chosen!.Utilisation, Is.EqualTo(0.791).Within(0.005));
    }

    private static SlabSystem SystemOf(Mockup floor) =>
        Idealiser.Idealise(floor.Model, floor.Basis, default).Slabs.Single().System;
}
