using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Idealisation.Sketch;

namespace SlabOpenings.Core.Tests.Idealisation;

internal sealed class OpeningTests
{
    private static readonly NetTopologySuite.Geometries.Polygon Hole = Square(3000, 4000, 1000);

    [Test]
    public void Elements_stacked_per_layer_and_repeating_the_body_are_one_hole()
    {
        var structure = new Sketch().Grid()
            .Slab("S", Bay.Minus(Hole), cutouts: [Cut("A", Hole, 3000, 3200), Cut("B", Hole, 3200, 3250)]).Idealise();
        var opening = structure.Openings.Single();

        Assert.That((opening.Element.Id, opening.Recess, opening.Stage),
            Is.EqualTo(("A", (Recess?)null, new Input<Stage>(Stage.Planned, Origin.Assumed))));
        Assert.That((structure.Slab("S").Plan.Area, structure.Floors[0].Outline.Area), Is.EqualTo((95e6, 96e6)));
        Assert.That(structure.Notices, Is.Empty);
    }

    [Test]
    public void Recesses_are_told_from_holes()
    {
        var body = Stepped(new Prism(Bay.Minus(Square(8000, 4000, 500)), 3000, 3040), new Prism(Bay, 3040, 3250));
        var structure = new Sketch().Grid().With(new Slab(Named("S"), body) { Cutouts = [Cut("Top", Hole, 3200)] }).Idealise();

        Assert.That(structure.Openings.Select(opening => opening.Recess),
            Is.EqualTo(new[] { new Recess(40, false), new Recess(50, true) }));
        Assert.That(structure.Slab("S").Plan.Area, Is.EqualTo(96e6));
        Assert.That(structure.Floors.Single().Parts.Single().ThicknessMm, Is.EqualTo(250));
    }

    [Test]
    public void An_element_that_cuts_nothing_gets_a_notice()
    {
        var structure = FlatSlab(Cut("High", Hole, 4000, 4500), Cut("Aside", Square(20_000, 0, 500))).Idealise();
        Assert.That((structure.Openings.Count, structure.Notices.Count), Is.EqualTo((0, 2)));
    }

    [Test]
    public void Pockets_in_a_straight_edge_are_notches_and_corners_are_not()
    {
        var plan = Bay.Minus(Plan.Box(2000, 0, 3000, 600)).Minus(Plan.Box(11_800, 7800, 12_000, 8000))
            .Minus(Plan.Box(1000, 7000, 5000, 8000));
        var floor = new Sketch().Grid().Slab("S", plan, cutouts: [Cut("E", Square(8000, 0, 800))]).Floor();

        Assert.That(floor.Openings.Select(opening => (opening.Element.Id, opening.Form, Math.Round(opening.Plan.Area))),
            Is.EqualTo(new[] { ("E", OpeningForm.Notch, 320_000.0), ("S-notch-1", OpeningForm.Notch, 600_000.0) }));
        Assert.That(floor.Outline.Area, Is.EqualTo(plan.Area + 600_000).Within(1));
    }

    [Test]
    public void With_requests_other_holes_exist_unless_the_basis_says_otherwise()
    {
        var sketch = FlatSlab(Cut("O", Hole)).Request("R", Square(8000, 4000, 300));
        var given = sketch.Idealise(
            new DesignBasis { Openings = [new OpeningRule { Match = new Match("O"), Stage = Stage.Cut, EdgeLoadKnM = 3 }] });

        Assert.That(sketch.Idealise().Openings.Select(opening => opening.Stage.Value),
            Is.EqualTo(new[] { Stage.Existing, Stage.Planned }));
        Assert.That((given.Opening("O").Stage, given.Opening("O").EdgeLoadKnM),
            Is.EqualTo((new Input<Stage>(Stage.Cut, Origin.Given), (double?)3)));
    }

    [TestCase(3000)]
    [TestCase(6000)]
    public void A_hole_that_a_column_fills_always_exists(double columnTopMm)
    {
        var plan = Square(6000, 4000, 400);
        var floor = FlatSlab(Cut("O", plan)).Column("M", plan, 0, columnTopMm)
            .Floor(new DesignBasis { Openings = [new OpeningRule { Stage = Stage.Cut }] });

        Assert.That(floor.Openings.Single() is { IsFilled: true, Stage.Value: Stage.Existing, Hits: null });
        Assert.That(floor.Columns.Ids(), Does.Contain("M"));
    }

