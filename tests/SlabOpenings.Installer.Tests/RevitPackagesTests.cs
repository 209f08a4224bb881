using System.Diagnostics;
using System.Text.Json.Nodes;

namespace SlabOpenings.Installer.Tests;

/// <summary>Evaluates the add-in's project without restoring it, since Revit's packages may be out of reach.</summary>
internal sealed class RevitPackagesTests
{
    [Test]
    public void A_year_references_published_packages_on_its_runtime([Range(2023, 2027)] int year)
    {
        var facts = File.ReadLines(Folders.Shared("revit/packages.tsv")).Select(line => line.Split('\t'))
            .Where(row => row[0] == $"{year}").ToLookup(row => row[1], row => row[2]);
        string[] api = year == 2023
            ? ["Revit.RevitApi.x64", "Revit.RevitApiUI.x64"]
            : ["Nice3point.Revit.Api.RevitAPI", "Nice3point.Revit.Api.RevitAPIUI"];
        var apiVersions = facts.Single(fact => fact.Key.StartsWith(api[0], StringComparison.Ordinal)).First().Split(',');
        // The facade has the members of these releases of the Toolkit.
        var toolkitVersion = facts[$"{MockBuilds.Toolkit} release {Math.Max(year, 2026)}.0.0"].Single();

        var project = Evaluate(year);
        var packages = project["Items"]!["PackageReference"]!.AsArray()
            .Where(item => $"{item!["Identity"]}".Contains("Revit", StringComparison.Ordinal))
            .ToDictionary(item => $"{item!["Identity"]}", item => $"{item!["VersionOverride"]}");

        Assert.That($"{project["Properties"]!["TargetFramework"]}", Is.EqualTo(facts["target framework"].Single()));
        Assert.That(packages.Keys, Is.EquivalentTo(api.Append(MockBuilds.Toolkit)));
        Assert.That(api.Select(name => packages[name]), Is.All.AnyOf(apiVersions));
        Assert.That(packages[MockBuilds.Toolkit], Is.EqualTo(toolkitVersion));
    }

    private static JsonNode Evaluate(int year)
    {
        string[] arguments =
        [
            "msbuild", "src/SlabOpenings.Revit/SlabOpenings.Revit.csproj", $"-p:RevitYear={year}",
            "-getItem:PackageReference", "-getProperty:TargetFramework",
        ];
        using var msbuild = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = Folders.Repository, RedirectStandardOutput = true })!;
        return JsonNode.Parse(msbuild.StandardOutput.ReadToEnd())!;
    }
}
