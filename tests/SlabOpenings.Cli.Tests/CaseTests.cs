using Newtonsoft.Json.Linq;

namespace SlabOpenings.Cli.Tests;

/// <summary>The models under tests/cases against their expected.json, in which a pair of numbers is an accepted range.</summary>
internal sealed class CaseTests
{
    [TestCase("flat-slab", "basis.json")]
    [TestCase("one-way", "basis-a.json")]
    [TestCase("one-way", "basis-b.json")]
    public void A_case_gives_what_is_expected(string folder, string basis) =>
        Assert.That(Compared(folder, basis)["openings"], Is.Not.Empty);

    private static JToken Compared(string folder, string basis)
    {
        var expected = JArray.Parse(File.ReadAllText(Run.Case(folder, "expected.json")))
            .Single(run => (string?)run["basis"] == basis);
        var models = expected["models"]!.Select(model => Run.Case(folder, (string)model!));

        var results = Run.Results([.. models, "--basis", Run.Case(folder, basis)]);

        using var all = Assert.EnterMultipleScope();
        foreach (var list in new[] { "openings", "supports" })
        {
            foreach (var (id, wanted) in (JObject?)expected[list] ?? [])
                Compare($"{wanted!["name"]}", (JObject)wanted, results[list]!.Single(item => (string?)item["id"] == id));
        }

        return results;
    }

    [Test]
    public void The_cut_stair_compares_four_retrofits_and_carbon_strips_suffice()
    {
        var stair = Compared("one-way", "basis-b-cut.json")["openings"]!.Single();

        var remedies =
            stair["remedies"]!.ToDictionary(remedy => (string)remedy["kind"]!, remedy => (double)remedy["utilisation"]!);
        Assert.That(string.Join(" ", remedies.Keys.Order()), Is.EqualTo("cfrp overlay steel-beams steel-plates"));
        Assert.That(remedies["cfrp"], Is.LessThanOrEqualTo(1));
    }

    private static void Compare(string label, JObject wanted, JToken? found)
    {
        foreach (var (key, want) in wanted)
        {
            var value = (found as JObject)?[key];
            if (key == "checks")
            {
                foreach (var (kind, figures) in (JObject)want!)
                    Compare($"{label}, {kind}", (JObject)figures!, Governing(value!, kind));
            }
            else if (want is JObject inner)
                Compare($"{label}, {key}", inner, value);
            else if (key == "verdict")
                Assert.That((string?)value, Is.AnyOf([.. want!.Values<string>()]), label);
            else if (want is JArray range)
                Assert.That((double?)value ?? double.NaN, Is.InRange((double)range[0], (double)range[1]), $"{label}, {key}");
        }
    }

    private static JToken? Governing(JToken checks, string kind) =>
        checks.Where(check => (string?)check["kind"] == kind).MaxBy(check => (double)check["utilisation"]!);
}
