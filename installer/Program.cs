using System.CommandLine;
using SlabOpenings.Installer;

var bin = new Option<string>("--builds")
{
    Description = "The folder that holds YEAR/Release for each year that was built.",
    DefaultValueFactory = _ => "src/SlabOpenings.Revit/bin",
};
var output = new Option<string>("--out") { Description = "The folder to write the MSI to.", DefaultValueFactory = _ => "out" };
var test = new Option<string?>("--test-not-for-use")
{
    Description = "Accept any builds, and make an MSI of this version that is marked as not for use.",
    HelpName = "version",
};

var command = new RootCommand("Packs the builds of the Revit add-in into a per-user MSI.") { bin, output, test };
command.SetAction(given =>
{
    try
    {
        var builds = AddInBuild.FindAll(given.GetRequiredValue(bin));
        var msi = given.GetValue(test) is { } version
            ? new Msi(builds, TestVersion(version), IsTest: true)
            : new Msi(builds, AddInBuild.VersionOf(builds), IsTest: false);
        var path = msi.Write(given.GetRequiredValue(output));
        Console.WriteLine($"Wrote {path}, for Revit {string.Join(", ", builds.Select(build => build.Year))}.");
        return 0;
    }
    catch (Exception error) when (error is RefusedException or IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine(error.Message);
        return 1;
    }
});
return command.Parse(args).Invoke();

static Version TestVersion(string text) =>
    Version.TryParse(text, out var version) && version is { Major: < 256, Minor: < 256, Build: >= 0 and < 65536, Revision: -1 }
        ? version
        : throw new RefusedException($"'{text}' is not an installer's version: three numbers, from 0.0.0 to 255.255.65535.");
