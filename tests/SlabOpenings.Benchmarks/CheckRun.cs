using System.ComponentModel;
using System.Diagnostics;

namespace SlabOpenings.Benchmarks;

/// <summary>One run of the command that was built beside this program.</summary>
internal sealed record CheckRun(int ExitCode, string Errors, double Seconds, double PeakMiB)
{
    private static readonly TimeSpan SamplingInterval = TimeSpan.FromMilliseconds(20);

    public static CheckRun Of(IReadOnlyList<string> inputs)
    {
        var folder = Directory.CreateTempSubdirectory("slab-openings-");
        try
        {
            var command = Path.Combine(AppContext.BaseDirectory, "slab-openings.dll");
            return Watch(new ProcessStartInfo("dotnet", [command, "check", .. inputs, "--out", folder.FullName])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            });
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static CheckRun Watch(ProcessStartInfo start)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        process.BeginOutputReadLine();
        var errors = process.StandardError.ReadToEndAsync();

        // The system keeps the high-water mark but drops it on exit, so only growth in the last interval can be missed.
        var peakBytes = 0L;
        while (!process.WaitForExit(SamplingInterval))
            peakBytes = Math.Max(peakBytes, PeakBytesOf(process));
        return new CheckRun(process.ExitCode, errors.Result, clock.Elapsed.TotalSeconds, peakBytes / (1024.0 * 1024));
    }

    private static long PeakBytesOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (Exception fault) when (fault is InvalidOperationException or Win32Exception)
        {
            // It has just exited.
            return 0;
        }
    }
}
