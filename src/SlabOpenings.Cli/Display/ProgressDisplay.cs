using SlabOpenings.Core.Assessment;
using static System.FormattableString;

namespace SlabOpenings.Cli.Display;

/// <summary>A spinner on a terminal. In a log, a line every few seconds, so that a short run leaves none.</summary>
internal static class ProgressDisplay
{
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(5);

    public static T While<T>(Screen screen, string first, Func<IProgress<RunProgress>, T> work) =>
        screen.IsLive ? screen.WithStatus(first, show => work(new Relay(show))) : Logged(screen, first, work, LogInterval);

    /// <summary>The work may report from any thread; only this one writes.</summary>
    public static T Logged<T>(Screen screen, string first, Func<IProgress<RunProgress>, T> work, TimeSpan interval)
    {
        var latest = first;
        string? shown = null;
        var running = Task.Factory.StartNew(
            () => work(new Relay(text => Volatile.Write(ref latest, text))), TaskCreationOptions.LongRunning);
        while (Task.WaitAny([running], interval) < 0)
        {
            var text = Volatile.Read(ref latest);
            if (text != shown)
                screen.Unwrapped(shown = text);
        }

        return running.GetAwaiter().GetResult();
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, it reports at once, so that nothing arrives after the work has ended.</summary>
    private sealed class Relay(Action<string> show) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) =>
            show(value.Total > 1 ? Invariant($"{value.Activity} ({value.Done} of {value.Total} done)") : value.Activity);
    }
}
