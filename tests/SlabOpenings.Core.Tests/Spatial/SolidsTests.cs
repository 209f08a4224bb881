using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;

namespace SlabOpenings.Core.Tests.Spatial;

internal sealed class SolidsTests
{
    private static readonly Geometry HoledPlate = Plan.Box(0, 0, 4000, 3000).Minus(Plan.Box(1000, 1000, 1500, 1400));

    [Test]
    public void A_mesh_gives_its_prism_whatever_its_winding_T_junctions_and_place(
        [Range(1, 10)] int seed, [Values(0, 5e9)] double offsetMm)
    {
        var random = new Random(seed);
        var frame = Frame.Turned(Vec.AtAngle(random.NextDouble() * 7), new Vec3(offsetMm / 10, offsetMm, 3000));
        var faces = from quad in Sides(HoledPlate, 0, 250).SelectMany(side => Split(side, random.NextDouble() * 0.8 + 0.1))
                    from triangle in new Vec3[][] { [quad[0], quad[1], quad[2]], [quad[0], quad[2], quad[3]] }
                    select Face.Through([.. triangle.OrderBy(_ => random.Next()).Select(frame.Point)]);
        var body = Reduce(new MeshSolid([.. faces, Cap(HoledPlate, 0, frame), Cap(HoledPlate, 250, frame)]));
        var prism = body.Prisms.Single();
        Assert.That((prism.BottomMm, prism.TopMm, prism.Plan.NumPoints, body.IsExact), Is.EqualTo((3000, 3250, 10, true)));
        Assert.That(prism.Plan.Area, Is.EqualTo(11.8e6).Within(1));
    }

    [Test]
    public void Boxes_in_one_mesh_add_up_whether_they_touch_or_overlap([Values(1000, 600)] double secondAtMm)
    {
        var body = Reduce(new MeshSolid([.. Closed(Plan.Box(0, 0, 1000, 500)), .. Closed(Plan.Box(secondAtMm, 0, 2000, 500))]));
        Assert.That(body.Prisms.Single().Plan.Area, Is.EqualTo(1e6));
    }

    /// <summary>Beyond a full turn the ramp lies over itself. In plan it is a ring of 24 sides, or a share of one.</summary>
    [Test]
    public void A_spiral_ramp_shades_its_ring_once([Values(18, 24, 30, 48)] int steps)
    {
        var upright = new Frame(Vec3.UnitX, Vec3.UnitZ, -Vec3.UnitY, default);
        var stations = Enumerable.Range(0, steps + 1)
            .Select(i => Frame.Turned(Vec.AtAngle(i % 24 * Math.PI / 12), Vec3.UnitZ * 100 * i) * upright);

        var ramp = Sweep.Through(Plan.Box(3000, 0, 5000, 200), [.. stations]);

        var stepMm2 = Math.Sin(Math.PI / 12) * (5000 * 5000 - 3000 * 3000) / 2;
        Assert.That(ramp.Outline.Area, Is.EqualTo(Math.Min(steps, 24) * stepMm2).Within(1));
    }

    [Test]
    public void Faces_written_twice_count_once() =>
        Assert.That(Reduce(new MeshSolid([.. Closed(HoledPlate), .. Closed(HoledPlate)])).Shadow.Area, Is.EqualTo(11.8e6));

    [Test]
    public void A_hole_without_sides_does_not_pass_as_solid()
    {
        var outerSides = Sides(Plan.Box(0, 0, 4000, 3000), 0, 200).Select(Face.Through);
        var mesh = new MeshSolid([.. outerSides, Cap(HoledPlate, 0, Frame.World), Cap(HoledPlate, 200, Frame.World)]);
        Assert.Throws<BrokenSolidException>(() => Reduce(mesh));
    }

    [Test]
    public void A_flush_cut_leaves_no_hairlines_at_any_angle([Range(1, 10)] int tenthsOfARadian)
    {
        var frame = Frame.Turned(Vec.AtAngle(tenthsOfARadian / 10.0), new Vec3(12345.678, 9876.543, 0));
        var wall = Sweep.Straight(Plan.Box(0, 0, 5000, 200), frame, Vec3.UnitZ * 3000);
        var door = Sweep.Straight(Plan.Box(1000, 0, 2000, 200), frame, Vec3.UnitZ * 2000);
        Assert.That(Reduce(wall.Minus([door])).Prisms.Select(prism => prism.Plan.NumPoints), Is.EqualTo(new[] { 10, 5 }));
    }

