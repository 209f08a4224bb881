using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Analysis.Meshing;

public sealed class MesherTests
{
    private static readonly Polygon Square = Plan.Box(0, 0, 6000, 6000);

    [Test]
    public void Carelessly_drawn_floors_get_valid_meshes_of_bounded_size([Range(0, 41)][Values(639)] int seed)
    {
        var (domain, lines) = RandomFloor.Of(seed);
        var mesh = Mesh(domain, 600, [.. lines]);

        MeshAssert.Valid(mesh, domain, lines);
        Assert.That(mesh.Nodes, Has.Count.LessThan(4000));
    }

    [Test]
    public void Floors_without_fine_features_keep_their_area_and_have_no_angle_under_25_degrees([Range(0, 9)] int seed)
    {
        var random = new Random(seed);
        var holes = Enumerable.Range(0, 4).Select(i => Plan.Circle(
            new(1500 + 3000 * (i % 2), 1500 + 3000 * (i / 2)), 500 + random.Next(1500), 4 + random.Next(8)));
        var domain = Square.Minus(Plan.Union(holes));
        Segment[] lines = [new(new(-500, 2800), new(7000, 3200)), new(new(3000, 700), new(3000, 6000))];
        var mesh = Mesh(domain, 150 + random.Next(300), lines);

        MeshAssert.Valid(mesh, domain, lines, snapMm: 1e-6);
        Assert.That(MeshAssert.AnglesDeg(mesh).Min(), Is.GreaterThan(25 - 1e-6));
    }

    [Test]
    public void Every_line_of_a_dense_bundle_is_followed([Range(0, 19)] int seed)
    {
        var lines = RandomFloor.Bundle(new(new(500, 900), new(5000, 4000)), seed);

        MeshAssert.Valid(Mesh(Square, 600, lines), Square, lines);
    }

    [Test]
    public void Edge_lengths_follow_a_graded_size()
    {
        static double SizeAt(Vec point) => Math.Min(500, 60 + 0.25 * point.DistanceTo(new(2000, 2500)));
        var mesh = Mesher.Mesh(Square, [], SizeAt, CancellationToken.None);

        var ratios = MeshAssert.EdgeLines(mesh).Select(edge => edge.Length / SizeAt(edge.Middle)).ToList();
        Assert.That(ratios.Average(), Is.InRange(0.85, 1.1));
        Assert.That(ratios, Is.All.InRange(0.4, 1.6));
    }

    [Test]
    public void Holes_and_pieces_may_touch_at_corners()
    {
        var black = from x in Enumerable.Range(1, 4) from y in Enumerable.Range(1, 4) where (x + y) % 2 == 0 select (x, y);
        var domain =
            Square.Minus(Plan.Union(black.Select(at => Plan.Rectangle(new Vec(at.x + 0.5, at.y + 0.5) * 1000, 1000, 1000))));

        MeshAssert.Valid(Mesh(domain, 500), domain, [], snapMm: 1e-6);
    }

    [Test]
    public void Polygons_that_share_a_side_are_meshed_as_one()
    {
        var domain = Plan.Factory.CreateMultiPolygon([Plan.Box(0, 0, 2500, 6000), Plan.Box(2500.3, 0, 6000, 6000)]);

        MeshAssert.Valid(Mesh(domain, 500), Square, []);
    }

    [TestCase(0.05)]
    [TestCase(1)]
    [TestCase(10)]
    public void A_fan_of_sharp_angles_does_not_explode_the_mesh(double degrees)
    {
        Segment[] fan =
            [.. Enumerable.Range(1, 4).Select(i => new Segment(default, Vec.AtAngle(i * degrees * Math.PI / 180) * 9000))];
        var mesh = Mesh(Square, 400, fan);

        MeshAssert.Valid(mesh, Square, fan);
        Assert.That(mesh.Nodes, Has.Count.LessThan(1000));
    }

    [TestCase(1.5)]
    [TestCase(10)]
    public void A_line_just_off_the_boundary_gives_few_slivers_and_no_blunt_ones(double gapMm)
    {
        Segment[] lines = [new(new(333, gapMm), new(5100, gapMm))];
        var mesh = Mesh(Square, 400, lines);

        MeshAssert.Valid(mesh, Square, lines);
        Assert.That(mesh.Nodes, Has.Count.LessThan(1.5 * Mesh(Square, 400).Nodes.Count));
        Assert.That(MeshAssert.AnglesDeg(mesh).Max(), Is.LessThan(140));
    }

    [Test]
    public void A_finely_faceted_circle_adds_little_more_than_its_corners()
    {
        var domain = Square.Minus(Plan.Circle(new(3000, 3000), 1000, 720));
        var mesh = Mesh(domain, 400);

        MeshAssert.Valid(mesh, domain, []);
        Assert.That(mesh.Nodes, Has.Count.LessThan(720 + 600));
    }

    [Test]
    public void The_order_and_direction_of_the_lines_do_not_matter()
    {
        var (domain, lines) = RandomFloor.Of(3);
        var mesh = Mesh(domain, 600, [.. lines]);
        var reversed = Mesh(domain.Reverse(), 600, [.. lines.Reverse().Select(line => new Segment(line.End, line.Start))]);

        Assert.That(reversed.Nodes, Is.EqualTo(mesh.Nodes));
        Assert.That(reversed.Triangles, Is.EqualTo(mesh.Triangles));
    }

    [TestCase(0.001, "400,000 nodes")]
    [TestCase(0, "must be positive")]
    [TestCase(double.NaN, "must be positive")]
    public void An_impossible_size_is_refused(double sizeMm, string cause) =>
        Assert.That(() => Mesh(Square, sizeMm), Throws.TypeOf<AnalysisException>().With.Message.Contains(cause));

    [Test]
    public void The_limits_admit_a_very_large_floor_but_not_one_of_countless_corners()
    {
        Assert.That(() => MeshLimits.Check(Plan.Box(0, 0, 180_000, 150_000), largestSizeMm: 375), Throws.Nothing);
        Assert.That(
            () => MeshLimits.Check(Plan.Circle(default, 50_000, 200_000), largestSizeMm: 750),
            Throws.TypeOf<AnalysisException>().With.Message.Contains("200,000 corners"));
    }

    [Test]
    public void A_domain_without_area_is_refused()
    {
        Assert.That(() => Mesh(Plan.Empty, 100), Throws.TypeOf<AnalysisException>());
        Assert.That(() => Mesh(Plan.Box(0, 0, 5000, 0.2), 100), Throws.TypeOf<AnalysisException>());
        Assert.That(() => Mesh(Plan.Box(0, 0, 0.2, 0.2), 100), Throws.TypeOf<AnalysisException>());
    }

    [Test]
    public void Meshing_can_be_cancelled() =>
        Assert.That(() =>
            Mesher.Mesh(Square, [], _ => 100, new(canceled: true)), Throws.InstanceOf<OperationCanceledException>());

    private static TriangleMesh Mesh(Geometry domain, double sizeMm, params Segment[] lines) =>
        Mesher.Mesh(domain, lines, _ => sizeMm, CancellationToken.None);
}
