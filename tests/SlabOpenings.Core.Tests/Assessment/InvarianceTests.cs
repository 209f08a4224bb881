using System.Globalization;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Assessment;

/// <summary>What must not matter, on seeded floors with a wall, columns and openings of all sizes.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class InvarianceTests
{
    [Test]
    public void Turning_mirroring_moving_and_reordering_change_no_verdict([Range(1, 6)] int seed)
    {
        var random = new Random(seed);
        var floor = Floor(random);
        var move = new AffineTransformation().Scale(seed % 2 == 0 ? -1 : 1, 1).Rotate(random.NextDouble() * 2 * Math.PI)
            .Translate(random.NextDouble() * 5e8, random.NextDouble() * -5e8);
        var moved = floor.Model with
        {
            Slabs = [.. floor.Model.Slabs.Select(slab => slab with { Body = Moved(slab.Body) })],
            Members =
            [
                .. floor.Model.Members.Select(member => member with { Body = Moved(member.Body) }).OrderBy(_ => random.Next()),
            ],
            Requests =
            [
                .. floor.Model.Requests.Select(request => request with { Body = Moved(request.Body) })
                    .OrderBy(_ => random.Next()),
            ],
        };

        var (expected, actual) = (floor.Assess(), (floor with { Model = moved }).Assess());
        Assert.That(expected.Floors, Has.Count.EqualTo(1));
        foreach (var result in expected.Openings)
        {
            var other = actual.Opening(result.Opening.Element.Id);
            Assert.That(other.Verdict, Is.EqualTo(result.Verdict), result.Reason);
            Assert.That(other.Utilisation ?? 0, Is.EqualTo(result.Utilisation ?? 0).Within(1).Percent, result.Reason);
        }

        Body Moved(Body body) => Body.Upright(move.Transform(body.Shadow), body.BottomMm, body.TopMm);
    }

    [Test]
    public void Halving_the_mesh_moves_no_governing_utilisation_by_five_percent([Range(11, 16)] int seed)
    {
        var floor = Floor(new Random(seed)).WithBars(new(12, 125), new(12, 125), new(16, 125), new(16, 125));
        var (coarse, fine) = (floor.Assess(), (floor with { Basis = floor.Basis with { MeshScale = 0.5 } }).Assess());
        Assert.That(coarse.Openings.Count(result => result.Utilisation > 0), Is.GreaterThan(1));
        foreach (var result in coarse.Openings)
            Assert.That(
                fine.Opening(result.Opening.Element.Id).Utilisation ?? 0,
                Is.EqualTo(result.Utilisation ?? 0).Within(5).Percent,
                result.Reason);
    }

    [TestCase("cs-CZ")]
    [TestCase("tr-TR")]
    public void No_text_depends_on_the_culture(string culture)
    {
        var floor = Floor(new Random(3));
        var expected = Texts(CultureInfo.InvariantCulture);
        Assert.That(Texts(new CultureInfo(culture)), Is.EqualTo(expected));

        List<string> Texts(CultureInfo current)
        {
            CultureInfo.CurrentCulture = current;
            return [.. floor.Assess().Openings.SelectMany(TextsOf)];
        }
    }

    /// <summary>A wall along one edge and two rows of columns, with uneven spans.</summary>
    private static Mockup Floor(Random random)
    {
        double[] xs = [0, Between(4500, 6000), Between(9500, 11_000)];
        double[] ys = [200, Between(3500, 4200), Between(7000, 8000)];
        var floor = Mockup.Slab(Plan.Box(-100, 0, xs[2] + 200, ys[2] + 600), 250)
            .Wall("wall", Plan.Box(-100, 0, 100, ys[2] + 600));
        floor = floor with { Basis = new DesignBasis() };
        foreach (var (x, y) in xs.Skip(1).SelectMany(x => ys.Select(y => (x, y))))
            floor = floor.Column($"C{floor.Model.Members.Count}", Plan.Rectangle(new Vec(x, y), 400, 300));

        Geometry[] openings =
        [
            Plan.Circle(Somewhere(), Between(80, 150)),
            Plan.Circle(Somewhere(), Between(200, 600)),
            Plan.Rectangle(new Vec(Between(1500, 3000), Between(1500, 6000)), Between(400, 1500), Between(400, 2000)),
            Plan.Rectangle(new Vec(xs[1] + Between(550, 1100), ys[1] + Between(-500, 500)), Between(200, 500), Between(200, 800)),
        ];
        return openings.Index().Aggregate(floor, (with, opening) => with.Request($"O{opening.Index}", opening.Item));

        double Between(int from, int to) => random.Next(from, to);

        Vec Somewhere() => new(Between(6500, 9000), Between(600, 7000));
    }

    private static IEnumerable<string> TextsOf(OpeningResult result) =>
    [
        result.Reason, result.Size, .. result.ToConfirm, .. result.Inputs.Select(input => input.Value),
        .. result.Remedies.SelectMany(remedy => remedy.Bars.Select(set => set.Position).Append(remedy.Summary)),
        .. result.Checks.Concat(result.Remedies.SelectMany(remedy => remedy.Checks))
            .SelectMany(check => check.Steps)
            .Select(step => step.Formula + step.Numbers),
    ];
}
