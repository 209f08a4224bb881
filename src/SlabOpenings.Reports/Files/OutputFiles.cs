using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using SlabOpenings.Core;

namespace SlabOpenings.Reports.Files;

/// <summary>Writes files that belong together: either all are new, or all are as they were.</summary>
internal static class OutputFiles
{
    /// <summary>Refuses the paths that can never be written, without touching anything.</summary>
    public static void CheckPaths(params IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            if (Directory.Exists(path) || (path.Length > 0 && Path.GetFileName(path).Length == 0))
                throw new BadInputException(path, null, "this is a folder, where a file is to be written");
            for (var folder = Path.GetDirectoryName(path); !string.IsNullOrEmpty(folder); folder = Path.GetDirectoryName(folder))
            {
                if (File.Exists(folder))
                    throw new BadInputException(folder, null, "this is a file, where a folder is needed");
            }
        }
    }

    /// <summary>Refuses files that another program holds open, as Excel does. It changes none.</summary>
    public static void CheckClosed(IEnumerable<string> paths)
    {
        foreach (var path in paths.Where(File.Exists))
            FileFaults.Explained(path, () => Probe(path));
    }

    /// <exception cref="BadInputException">A file cannot be written.</exception>
    public static void Write(IReadOnlyList<OutputFile> files, CancellationToken token)
    {
        List<Draft> drafts = [.. files.Select(file => new Draft(file))];
        List<string> newFolders = [.. files.SelectMany(file => MissingFolders(file.Path)).Distinct()];
        try
        {
            WriteSideBySide(drafts, token);
            CheckClosed(files.Select(file => file.Path));
            token.ThrowIfCancellationRequested();
            drafts.ForEach(draft => FileFaults.Explained(draft.Target, draft.Place));
        }
        catch
        {
            Withdraw(drafts, newFolders);
            throw;
        }

        drafts.ForEach(draft => draft.Tidy());
    }

    private static void Probe(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException && !FileFaults.IsInUse(fault))
        {
            // A file that may not be changed may still be replaced.
        }
    }

    private static IEnumerable<string> MissingFolders(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        for (; folder is not null && !Directory.Exists(folder); folder = Path.GetDirectoryName(folder))
            yield return folder;
    }

    private static void Withdraw(List<Draft> drafts, List<string> newFolders)
    {
        var stuck = drafts.FindAll(draft => !draft.Withdraw());
        foreach (var folder in newFolders.OrderByDescending(folder => folder.Length))
            FileFaults.Spared(() => Directory.Delete(folder));
        if (stuck is [var first, ..])
        {
            throw new BadInputException(
                first.Target, null, $"writing stopped, and this file cannot be put back; any earlier one is in {first.Earlier}");
        }
    }

    /// <summary>Nothing is still being written when it throws, and of several faults it throws that of the first file.</summary>
    private static void WriteSideBySide(List<Draft> drafts, CancellationToken token)
    {
        var faults = new ExceptionDispatchInfo?[drafts.Count];
        var cores = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        // One at a time and in order, since the files differ much in size.
        var inTurn = Partitioner.Create(drafts, EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(inTurn, cores, (draft, loop, index) =>
        {
            try
            {
                token.ThrowIfCancellationRequested();
                FileFaults.Explained(draft.Target, draft.Write);
            }
            catch (Exception fault)
            {
                faults[index] = ExceptionDispatchInfo.Capture(fault);
                loop.Break();
            }
        });
        Array.Find(faults, fault => fault is not null)?.Throw();
    }
}
