using System.Reflection;
using Mono.Cecil;
using Mono.Cecil.Cil;
using MethodAttributes = Mono.Cecil.MethodAttributes;

namespace SlabOpenings.Installer.Tests;

/// <summary>A temporary bin folder of builds whose assemblies show only what the installer looks at.</summary>
internal sealed class MockBuilds : IDisposable
{
    public const string Toolkit = "Nice3point.Revit.Toolkit";

    public string Bin { get; } = Directory.CreateTempSubdirectory("mock builds").FullName;

    public void Dispose() => Directory.Delete(Bin, recursive: true);

    /// <summary>With the defaults, a build against the real packages.</summary>
    public AddInBuild Add(int year, string version = "1.2.3.0", string? api = null, string? publisher = null)
    {
        var build = new AddInBuild(year, Path.Combine(Bin, $"{year}", "Release"));
        Directory.CreateDirectory(Path.GetDirectoryName(build.AddIn)!);
        File.WriteAllText(build.Manifest, "<RevitAddIns />");
        WriteToolkit(build, $"{year}.1.0.0", hasCode: true);

        using var addIn = Create("SlabOpenings.Revit", version);
        addIn.MainModule.AssemblyReferences.Add(AssemblyNameReference.Parse(api ?? $"RevitAPI, Version={year - 2000}.0.0.0"));
        addIn.MainModule.AssemblyReferences.Add(new(Toolkit, new(year, 1, 0, 0)));
        if (publisher is not null)
            AddMetadata(addIn, "RevitApiPublisher", publisher);
        addIn.Write(build.AddIn);
        return build;
    }

    public static void WriteToolkit(AddInBuild build, string version, bool hasCode)
    {
        using var toolkit = Create(Toolkit, version);
        var method = new MethodDefinition("Run", MethodAttributes.Static, toolkit.MainModule.TypeSystem.Void);
        if (hasCode)
            method.Body.GetILProcessor().Emit(OpCodes.Ret);
        toolkit.MainModule.Types[0].Methods.Add(method);
        toolkit.Write(build.Library(Toolkit));
    }

    private static AssemblyDefinition Create(string name, string version) =>
        AssemblyDefinition.CreateAssembly(new(name, Version.Parse(version)), name, ModuleKind.Dll);

    private static void AddMetadata(AssemblyDefinition assembly, string key, string value)
    {
        var module = assembly.MainModule;
        assembly.CustomAttributes.Add(new(module.ImportReference(typeof(AssemblyMetadataAttribute).GetConstructors()[0]))
        {
            ConstructorArguments = { new(module.TypeSystem.String, key), new(module.TypeSystem.String, value) },
        });
    }
}
