using System.Reflection;

namespace SlabOpenings.Revit;

/// <summary>
/// Finds our libraries for .NET Framework. It wants the exact version that each was compiled against, an add-in gets no
/// binding redirects, and a check loads most of them long after the Toolkit has stopped resolving for us.
/// </summary>
internal sealed class Libraries : IDisposable
{
    private readonly string folder;

    public Libraries(string folder)
    {
        this.folder = folder;
        AppDomain.CurrentDomain.AssemblyResolve += Resolve;
    }

    /// <summary>The file in our folder that can serve; null if there is none, it is too old, or another add-in asks.</summary>
    public string? Find(AssemblyName wanted, string? askingFile)
    {
        var file = Path.Combine(folder, wanted.Name + ".dll");
        var isOurs = askingFile is null
            || string.Equals(Path.GetDirectoryName(askingFile), folder, StringComparison.OrdinalIgnoreCase);
        return isOurs && File.Exists(file) && AssemblyName.GetAssemblyName(file).Version >= wanted.Version ? file : null;
    }

    public void Dispose() => AppDomain.CurrentDomain.AssemblyResolve -= Resolve;

    private Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        var asking = request.RequestingAssembly is { IsDynamic: false, Location.Length: > 0 } assembly ? assembly.Location : null;
        return Find(new AssemblyName(request.Name), asking) is { } file ? Assembly.LoadFrom(file) : null;
    }
}
