namespace SlabOpenings.Cli;

internal enum ExitCode
{
    Completed = 0,
    FailOnMet = 1,
    BadInput = 2,
    Fault = 3,

    /// <summary>What shells report after Ctrl-C.</summary>
    Interrupted = 130,
}
