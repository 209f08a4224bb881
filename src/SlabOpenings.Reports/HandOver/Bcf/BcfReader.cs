using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using SlabOpenings.Core;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Reports.Reading;
using static System.FormattableString;

namespace SlabOpenings.Reports.HandOver.Bcf;

/// <summary>Reads statuses and comments from BCF 2.1 or 3.0. Only the topics' markup is unzipped, and only in memory.</summary>
internal static class BcfReader
{
    private const string MarkupName = "markup.bcf";
    private const int MostTopics = 50_000;
    private const int FileMegabytes = 2000, TopicMegabytes = 20, AllTopicsMegabytes = 200;

    private static readonly Regex TopicFolder = new(@"[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}(?=[/\\].)");

    /// <exception cref="BadInputException">It cannot be read, it is not BCF, or a topic is damaged.</exception>
    public static IReadOnlyList<Topic> Read(string path) => InputFile.Read(path, FileMegabytes, file => Read(file, path));

    /// <param name="stream">It is left open.</param>
    /// <param name="path">For messages.</param>
    /// <exception cref="BadInputException">It is not BCF, or a topic is damaged.</exception>
    public static IReadOnlyList<Topic> Read(Stream stream, string path)
    {
        try
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            return [.. Markups(archive, path).Select(entry => Read(entry, path))];
        }
        catch (InvalidDataException)
        {
            throw new BadInputException(path, null, "this is not a BCF file (.bcf or .bcfzip), or it is cut short");
        }
    }

    private static List<ZipArchiveEntry> Markups(ZipArchive archive, string path)
    {
        var markups = archive.Entries.Where(entry => IsNamed(entry, MarkupName)).ToList();
        if (markups.Count == 0 && !archive.Entries.Any(entry => IsNamed(entry, "bcf.version")))
            throw new BadInputException(path, null, "this zip archive is not BCF: it has no bcf.version and no topics");
        if (markups.Count > MostTopics)
            throw new BadInputException(path, null, Invariant($"it has more than {MostTopics:N0} topics"));
        if (markups.Sum(entry => entry.Length / 1e6) > AllTopicsMegabytes)
            throw new BadInputException(path, null, Invariant($"its topics unzip to more than {AllTopicsMegabytes} MB"));
        var withMarkup = markups.SelectMany(FoldersOf);
        return archive.Entries.Select(FoldersOf).SelectMany(folders => folders.Take(1))
            .Except(withMarkup, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } bare
            ? throw new BadInputException(path, bare, $"this topic's {MarkupName} is missing")
            : markups;
    }

    private static IEnumerable<string> FoldersOf(ZipArchiveEntry entry) =>
        TopicFolder.Matches(entry.FullName).Cast<Match>().Select(folder => folder.Value);

    private static bool IsNamed(ZipArchiveEntry entry, string name) =>
        entry.FullName.Split('/', '\\')[^1].Equals(name, StringComparison.OrdinalIgnoreCase);

    private static Topic Read(ZipArchiveEntry entry, string path)
    {
        try
        {
            return TopicMarkup.Read(Unzipped(entry));
        }
        catch (Exception fault) when (fault is XmlException or FormatException or InvalidDataException)
        {
            throw new BadInputException(path, entry.FullName, $"the topic cannot be read: {fault.Message}");
        }
    }

    private static byte[] Unzipped(ZipArchiveEntry entry)
    {
        using var file = entry.Open();
        var bytes = file.UpTo(TopicMegabytes)
            ?? throw new FormatException(Invariant($"it unzips to more than {TopicMegabytes} MB"));
        var isWhole = bytes.Length == entry.Length;
#if NET
        // .NET does not check the sum itself, and .NET Standard does not tell it.
        isWhole &= Crc32.Of(bytes) == entry.Crc32;
#endif
        return isWhole ? bytes : throw new FormatException("it is damaged, or locked with a password");
    }
}
