using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Api;

namespace SlabOpenings.Core.Tests.Api;

/// <summary>The buildings of tests/cases, described through the library and held against their expected.json.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class CaseTests
{
    private const string Concrete = "Concrete C30/37";

    [Test]
    public void The_one_way_slab_gives_what_is_expected()
    {
        var building = new Building
        {
            Slabs = [Slab(Outline.Polygon((-150, 0), (33_150, 0), (33_150, 10_000), (-150, 10_000)), 2780, 3000)],
            Walls =
            [
                .. new[] { 0, 6000, 13_000, 20_000, 27_000, 33_000 }.Select(x =>
                    Member($"Wall {x}", Outline.Rectangle(x, 5000, 300, 10_000), 2780, "Masonry")),
            ],
            Openings = [Opening("Stair", Outline.Rectangle(16_500, 5000, 2000, 2000), 2500)],
        };

        var stair = Compared(building, "one-way", "basis-a.json").Single();

        Assert.That(stair.Utilisation, Is.GreaterThan(1).And.EqualTo(stair.Checks[0].Demand / stair.Checks[0].Resistance));
        Assert.That((stair.Remedies[0].Kind, stair.SlabId), Is.EqualTo(("trimming-bars", "Slab")));
        Assert.That(stair.Remedies[0].Utilisation, Is.InRange(0.5, 1));
    }

    [Test]
    public void The_flat_slab_gives_what_is_expected()
    {
        var building = new Building
        {
            Slabs = [Slab(Outline.Rectangle(12_000, 12_000, 24_600, 24_600), 3000, 3300)],
            Columns =
            [
                .. from x in Enumerable.Range(0, 5)
                   from y in Enumerable.Range(0, 5)
                   select Member($"{"ABCDE"[x]}{y + 1}", Outline.Rectangle(6000 * x, 6000 * y, 600, 600), 3000, Concrete),
            ],
            Openings =
            [
                Opening("Duct at B2", Outline.Rectangle(6600, 6000, 400, 800), 2900),
                Opening("Slot at C3", Outline.Rectangle(12_000, 13_100, 200, 800), 2900),
                Opening("Pipe in mid-panel", Outline.Circle(15_000, 9000, 100), 2900),
                Opening("Shaft in mid-panel", Outline.Rectangle(9000, 15_000, 1200, 1200), 2900),
                Opening("Riser beyond 6d of D4", Outline.Rectangle(18_000, 20_100, 200, 200), 2900),
            ],
        };

        var worst = Compared(building, "flat-slab", "basis.json")[0];

        Assert.That((worst.Name, worst.Checks[0].Kind), Is.EqualTo(("Duct at B2", "punching")));
    }

    private static IReadOnlyList<CheckedOpening> Compared(Building building, string folder, string basis)
    {
        string Read(string file) => File.ReadAllText(Path.Combine(Folders.Repository, "tests", "cases", folder, file));
        var expected = JArray.Parse(Read("expected.json")).Single(run => (string?)run["basis"] == basis)["openings"]!.Values();
        var result = OpeningChecker.Check(building, Read(basis), new CheckOptions { FindMoves = false });

        using var all = Assert.EnterMultipleScope();
        Assert.That(result.Openings.Select(opening => opening.Id), Is.EquivalentTo(expected.Select(one => $"{one["name"]}")));
        foreach (var wanted in expected)
        {
            var opening = result.Openings.Single(opening => opening.Id == (string?)wanted["name"]);
            Assert.That($"{opening.Verdict}".ToLowerInvariant(), Is.AnyOf([.. wanted["verdict"]!.Values<string>()]), opening.Id);
            foreach (var (kind, ranges) in (JObject?)wanted["checks"] ?? [])
                Compare(opening.Checks.Single(check => check.Kind == kind), (JObject)ranges!);
        }

        return result.Openings;
    }

    private static void Compare(DesignCheck check, JObject ranges)
    {
        var figures = new Dictionary<string, double>
        {
            ["demand"] = check.Demand,
            ["resistance"] = check.Resistance,
            ["utilisationBefore"] = check.UtilisationBefore,
        };
        foreach (var (key, range) in ranges)
            Assert.That(figures[key], Is.InRange((double)range![0]!, (double)range[1]!), $"{check.Kind}, {key}");
    }

    private static SlabElement Slab(Outline outline, double bottomMm, double topMm) =>
        new() { Id = "Slab", Outline = outline, BottomMm = bottomMm, TopMm = topMm, Material = Concrete };

    private static MemberElement Member(string id, Outline outline, double topMm, string material) =>
        new() { Id = id, Outline = outline, BottomMm = 0, TopMm = topMm, Material = material };

    private static OpeningElement Opening(string id, Outline outline, double bottomMm) =>
        new() { Id = id, Outline = outline, BottomMm = bottomMm, TopMm = bottomMm + 600 };
}
