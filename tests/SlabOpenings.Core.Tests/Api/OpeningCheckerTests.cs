using System.Collections.Concurrent;
using SlabOpenings.Core.Api;

namespace SlabOpenings.Core.Tests.Api;

[Parallelizable(ParallelScope.All)]
internal sealed class OpeningCheckerTests
{
    private static readonly CheckOptions NoMoves = new() { FindMoves = false };
    private static readonly Outline Pipe = Outline.Circle(1500, 1000, 80);

    private static IEnumerable<TestCaseData> BrokenOpenings =>
        from broken in new (OpeningElement Opening, string Cause)[]
        {
            (null!, "the element is null"),
            (Opening(Pipe, id: " "), "it has no id"),
            (Opening(Pipe, id: "East"), "its id is that of Walls[1]"),
            (Opening(null!), "it has no outline"),
            (Opening(Pipe, topMm: 2700), "its top must be at least 1 mm above its bottom"),
            (Opening(Pipe, topMm: double.PositiveInfinity), "a coordinate, level or size is not a number"),
            (Opening(Outline.Circle(double.NaN, 0, 100)), "a coordinate, level or size is not a number"),
            (Opening(Outline.Rectangle(0, 0, 1e300, 100)), "a coordinate, level or size is not a number"),
            (Opening(Outline.Polygon((0, 0), (100, 0), (0, double.NaN))), "a coordinate, level or size is not a number"),
            (Opening(Outline.Circle(0, 0, -100)), "the diameter of its outline must be positive"),
            (Opening(Outline.Rectangle(0, 0, -100, -100)), "the width and depth of its outline must be positive"),
            (Opening(Outline.Rectangle(1.5, 1, 0.6, 0.4)), "its outline has next to no area; lengths are in mm"),
            (Opening(Outline.Polygon(null!)), "its outline has fewer than three corners"),
            (Opening(Outline.Polygon((0, 0), (100, 0), (0, 0))), "its outline has fewer than three corners"),
            (Opening(Outline.Polygon((0, 0), (100, 0), (0, 100), (100, 100))), "its outline crosses or touches itself"),
        }
        select new TestCaseData(broken.Opening, broken.Cause).SetArgDisplayNames(broken.Cause);

    [TestCaseSource(nameof(BrokenOpenings))]
    public void A_broken_element_is_refused_with_its_place(OpeningElement opening, string cause) =>
        AssertRefused(Room(opening), null, $"Building, Openings[0]: {cause}");

    [Test]
    public void A_null_list_and_a_broken_basis_are_refused_likewise()
    {
        AssertRefused(new Building { Beams = null! }, null, "Building, Beams: the list is null");
        AssertRefused(Room(), """{ "formatVersion": 1, "slab": [] }""", "Design basis, line 1, slab: unknown key");
        AssertRefused(Room(), "", "Design basis");
        Assert.That(() => OpeningChecker.Check(null!, null), Throws.ArgumentNullException);
    }

    [Test]
    public void Without_a_basis_a_verdict_is_provisional_and_an_existing_opening_has_none()
    {
        var closed = Outline.Polygon((1400, 900), (1400, 1100), (1600, 1100), (1600, 900), (1400, 900));
        const string basis = """{ "formatVersion": 1, "openings": [{ "match": { "id": "Hole" }, "stage": "existing" }] }""";

        var assumed = OpeningChecker.Check(Room(Opening(closed)), null, NoMoves).Openings.Single();
        var existing = OpeningChecker.Check(Room(Opening(closed)), basis, NoMoves).Openings.Single();

        Assert.That(assumed.Verdict, Is.AtMost(OpeningVerdict.Adequate));
        Assert.That(assumed.IsProvisional, Is.True);
        Assert.That(assumed.ToConfirm, Has.Some.Contain("imposed"));
        Assert.That(existing.Verdict, Is.Null);
    }

    [Test]
    public void An_opening_in_a_wall_gets_a_move_that_holds_when_it_is_made()
    {
        var first = OpeningChecker.Check(Room(Opening(Outline.Circle(150, 1000, 150))), null).Openings.Single();
        Assert.That(first.Verdict, Is.EqualTo(OpeningVerdict.Relocate));
        Assert.That(first.Move?.DxMm, Is.GreaterThan(150));

        var moved = Opening(Outline.Circle(150 + first.Move!.DxMm, 1000 + first.Move.DyMm, 150));

        Assert.That(OpeningChecker.Check(Room(moved), null, NoMoves).Openings.Single().Verdict, Is.EqualTo(first.Move.Verdict));
    }

