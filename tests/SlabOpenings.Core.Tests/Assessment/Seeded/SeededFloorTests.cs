using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Assessment.Seeded;

/// <summary>
/// Every pass survives a <see cref="StrictRun"/>, and no larger opening or heavier load earns a better verdict without a cause.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class SeededFloorTests
{
    /// <summary>One floor of each kind, each with a pass.</summary>
    [Test]
    public void No_pass_is_false([Values(5, 1, 7, 18, 19)] int seed)
    {
        var audit = new FloorAudit(seed);

        Assert.That(audit.Opinions, Is.Not.Empty);
        Assert.That(audit.Faults, Is.Empty);
    }

    [Test]
    public void The_strict_run_finds_a_pass_that_is_false()
    {
        var floor = Mockup.OneWay(6000, 0, 6000).Request("shaft", Plan.Rectangle(new Vec(3000, 3000), 1000, 1000));
        var passed = floor.WithBars(new(16, 100), new(12, 150), new(12, 150), new(12, 150)).Assess().Openings;

        // 10/200 resists 28 kNm/m, and the span alone has 13.275 × 6² / 8 = 60.
        var weaker = floor.WithBars(new(10, 200), new(12, 150), new(12, 150), new(12, 150));

        Assert.That(passed.Single().Verdict, Is.EqualTo(Verdict.Adequate));
        Assert.That(new StrictRun(weaker, passed).Opinions().Single().Utilisation, Is.GreaterThan(StrictRun.Allowed));
    }

    [Test]
    [Explicit("Takes a quarter of an hour, and prints the figures of docs/validation.md.")]
    public void No_pass_is_false_on_500_floors()
    {
        var audits = Enumerable.Range(0, 500).AsParallel().AsOrdered().Select(seed => new FloorAudit(seed)).ToList();
        var opinions = audits.SelectMany(audit => audit.Opinions).ToList();
        var improvements = audits.SelectMany(audit => audit.Improvements);

        foreach (var (verdict, count) in audits.SelectMany(audit => audit.Results).CountBy(result => result.Verdict!.Value))
            TestContext.Out.WriteLine($"{verdict}: {count}");
        TestContext.Out.WriteLine($"Passes above 0.9: {opinions.Count(opinion => opinion.Passed.Utilisation > 0.9)}");
        TestContext.Out.WriteLine($"Above 1 in the strict run: {opinions.Count(opinion => opinion.Utilisation > 1)}");
        TestContext.Out.WriteLine($"The highest there: {opinions.Max(opinion => opinion.Utilisation):0.000}");
        foreach (var (cause, count) in improvements.CountBy(improvement => $"{improvement.Change}, {improvement.Cause}"))
            TestContext.Out.WriteLine($"{cause}: {count}");
        Assert.That(audits.SelectMany(audit => audit.Faults), Is.Empty);
    }
}
