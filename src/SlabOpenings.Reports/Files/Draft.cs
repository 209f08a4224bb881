using System.Text.RegularExpressions;

namespace SlabOpenings.Reports.Files;

/// <summary>A file under a temporary name beside its target, so that putting it in place is only a rename.</summary>
internal sealed class Draft(OutputFile file)
{
    /// <summary>No run that is still writing has left a draft alone for this long.</summary>
    private static readonly TimeSpan Abandoned = TimeSpan.FromHours(1);

    private readonly string temporary = $"{file.Path}.{Path.GetRandomFileName()}.new";
    private bool isPlaced;

    public string Target => file.Path;

    /// <summary>Where the file that it replaces waits until all the others are in place.</summary>
    public string Earlier { get; } = $"{file.Path}.{Path.GetRandomFileName()}.old";

    private string Folder => Path.GetDirectoryName(Path.GetFullPath(Target))!;

    public void Write()
    {
        if (file.Write is null)
            return;
        Directory.CreateDirectory(Folder);
        using var stream = File.Create(temporary);
        file.Write(stream);

        // A network drive may not say that it is full until now.
        if (stream.CanWrite)
            stream.Flush(flushToDisk: true);
    }

    public void Place()
    {
        if (file.Write is null)
            File.Move(Target, Earlier);
        else if (file.MayReplace && File.Exists(Target))
            File.Replace(temporary, Target, Earlier);
        else
            File.Move(temporary, Target);
        isPlaced = true;
    }

    /// <returns>Whether the target is as it was.</returns>
    public bool Withdraw()
    {
        FileFaults.Spared(() => File.Delete(temporary));
        return FileFaults.Spared(() =>
        {
            if (File.Exists(Earlier) && File.Exists(Target))
                File.Replace(Earlier, Target, null);
            else if (File.Exists(Earlier))
                File.Move(Earlier, Target);
            else if (isPlaced)
                File.Delete(Target);

            // A rename does nothing if both names are still links to one file.
            if (File.Exists(Earlier))
                File.Delete(Earlier);
        });
    }

    /// <summary>Removes the file that it replaced, and any draft of it that a killed run left.</summary>
    public void Tidy() => FileFaults.Spared(() =>
    {
        File.Delete(Earlier);
        foreach (var left in Directory.GetFiles(Folder, $"{Path.GetFileName(Target)}.*.new"))
        {
            if (Regex.IsMatch(left, @"\.[a-z0-5]{8}\.[a-z0-5]{3}\.new$")
                && DateTime.UtcNow - File.GetLastWriteTimeUtc(left) > Abandoned)
                File.Delete(left);
        }
    });
}
