using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Idealisation.Sketch;

namespace SlabOpenings.Core.Tests.Idealisation;

internal sealed class SupportTests
{
    private static readonly Vec Middle = new(6000, 4000);

    [TestCase(2700, null, true)]
    [TestCase(2600, null, false)]
    [TestCase(2600, 450.0, true)]
    [TestCase(7000, null, true)]
    public void A_column_must_reach_within_the_gap(double topMm, double? gapMm, bool carries)
    {
        var floor = FlatSlab().Column("M", Square(6000, 4000, 400), 0, topMm).Floor(new DesignBasis { SupportGapMm = gapMm });
        Assert.That(floor.Columns.Ids().Contains("M"), Is.EqualTo(carries));
    }

    [Test]
    public void Duplicate_and_stacked_columns_are_one()
    {
        var plan = Square(6000, 4000, 400);
        var floor = FlatSlab().Column("M", plan).Column("Copy", plan, 0, 3100).Column("Casing", Square(6000, 4000, 500))
            .Column("Foot", Square(3000, 4000, 400), 0, 2000).Column("Neck", Square(3000, 4000, 400), 2000).Floor();

        Assert.That(floor.Columns, Has.Count.EqualTo(8));
        Assert.That((floor.Columns.Called("M").Footprint.Area, floor.Columns.Called("M").Note),
            Is.EqualTo((160_000.0, "3 duplicates merged")));
    }

    [Test]
    public void A_columns_stiffness_is_that_of_the_storeys_below_and_above()
    {
        var plan = Plan.Rectangle(Middle, 300, 600);
        var column = FlatSlab().Column("M", plan).Column("Upper", plan, TopMm, TopMm + 4000).Floor().Columns.Called("M");

        var perInertia = 4 * EcmMpa * (1 / 3000.0 + 1 / 4000.0);
        Assert.That(column.AxialNPerMm, Is.EqualTo(EcmMpa * 180_000 / 3000).Within(0.01).Percent);
        Assert.That(Math.Abs(column.Rotation.Axis.Y), Is.EqualTo(1).Within(1e-9));
        Assert.That(column.Rotation.AlongNmm, Is.EqualTo(perInertia * 5.4e9).Within(0.01).Percent);
        Assert.That(column.Rotation.AcrossNmm, Is.EqualTo(perInertia * 1.35e9).Within(0.01).Percent);
    }

    [Test]
    public void A_head_counts_within_its_cone()
    {
        var floor = FlatSlab().Column("M", Square(6000, 4000, 400), 0, 2800).Column("Head", Square(6000, 4000, 2000), 2800)
            .Floor();
        Assert.That(floor.Columns.Called("M").Footprint.Area, Is.EqualTo(800 * 800).Within(1));
    }

    [Test]
    public void Proportions_decide_between_column_and_wall()
    {
        var floor = FlatSlab().Wall("Pier", Plan.Box(2000, 4000, 2800, 4200)).Column("Blade", Plan.Box(4000, 4000, 5200, 4200))
            .Wall("W", Plan.Box(7000, 4000, 11_000, 4300)).Column("Hidden", Square(9000, 4150, 300)).Floor();

        Assert.That(floor.Columns.Ids(), Does.Contain("Pier").And.Not.Contain("Hidden").And.Not.Contain("Blade"));
        Assert.That(floor.Walls.Ids(), Is.EqualTo(new[] { "Blade", "W" }));
    }

