using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Idealisation.Floors;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Idealisation.Sketch;

namespace SlabOpenings.Core.Tests.Idealisation;

internal sealed class SlabTests
{
    [Test]
    public void Layers_give_the_structural_thickness_its_level_and_the_finishes()
    {
        var slab = new Sketch().Grid().With(new Slab(Named("S"), Body.Upright(Bay, 3000, 3350))
        {
            Materials = [new("Screed", 60), new("Insulation", 40), new("Beton C25/30", 250)],
        }).Idealise().Slab("S");

        Assert.That((slab.ThicknessMm, slab.TopMm, slab.Concrete?.FckMpa, slab.SkipReason),
            Is.EqualTo((250.0, 3250.0, (int?)25, (string?)null)));
        Assert.That(slab.ModelledFinishesKnM2, Is.EqualTo(0.06 * 22 + 0.04 * 1).Within(1e-9));
    }

    [Test]
    public void An_unknown_material_of_ordinary_thickness_is_assumed_to_be_concrete()
    {
        var slab = new Sketch().Grid().Slab("S", Bay, material: "<Unnamed>").Floor().Slabs.Single();
        Assert.That(slab.IsKnownConcrete, Is.False);
    }

    [TestCase("Oak", "timber")]
    [TestCase("Porenbeton", "aerated")]
    [TestCase("Hollow block floor", "joists and blocks")]
    [TestCase("Composite deck", "composite deck")]
    [TestCase("Screed", "finish")]
    public void Other_floors_are_skipped_unless_the_basis_says_otherwise(string material, string word)
    {
        var sketch = new Sketch().Grid().Slab("S", Bay, material: material, cutouts: [Cut("O", Square(3000, 3000, 500))]);
        var structure = sketch.Idealise();

        Assert.That(structure.Slab("S").SkipReason, Does.Contain(word));
        Assert.That(structure.Opening("O").ReferReason, Is.EqualTo(structure.Slab("S").SkipReason));
        Assert.That(sketch.Idealise(new DesignBasis { Slabs = [new SlabRule { Analyse = true }] }).Floors, Has.Count.EqualTo(1));
        Assert.That(sketch.Idealise(new DesignBasis { Slabs = [new SlabRule { Analyse = true, Zone = Bay }] }).Floors, Is.Empty);
    }

    [Test]
    public void A_slab_on_another_is_a_finish_that_loads_it()
    {
        var structure = FlatSlab().Slab("Topping", Bay, TopMm, TopMm + 100).Request("R", Square(3000, 3000, 300), 2900, 3500)
            .Idealise();

        Assert.That(structure.Slab("Topping").SkipReason, Does.Contain("lies on S"));
        Assert.That(structure.Floors.Single().Slabs.Single().ModelledFinishesKnM2, Is.EqualTo(2.5).Within(1e-9));
        Assert.That(structure.Openings.Single().SlabId, Is.EqualTo("S"));
    }

    [Test]
    public void A_plinth_loads_the_floor_where_it_lies()
    {
        var floor = FlatSlab().Slab("Plinth", Square(3000, 3000, 2000), TopMm, TopMm + 300).Floor();
        Assert.That(floor.Standing.Single().PermanentKn, Is.EqualTo(25 * 0.3 * 4).Within(1e-9));
        Assert.That(floor.Slabs.Single().ModelledFinishesKnM2, Is.Null);
    }

    [Test]
    public void A_topping_and_its_planks_are_one_filigree_slab()
    {
        var slab = new Sketch().Grid().Slab("P", Bay, 3000, 3060, "Filigree").Slab("T", Bay, 3060, 3260).Idealise()
            .Floors.Single().Slabs.Single();
        Assert.That(
            (slab.System.Kind, slab.ThicknessMm, slab.System.PlankMm), Is.EqualTo((FloorSystem.Filigree, 260.0, (double?)60)));
    }

    [Test]
    public void A_duplicate_is_analysed_once()
    {
        var structure = FlatSlab().Slab("Architect", Bay, material: "Default").Idealise();
        Assert.That(structure.Floors.Single().Slabs, Has.Count.EqualTo(1));
        Assert.That(structure.Slab("Architect").SkipReason, Does.Contain("repeats S"));
    }

