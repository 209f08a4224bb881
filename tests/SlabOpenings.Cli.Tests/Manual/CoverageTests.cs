using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Calculators;

namespace SlabOpenings.Cli.Tests.Manual;

/// <summary>The manual names all that a user can write. The tests of the reports see to the keys of the results.</summary>
internal sealed partial class CoverageTests
{
    private static IEnumerable<string> Kinds => Calculator.All.Select(calculator => calculator.Kind);

    [Test]
    public void Every_command_and_option_is_named()
    {
        var commands = Command().Matches(Run.Of("--help").Output).Select(match => match.Groups[1].Value).ToList();
        var options = commands.SelectMany(command => Option().Matches(Run.Of(command, "--help").Output))
            .Select(match => match.Value).ToList();

        Assert.That(options, Does.Contain("--fail-on").And.Contain("--sheet"));
        Assert.That(Page.Named("docs/command-line.md").Lacks([.. commands, .. options]), Is.Empty);
    }

    [Test]
    public void Every_key_of_the_design_basis_is_named()
    {
        var keys = JObject.Parse(BasisWriter.WriteSchema()).SelectTokens("..properties")
            .SelectMany(group => group.Children<JProperty>())
            .Select(key => key.Name).ToList();

        Assert.That(keys, Does.Contain("bottomX"));
        Assert.That(Page.Named("docs/reference/basis.md").Lacks(keys), Is.Empty);
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_calculation_has_a_section_and_the_keys_of_its_example_are_named(string kind)
    {
        var page = Page.Named("docs/reference/calc.md");
        var example = (JContainer)JToken.Parse(Run.Of("calc", kind, "--example").Output);

        Assert.That(page.Anchors, Does.Contain(kind));
        Assert.That(page.Lacks(example.Descendants().OfType<JProperty>().Select(key => key.Name)), Is.Empty);
    }

    [GeneratedRegex(@"^  ([a-z]+) <", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex("--[a-z-]+")]
    private static partial Regex Option();
}
