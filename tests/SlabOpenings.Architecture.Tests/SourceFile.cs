using System.Text.RegularExpressions;

namespace SlabOpenings.Architecture.Tests;

/// <summary>A file of the product. Its imports show the uses of constants, which leave no trace in compiled code.</summary>
/// <param name="Name">From <c>src</c> on.</param>
/// <param name="Text">All of it.</param>
internal sealed record SourceFile(string Name, string Text)
{
    /// <summary>The namespace that its folder stands for.</summary>
    public string Place => Name[..Name.LastIndexOf('/')].Replace('/', '.');

    public IEnumerable<string> Namespaces => Found(@"^namespace ([\w.]+)");

    public IEnumerable<string> Imports => Found(@"^(?:global )?using (?:static |\w+ = )?(SlabOpenings[\w.]+);");

    public static IEnumerable<SourceFile> Of(string project)
    {
        var source = Path.Combine(Folders.Repository, "src");
        var folder = Path.Combine(source, $"SlabOpenings.{project}");
        return
            from path in Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            let name = Path.GetRelativePath(source, path).Replace('\\', '/')
            where name.Split('/')[1] is not ("bin" or "obj")
            select new SourceFile(name, File.ReadAllText(path));
    }

    private IEnumerable<string> Found(string pattern) =>
        Regex.Matches(Text, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value);
}
