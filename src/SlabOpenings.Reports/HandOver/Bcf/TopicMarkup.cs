using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Reports.Reading;

namespace SlabOpenings.Reports.HandOver.Bcf;

/// <summary>Reads the markup.bcf of one topic. Names may be in any letter case and namespace.</summary>
internal static class TopicMarkup
{
    private const int MostDepth = 64, MostNodes = 500_000;

    private static readonly XmlReaderSettings SelfContained =
        new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };

    private static readonly Regex State = new(TopicText.StateMark + @" ?(\d+(?: [\w.]+){3} \d+)");

    /// <exception cref="XmlException">It is not XML.</exception>
    /// <exception cref="FormatException">It is not a topic. The message gives the cause.</exception>
    public static Topic Read(byte[] xml)
    {
        RefuseOutsize(xml);
        using var reader = XmlReader.Create(new MemoryStream(xml), SelfContained);
        var markup = XElement.Load(reader);
        var topic = Child(markup, "Topic") ?? throw new FormatException("it has no Topic");
        if (topic.Nodes().OfType<XText>().Any(text => text.Value.Contains("TopicStatus")))
            throw new FormatException("its TopicStatus lies outside the Topic's tag");
        var status = Attribute(topic, "TopicStatus") is { Length: > 0 } word ? word : Topic.Open;
        return new Topic(GuidOf(topic), status, StateIn(Text(topic, "Description")))
        {
            CreatedAt = Date(topic, "CreationDate"),
            ModifiedAt = Date(topic, "ModifiedDate"),
            ModifiedBy = Text(topic, "ModifiedAuthor"),
            AssignedTo = Text(topic, "AssignedTo"),
            Priority = Text(topic, "Priority"),
            DueAt = Date(topic, "DueDate"),
            Comments =
            [
                // A comment's text is an element of the same name within it.
                .. from comment in markup.Descendants()
                   where Is(comment.Name, "Comment") && !Is(comment.Parent!.Name, "Comment")
                   where comment.HasElements || comment.Value.Trim().Length > 0
                   let at = Date(comment, "Date") ?? throw new FormatException("a comment has no Date")
                   orderby at
                   select new Comment(GuidOf(comment), Text(comment, "Author"), at, Text(comment, "Comment")),
            ],
        };
    }

    /// <summary>Before a tree is built, since the text of a deep one overflows the stack.</summary>
    private static void RefuseOutsize(byte[] xml)
    {
        using var reader = XmlReader.Create(new MemoryStream(xml), SelfContained);
        try
        {
            for (var nodes = 0; reader.Read(); nodes += 1 + reader.AttributeCount)
            {
                if (reader.Depth > MostDepth)
                    throw new FormatException($"its elements are nested more than {Numbers.Fixed(MostDepth)} deep");
                if (nodes > MostNodes)
                    throw new FormatException(FormattableString.Invariant($"it has more than {MostNodes:N0} tags and texts"));
            }
        }
        catch (XmlException fault) when (fault.Message.Contains("DTD"))
        {
            throw new FormatException("it has a DOCTYPE, which BCF has no use for");
        }
    }

    /// <summary>The last, since a tracker may add a new description below the old.</summary>
    private static string StateIn(string description) =>
        State.Matches(Regex.Replace(description, @"\s+", " ")).Cast<Match>().LastOrDefault()?.Groups[1].Value ?? "";

    private static bool Is(XName name, string wanted) => name.LocalName.Equals(wanted, StringComparison.OrdinalIgnoreCase);

    private static XElement? Child(XElement parent, string name) =>
        parent.Elements().FirstOrDefault(child => Is(child.Name, name));

    private static string Text(XElement parent, string name) => Child(parent, name)?.Value.Trim() ?? "";

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => Is(attribute.Name, name))?.Value.Trim()
        ?? (element.Attributes().FirstOrDefault(other => Spelling.IsSlipFor(other.Name.LocalName, name)) is { } misspelt
            ? throw new FormatException($"it has {misspelt.Name.LocalName} in place of {name}")
            : null);

    private static Guid GuidOf(XElement element) => Guid.TryParse(Attribute(element, "Guid"), out var guid)
        ? guid
        : throw new FormatException($"a {element.Name.LocalName} has no valid Guid");

    private static DateTimeOffset? Date(XElement parent, string name) => Text(parent, name) is { Length: > 0 } text
        ? Dates.Parse(text) ?? throw new FormatException($"its {name} is not {Dates.Expected}")
        : null;
}
