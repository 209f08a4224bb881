namespace SlabOpenings.Cli.Tests;

internal sealed class UsageTests
{
    [TestCase("Start with a command")]
    [TestCase("Start with a command", "chek", "a.ifc")]
    [TestCase("check --help", "check", "--out", "out")]
    [TestCase("'--out' is required", "check", "a.ifc")]
    [TestCase("'--out'", "check", "a.ifc", "--out")]
    [TestCase("--out is empty", "check", "a.ifc", "--out", "")]
    [TestCase("MODEL is empty", "check", "", "--out", "out")]
    [TestCase("Unknown option '--bases'", "check", "a.ifc", "--bases", "b.json", "--out", "out")]
    [TestCase("'--basis'", "check", "a.ifc", "--basis", "a.json", "--basis", "b.json", "--out", "out")]
    [TestCase("minor, adequate, strengthen, refer, relocate, not '2'", "check", "a.ifc", "--out", "out", "--fail-on", "2")]
    [TestCase("'--fail-on'", "check", "a.ifc", "--out", "out", "--fail-on")]
    [TestCase("'--fail-on'", "check", "a.ifc", "--out", "out", "--fail-on", "refer", "--fail-on", "minor")]
    [TestCase("init --help", "init")]
    public void Bad_usage_exits_2_with_one_line(string message, params string[] args) => Run.Of(args).AssertStopped(2, message);

    [TestCase("init <MODEL>", "--help")]
    [TestCase("--fail-on <VERDICT>", "check", "--help")]
    [TestCase("basis.json", "init", "--help")]
    public void Help_goes_to_standard_output(string text, params string[] args)
    {
        var run = Run.Of(args);

        Assert.That((run.ExitCode, run.Error), Is.EqualTo((0, "")));
        Assert.That(run.Output, Does.Contain(text));
    }
}
