using SlabOpenings.Core;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Reports;
using SlabOpenings.Reports.HandOver.Bcf;
using SlabOpenings.Reports.Reading;

namespace SlabOpenings.Cli.Files;

/// <summary>What a check is given besides models: the results of the run before, and topics that have come back.</summary>
internal sealed record Inheritance(EarlierResults? Earlier, IReadOnlyList<(string Path, IReadOnlyList<Topic> Topics)> Replies)
{
    public const string ResultsName = "results.json";

    /// <summary>The earlier run is named by its folder or by its results.</summary>
    public static Inheritance Read(string? previous, IEnumerable<string> bcfPaths) => new(
        previous is null ? null : EarlierResults.Read(File.Exists(previous) ? previous : Path.Combine(previous, ResultsName)),
        [.. bcfPaths.Select(path => (path, BcfReader.Read(path)))]);

    /// <summary>A forgotten option must not cost the only record of what people have decided.</summary>
    public void RefuseToLose(string resultsPath, string topicsPath)
    {
        List<Topic> known = [.. TopicsOf(Earlier), .. Replies.SelectMany(file => file.Topics)];
        if (HeldInResults(resultsPath).Any(topic => topic.CreatedAt is not null && (known.Count == 0 || topic.AddsTo(known))))
        {
            throw new BadInputException(
                resultsPath, null, "it holds replies that this run would lose; add --previous with its folder, or delete it");
        }

        // The topic of an opening that is gone goes out closed, once, and is in no results.
        if (HeldInBcf(topicsPath)
            .Any(topic => topic is not { IsClosed: true, ModifiedBy: Topic.Program } && topic.AddsTo(known)))
        {
            throw new BadInputException(
                topicsPath, null, "it holds replies that this run would lose; name it with --bcf, or move it elsewhere");
        }
    }

    /// <summary>A file that was read back in may be written over only if all its topics are carried on.</summary>
    public History HistoryOf(BuildingAssessment assessment, Fingerprints fingerprints, string topicsPath)
    {
        var history = History.Of(
            assessment, fingerprints, Earlier?.Openings, Earlier?.Decisions ?? [], [.. Replies.SelectMany(file => file.Topics)]);
        return Replies.Any(file => InputFile.AreSame(file.Path, topicsPath) && file.Topics.Intersect(history.Strays).Any())
            ? throw new BadInputException(
                topicsPath, null, "it has topics about other things, which this run would write over; move it elsewhere first")
            : history;
    }

    private static IEnumerable<Topic> TopicsOf(EarlierResults? results) =>
        (results?.Openings ?? []).Select(opening => opening.Topic).OfType<Topic>();

    /// <summary>Results that cannot be read have something to lose if they show the date of a reply.</summary>
    private static IEnumerable<Topic> HeldInResults(string path) => Held(
        path,
        () => TopicsOf(EarlierResults.Read(path)),
        _ => File.ReadLines(path).Any(line => line.Contains("\"createdAt\": \"", StringComparison.Ordinal)));

    /// <summary>If only one topic is at fault, the others may hold replies.</summary>
    private static IEnumerable<Topic> HeldInBcf(string path) =>
        Held(path, () => BcfReader.Read(path), fault => fault.Place is not null);

    private static IEnumerable<Topic> Held(string path, Func<IEnumerable<Topic>> read, Predicate<BadInputException> mayHoldSome)
    {
        try
        {
            return File.Exists(path) ? read() : [];
        }
        catch (BadInputException fault)
        {
            return mayHoldSome(fault)
                ? throw new BadInputException(
                    path, fault.Place, $"{fault.Cause.TrimEnd('.')}. It may hold replies, so mend it or move it elsewhere")
                : [];
        }
    }
}
