namespace SlabOpenings.Cli.Tests.Manual;

/// <summary>
/// Runs the manual's commands as if from the repository's root, but with a temporary folder for <c>out</c>. A command that
/// several pages or tests use is run once.
/// </summary>
internal sealed class Checkout : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Dictionary<string, Run> runs = [];

    public Run Execute(string command)
    {
        if (!runs.TryGetValue(command, out var run))
            runs[command] = run = Run.Of([.. command.Split(' ').Select(Locate)]);
        return run;
    }

    /// <summary>An argument that is no path stays as it is.</summary>
    public string Locate(string argument) => argument.Split('/') switch
    {
        ["out", ..] => scratch[argument],
        [_, _, ..] => Path.Combine(Folders.Repository, argument),
        _ => argument,
    };

    public void Dispose() => scratch.Dispose();
}
