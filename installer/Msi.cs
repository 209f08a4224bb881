using System.ComponentModel;
using System.Diagnostics;

namespace SlabOpenings.Installer;

/// <summary>An installer for some builds. One that is only a test says so in its name, and installs only when told to.</summary>
internal sealed record Msi(IReadOnlyList<AddInBuild> Builds, Version Version, bool IsTest)
{
    private string FileName => $"SlabOpenings-{Version}{(IsTest ? "-TEST-NOT-FOR-USE" : "")}.msi";

    private string[] Variables =>
    [
        $"Name=Slab openings for Revit{(IsTest ? " (TEST, NOT FOR USE)" : "")}",
        $"Version={Version}",
        $"Purpose={(IsTest ? "test" : "release")}",
    ];

    /// <returns>The path of the MSI.</returns>
    public string Write(string outFolder)
    {
        if (!IsTest)
            RefuseUnlessReleasable();

        var work = Directory.CreateTempSubdirectory("slab-openings-msi").FullName;
        try
        {
            File.Copy(Path.Combine(AppContext.BaseDirectory, "Product.wxs"), Path.Combine(work, "Product.wxs"));
            WixFiles.Fragment(Builds, work).Save(Path.Combine(work, "Files.wxs"));
            Compile(work);
            var path = Path.Combine(Directory.CreateDirectory(outFolder).FullName, FileName);
            File.Move(Path.Combine(work, FileName), path, overwrite: true);
            return path;
        }
        finally
        {
            Directory.Delete(work, recursive: true);
        }
    }

    private void RefuseUnlessReleasable()
    {
        var objections = Builds
            .Select(build => ReleaseCheck.Objection(build) is { } why ? $"{build.Folder} cannot be released: {why}." : null)
            .OfType<string>()
            .ToList();
        if (objections.Count > 0)
            throw new RefusedException(string.Join(Environment.NewLine, [.. objections, "Build without RevitApiDir."]));
    }

    private void Compile(string work)
    {
        string[] sources = ["Product.wxs", "Files.wxs"];
        if (AppContext.GetData("WixTools") is not string tools)
        {
            var definitions = Variables.SelectMany(pair => new[] { "-D", pair });
            Run("wixl", work, ["--arch", "x64", .. definitions, "-o", FileName, .. sources]);
            return;
        }

        Run(Path.Combine(tools, "candle.exe"), work,
            ["-nologo", "-arch", "x64", .. Variables.Select(pair => $"-d{pair}"), .. sources]);
        // These checks object to what is intended: REINSTALLMODE, replacing the same version, leaving Revit's own folders
        // in place, and files in the user's profile.
        string[] intended = ["-sice:ICE40", "-sice:ICE61", "-sice:ICE64", "-sice:ICE91"];
        Run(Path.Combine(tools, "light.exe"), work, ["-nologo", .. intended, "-out", FileName, "Product.wixobj", "Files.wixobj"]);
    }

    private static void Run(string program, string work, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = work };
        try
        {
            using var process = Process.Start(start)!;
            process.WaitForExit();
            if (process.ExitCode != 0)
                throw new RefusedException($"{program} failed with exit code {process.ExitCode}.");
        }
        catch (Win32Exception)
        {
            throw new RefusedException($"{program} could not be started. Is it installed?");
        }
    }
}
