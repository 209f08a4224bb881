using System.Text.RegularExpressions;

namespace SlabOpenings.Architecture.Tests;

/// <summary>A C# file. Its imports show the uses of constants, which leave no trace in compiled code.</summary>
/// <param name="Name">From the folder that was searched on.</param>
/// <param name="Text">All of it.</param>
internal sealed record SourceFile(string Name, string Text)
{
    /// <summary>The namespace that its folder stands for.</summary>
    public string Place => Name[..Name.LastIndexOf('/')].Replace('/', '.');

    public IEnumerable<string> Namespaces => Found(@"^namespace ([\w.]+)");

    public IEnumerable<string> Imports => Found(@"^(?:global )?using (?:static |\w+ = )?(SlabOpenings[\w.]+);");

    /// <summary>Its using directives, in their order, from after the keyword.</summary>
    public IEnumerable<string> Usings => Found("^using (.+);");

    public static IEnumerable<SourceFile> Of(string project) => In(Path.Combine("src", $"SlabOpenings.{project}"));

    public static IEnumerable<SourceFile> In(string folder)
    {
        var root = Path.Combine(Folders.Repository, folder);
        return
            from path in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            let name = Path.GetRelativePath(Path.GetDirectoryName(root)!, path).Replace('\\', '/')
            where !name.Contains("/bin/") && !name.Contains("/obj/")
            select new SourceFile(name, File.ReadAllText(path));
    }

    private IEnumerable<string> Found(string pattern) =>
        Regex.Matches(Text, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value);
}
