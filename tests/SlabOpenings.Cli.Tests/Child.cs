using System.Diagnostics;

namespace SlabOpenings.Cli.Tests;

/// <summary>The command in a process of its own, for what cannot be done to this one. It needs a POSIX shell.</summary>
internal sealed class Child : IDisposable
{
    /// <summary>Only a guard against a hang.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Process process;

    /// <param name="shell">A line that ends by starting the command, which stands in <c>"$@"</c>.</param>
    /// <param name="args">The command's arguments.</param>
    public Child(string shell, params string[] args)
    {
        string[] command = ["dotnet", Path.Combine(AppContext.BaseDirectory, "slab-openings.dll"), .. args];
        process = Process.Start(new ProcessStartInfo("/bin/sh", ["-c", shell, "sh", .. command])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
    }

    public StreamWriter Input => process.StandardInput;

    public static Run Of(string shell, params string[] args)
    {
        using var child = new Child(shell, args);
        return child.Finish();
    }

    public static Run WithMemory(int megabytes, params string[] args) =>
        Of(FormattableString.Invariant($"DOTNET_GCHeapHardLimit=0x{megabytes << 20:X} exec \"$@\""), args);

    public void Signal(string name)
    {
        using var kill = Process.Start("/bin/sh", ["-c", FormattableString.Invariant($"kill -s {name} {process.Id}")]);
        kill.WaitForExit();
    }

    /// <summary>Without the progress that a slow machine logs.</summary>
    public Run Finish()
    {
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        Input.Close();
        Assert.That(process.WaitForExit(Patience), "The command hangs.");
        var message = Math.Max(0, error.Result.IndexOf("slab-openings: ", StringComparison.Ordinal));
        return new Run(process.ExitCode, output.Result, error.Result[message..]);
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }
}
