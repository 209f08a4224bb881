using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Idealisation.Sketch;

namespace SlabOpenings.Core.Tests.Idealisation;

internal sealed class FloorTests
{
    [Test]
    public void Slabs_that_touch_are_one_floor_tiled_by_their_thicknesses()
    {
        var floor = new Sketch().Grid().Slab("S", Plan.Box(0, 0, 7000, 8000)).Slab("T", Plan.Box(7010, 0, 12_000, 8000), 3050)
            .Floor();

        Assert.That(floor.Outline.Area, Is.EqualTo(96e6).Within(1));
        Assert.That(floor.Parts.Select(part => (part.Slab.Element.Id, part.ThicknessMm)),
            Is.EqualTo(new[] { ("S", 250.0), ("T", 200.0) }));
        Assert.That(floor.Parts.Sum(part => part.Plan.Area), Is.EqualTo(96e6).Within(1));
        Assert.That(floor.ToConfirm.Single(), Does.Contain("movement joints"));
        Assert.That(floor.Openings, Is.Empty);
    }

    [Test]
    public void Overlaps_count_once() =>
        Assert.That(
            new Sketch().Grid().Slab("S", Plan.Box(0, 0, 7000, 8000)).Slab("T", Plan.Box(6000, 0, 12_000, 8000)).Floor()
                .Parts.Sum(part => part.Plan.Area),
            Is.EqualTo(96e6).Within(1));

    [Test]
    public void Precast_slabs_stay_apart()
    {
        var structure = new Sketch().Grid().Slab("S", Plan.Box(0, 0, 6000, 8000), material: "Precast concrete")
            .Slab("T", Plan.Box(6000, 0, 12_000, 8000), material: "Precast concrete").Idealise();
        Assert.That(structure.Floors.Select(floor => floor.Name), Is.EqualTo(new[] { "Level 1", "Level 1, part 2" }));
    }

    [Test]
    public void A_slab_in_pieces_lies_in_several_floors()
    {
        var pieces = Plan.Union(
            [Plan.Box(0, 0, 12_000, 3000), Plan.Box(0, 4000, 12_000, 8000), Plan.Box(30_000, 0, 33_000, 3000)]);
        var structure = new Sketch().Slab("S", pieces).Wall("A", Plan.Box(0, 0, 200, 8000))
            .Wall("B", Plan.Box(11_800, 0, 12_000, 8000))
            .Request("R", Square(31_000, 1000, 300)).Idealise();

        Assert.That(structure.Floors.Select(floor => floor.Id), Is.EqualTo(new[] { "S", "S-2" }));
        Assert.That(structure.Slab("S").SkipReason, Is.Null);
        Assert.That(structure.Notices.Single().Text, Does.Contain("separate piece"));
        Assert.That(structure.Opening("R").ReferReason, Does.Contain("ground"));
    }

    [TestCase(3000, TestName = "A drop panel under the slab thickens it")]
    [TestCase(3250, TestName = "A drop panel within the slab thickens it")]
    public void Drop_panel(double panelTopMm)
    {
        var floor = FlatSlab().Slab("D", Square(6000, 4000, 2000), 2850, panelTopMm).Column("M", Square(6000, 4000, 400), 0, 2850)
            .Floor();

        Assert.That(floor.Slabs.Select(slab => slab.Element.Id), Is.EqualTo(new[] { "S", "D" }));
        Assert.That(floor.Parts.Select(part => (part.Slab.Element.Id, part.ThicknessMm, Math.Round(part.Plan.Area))),
            Is.EqualTo(new[] { ("S", 250.0, 92e6), ("S", 400.0, 4e6) }));
        Assert.That(floor.Columns.Called("M").Note, Is.Null);
    }

    [Test]
    public void A_drop_panel_in_the_slabs_own_body_thickens_it()
    {
        var body = Stepped(new Prism(Bay, 3000, 3250), new Prism(Square(6000, 4000, 2000), 2850, 3000));
        var floor = new Sketch().Grid().With(new Slab(Named("S"), body)).Floor();
        Assert.That(floor.Parts.Select(part => part.ThicknessMm), Is.EqualTo(new[] { 250.0, 400.0 }));
    }

    [Test]
    public void The_outline_is_carried_over_what_the_slab_abuts()
    {
        var floor = new Sketch().Slab("S", Bay).Wall("W", Plan.Box(-210, 0, -10, 8000), 0, 6000)
            .Column("A", Square(12_200, 1000, 400), 0, 6000).Column("B", Plan.Circle(new Vec(12_200, 7000), 400), 0, 6000)
            .Floor();

        Assert.That(floor.Walls.Single().Axis.Single().Length, Is.EqualTo(8000).Within(0.1));
        Assert.That(floor.Outline.Contains(Plan.Point(floor.Walls[0].Axis[0].Middle)));
        Assert.That(floor.Columns.Count(column => floor.Outline.Contains(column.Footprint.Centroid)), Is.EqualTo(2));
        Assert.That(floor.Standing, Is.Empty);
    }

    [Test]
    public void A_courtyard_is_an_edge_and_an_existing_opening()
    {
        var ring = Plan.Box(-4000, -4000, 16_000, 12_000).Minus(Plan.Box(1000, 700, 11_000, 7300));
        var structure = new Sketch().Grid().Slab("S", ring).Wall("W", Plan.Box(-4000, -4000, 16_000, -3800))
            .Wall("N", Plan.Box(-4000, 11_800, 16_000, 12_000)).Idealise();

        Assert.That(structure.Floors.Single().Outline.Area, Is.EqualTo(ring.Area).Within(1));
        Assert.That(structure.Floors.Single().Openings, Is.Empty);
        Assert.That(structure.Openings.Single().Stage.Value, Is.EqualTo(Stage.Existing));
    }

    [Test]
    public void The_main_span_crosses_the_walls()
    {
        var floor = new Sketch().Slab("S", Bay).Wall("A", Plan.Box(0, 0, 12_000, 200)).Wall("B", Plan.Box(0, 7800, 12_000, 8000))
            .Floor();
        Assert.That(floor.MainSpanDeg, Is.EqualTo(90));
    }

    [Test]
    public void The_main_span_follows_the_longer_bays_before_the_longer_side() =>
        Assert.That(FlatSlab().Floor().MainSpanDeg, Is.EqualTo(90));

    [Test]
    public void Gaps_between_slabs_are_holes()
    {
        var hole = Plan.Box(6500, 3000, 7500, 4000);
        var floor = new Sketch().Grid().Slab("S", Plan.Box(0, 0, 7000, 8000).Minus(hole))
            .Slab("T", Plan.Box(7000, 0, 12_000, 8000).Minus(hole)).Floor();

        Assert.That((floor.Openings.Single().Form, Math.Round(floor.Openings[0].Plan.Area)),
            Is.EqualTo((OpeningForm.SlabShape, 1e6)));
        Assert.That(floor.Parts.Sum(part => part.Plan.Area), Is.EqualTo(96e6).Within(1));
    }
}
