using System.Text;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Reports;

namespace SlabOpenings.Cli.Tests;

internal sealed class LimitTests
{
    private const int LittleMegabytes = 200;

    [Test]
    [Platform("Linux")]
    public void An_endless_basis_is_refused_in_little_memory() =>
        Child.WithMemory(LittleMegabytes, "calc", "section", "/dev/zero").AssertStopped(2, "it is larger than 16 MB");

    [Test]
    [Platform("Linux")]
    public void A_topic_that_unzips_to_more_than_the_memory_is_refused()
    {
        using var scratch = new Scratch();
        var (bomb, spaces) = (scratch["bomb.bcf"], Encoding.ASCII.GetBytes(new string(' ', 60_000_000)));
        File.WriteAllBytes(bomb, Replies.Zip(("1/markup.bcf", spaces)));

        Child.WithMemory(100, "check", "any.ifc", "--bcf", bomb, "--out", scratch["out"])
            .AssertStopped(2, "bomb.bcf, 1/markup.bcf: the topic cannot be read: it unzips to more than 20 MB");
    }

    [TestCase(4_000_000, 300, 1)]
    [TestCase(100_000, 80, 0.25)]
    [Platform("Linux")]
    public void A_floor_too_large_to_mesh_is_referred_in_little_memory(double sideMm, double thicknessMm, double scale)
    {
        using var scratch = new Scratch();
        var model = scratch.Write("vast.ifc", SmallModel.Ifc(sideMm, thicknessMm));
        var basis = scratch.Write("basis.json", new JObject { ["formatVersion"] = 1, ["meshScale"] = scale }.ToString());

        var run = Child.WithMemory(LittleMegabytes, "check", model, "--basis", basis, "--out", scratch["out"]);

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        var opening = JObject.Parse(scratch.Contents["out/results.json"])["openings"]!.Single();
        Assert.That((string?)opening["verdict"], Is.EqualTo("refer"));
        Assert.That((string?)opening["reason"], Does.Contain("more than 400,000 nodes").And.Contain("raise meshScale"));
    }

    [Test]
    public void A_floor_too_large_to_map_is_kept_out_with_the_reason()
    {
        using var scratch = new Scratch();

        var run = Run.Of("map", scratch.Write("vast.ifc", SmallModel.Ifc(4e6)), "--size", "d200", "--out", scratch["out"]);

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(scratch.Contents["out/map.json"], Does.Contain("more than 400,000 nodes"));
    }

    [TestCase("\"note\": ", "[", 100_000, "", "brackets are nested more than 64 deep")]
    [TestCase("\"note\": [", "[],", 1_000_000, "]", "more than 1,000,000 values")]
    [TestCase("\"slabs\": [", "{},", 10_001, "]", "slabs: there are more than 10,000 rules")]
    [TestCase("\"slabs\": [{ \"zone\": [", "[],", 10_001, "] }]", "zone: there are more than 10,000 corners")]
    [TestCase("\"slabs\": [{ \"bars\": { \"topX\": \"", " ", 200_000, "?\" } }]", "expected bars")]
    [TestCase("\"", "key", 100_000, "\": 1", "unknown key")]
    [TestCase("\"note\": \"", "\\\"", 200_000, "", "Unterminated string")]
    public void An_outsize_basis_gets_one_short_line(string start, string part, int count, string end, string cause)
    {
        var text = $"{{ \"formatVersion\": 1, {start}{new StringBuilder().Insert(0, part, count)}{end} }}";

        var fault = Assert.Throws<BadInputException>(() => BasisReader.Read(text, "basis.json"))!;

        Assert.That(fault.Message, Does.Contain(cause).And.Length.LessThan(500));
    }

    [Test]
    public void The_checks_in_earlier_results_count_towards_no_limit()
    {
        var checks = new StringBuilder().Insert(0, "\"\",", 1_100_000);

        var results = EarlierResults.Read(
            $$"""{ "formatVersion": 1, "sources": [], "openings": [{ "checks": [{{checks}}], "id": "a" }] }""", "results.json");

        Assert.That(results.Openings.Single().Id, Is.EqualTo("a"));
    }
}
