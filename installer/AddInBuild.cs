using System.Globalization;

namespace SlabOpenings.Installer;

/// <summary>The Release build for one Revit year. Its folder is laid out as that year's add-in folder.</summary>
internal sealed record AddInBuild(int Year, string Folder)
{
    public string Manifest => Path.Combine(Folder, "SlabOpenings.addin");

    public string AddIn => Library("SlabOpenings.Revit");

    public string Library(string name) => Path.Combine(Folder, "SlabOpenings", name + ".dll");

    /// <summary>The builds in <c>bin/YEAR/Release</c>, oldest year first.</summary>
    public static IReadOnlyList<AddInBuild> FindAll(string bin)
    {
        var builds = (Directory.Exists(bin) ? Directory.GetDirectories(bin) : [])
            .Select(folder => new AddInBuild(YearOf(folder), Path.Combine(Path.GetFullPath(folder), "Release")))
            .Where(build => build.Year > 0 && Directory.Exists(build.Folder))
            .OrderBy(build => build.Year)
            .ToList();
        if (builds.Count == 0)
        {
            throw new RefusedException(
                $"{bin} holds no Release build. Make one: dotnet build src/SlabOpenings.Revit -c Release -p:RevitYear=2025");
        }

        if (builds.Find(build => !File.Exists(build.AddIn) || !File.Exists(build.Manifest)) is { } unfinished)
            throw new RefusedException($"{unfinished.Folder} lacks the add-in or its manifest. Build it again, or delete it.");
        return builds;
    }

    /// <summary>The version that the builds share, in the three parts that Windows Installer compares.</summary>
    public static Version VersionOf(IReadOnlyList<AddInBuild> builds)
    {
        var versions = builds.ToLookup(build => AssemblyFacts.Read(build.AddIn).Version.ToString(3), build => build.Year);
        if (versions.Count == 1)
            return Version.Parse(versions.First().Key);
        var list = string.Join("; ", versions.Select(years => $"{years.Key} for {string.Join(", ", years)}"));
        throw new RefusedException($"The builds are of different versions: {list}. Build them again, or delete the old ones.");
    }

    private static int YearOf(string folder) =>
        int.TryParse(Path.GetFileName(folder), NumberStyles.None, CultureInfo.InvariantCulture, out var year) ? year : 0;
}