    [Test]
    public void A_small_recess_in_a_large_slab_is_not_merged_away()
    {
        var body = Reduce(Upright(Plan.Box(0, 0, 1e5, 1e5), 0, 300).Minus([Upright(Plan.Box(50, 50, 70, 70), 250, 300)]));
        Assert.That(body.Prisms.Select(prism => prism.TopMm), Is.EqualTo(new[] { 250, 300 }));
    }

    [Test]
    public void A_ramp_clipped_out_of_a_block_has_its_true_shadow_and_few_steps()
    {
        var block = Upright(Plan.Box(0, 0, 10_000, 2000), 0, 5000);
        var up = new Vec3(-1, 0, 1);
        var body = Reduce(block.Minus([HalfSpace.Beyond(new(0, 0, 200), up, block), HalfSpace.Beyond(default, -up, block)]));
        Assert.That(body.Shadow.Area, Is.EqualTo(5000 * 2000).Within(0.01).Percent);
        Assert.That(body.IsExact, Is.False);
        Assert.That(body.Prisms, Has.Count.InRange(2, 2 * Slicing.MostSteps));
    }

    [Test]
    public void A_slanting_hole_casts_light_only_where_it_is_open_all_the_way()
    {
        var shaft = Sweep.Straight(Plan.Box(1000, 1000, 1500, 1400), Frame.World, new Vec3(100, 0, 200));
        var body = Reduce(Upright(Plan.Box(0, 0, 4000, 3000), 0, 200).Minus([shaft]));
        Assert.That(12e6 - body.Shadow.Area, Is.EqualTo(400 * 400).Within(0.1).Percent);
    }

    [Test]
    public void A_sloping_cutter_that_misses_leaves_the_body_exact()
    {
        var block = Upright(Plan.Box(0, 0, 1000, 1000), 0, 200);
        Assert.That(Reduce(block.Minus([HalfSpace.Beyond(new(0, 0, 300), new(-1, 0, 5), block)])).IsExact);
    }

    [Test]
    public void A_chamfer_steps_only_its_own_height()
    {
        var section = Plan.Polygon([new(0, 0), new(3000, 0), new(3000, 280), new(2980, 300), new(0, 300)]);
        var body = Reduce(Sweep.Straight(section, new Frame(Vec3.UnitY, Vec3.UnitZ, Vec3.UnitX, default), Vec3.UnitX * 4000));
        Assert.That((body.Prisms[0].TopMm, body.Shadow.Area, body.IsExact), Is.EqualTo((280, 12e6, false)));
    }

    [Test]
    public void Bodies_are_subtracted_level_by_level()
    {
        var slab = Body.Upright(Plan.Box(0, 0, 4000, 3000), 0, 200);
        Body[] cutters = [Body.Upright(Plan.Box(0, 0, 1000, 1000), -50, 100), Body.Upright(Plan.Box(0, 0, 2000, 1000), 100, 900)];
        var left = slab.Minus(cutters, CancellationToken.None)!;
        Assert.That(left.Prisms.Select(prism => prism.Plan.Area), Is.EqualTo(new[] { 11e6, 10e6 }));
        Assert.That(left.Shadow.Area, Is.EqualTo(11e6));
        Assert.That(slab.Minus([slab], CancellationToken.None), Is.Null);
    }

    private static Body Reduce(Solid solid) => solid.ToBody(CancellationToken.None)!;

    private static PrismSolid Upright(Geometry plan, double bottomMm, double topMm) => new(new Prism(plan, bottomMm, topMm));

    private static Face[] Closed(Geometry plan) =>
        [.. Sides(plan, 0, 200).Select(Face.Through), Cap(plan, 0, Frame.World), Cap(plan, 200, Frame.World)];

    private static Face Cap(Geometry plan, double zMm, Frame frame) =>
        new([.. plan.Lines().Select(ring => ring.Coordinates.Select(at => frame.Point(new Vec3(at.X, at.Y, zMm))).ToArray())]);

    private static IEnumerable<Vec3[]> Sides(Geometry plan, double bottomMm, double topMm) =>
        plan.Segments().Select(edge =>
            new[] { Vec3.At(
                edge.Start, bottomMm), Vec3.At(edge.End, bottomMm), Vec3.At(edge.End, topMm), Vec3.At(edge.Start, topMm) });

    /// <summary>A side in two storeys, whose joint meets its neighbours in the middle of an edge.</summary>
    private static Vec3[][] Split(Vec3[] side, double fraction)
    {
        var (left, right) = (side[0] + (side[3] - side[0]) * fraction, side[1] + (side[2] - side[1]) * fraction);
        return [[side[0], side[1], right, left], [left, right, side[2], side[3]]];
    }
}
