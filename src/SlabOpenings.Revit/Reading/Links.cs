using SlabOpenings.Core.Model;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Finds the documents that a project shows, and reports those that it cannot see.</summary>
internal static class Links
{
    public const DB.BuiltInCategory Category = DB.BuiltInCategory.OST_RvtLinks;

    public static IEnumerable<Source> From(Source host, Findings findings) => From(host, [host.Document], findings);

    private static List<Source> From(Source source, IReadOnlyList<DB.Document> above, Findings findings)
    {
        List<Source> sources = [source];
        foreach (var link in source.Collect(Category).OfType<DB.RevitLinkInstance>())
        {
            if (source.Document.GetElement(link.GetTypeId()) is not DB.RevitLinkType type || !IsShown(type, source))
                continue;
            findings.Attempt(
                () =>
                {
                    if (link.GetLinkDocument() is not { } linked)
                        Report(source, link, type, "is not loaded", findings);
                    else if (!above.Contains(linked))
                        sources.AddRange(From(source.Through(link, type, linked), [.. above, linked], findings));
                },
                cause => Report(source, link, type, $"could not be read ({cause})", findings));
        }

        return sources;
    }

    /// <summary>
    /// The host also lists nested links, which are reached through their parents. A link's overlays stay behind.
    /// </summary>
    private static bool IsShown(DB.RevitLinkType type, Source parent) =>
        parent.Path.Count == 0 ? !type.IsNestedLink : type.AttachmentType == DB.AttachmentType.Attachment;

    private static void Report(Source source, DB.Element link, DB.Element type, string state, Findings findings)
    {
        findings.Notices.Add(new Notice(
            source.Place(link),
            $"The link {type.Name} {state}, so its floors, supports and openings went unchecked. Reload it and check again."));
        findings.ToConfirm.Add($"that the unread link {type.Name} holds no openings, supports or loads of this floor");
    }
}
