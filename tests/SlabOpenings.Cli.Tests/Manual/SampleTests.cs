using Newtonsoft.Json.Linq;

namespace SlabOpenings.Cli.Tests.Manual;

/// <summary>The README's first command.</summary>
internal sealed class SampleTests
{
    private JObject results = [];

    [OneTimeSetUp]
    public void Check()
    {
        Reader.Checkout.Execute(Page.Named("README.md").Examples.First().Commands.Single());
        results = JObject.Parse(File.ReadAllText(Reader.Checkout.Locate("out/results.json")));
    }

    [TestCase("Drain pipe in mid-bay", "minor")]
    [TestCase("Cable riser in the end bay", "adequate")]
    [TestCase("Extract duct in mid-bay", "adequate")]
    [TestCase("Smoke vent in the stair roof", "refer")]
    [TestCase("Rainwater pipe through column C2", "relocate")]
    public void A_request_gets_the_verdict_that_it_is_there_to_show(string name, string verdict) =>
        Assert.That((string?)Opening(name)["verdict"], Is.EqualTo(verdict));

    [TestCase("Goods lift shaft", "trimming-bars")]
    [TestCase("Supply duct beside column B2", "punching-reinforcement")]
    public void A_request_clearly_fails_and_its_remedy_passes(string name, string remedy)
    {
        var opening = Opening(name);

        Assert.That(((string?)opening["verdict"], (string?)opening["remedies"]![0]!["kind"]), Is.EqualTo(("strengthen", remedy)));
        Assert.That((double)opening["utilisation"]!, Is.GreaterThan(1.1));
        Assert.That((double)opening["remedies"]![0]!["utilisation"]!, Is.AtMost(1));
        Assert.That(opening.SelectTokens("checks[*].utilisationBefore").Values<double>(), Has.All.LessThan(1));
    }

    [Test]
    public void The_stairs_exist_the_floors_are_analysed_and_nothing_is_amiss()
    {
        Assert.That(Names("openings[?(@.stage == 'existing')]"), Is.EqualTo(new[] { "Stair", "Stair" }));
        Assert.That(Names("slabs[?(@.system != 'solid')]"), Is.EqualTo(new[] { "Stair roof planks" }));
        Assert.That(results["notices"], Is.Empty);
    }

    private IEnumerable<string?> Names(string path) => results.SelectTokens($"{path}.name").Values<string>();

    private JToken Opening(string name) => results["openings"]!.Single(opening => (string?)opening["name"] == name);
}
