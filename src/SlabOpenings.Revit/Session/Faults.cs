using SlabOpenings.Core;

namespace SlabOpenings.Revit.Session;

/// <summary>Takes exceptions to the log and to the user, so that none reaches Revit.</summary>
internal sealed class Faults(string folder)
{
    /// <summary>A full log replaces the one before it, so the two stay within about twice this.</summary>
    public const int LogBytes = 500_000;

    private readonly string path = Path.Combine(folder, "errors.log");

    /// <summary>Needs the API context.</summary>
    /// <param name="headline">What could not be done, as a sentence.</param>
    /// <param name="fault">Why.</param>
    public void Tell(string headline, Exception fault)
    {
        var details = Log(headline, fault) ? $"The details are in {path}" : $"The details could not be written to {path}";
        var cause = fault is ChangeRefusedException or BadInputException or IOException or UnauthorizedAccessException
            ? fault.Message
            : $"This is a fault in the add-in; please report it with the log. {fault.GetBaseException().Message}";
        try
        {
            Dialogs.Tell(headline, $"{cause}\n\n{details}");
        }
        catch (Exception further)
        {
            Log("A dialog could not be shown.", further);
        }
    }

    /// <returns>Whether the log could be written.</returns>
    public bool Log(string headline, Exception fault)
    {
        try
        {
            Directory.CreateDirectory(folder);
            if (new FileInfo(path) is { Exists: true, Length: > LogBytes } full)
            {
                var older = Path.Combine(folder, "errors.old.log");
                File.Delete(older);
                full.MoveTo(older);
            }

            var version = typeof(Faults).Assembly.GetName().Version;
            File.AppendAllText(
                path, $"{DateTimeOffset.Now:O} {version} {headline}{Environment.NewLine}{fault}{Environment.NewLine}");
            return true;
        }
        catch (Exception further) when (further is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
