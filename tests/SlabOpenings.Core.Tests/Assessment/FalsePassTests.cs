using NetTopologySuite.Geometries.Utilities;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Assessment;

/// <summary>Openings that look harmless to a check which stands in the wrong place.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class FalsePassTests
{
    private static readonly Bars Light = new(8, 200);

    private static Mockup Span(double widthMm, Bars main) =>
        Mockup.OneWay(widthMm, 0, 5000).WithBars(main, new(12, 150), Light, Light);

    [Test]
    public void Cutting_a_skew_slot_is_never_better_than_forming_it([Values(20, 35, 70)] int degrees)
    {
        var slot = AffineTransformation.RotationInstance(degrees * Math.PI / 180, 2500, 2000)
            .Transform(Plan.Rectangle(new Vec(2500, 2000), 200, 2000));
        var floor = Span(4000, new(16, 125)).Request("slot", slot);
        Assert.That(floor.Cut().Checked().Utilisation, Is.GreaterThanOrEqualTo(floor.Checked().Utilisation!.Value));
    }

    [TestCase(120)]
    [TestCase(260)]
    public void Bridges_between_slots_along_a_wall_carry_the_whole_reaction(double slotWidth)
    {
        // Three bridges of 200 are left of 2400 mm.
        var result = Span(2400, new(16, 125))
            .Request("a", Plan.Box(110, 200, 110 + slotWidth, 1100)).Request("b", Plan.Box(110, 1300, 110 + slotWidth, 2200))
            .Assess().Opening("a");
        var mean = 13.275 * 2.4 * (2.5 - 0.11 - slotWidth / 1000) / 0.6;
        Assert.That(result.Check("shear").Demand, Is.InRange(mean, 1.6 * mean));
    }

    [Test]
    public void A_chase_along_a_wall_is_checked_for_shear_at_its_own_depth()
    {
        var result = Span(3000, new(12, 150)).Recess("chase", Plan.Box(110, -100, 230, 3100), 80).Opening();
        Assert.That(result.Check("shear").Value("d"), Is.LessThan(200 - 80 - 25));
    }

    [Test]
    public void Sleeves_that_take_the_compression_zone_answer_for_it()
    {
        // m_Ed = 95.4 against 105.4 kNm/m, and against 83.6 with 40 % of the concrete left.
        var floor = Sleeves(Span(2500, new(16, 125)).With(new SlabRule { ImposedKnM2 = 14.5 }));
        var result = floor.Assess().Opening("s4");
        Assert.That(result.Check("bending-bottom-x").UtilisationBefore, Is.LessThan(1));
        Assert.That(result.Verdict, Is.Not.AnyOf(Verdict.Minor, Verdict.Adequate));
    }

    [Test]
    public void A_recess_beyond_the_links_of_a_column_is_checked_at_its_own_depth()
    {
        var floor = Mockup.FlatSlab().With(new SlabRule { ImposedKnM2 = 4 }).Recess("tray", Plan.Box(750, -800, 1350, 800), 110);
        var shear = floor.Checked().Check("shear");

        Assert.That(shear.Utilisation, Is.GreaterThan(1));
        Assert.That(shear.Section!.Value.Middle.X, Is.LessThan(1000));
    }

    [Test]
    public void A_row_of_cores_cannot_all_miss_the_bars()
    {
        var result = Sleeves(Span(2500, new(16, 200))).Cut().Checked();
        Assert.That(result.Check("bending-bottom-x").Value("η_b"), Is.EqualTo(1 - 166 / 250.0).Within(0.05));
        Assert.That(result.Utilisation, Is.GreaterThan(1));
    }

    [Test]
    public void A_tongue_without_top_bars_is_not_left_to_plain_concrete()
    {
        var cut = Plan.Box(2000, 2000, 3140, 3600).Minus(Plan.Box(1900, 2200, 2940, 3400));
        var floor = Mockup.OneWay(6000, 0, 5000).WithBars(new(16, 100), new(16, 100), Bars.None, Bars.None).Request("cut", cut);
        Assert.That(floor.Cut().Checked().Check("bending-top-x").Utilisation, Is.GreaterThan(1));
    }

    [Test]
    public void A_band_narrower_than_the_slab_is_thick_does_not_pass_on_bars_that_may_miss_it()
    {
        var result = Span(6000, new(16, 100))
            .Request("a", Plan.Box(1500, 2000, 3500, 2900)).Request("b", Plan.Box(1500, 3020, 3500, 3900)).Assess().Opening("a");
        Assert.That(result.Verdict, Is.Not.AnyOf(Verdict.Minor, Verdict.Adequate));
        Assert.That(result.Check("band-bending").Utilisation, Is.GreaterThan(1));
        Assert.That(result.Reason, Does.Contain("120 mm wide"));
    }

    [Test]
    public void A_wider_opening_in_front_of_a_walls_end_never_lowers_its_punching()
    {
        var floor = Mockup.Slab(Plan.Box(0, 0, 6000, 5000), 220).Wall("stub", Plan.Box(2900, 0, 3100, 2500))
            .Wall("west", Plan.Box(0, 0, 200, 5000), "Masonry").Wall("east", Plan.Box(5800, 0, 6000, 5000), "Masonry");
        Assert.That(Punching(1000), Is.GreaterThan(Punching(550)));

        double Punching(double width) =>
            floor.Request("duct", Plan.Rectangle(new Vec(3000, 2850), width, 400)).Opening().Check("punching").Utilisation;
    }

    [Test]
    public void An_opening_answers_for_the_piers_beside_an_existing_slot()
    {
        // The piers, 800 mm in all, take 69 % of the 130 kN on the new edge, and the slab's own load.
        var bars = new Bars(16, 100);
        var result = Mockup.OneWay(3000, 0, 5000).WithBars(bars, bars, bars, bars)
            .Request("old", Plan.Box(400, 400, 700, 2600)).Request("new", Plan.Box(1250, 1200, 1850, 1800))
            .With(new OpeningRule { Match = new(Name: "old"), Stage = Stage.Existing })
            .With(new OpeningRule { Match = new(Name: "new"), EdgeLoadKnM = 40 }).Assess().Opening("new");
        Assert.That(result.Check("shear").Demand, Is.GreaterThan((0.69 * 1.35 * 40 * 2.4 + 13.275 * 3 * 1.6) / 0.8));
    }

    [TestCase(5400)]
    [TestCase(5500)]
    [TestCase(5600)]
    public void Bending_is_checked_where_a_zone_of_bars_ends(double end)
    {
        var heavy = new Dictionary<BarLayer, Bars> { [BarLayer.TopX] = new(16, 100) };
        var check = Mockup.Slab(Plan.Box(-100, 0, 7000, 2000), 200).WithBars(new(12, 150), Light, Light, Light)
            .Wall("A", Plan.Box(-100, 0, 100, 2000), "Masonry").Wall("B", Plan.Box(4900, 0, 5100, 2000), "Masonry")
            .With(new SlabRule { Zone = Plan.Box(2000, -100, end, 2100), Bars = heavy })
            .Request("hole", Plan.Rectangle(new Vec(6500, 1000), 300, 300)).With(new OpeningRule { EdgeLoadKnM = 10 })
            .Opening().Check("bending-top-x");
        Assert.That(check.Section!.Value.Middle.X, Is.EqualTo(end).Within(10));
    }

    [Test]
    public void Shear_is_checked_on_the_thin_side_of_a_step()
    {
        var thick = new Slab(new Element("thick", "Thick"), Body.Upright(Plan.Box(4000, 0, 5100, 6000), 2850, 3200));
        var mockup = Mockup.Slab(Plan.Box(-100, 0, 4000, 6000), 200).With(thick)
            .Wall("A", Plan.Box(-100, 0, 100, 6000), "Masonry").Wall("B", Plan.Box(4900, 0, 5100, 6000), "Masonry");
        var floor = new LocalFloor(Idealiser.Idealise(mockup.Model, mockup.Basis, default).Floors.Single(), mockup.Basis);
        Assert.That(
            Stations.ForShear(floor, new Perforation(floor, [])).Select(line => floor.Axes.ToModel(line.Middle).X),
            Has.Some.InRange(3990, 3999));
    }

    [TestCase(30)]
    [TestCase(90)]
    public void The_plate_does_not_count_on_a_neck_that_is_too_narrow_to_check(double gap)
    {
        var mockup = Mockup.OneWay(6000, 0, 5000).Request("a", Plan.Box(2000, 2000, 3000, 3000))
            .Request("b", Plan.Circle(new Vec(2500, 3250 + gap), 500)).Request("c", Plan.Circle(new Vec(1000, 250 + gap), 500));
        var assessed = mockup.Assess();
        var concrete = assessed.Floors.Single().Moments!.After.Concrete;

        Assert.That(concrete.Contains(Plan.Point(new Vec(2500, 3000 + gap / 2))), Is.False);
        Assert.That(concrete.Contains(Plan.Point(new Vec(1000, gap / 2))), Is.False);
        Assert.That(assessed.Opening("b").Reason, Does.Contain("between it and the next opening"));
        Assert.That(assessed.Opening("c").Reason, Does.Contain("between it and the slab's edge"));
    }

    [Test]
    public void A_strip_in_line_with_a_narrow_hole_takes_up_what_is_redistributed_beyond_it()
    {
        var mockup = Mockup.OneWay(6000, 0, 5000, 10_000).With(new SlabRule { Redistribution = 0.7 })
            .Request("pipe", Plan.Circle(new Vec(3500, 3000), 180));
        var floor = new LocalFloor(Idealiser.Idealise(mockup.Model, mockup.Basis, default).Floors.Single(), mockup.Basis);
        var checks = FloorChecks.Of(floor, default);
        var line = new Segment(floor.Axes.ToLocal(new Vec(2000, 2750)), floor.Axes.ToLocal(new Vec(2000, 3250)));

        // Both spans loaded, at 0.4 L: q L² (0.12 − 0.4 × 0.7 / 8) = 13.275 × 25 × 0.085.
        Assert.That(checks.Bending(line, BarLayer.BottomX).After.Demand, Is.EqualTo(28.2).Within(3).Percent);
    }

    private static Mockup Sleeves(Mockup floor) =>
        Enumerable.Range(0, 9).Aggregate(
            floor, (with, i) => with.Request($"s{i}", Plan.Circle(new Vec(2500, 250 + 250 * i), 150)));
}