    [Test]
    public void Skipped_slabs_refer_their_openings_and_a_rule_that_matches_nothing_is_noticed()
    {
        var building = new Building
        {
            Slabs = [Slab("Lower", 2800, "Timber"), Slab("Upper", 5800, "Timber")],
            Openings = [Opening(Pipe, topMm: 6100)],
        };

        var result = OpeningChecker.Check(building, """{ "formatVersion": 1, "slabs": [{ "match": { "name": "Roof" } }] }""");

        Assert.That(result.SkippedSlabs.Select(slab => slab.Id), Is.EqualTo(new[] { "Lower", "Upper" }));
        Assert.That(result.SkippedSlabs.Select(slab => slab.Reason), Has.All.Contain("timber"));
        Assert.That(
            result.Openings.Select(opening => (opening.SlabId, opening.ElementIds.Single(), opening.Verdict)),
            Is.EqualTo(new[] { ("Lower", "Hole", OpeningVerdict.Refer), ("Upper", "Hole", OpeningVerdict.Refer) }));
        Assert.That(result.Openings.Select(opening => opening.Id), Is.Unique);
        Assert.That(result.Notices, Has.One.StartWith("Design basis").And.Contain("slabs[0]"));
    }

    [Test]
    public void An_opening_through_a_beam_is_checked_as_one()
    {
        var room = Room(new OpeningElement
        {
            Id = "Sleeve",
            Outline = Outline.Rectangle(1500, 1000, 100, 600),
            BottomMm = 2500,
            TopMm = 2600,
        });
        var beam = new MemberElement
        {
            Id = "Beam",
            Outline = Outline.Rectangle(1500, 1000, 3000, 300),
            BottomMm = 2300,
            TopMm = 2800,
            Material = "Concrete C30/37",
        };
        var building = new Building { Slabs = room.Slabs, Walls = room.Walls, Beams = [beam], Openings = room.Openings };

        var sleeve = OpeningChecker.Check(building, null, NoMoves).Openings.Single();

        Assert.That(sleeve.ElementIds, Is.EqualTo(new[] { "Sleeve" }));
        Assert.That(sleeve.Checks.Select(check => check.Kind), Has.Some.StartWith("web-"));
    }

    [Test]
    public void A_check_reports_its_progress_and_can_be_cancelled_on_the_way([Values] bool findMoves)
    {
        using var source = new CancellationTokenSource();
        var progress = new Canceller(source);
        var options = new CheckOptions { FindMoves = findMoves, Progress = progress };

        Assert.That(
            () => OpeningChecker.Check(Room(Opening(Pipe)), null, options, source.Token),
            Throws.InstanceOf<OperationCanceledException>());
        Assert.That(progress.Seen, Has.Member(("Checking Level 1", 0, 1)));
    }

    private static void AssertRefused(Building building, string? basis, string message) => Assert.That(
        () => OpeningChecker.Check(building, basis), Throws.TypeOf<InvalidInputException>().With.Message.StartWith(message));

    /// <summary>3 m by 2 m, on a wall at each end.</summary>
    private static Building Room(params OpeningElement[] openings) => new()
    {
        Slabs = [Slab("Floor", 2800, "Concrete C30/37")],
        Walls = [Wall("West", 150), Wall("East", 2850)],
        Openings = openings,
    };

    private static SlabElement Slab(string id, double bottomMm, string material) => new()
    {
        Id = id,
        Storey = "Level 1",
        Outline = Outline.Rectangle(1500, 1000, 3000, 2000),
        BottomMm = bottomMm,
        TopMm = bottomMm + 220,
        Material = material,
    };

    private static MemberElement Wall(string id, double x) =>
        new() { Id = id, Outline = Outline.Rectangle(x, 1000, 300, 2000), BottomMm = 0, TopMm = 2800, Material = "Masonry" };

    private static OpeningElement Opening(Outline outline, string id = "Hole", double topMm = 3100) =>
        new() { Id = id, Outline = outline, BottomMm = 2700, TopMm = topMm };

    /// <summary>Cancels as the first floor is begun.</summary>
    private sealed class Canceller(CancellationTokenSource source) : IProgress<CheckProgress>
    {
        public ConcurrentBag<(string, int, int)> Seen { get; } = [];

        public void Report(CheckProgress value)
        {
            Seen.Add((value.Activity, value.Done, value.Total));
            if (value.Activity.StartsWith("Checking", StringComparison.Ordinal))
                source.Cancel();
        }
    }
}