    [Test]
    public void Of_two_concrete_duplicates_the_load_bearing_one_is_kept()
    {
        var body = Body.Upright(Bay, Sketch.SoffitMm, Sketch.TopMm);
        var engineers = new Slab(new Element("Z", "Z"), body) { Materials = [new("Concrete")], LoadBearing = true };
        Assert.That(FlatSlab().With(engineers).Idealise().Floors.Single().Id, Is.EqualTo("Z"));
    }

    [Test]
    public void A_slab_on_low_foundation_walls_bears_on_the_ground()
    {
        var sketch = new Sketch().Slab("S", Bay).Wall("A", Plan.Box(0, 0, 12_000, 300), 2000)
            .Wall("B", Plan.Box(0, 7700, 12_000, 8000), 2000);
        Assert.That(sketch.Idealise().Slab("S").SkipReason, Does.Contain("ground"));
        Assert.That(sketch.Floor(new DesignBasis { Slabs = [new SlabRule { Analyse = true }] }).Walls, Has.Count.EqualTo(2));
    }

    [Test]
    public void A_slab_over_a_partial_basement_is_skipped() =>
        Assert.That(new Sketch().Grid().Slab("S", Plan.Box(0, 0, 30_000, 8000)).Idealise().Slab("S").SkipReason,
            Does.Contain("only a part"));

    [Test]
    public void Planks_are_known_by_their_shape()
    {
        var sketch = new Sketch().Grid();
        for (var i = 0; i < 10; i++)
            sketch.Slab($"P{i}", Plan.Box(1200 * i, 0, 1200 * (i + 1), 8000));
        Assert.That(sketch.Idealise().Slabs.Select(slab => slab.System.Kind), Has.All.EqualTo(FloorSystem.HollowCore));
    }

    [Test]
    public void Strips_that_the_basis_calls_solid_are_no_planks()
    {
        var sketch = new Sketch().Grid();
        for (var i = 0; i < 10; i++)
            sketch.Slab($"P{i}", Plan.Box(1200 * i, 0, 1200 * (i + 1), 8000));
        var basis = new DesignBasis { Slabs = [new SlabRule { System = FloorSystem.Solid }] };
        Assert.That(sketch.Idealise(basis).Slabs.Select(slab => slab.System.Kind), Has.All.EqualTo(FloorSystem.Solid));
    }

    [TestCase("Topping")]
    [TestCase("Filigree plank")]
    public void A_filigree_slab_is_skipped_for_an_unread_opening_in_either_part(string host)
    {
        var structure = new Sketch().Grid().Slab("Filigree plank", Bay, 3000, 3060).Slab("Topping", Bay, 3060, 3130)
            .With(new UnreadElement(Named("O"), UnreadKind.Cutout, "no body", host)).Idealise();
        Assert.That(structure.Floors, Is.Empty);
        Assert.That(structure.Slab("Topping").SkipReason, Does.Contain("The opening O"));
    }

    [Test]
    public void A_duplicate_does_not_stand_in_for_a_slab_with_an_unread_opening() =>
        Assert.That(
            FlatSlab().Slab("T", Bay).With(new UnreadElement(Named("O"), UnreadKind.Cutout, "no body", "T")).Idealise().Floors,
            Is.Empty);

    [Test]
    public void Ribs_are_known_by_their_shape()
    {
        var ribs = Enumerable.Range(0, 20).Select(i => new Prism(Plan.Box(600 * i, 0, 600 * i + 150, 8000), 3000, 3250));
        var sketch = new Sketch().Grid().With(new Slab(Named("S"), Stepped([.. ribs, new Prism(Bay, 3250, 3380)])));
        Assert.That(sketch.Idealise().Slab("S").System.Ribs?.Main, Is.EqualTo(new RibSize(600, 150)));
    }

    [Test]
    public void A_ramp_is_skipped()
    {
        var steps = Stepped([.. Enumerable.Range(0, 6)
            .Select(i => new Prism(Plan.Box(2000 * i, 0, 2000 * (i + 1), 8000), 3000 + 20 * i, 3250 + 20 * i))]);
        var sketch = new Sketch().Grid().With(new Slab(Named("S"), steps with { IsExact = false }));
        Assert.That(sketch.Idealise().Slab("S").SkipReason, Does.Contain("slopes"));
    }

