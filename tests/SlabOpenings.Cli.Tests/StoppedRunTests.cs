namespace SlabOpenings.Cli.Tests;

/// <summary>Whatever stops a run, it says so in one line, and leaves earlier output as it was with nothing beside it.</summary>
[Platform("Linux")]
internal sealed class StoppedRunTests
{
    // Requests that meet no slab are referred, and take no time to analyse.
    private static readonly string Requests = Run.Sample("requests.ifc");

    private Scratch scratch = null!;
    private Dictionary<string, string> before = [];

    [SetUp]
    public void WriteEarlierOutput()
    {
        scratch = new Scratch();
        foreach (var name in new[] { "report.html", "results.json", "openings.bcf", "schedule.xlsx" })
            scratch.Write($"out/{name}", $"earlier {name}");
        scratch.Write("large.ifc", SmallModel.Ifc(sideMm: 150_000));
        before = scratch.Contents;
    }

    [TearDown]
    public void FindItUnchanged()
    {
        var after = scratch.Contents;
        scratch.Dispose();
        Assert.That(after, Is.EqualTo(before));
    }

    [TestCase("INT")]
    [TestCase("TERM")]
    public void A_signal_to_stop(string signal)
    {
        // Tests that a shell runs in the background would hand down its deafness to Ctrl-C.
        using var child = new Child(
            "exec env --default-signal \"$@\"", "check", scratch["large.ifc"], "--basis", "/dev/stdin", "--out", scratch["out"]);

        // More than a pipe holds, so the command is under way once this returns.
        child.Input.Write("""{ "formatVersion": 1 }""".PadRight(1_100_000));
        child.Signal(signal);

        child.Finish().AssertStopped(130, "interrupted; nothing was written");
    }

    [Test]
    public void A_limit_on_the_size_of_files() =>
        Child.Of("ulimit -f 16; DOTNET_EnableWriteXorExecute=0 exec \"$@\"", "check", Requests, "--out", scratch["out"])
            .AssertStopped(2, "report.html: cannot be written: it is larger than a file may be here");

    [Test]
    public void A_full_disk_under_standard_output() =>
        Child.Of("exec \"$@\" >/dev/full", "calc", "section", "--example").AssertStopped(2, "standard output");

    /// <summary>With a heap of only 32 MB, the runtime's collector itself sometimes crashes.</summary>
    [Test]
    public void Too_little_memory() =>
        Child.WithMemory(64, "check", scratch["large.ifc"], "--out", scratch["out"]).AssertStopped(2, "not enough memory");

    [Test]
    public void A_schedule_that_is_open_in_another_program_is_found_before_the_model_is_read()
    {
        using var excel = File.Open(scratch["out/schedule.xlsx"], FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        Run.Of("check", scratch["missing.ifc"], "--out", scratch["out"])
            .AssertStopped(2, "schedule.xlsx: cannot be written: it is open in another program; close it");
    }
}