    [TestCase("Concrete", 200, null, true, false)]
    [TestCase("Concrete", 200, false, true, true)]
    [TestCase("Concrete", 80, true, false, false)]
    [TestCase("Masonry", 300, null, true, false)]
    [TestCase("Masonry", 175, null, true, true)]
    [TestCase("Masonry", 175, false, false, false)]
    [TestCase("Masonry", 115, true, false, false)]
    [TestCase("Generic", 200, null, true, true)]
    [TestCase("Plasterboard", 200, true, false, false)]
    public void A_wall_must_qualify_as_a_support(string material, double thicknessMm, bool? claim, bool bears, bool doubted)
    {
        var sketch = FlatSlab().Wall("W", Plan.Rectangle(Middle, 5000, thicknessMm), material: material, bearing: claim);
        var floor = sketch.Floor();

        Assert.That((floor.Walls.Count == 1, floor.ToConfirm.Count == 1, floor.Notes.Count == 1),
            Is.EqualTo((bears, doubted, !bears)));
        var overruled = sketch.Floor(new DesignBasis { Members = [new MemberRule { Match = new Match("W"), Bearing = !bears }] });
        Assert.That((overruled.Walls.Count == 1, overruled.ToConfirm.Count), Is.EqualTo((!bears, 0)));
    }

    [Test]
    public void A_masonry_wall_with_a_gap_at_its_head_does_not_bear() =>
        Assert.That(FlatSlab().Wall("W", Plan.Rectangle(Middle, 5000, 300), 0, 2900, "Masonry").Floor().Walls, Is.Empty);

    [TestCase(2000)]
    [TestCase(1000)]
    public void A_hanging_wall_is_a_load(double bottomMm)
    {
        var floor = FlatSlab().Slab("Ground", Bay, -200, 0).Wall("W", Plan.Rectangle(Middle, 5000, 200), bottomMm).Floor();
        Assert.That(floor.Walls, Is.Empty);
        Assert.That(floor.Standing.Single().PermanentKn, Is.EqualTo(25 * (3000 - bottomMm) / 1000).Within(1e-6));
    }

    [Test]
    public void A_shallow_lintel_over_a_wide_opening_is_no_support()
    {
        var body = Stepped(
            new Prism(Plan.Box(1000, 4000, 3000, 4200), 0, 2700), new Prism(Plan.Box(8000, 4000, 11_000, 4200), 0, 2700),
            new Prism(Plan.Box(1000, 4000, 11_000, 4200), 2700, 3000));
        var wall = FlatSlab().Member("W", MemberKind.Wall, body).Floor().Walls.Single();
        Assert.That(wall.Axis.Select(line => line.Length),
            Is.EquivalentTo(new[] { 2000.0, 3000 }).Using<double>((a, b) => Math.Abs(a - b) < 0.1));
    }

    [Test]
    public void Axes_meet_at_butted_mitred_and_bent_corners()
    {
        var channel = Plan.Box(2000, 2000, 5000, 6000).Minus(Plan.Box(2200, 2200, 5000, 5800));
        var floor = FlatSlab().Wall("U", channel).Wall("Butt", Plan.Box(4800, 2200, 5000, 5800))
            .Wall("M1", Plan.Polygon([new(7000, 2000), new(10_000, 2000), new(10_000, 2200), new(7200, 2200)]))
            .Wall("M2", Plan.Polygon([new(7000, 2000), new(7200, 2200), new(7200, 5000), new(7000, 5000)])).Floor();

        double LengthOf(string id) => floor.Walls.Called(id).Axis.Sum(line => line.Length);
        Assert.That(new[] { LengthOf("U"), LengthOf("Butt"), LengthOf("M1"), LengthOf("M2") },
            Is.EqualTo(new[] { 2800.0 + 3800 + 2800, 3800, 2900, 2900 }).Within(0.1));
    }

    [TestCase(24, 24)]
    [TestCase(48, 40)]
    [TestCase(360, 360)]
    public void A_curved_walls_axis_is_unbroken(int outerSides, int innerSides)
    {
        var arc = Plan.Circle(Middle, 6200, outerSides).Minus(Plan.Circle(Middle, 5800, innerSides))
            .And(Plan.Box(0, 4000, 12_000, 8000));
        var axis = FlatSlab().Wall("W", arc).Floor().Walls.Single().Axis;

        var ends = axis.SelectMany(line => new[] { line.Start, line.End }).ToList();
        Assert.That(axis.Sum(line => line.Length), Is.EqualTo(Math.PI * 3000).Within(1).Percent);
        Assert.That(ends.Count(end => ends.Count(other => other.DistanceTo(end) < 0.01) == 1), Is.EqualTo(2));
    }

