using System.Text;

namespace SlabOpenings.Cli.Tests;

internal sealed class CheckTests
{
    private static readonly string OneWay = Run.Case("one-way", "structure.ifc");
    private static readonly string OneWayBasis = Run.Case("one-way", "basis-a.json");

    // Requests that meet no slab are referred, and take no time to analyse.
    private static readonly string RequestsAlone = Run.Sample("requests.ifc");

    [Test]
    public void A_run_replaces_earlier_output_and_says_where_it_is()
    {
        using var scratch = WithEarlierOutput();

        var run = Run.Of("check", OneWay, "--basis", OneWayBasis, "--out", scratch["out"], "--no-moves");

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(
            scratch.Contents.Keys.Select(Path.GetExtension),
            Is.EquivalentTo(new[] { ".html", ".json", ".bcf", ".xlsx", ".dxf" }));
        Assert.That(
            new[] { scratch.Contents["out/report.html"], scratch.Contents["out/results.json"] },
            Has.All.Contain("Stair").And.None.Contain(Folders.Repository));
        Assert.That(run.Output, Does.StartWith("strengthen  Stair").And.Contain(Path.Combine(scratch["out"], "report.html")));
    }

    [TestCase("minor", 1)]
    [TestCase("strengthen", 1)]
    [TestCase("refer", 1)]
    [TestCase("relocate", 0)]
    public void Fail_on_is_met_by_that_verdict_or_a_worse_one(string verdict, int exitCode)
    {
        using var scratch = new Scratch();

        var run = Run.Of("check", RequestsAlone, "--out", scratch.Folder, "--fail-on", verdict);

        Assert.That(run.ExitCode, Is.EqualTo(exitCode), run.Error);
        Assert.That(scratch.Contents, Has.Count.EqualTo(4));
    }

    [Test]
    public void A_model_without_slabs_says_so()
    {
        using var scratch = new Scratch();

        Assert.That(Run.Of("check", RequestsAlone, "--out", scratch.Folder).Output, Does.Contain("The model has no slabs"));
    }

    [Test]
    public void A_basis_saved_as_UTF_16_is_read()
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch["basis.json"], """{ "formatVersion": 1, "annex": "česká" }""", Encoding.Unicode);

        Run.Of("check", OneWay, "--basis", scratch["basis.json"], "--out", scratch["out"])
            .AssertStopped(2, "but found \"česká\"");
    }

    [TestCase("missing.ifc", "good.json", "missing.ifc")]
    [TestCase("truncated.ifc", "good.json", "truncated.ifc, line ")]
    [TestCase("good.json", "good.json", "good.json")]
    [TestCase("good.ifc", "missing.json", "missing.json: there is no such file")]
    [TestCase("good.ifc", "out", "out: this is a folder")]
    [TestCase("good.ifc", "good.ifc", "good.ifc, line 1: not valid JSON")]
    [TestCase("good.ifc", "misspelt.json", "misspelt.json, line 2, slabs[0].cover: unknown key; did you mean \"coverMm\"?")]
    [TestCase("good.ifc", "ansi.json", "ansi.json, line 2: this is not UTF-8")]
    public void Bad_input_gets_one_line_and_leaves_earlier_output(string model, string basis, string message)
    {
        using var scratch = WithEarlierOutput();
        var ifc = File.ReadAllText(OneWay);
        scratch.Write("good.ifc", ifc);
        scratch.Write("truncated.ifc", ifc[..(ifc.Length / 2)]);
        scratch.Write("good.json", """{ "formatVersion": 1 }""");
        scratch.Write("misspelt.json", "{ \"formatVersion\": 1,\n\"slabs\": [{ \"cover\": 25 }] }");
        File.WriteAllText(scratch["ansi.json"], "{ \"formatVersion\": 1,\n\"note\": \"Ø12\" }", Encoding.Latin1);
        var before = scratch.Contents;

        Run.Of("check", scratch[model], "--basis", scratch[basis], "--out", scratch["out"]).AssertStopped(2, message);

        Assert.That(scratch.Contents, Is.EqualTo(before));
    }

    [Test]
    public void An_output_folder_that_is_a_file_is_refused()
    {
        using var scratch = new Scratch();

        Run.Of("check", OneWay, "--out", scratch.Write("out", "mine")).AssertStopped(2, "out: this is a file");
    }

    [Test]
    public void An_interrupted_run_exits_130_and_leaves_earlier_output()
    {
        using var scratch = WithEarlierOutput();
        var before = scratch.Contents;

        Run.Of(["check", OneWay, "--out", scratch["out"]], new CancellationToken(canceled: true))
            .AssertStopped(130, "interrupted");

        Assert.That(scratch.Contents, Is.EqualTo(before));
    }

    [Test]
    public void An_unexpected_fault_exits_3_without_a_stack_trace()
    {
        using var scratch = new Scratch();
        var closed = new StringWriter();
        closed.Dispose();

        Run.Of(["check", RequestsAlone, "--out", scratch.Folder], CancellationToken.None, closed)
            .AssertStopped(3, "ObjectDisposedException in SlabOpenings.Cli.Display.Screen");
    }

    private static Scratch WithEarlierOutput()
    {
        var scratch = new Scratch();
        scratch.Write("out/results.json", "earlier results");
        scratch.Write("out/report.html", "earlier report");
        return scratch;
    }
}
