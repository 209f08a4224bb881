using System.Runtime.InteropServices;

namespace SlabOpenings.Cli;

/// <summary>Lets a run tidy up after the first Ctrl-C, or a build server's request to stop. A second ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>SIGXFSZ. Unless it is caught, passing a limit on the size of files ends the process in mid-write.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private readonly CancellationTokenSource source = new();
    private readonly List<PosixSignalRegistration> registrations;

    public Interruption()
    {
        PosixSignal[] stops = [PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGTERM];
        registrations = [.. stops.Select(signal => PosixSignalRegistration.Create(signal, Stop))];
        if (!OperatingSystem.IsWindows())
            registrations.Add(PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true));
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        registrations.ForEach(registration => registration.Dispose());
        source.Dispose();
    }

    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = !source.IsCancellationRequested;
        source.Cancel();
    }
}
