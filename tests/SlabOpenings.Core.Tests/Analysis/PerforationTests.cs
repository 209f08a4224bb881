using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Assessment;

namespace SlabOpenings.Core.Tests.Analysis;

public sealed class PerforationTests
{
    private static readonly Mockup Slab = Mockup.FlatSlab().Request("duct", Plan.Rectangle(new Vec(3000, 2000), 400, 400));
    private static readonly LocalFloor Floor =
        new(Idealiser.Idealise(Slab.Model, Slab.Basis, default).Floors.Single(), Slab.Basis);
    private static readonly Perforation Whole = new(Floor, []);

    [Test]
    public void Clusters_leave_the_concrete_that_one_overlay_of_the_whole_floor_leaves_less_its_necks([Range(0, 11)] int seed)
    {
        var holes = Hole.In(With(Scattered(seed)));
        var voids = Plan.Union(holes.Where(hole => hole.Effect == HoleEffect.Through).Select(hole => hole.Outline));
        var left = Whole.Concrete.Area.Minus(voids);
        var slivers = left.Minus(left.Grown(-49).Grown(50)).Polygons().Where(sliver => sliver.Meets(voids, 1));
        var expected = Plan.Union(
            left.Minus(Plan.Union(slivers.Select(sliver => sliver.Grown(1)))).Polygons().Where(piece => piece.Area >= 100_000));
        List<Geometry> sides = [.. voids.Polygons(), .. Whole.Concrete.Edges.Select(Plan.Line)];
        List<Point> necks =
        [
            .. from hole in voids.Polygons()
               from side in sides
               where hole.Distance(side) is > 1 and < 95
               select Plan.Factory.CreateLineString(DistanceOp.NearestPoints(hole, side)).Centroid,
        ];

        var concrete = Whole.With(holes).Concrete.Area;

        Assert.That(concrete.IsValid);
        Assert.That(concrete.Minus(expected).Area, Is.LessThan(1));
        Assert.That(necks.Where(concrete.Buffer(-1).Contains), Is.Empty);
        Assert.That(
            expected.Minus(concrete).Polygons().Where(taken => taken.Area >= 1 && !necks.Exists(neck => neck.Meets(taken, 1))),
            Is.Empty);
    }

    [Test]
    public void What_is_known_of_the_other_openings_changes_nothing_when_one_moves([Range(0, 5)] int seed)
    {
        var plans = Scattered(seed);
        var known = Whole.With(Hole.In(With(plans)));
        var moved = With([plans[1].Shifted(new(330, 70)), .. plans.Skip(1)]);

        var (holes, fresh) = (Hole.In(moved, known.Holes), Hole.In(moved));

        Assert.That(holes.Select(Class), Is.EqualTo(fresh.Select(Class)));
        Assert.That(holes.Intersect(known.Holes).Count(), Is.InRange(plans.Count - 5, plans.Count - 1));
        Assert.That(Whole.With(holes, known).Concrete.Area.EqualsExact(Whole.With(fresh).Concrete.Area));

        static (Opening, HoleEffect, bool) Class(Hole hole) => (hole.Opening, hole.Effect, hole.IsAlone);
    }

    [Test]
    public void A_hole_in_an_island_that_other_holes_enclose_belongs_to_the_island()
    {
        var moat = Plan.Box(1000, 1000, 5000, 5000).Minus(Plan.Box(1200, 1200, 4800, 4800));

        var concrete = Whole.With(Hole.In(With([moat, Plan.Box(2800, 2800, 3200, 3200)]))).Concrete.Area;

        Assert.That(
            concrete.Polygons().Select(piece => piece.Area),
            Is.EquivalentTo([12_400.0 * 12_400 - 4000 * 4000, 3600.0 * 3600 - 400 * 400]));
    }

    [Test]
    public void The_holes_near_a_line_are_those_within_the_distance_in_their_order()
    {
        var (perforation, random) = (Whole.With(Hole.In(With(Scattered(1)))), new Random(1));
        for (var trial = 0; trial < 200; trial++)
        {
            var start = new Vec(random.Next(-6000, 6000), random.Next(-6000, 6000));
            var (line, distance) = (new Segment(start, start + Vec.AtAngle(trial) * random.Next(3000)), trial % 4 * 300);

            Assert.That(
                perforation.Near(line, distance),
                Is.EqualTo(perforation.Holes.Where(hole => hole.Plan.Distance(Plan.Line(line)) <= distance)));
        }
    }

    private static LocalFloor With(IEnumerable<Geometry> plans) => Floor.WithOpenings(
        [.. plans.Select((plan, i) => Floor.InModel.Openings[0] with { Element = new($"{i}", ""), Plan = plan })]);

    /// <summary>Rectangles, circles and triangles, of which some crowd each other or the slab's edge.</summary>
    private static List<Geometry> Scattered(int seed)
    {
        var (random, at, plans) = (new Random(seed), default(Vec), new List<Geometry>());
        for (var i = 0; i < 24; i++)
        {
            at = random.Next(2) == 0 && i > 0
                ? at + Vec.AtAngle(random.Next(4) * Math.PI / 2) * random.Next(300, 600)
                : new Vec(random.Next(-6100, 6100), i % 3 == 0 ? random.Next(5800, 6100) : random.Next(-6100, 6100));
            var size = random.Next(100, 600);
            plans.Add(i % 2 == 0 ? Plan.Rectangle(at, size, 400) : Plan.Circle(at, size, i % 4 == 1 ? 3 : 24));
        }

        return plans;
    }
}
