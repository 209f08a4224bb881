using SlabOpenings.Core;

namespace SlabOpenings.Reports.Files;

/// <summary>What a file system has against writing, in the user's words.</summary>
internal static class FileFaults
{
    // An IOException carries the errno on Linux, and an HRESULT on Windows.
    private const int WouldBlock = 11, NoSpace = 28, OverQuota = 122;
    private const int SharingViolation = unchecked((int)0x80070020), LockViolation = unchecked((int)0x80070021);
    private const int DiskFull = unchecked((int)0x80070070), HandleDiskFull = unchecked((int)0x80070027);

    /// <exception cref="BadInputException">The file system refuses the step.</exception>
    public static void Explained(string path, Action step)
    {
        try
        {
            step();
        }
        catch (Exception fault) when ((CauseOf(fault) ?? CauseOf(fault.GetBaseException())) is { } cause)
        {
            throw new BadInputException(path, null, $"cannot be written: {cause}");
        }
    }

    /// <summary>For tidying, whose failure must not hide what came before it.</summary>
    /// <returns>Whether the step was done.</returns>
    public static bool Spared(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    public static bool IsInUse(Exception fault) =>
        fault is IOException { HResult: WouldBlock or SharingViolation or LockViolation };

    private static string? CauseOf(Exception fault) => fault switch
    {
        _ when IsInUse(fault) => "it is open in another program; close it and try again",
        IOException { HResult: NoSpace or OverQuota or DiskFull or HandleDiskFull } => "the disk is full",
        IOException => fault.Message,
        UnauthorizedAccessException => "permission is denied",

        // So .NET reports EFBIG.
        ArgumentOutOfRangeException when fault.Message.Contains("too large for the file system") =>
            "it is larger than a file may be here",
        _ => null,
    };
}
