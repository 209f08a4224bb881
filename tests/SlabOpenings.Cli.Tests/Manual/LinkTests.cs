using System.Text.RegularExpressions;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace SlabOpenings.Cli.Tests.Manual;

internal sealed partial class LinkTests
{
    [Test]
    public void Every_link_and_picture_leads_to_a_file_and_a_heading() => Assert.That(
        from page in Page.All
        from link in Links(page)
        where !Resolves(page, link)
        select $"{page}: {link}",
        Is.Empty);

    [Test]
    public void Every_page_is_linked_from_another() => Assert.That(
        Page.All.Skip(1).Where(page => !Page.All.Any(other => other != page && Links(other).Any(
            link => Target(other, link) == page.FullPath))),
        Is.Empty);

    [Test]
    public void Every_path_into_the_repository_exists() => Assert.That(
        from page in Page.All
        from path in RepositoryPath().Matches(page.Text).Select(match => match.Value)
        where !path.Split('/').Contains("bin") && !Path.Exists(Path.Combine(Folders.Repository, path))
        select $"{page}: {path}",
        Is.Empty);

    private static IEnumerable<string> Links(Page page) =>
        page.Document.Descendants<LinkInline>().Select(link => link.Url ?? "")
            .Concat(Picture().Matches(page.Text).Select(match => match.Groups[1].Value))
            .Where(link => !link.Contains("://"));

    private static bool Resolves(Page page, string link) => link.Split('#') is [_, var anchor]
        ? Page.All.Any(target => target.FullPath == Target(page, link) && target.Anchors.Contains(anchor))
        : Path.Exists(Target(page, link));

    private static string Target(Page page, string link) => link.Split('#')[0] is { Length: > 0 } file
        ? Path.GetFullPath(file, Path.GetDirectoryName(page.FullPath)!)
        : page.FullPath;

    [GeneratedRegex("""<img src="([^"]+)""")]
    private static partial Regex Picture();

    [GeneratedRegex(@"(?<=[ `])(src|tests|samples|\.ci|\.github)/[\w./-]*\w")]
    private static partial Regex RepositoryPath();
}
