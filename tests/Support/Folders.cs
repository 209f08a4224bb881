namespace SlabOpenings.Tests;

/// <summary>Where the tests find the repository and the reference material that lies beside it.</summary>
internal static class Folders
{
    public static string Repository { get; } = FindRepository();

    /// <summary>A path under <c>../shared</c>. The calling test is skipped where that folder is absent.</summary>
    public static string Shared(string relativePath)
    {
        var shared = Path.GetFullPath(Path.Combine(Repository, "..", "shared"));
        if (!Directory.Exists(shared))
            Assert.Ignore("Needs the reference material in ../shared, which belongs to others and is not in this repository.");
        return Path.Combine(shared, relativePath);
    }

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "SlabOpeningsAddin.sln")))
            folder = folder.Parent;
        return folder?.FullName ?? throw new DirectoryNotFoundException("The tests must run inside the repository.");
    }
}