    [Test]
    public void A_request_gives_an_opening_in_each_floor_and_a_rule_for_it_reaches_all()
    {
        var structure = FlatSlab().Slab("Upper", Bay, 6000, 6250).Grid(TopMm, 6000, "U").Request("R", Hole, 2000, 7000)
            .Idealise(new DesignBasis { Openings = [new OpeningRule { Match = new Match("R"), Stage = Stage.Cut }] });
        Assert.That(structure.Openings.Select(opening => (opening.Element.Id, opening.SlabId!, opening.Stage.Value)),
            Is.EqualTo(new[] { ("R", "S", Stage.Cut), ("R-Upper", "Upper", Stage.Cut) }));
    }

    [TestCase(3170, 3300, 80.0)]
    [TestCase(3100, 3350, null)]
    [TestCase(3030, 3250, null)]
    [TestCase(3100, 3150, null)]
    public void A_request_that_goes_part_way_is_a_recess_unless_it_means_a_hole(double bottomMm, double topMm, double? depthMm) =>
        Assert.That(FlatSlab().Request("R", Hole, bottomMm, topMm).Idealise().Opening("R").Recess?.DepthMm, Is.EqualTo(depthMm));

    [Test]
    public void A_request_and_its_modelled_hole_are_one_opening()
    {
        var opening = FlatSlab(Cut("O", Hole)).Request("R", Square(3100, 4000, 1000)).Idealise().Openings.Single();
        Assert.That((opening.Element.Id, opening.Plan.Area), Is.EqualTo(("R", 1.1e6)));
    }

    [Test]
    public void A_request_within_a_shaft_takes_no_concrete()
    {
        var structure = FlatSlab(Cut("O", Hole)).Request("R", Square(3000, 4000, 200)).Idealise();
        Assert.That(structure.Opening("R") is { Plan.IsEmpty: true, SlabId: "S", ReferReason: null });
        Assert.That(structure.Floors[0].Openings.Single().Element.Id, Is.EqualTo("O"));
    }

    [Test]
    public void Requests_that_all_miss_suggest_files_that_do_not_line_up()
    {
        var structure = FlatSlab().Request("R", Hole, 1000, 1500).Idealise();
        Assert.That(structure.Opening("R").ReferReason, Does.Contain("meets no slab"));
        Assert.That(structure.Notices.Single().Text, Does.Contain("line up"));
    }

    [TestCase(6000, 840, null)]
    [TestCase(6000, 800, "column C10")]
    [TestCase(3000, 4000, "column T above")]
    public void A_request_hits_what_it_overlaps_by_more_than_20_mm(double x, double y, string? hit) =>
        Assert.That(
            FlatSlab().Column("T", Square(3000, 4000, 300), TopMm, 6000).Request("R", Square(x, y, 300)).Idealise()
                .Opening("R").Hits,
            Is.EqualTo(hit));

    [TestCase(0, 3000)]
    [TestCase(100, 3000)]
    [TestCase(200, 3000)]
    [TestCase(200, 6000)]
    public void A_shaft_whose_rim_follows_its_walls_does_not_hit_them(double intoWallsMm, double wallTopMm)
    {
        var inside = Plan.Box(3000, 3000, 5000, 5000);
        var floor = FlatSlab(Cut("O", inside.Grown(intoWallsMm)))
            .Wall("U", Plan.Box(2800, 2800, 5200, 5000).Minus(inside), 0, wallTopMm)
            .Wall("I", Plan.Box(2800, 5000, 5200, 5200), 0, wallTopMm).Floor();

        Assert.That(floor.Openings.Single() is { Hits: null, IsFilled: false });
        Assert.That(floor.Openings[0].Plan.Area, Is.EqualTo(4e6).Within(1));
        Assert.That(floor.Walls.SelectMany(wall => wall.Axis).Sum(line => line.Length), Is.EqualTo(4 * 2200).Within(0.1));
    }

    [Test]
    public void A_modelled_hole_across_a_wall_hits_it() =>
        Assert.That(FlatSlab(Cut("O", Hole)).Wall("W", Plan.Box(1000, 3900, 9000, 4100)).Idealise().Opening("O").Hits,
            Is.EqualTo("wall W"));

    [Test]
    public void Nothing_supports_the_floor_inside_an_existing_hole()
    {
        var floor = FlatSlab(Cut("O", Square(6000, 4000, 3000))).Column("M", Square(6000, 5000, 300))
            .Wall("W", Plan.Box(1000, 3900, 11_000, 4100))
            .Request("R", Square(2000, 2000, 100)).Floor();

        Assert.That(floor.Columns.Ids(), Does.Not.Contain("M"));
        Assert.That(floor.Walls.Single().Axis.Sum(line => line.Length), Is.EqualTo(7000).Within(0.1));
    }
}
