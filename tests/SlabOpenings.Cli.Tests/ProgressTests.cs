using SlabOpenings.Cli.Display;
using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Cli.Tests;

internal sealed class ProgressTests
{
    [Test]
    public void A_run_that_ends_within_the_interval_logs_nothing()
    {
        var log = new StringWriter();

        var result = ProgressDisplay.Logged(Screen.Of(log, isRedirected: true), "Reading", _ => 7, Timeout.InfiniteTimeSpan);

        Assert.That((result, log.ToString()), Is.EqualTo((7, "")));
    }

    [Test]
    public void A_long_run_logs_how_far_it_has_come()
    {
        using var log = new WatchedLog("Level 2 (1 of 3 done)");

        var wasLogged = ProgressDisplay.Logged(Screen.Of(log, isRedirected: true), "Reading", Work, TimeSpan.FromMilliseconds(1));

        Assert.That(wasLogged, Is.True);

        bool Work(IProgress<RunProgress> progress)
        {
            progress.Report(new RunProgress("Level 2", 1, 3));
            return log.Seen.Task.Wait(TimeSpan.FromMinutes(1));
        }
    }

    private sealed class WatchedLog(string awaited) : StringWriter
    {
        public TaskCompletionSource Seen { get; } = new();

        public override void WriteLine(string? value)
        {
            if (value == awaited)
                Seen.SetResult();
        }
    }
}
