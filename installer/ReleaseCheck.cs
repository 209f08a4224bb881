namespace SlabOpenings.Installer;

/// <summary>Tells from the binaries whether a build was made against Revit's own API and the real Toolkit.</summary>
internal static class ReleaseCheck
{
    private const string Toolkit = "Nice3point.Revit.Toolkit";

    /// <returns>Why the build must not be released, or null if it may be.</returns>
    public static string? Objection(AddInBuild build)
    {
        var addIn = AssemblyFacts.Read(build.AddIn);
        return ApiObjection(addIn, build.Year) ?? ToolkitObjection(addIn, build.Library(Toolkit)) ?? FilesObjection(build);
    }

    private static string? ApiObjection(AssemblyFacts addIn, int year)
    {
        if (addIn.References.Contains("SlabOpenings.Revit.StandIn"))
            return "it was built against the stand-in";
        if (addIn.References["RevitAPI"].FirstOrDefault() is not { } api)
            return "it was not built against RevitAPI.dll";
        if (api.Major != year - 2000)
            return $"it was built against RevitAPI.dll {api}, which is of another year";
        // A build with RevitApiDir records who published the RevitAPI.dll that it found there.
        if (addIn.Metadata["RevitApiPublisher"].Any(name => name?.Contains("Autodesk", StringComparison.Ordinal) != true))
            return "it was built against a facade: its RevitAPI.dll was not Autodesk's";
        return null;
    }

    private static string? ToolkitObjection(AssemblyFacts addIn, string path)
    {
        if (!File.Exists(path))
            return $"{Toolkit}.dll is missing";
        var toolkit = AssemblyFacts.Read(path);
        if (!toolkit.HasCode)
            return $"its {Toolkit}.dll is a facade, with no code in it";
        if (addIn.References[Toolkit].Any(version => version != toolkit.Version))
            return $"it was built against another {Toolkit}.dll than the one beside it";
        return null;
    }

    private static string? FilesObjection(AddInBuild build) =>
        Directory.EnumerateFiles(build.Folder, "RevitAPI*.dll", SearchOption.AllDirectories).FirstOrDefault() is { } file
            ? $"it holds {Path.GetFileName(file)}, which is Revit's own"
            : null;
}
