using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Analysis.Meshing;
using SlabOpenings.Core.Tests.Assessment;

namespace SlabOpenings.Core.Tests.Spatial;

/// <summary>What must hold whatever the holes: see <see cref="AwkwardHoles"/>.</summary>
internal sealed class AwkwardHoleTests
{
    private static readonly Polygon Floor = AwkwardHoles.Floor;

    [Test]
    public void Area_is_conserved() => Each(0, 90, AssertAreas);

    [Test]
    public void The_mesh_conforms() => Each(0, 27, AssertMeshes);

    [Test]
    public void A_check_gives_every_hole_a_verdict() => Each(1, 4, AssertVerdicts);

    [Test]
    [Explicit("It takes minutes.")]
    public void The_same_holds_for_many_more()
    {
        Each(0, 5000, AssertAreas);
        Each(0, 1000, AssertMeshes);
        Each(0, 100, AssertVerdicts);
    }

    private static void Each(int first, int count, Action<int> assert)
    {
        var seed = first;
        var run = Task.Run(() =>
        {
            for (; seed < first + count; seed++)
                assert(seed);
        });

        // The time is only a guard against a hang.
        Assert.That(Task.WaitAny([run], TimeSpan.FromMinutes(20)), Is.Zero, () => $"Seed {seed} hangs.");
        Assert.That(run.Exception?.InnerException, Is.Null, () => $"Seed {seed}");
    }

    private static void AssertAreas(int seed)
    {
        var holes = AwkwardHoles.Of(seed);
        var all = Plan.Union(holes);
        var (concrete, taken) = (Floor.Minus(all), Floor.And(all));
        var oneByOne = holes.Aggregate<Geometry, Geometry>(Floor, (rest, hole) => rest.Minus(hole));

        Assert.That(new[] { all, concrete, taken, oneByOne }.Select(area => area.IsValid), Is.All.True);
        Assert.That(
            new[] { concrete.Area + taken.Area, concrete.Area + Floor.CommonArea(all), oneByOne.Area + taken.Area },
            Is.All.EqualTo(AwkwardHoles.SideMm * AwkwardHoles.SideMm).Within(0.01));
        Assert.That(holes.Select(hole => concrete.CommonArea(hole)), Is.All.EqualTo(0).Within(0.01));

        // These may drop slivers, which are under half a millimetre wide.
        Assert.That(Floor.Less(all).Area, Is.EqualTo(concrete.Area).Within(all.Length));
        Assert.That(all.ClippedTo(Floor).Area, Is.EqualTo(taken.Area).Within(all.Length));
        Assert.That(
            concrete.Rings().SelectMany(ring => ring).Sum(edge => edge.Start.Cross(edge.End)) / 2,
            Is.EqualTo(concrete.Area).Within(all.Length / 10));

        var region = new Region(concrete);
        foreach (var hole in holes)
        {
            var line = new Segment(hole.Centre() - new Vec(5000, 1234), hole.Centre() + new Vec(5000, 1234));
            var length = Plan.Line(line).Intersection(concrete).Length;
            Assert.That(line.Within(region).Sum(part => part.Length), Is.EqualTo(length).Within(0.01));
            Assert.That(Oblong.Around(hole) is var box ? box.LengthMm * box.WidthMm : 0, Is.InRange(0.999 * hole.Area, 1e7));
        }
    }

    /// <summary>With the holes left out, and with their edges as lines in a whole floor.</summary>
    private static void AssertMeshes(int seed)
    {
        var holes = AwkwardHoles.Of(seed);
        var concrete = Floor.Minus(Plan.Union(holes));
        List<Segment> edges = [.. holes.SelectMany(hole => hole.Segments())];

        MeshAssert.Valid(Mesher.Mesh(concrete, [], _ => 500, CancellationToken.None), concrete, []);
        MeshAssert.Valid(Mesher.Mesh(Floor, edges, _ => 500, CancellationToken.None), Floor, edges.Take(12), snapMm: 0.5);
    }

    private static void AssertVerdicts(int seed)
    {
        var holes = AwkwardHoles.Of(seed);
        var floor = holes.Index().Aggregate(Supported(seed), (so, hole) => so.Request($"H{hole.Index}", hole.Item));

        var openings = (seed % 5 == 0 ? floor.Cut() : floor).Assess().Openings;

        Assert.That(openings.Select(opening => opening.Verdict), Has.Exactly(holes.Count).Not.Null);
        Assert.That(
            openings.Select(opening => opening.Reason), Has.None.Match("fault in this program|could not be analysed|NaN"));
        Assert.That(
            openings.SelectMany(opening => opening.Checks)
                .SelectMany(check => check.Steps.Select(step => step.Value).Append(check.Utilisation)),
            Has.None.Matches<double>(value => !double.IsFinite(value)));
    }

    private static Mockup Supported(int seed) => seed % 2 == 0
        ? Mockup.Slab(Floor, 250).Wall("W0", Plan.Box(0, 0, 200, 4000)).Wall("W1", Plan.Box(3800, 0, 4000, 4000))
        : Enumerable.Range(0, 4).Aggregate(
            Mockup.Slab(Floor, 250),
            (floor, i) => floor.Column($"C{i}", Plan.Rectangle(new Vec(150 + i % 2 * 3700, 150 + i / 2 * 3700), 300, 300)));
}
