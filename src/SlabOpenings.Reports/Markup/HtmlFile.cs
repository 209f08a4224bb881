using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Markup;

/// <summary>The frame of a page that needs nothing else, and may load nothing. The writer must encode UTF-8.</summary>
internal sealed record HtmlFile(string Title, TagNode Body)
{
    private const string NothingFromOutside = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    private static readonly string[] StyleSheets = ["report.css", "tables.css", "drawings.css", "print.css"];

    /// <summary>Its own rules, which follow those that all pages share.</summary>
    public required Node Style { get; init; }

    public bool HasScript { get; init; }

    public void WriteTo(TextWriter writer)
    {
        var head = Tag("head",
            Tag("meta").With("charset", "utf-8"),
            Tag("meta").With("http-equiv", "Content-Security-Policy")
                .With("content", NothingFromOutside + (HasScript ? "; script-src 'unsafe-inline'" : "")),
            Tag("meta").With("name", "viewport").With("content", "width=device-width, initial-scale=1"),
            Tag("title", Title),
            Tag("link").With("rel", "icon").With("href", "data:,"),
            Tag("style", StyleSheets.Select(Node.Asset)),
            Tag("style", Style));
        writer.Write("<!DOCTYPE html>\n");
        Tag("html", head, Body).With("lang", "en").WriteTo(writer);
        writer.Write('\n');
    }
}