    [Test]
    public void What_could_not_be_read_is_reported_and_costs_only_itself()
    {
        var bowTie = Plan.Polygon([new(0, 0), new(900, 900), new(900, 0), new(0, 900)]);
        var structure = FlatSlab().Slab("Twisted", bowTie).Column("Bent", bowTie).Request("Odd", bowTie)
            .Request("Good", Square(3000, 3000, 200))
            .Slab("Upper", Bay, 6000, 6250).Grid(TopMm, 6000, "U")
            .With(new UnreadElement(Named("Lost"), UnreadKind.Cutout, "#7 is no solid", "Upper")).Idealise();

        Assert.That(structure.Floors.Single().ToConfirm.Single(), Does.Contain("Bent"));
        Assert.That(structure.Notices.Single().Text, Does.Contain("Bent"));
        Assert.That(structure.Slab("Twisted").SkipReason, Does.Contain("could not be read"));
        Assert.That(structure.Slab("Upper").SkipReason, Does.Contain("#7 is no solid"));
        Assert.That(structure.Openings.Select(opening => opening.ReferReason ?? ""), Has.Exactly(2).Contain("could not be read"));
    }

    [Test]
    public void A_rule_that_matches_nothing_is_reported()
    {
        var basis = new DesignBasis
        {
            Source = "basis.json",
            Slabs = [new SlabRule { Match = new Match(Storey: "Level 9"), Place = "slabs[0]" },
                new SlabRule { Place = "slabs[1]" }],
            Openings = [new OpeningRule { Place = "openings[0]" }],
            Members = [new MemberRule { Match = new Match(Name: "C0*"), Place = "members[0]" }],
        };
        Assert.That(FlatSlab().Idealise(basis).Notices.Select(notice => notice.Place),
            Is.EqualTo(new[] { "basis.json, slabs[0]", "basis.json, openings[0]" }));
    }

    [TestCase(11_000, 0)]
    [TestCase(14_000, 1)]
    public void A_zone_that_misses_its_slabs_is_reported(double x, int notices)
    {
        var basis = new DesignBasis { Slabs = [new SlabRule { Zone = Square(x, 4000, 3000) }] };
        Assert.That(FlatSlab().Idealise(basis).Notices.Select(notice => notice.Text),
            Has.Exactly(notices).Items.And.All.Contain("zone lies outside"));
    }

    [TestCase(20, false, 0)]
    [TestCase(20, true, 1)]
    [TestCase(300, false, 1)]
    public void A_chamfer_is_no_recess_but_a_rebate_or_a_wide_splay_is(double widthMm, bool isExact, int recesses)
    {
        var body = Stepped(
            new Prism(Bay, SoffitMm, TopMm - 20), new Prism(Plan.Box(widthMm, 0, 12_000, 8000), TopMm - 20, TopMm));
        var sketch = new Sketch().Grid().With(new Slab(Named("S"), body with { IsExact = isExact }));
        Assert.That(sketch.Floor().Openings, Has.Count.EqualTo(recesses));
    }

    [Test]
    public void A_speck_of_a_member_is_passed_over_in_silence()
    {
        var sketch = FlatSlab().Column("Speck", Square(3000, 3000, 1), SoffitMm - 2);
        Assert.That((sketch.Idealise().Notices.Count, sketch.Floor().Columns.Count), Is.EqualTo((0, 6)));
    }

    [Test]
    public void A_slab_on_grade_is_skipped_by_its_name_and_says_so() =>
        Assert.That(
            new Sketch().Grid().Slab("Slab on Grade", Bay).Idealise().Slabs.Single().SkipReason, Does.StartWith("By its name"));

    [Test]
    public void A_remark_gives_a_shared_name_once()
    {
        var remarks = new Remarks();
        foreach (var id in new[] { "a", "b", "c" })
            remarks.Note("Left out", new Element(id, "Wall"));
        Assert.That(remarks.Notes.Single(), Is.EqualTo("Left out: Wall and 2 more."));
    }

    [Test]
    public void Cancelling_stops_the_work() =>
        Assert.That(
            () => Idealiser.Idealise(FlatSlab().Model, DesignBasis.Empty, new CancellationToken(canceled: true)),
            Throws.InstanceOf<OperationCanceledException>());
}
