using Newtonsoft.Json.Linq;

namespace SlabOpenings.Cli.Tests.Manual;

internal sealed class ExampleTests
{
    private static IEnumerable<Page> Pages =>
        Page.All.Where(page => page.Examples.Any(example => example.Language.Length > 0 || example.Commands.Any()));

    [TestCaseSource(nameof(Pages))]
    public void Its_examples_run_and_print_what_it_shows(Page page)
    {
        var examples = page.Examples.ToList();
        foreach (var (index, example) in examples.Index())
        {
            var shown = examples.ElementAtOrDefault(index + 1) is { Language: "text" } next ? next.Text : null;
            var runs = example.Language == "json" ? [Read(example)] : example.Commands.Select(Reader.Checkout.Execute).ToList();
            var isRefused = shown?.StartsWith("slab-openings: ", StringComparison.Ordinal) == true;

            foreach (var run in runs)
                Assert.That(run.ExitCode, Is.EqualTo(isRefused ? 2 : 0), $"{example.Text}\n{run.Error}");
            if (shown is not null)
                Assert.That(isRefused ? runs[^1].Error : runs[^1].Output, Does.Contain(shown));
        }
    }

    [Test]
    public void The_acceptance_check_expects_what_the_command_gives()
    {
        var page = Page.Named("docs/reference/installing.md");
        Reader.Checkout.Execute(page.Examples.SelectMany(example => example.Commands).Single());

        var openings = JObject.Parse(File.ReadAllText(Reader.Checkout.Locate("out/acceptance/results.json")))["openings"]!;
        var (c, b, a) = (openings[0]!, openings[1]!, openings[2]!);
        var expected = FormattableString.Invariant(
            $"C `{c["verdict"]}`; B `{b["verdict"]}`, utilisation about {(double)b["utilisation"]!:0.00}; A `{a["verdict"]}`");

        Assert.That(page.Text, Does.Contain(expected));
        Assert.That(openings.Select(opening => (bool)opening["provisional"]!), Is.EqualTo(new[] { false, true, true }));
    }

    /// <summary>
    /// JSON is the input of the calculation that its heading names, or else a design basis. That is tried on a model without
    /// slabs, which takes no time.
    /// </summary>
    private static Run Read(Example example)
    {
        using var scratch = new Scratch();
        var isBasis = example.Text.Contains("formatVersion");
        var file = scratch.Write(isBasis ? "basis.json" : "case.json", example.Text);
        var run = isBasis
            ? Run.Of("check", Run.Sample("requests.ifc"), "--basis", file, "--out", scratch["out"])
            : Run.Of("calc", example.Section!, file);
        return run with { Error = run.Error.Replace(scratch.Folder + Path.DirectorySeparatorChar, "") };
    }
}