    [Test]
    public void Leaves_and_copies_of_a_wall_give_one_line()
    {
        var floor = FlatSlab().Wall("Inner", Plan.Box(2000, 4000, 9000, 4200)).Wall("InnerCopy", Plan.Box(2000, 4000, 9000, 4200))
            .Wall("Outer", Plan.Box(1800, 4300, 9200, 4480), material: "Brick").Floor();
        Assert.That(floor.Walls.Ids(), Is.EqualTo(new[] { "Inner" }));
    }

    [Test]
    public void A_downstand_adds_its_T_section_and_ends_on_the_columns_centres()
    {
        var floor = FlatSlab().Column("A", Square(3000, 4000, 400), 0, 2500).Column("B", Square(9000, 4000, 400))
            .Member("Beam", MemberKind.Beam, Body.Upright(Plan.Box(2900, 3850, 8800, 4150), 2500, TopMm)).Floor();
        var beam = floor.Beams.Single();

        // A flange of 1300 x 250 on a web of 300 x 500, their centres 375 apart.
        var addedMm4 = 300 * Math.Pow(500, 3) / 12 + 325_000.0 * 150_000 / 475_000 * 375 * 375;
        Assert.That(beam.BendingNmm2, Is.EqualTo(EcmMpa * addedMm4).Within(0.01).Percent);
        Assert.That(beam.WeightKnM, Is.EqualTo(3.75).Within(1e-6));
        Assert.That(beam.Axis.Single().Length, Is.EqualTo(6000).Within(0.1));
        Assert.That(floor.Columns.Called("A").Note, Is.EqualTo("carries beam Beam"));
    }

    [Test]
    public void A_steel_beam_acts_alone()
    {
        // IPE 300 without its root fillets; the tables give 83.56e6 mm4 with them.
        Prism Strip(double widthMm, double bottomMm, double topMm) =>
            new(Plan.Rectangle(new Vec(3250, 500), 5100, widthMm), bottomMm, topMm);
        var body = Stepped(Strip(150, 2700, 2710.7), Strip(7.1, 2710.7, 2989.3), Strip(150, 2989.3, 3000));
        var beam = FlatSlab().Member("B", MemberKind.Beam, body, "Steel S355").Floor().Beams.Single();
        Assert.That(beam.BendingNmm2,
            Is.EqualTo(210_000 * (150 * Math.Pow(300, 3) - 142.9 * Math.Pow(278.6, 3)) / 12).Within(0.01).Percent);
    }

    [Test]
    public void Only_the_stretch_with_nothing_beneath_loads_the_floor()
    {
        var floor = FlatSlab().Wall("Below", Plan.Box(2000, 4000, 5000, 4200)).Grid(TopMm, 6000, "U")
            .Wall("Above", Plan.Box(2000, 4000, 9000, 4200), TopMm, TopMm + 1000).Floor();

        Assert.That(floor.Standing.Single().PermanentKn, Is.EqualTo(25 * 0.2 * (4 - 0.125)).Within(0.01));
        Assert.That(floor.Standing[0].CarriesUnknownLoad, Is.False);
    }

    [Test]
    public void A_column_that_holds_up_a_floor_has_an_unknown_load_until_the_basis_gives_it()
    {
        var sketch = FlatSlab().Column("T", Square(6000, 4000, 400), TopMm, 6000)
            .Column("T2", Square(6000, 4000, 400), TopMm, 5900)
            .Slab("Roof", Bay, 6000, 6200, "Timber");
        var given = sketch.Floor(
            new DesignBasis { Members = [new MemberRule { Match = new Match("T"), PermanentKn = 90, ImposedKn = 30 }] });

        Assert.That(sketch.Floor().Standing.Single().CarriesUnknownLoad);
        Assert.That(given.Standing.Select(load => (load.PermanentKn, load.ImposedKn, load.CarriesUnknownLoad)),
            Is.EqualTo(new[] { (90.0, 30.0, false) }));
    }
}
