using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace SlabOpenings.Cli.Tests.Manual;

/// <summary>The README or a page under docs, parsed as GitHub shows it.</summary>
internal sealed class Page
{
    private static readonly MarkdownPipeline GitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private Page(string path)
    {
        FullPath = Path.GetFullPath(path);
        Text = File.ReadAllText(path);
        Document = Markdown.Parse(Text, GitHub);
    }

    public static IReadOnlyList<Page> All { get; } =
    [
        .. Directory.EnumerateFiles(Path.Combine(Folders.Repository, "docs"), "*.md", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Prepend(Path.Combine(Folders.Repository, "README.md"))
            .Select(path => new Page(path)),
    ];

    public string FullPath { get; }

    public string Text { get; }

    public MarkdownDocument Document { get; }

    public IEnumerable<string?> Anchors => Document.OfType<HeadingBlock>().Select(AnchorOf);

    public IEnumerable<Example> Examples =>
        from block in Document.Descendants<CodeBlock>()
        let heading = Document.OfType<HeadingBlock>().Last(heading => heading.Line < block.Line)
        select new Example((block as FencedCodeBlock)?.Info ?? "", block.Lines.ToString(), AnchorOf(heading));

    public static Page Named(string name) => All.Single(page => page.ToString() == name);

    /// <summary>Those of the words that it does not give as code, alone or with a value after them.</summary>
    public IEnumerable<string> Lacks(IEnumerable<string> words) =>
        words.Distinct().Where(word => !Text.Contains($"`{word}`") && !Text.Contains($"`{word} "));

    public override string ToString() => Path.GetRelativePath(Folders.Repository, FullPath).Replace('\\', '/');

    private static string? AnchorOf(HeadingBlock heading) => heading.GetAttributes().Id;
}
