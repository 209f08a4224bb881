using System.Diagnostics;
using System.Text.Json;

namespace SlabOpenings.Benchmarks.Ours;

/// <summary>The command as it is published for users, in a new process each time.</summary>
/// <param name="published">Its folder; null to publish it from the repository, whose root is the working directory.</param>
/// <param name="limit">When a run is stopped.</param>
/// <param name="workspace">Takes a copy of it, and its results.</param>
/// <param name="isNative">Whether it is native code, and not ReadyToRun.</param>
internal sealed class Product(string? published, TimeSpan limit, Workspace workspace, bool isNative = false)
{
    private const string Name = "slab-openings";
    private const string Needs = "the .NET SDK";

    private readonly Lazy<string> folder = new(() => Install(published, workspace[isNative ? "native" : "cli"], isNative));

    private string Output => workspace["output"];

    /// <summary>The median run. Its verdicts are noted, since a check that refers everything would be quick.</summary>
    public Run Check(int repeats, params string[] arguments)
    {
        var run = Command(repeats, ["check", .. arguments]);
        using var file = File.OpenRead(Path.Combine(Output, "results.json"));
        using var results = JsonDocument.Parse(file);
        var verdicts = results.RootElement.GetProperty("openings").EnumerateArray()
            .CountBy(opening => (opening.TryGetProperty("verdict", out var verdict) ? verdict.GetString() : null) ?? "existing")
            .OrderBy(count => count.Key, StringComparer.Ordinal)
            .Select(count => $"{count.Value} {count.Key}");
        workspace.Note($"`{Path.GetFileName(arguments[0])}`: {string.Join(", ", verdicts.DefaultIfEmpty("no openings"))}.");
        return run;
    }

    /// <summary>The median run. Each writes to a new folder.</summary>
    public Run Command(int repeats, params string[] arguments) => Run.Median(repeats, () =>
    {
        if (Directory.Exists(Output))
            Directory.Delete(Output, recursive: true);
        string[] all = [.. arguments, "--out", Output];
        return File.Exists(Installed($"{Name}.dll"))
            ? Dotnet(Name, [Installed($"{Name}.dll"), .. all], limit)
            : Run.Of(new ProcessStartInfo(Installed(Name), all), Needs, limit).Succeeded(Name);
    });

    /// <summary>No command only reads, so this program does, on the published libraries and with their settings.</summary>
    public Run Read(string model)
    {
        var own = typeof(Product).Assembly.Location;
        var copy = Installed(Path.GetFileName(own));
        File.Copy(own, copy, overwrite: true);
        var settings = Installed($"{Name}.runtimeconfig.json");
        return Dotnet("Reading", ["exec", "--runtimeconfig", settings, copy, Program.ReadOnly, model], limit);
    }

    private static string Install(string? published, string folder, bool isNative)
    {
        if (published is null)
        {
            string[] options = ["-c", "Release", "-o", folder, "-p:RunAnalyzers=false", "--disable-build-servers"];
            Dotnet("Publishing", ["publish", "src/SlabOpenings.Cli", $"-p:Native={isNative}", .. options]);
            return folder;
        }

        if (!File.Exists(Path.Combine(published, Name)))
            throw new NotMeasuredException($"there is no {Name} in {published}");
        Directory.CreateDirectory(folder);
        foreach (var file in Directory.GetFiles(published))
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        return folder;
    }

    private static Run Dotnet(string name, string[] arguments, TimeSpan? limit = null) =>
        Run.Of(new ProcessStartInfo("dotnet", arguments), Needs, limit).Succeeded(name);

    private string Installed(string name) => Path.Combine(folder.Value, name);
}
