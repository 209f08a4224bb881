using Newtonsoft.Json.Linq;
using SlabOpenings.Core;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Reading;

namespace SlabOpenings.Reports;

/// <summary>What the results.json of an earlier run hands on. A key that its release did not write has no value.</summary>
internal sealed record EarlierResults(IReadOnlyList<OpeningRecord> Openings, IReadOnlyList<Approval> Decisions)
{
    private const int MostMegabytes = 256;

    /// <summary>Nine tenths of the file, and of no use to a later run.</summary>
    private static readonly string[] Bulk = ["slabs", "supports", "handChecks", "checks", "detailing", "stages", "remedies"];

    /// <exception cref="BadInputException">The file is not a results.json that this release can read.</exception>
    public static EarlierResults Read(string path) => Read(TextFile.Read(path, MostMegabytes), path);

    /// <exception cref="BadInputException">The text is not a results.json that this release can read.</exception>
    public static EarlierResults Read(string text, string path) => BadValueException.In(path, () =>
        EditedJsonReader.ParseWithout(Bulk, text) is JObject json && new StoredObject(json) is var root
        && root.Has("formatVersion") && root.Has("sources")
            ? Read(root)
            : throw new BadInputException(path, null, "this is not the results.json of a check"));

    private static EarlierResults Read(StoredObject root)
    {
        if (root.Number("formatVersion") != 1)
            throw root.Fault("formatVersion", "1, as only a later release reads a later version");
        if (!root.Has("openings"))
            throw root.Fault("openings", "a list");

        var openings = root.Children("openings");
        HashSet<string> ids = [];
        HashSet<Guid> guids = [];
        if (openings.Find(opening => opening.Text("id").Length == 0 || !ids.Add(opening.Text("id"))) is { } nameless)
            throw nameless.Fault("id", "an id of its own");
        var topics = openings.Select(opening => opening.Child("topic")).OfType<StoredObject>();
        if (topics.FirstOrDefault(topic => !guids.Add(topic.Guid("guid"))) is { } shared)
            throw shared.Fault("guid", "a GUID of its own");
        return new EarlierResults([.. openings.Select(Opening)], [.. openings.Select(Decision).OfType<Approval>()]);
    }

    private static OpeningRecord Opening(StoredObject opening) => new(
        opening.Text("id"),
        opening.Text("name"),
        opening.Text("storey"),
        opening.Child("centre") is { } centre ? new Vec(centre.Number("xMm") ?? 0, centre.Number("yMm") ?? 0) : null,
        opening.Text("size"),
        opening.Word<Verdict>("verdict"))
    {
        LevelMm = opening.Number("levelMm"),
        DirectionDeg = opening.Number("directionDeg"),
        Topic = opening.Child("topic") is { } topic ? Topic(topic) : null,
    };

    private static Topic Topic(StoredObject topic) => new(topic.Guid("guid"), topic.Text("status"), topic.Text("fingerprint"))
    {
        CreatedAt = topic.Date("createdAt"),
        ModifiedAt = topic.Date("modifiedAt"),
        ModifiedBy = topic.Text("modifiedBy"),
        AssignedTo = topic.Text("assignedTo"),
        Priority = topic.Text("priority"),
        DueAt = topic.Date("dueAt"),
        Comments =
        [
            .. topic.Children("comments").Select(comment =>
                new Comment(comment.Guid("guid"), comment.Text("by"), comment.Date("at") ?? default, comment.Text("text"))),
        ],
    };

    private static Approval? Decision(StoredObject opening) => opening.Child("approval") is not { } approval ? null : new(
        opening.Text("id"),
        approval.Word<Decision>("decision") ?? throw approval.Fault("decision", "approved or rejected"),
        approval.Text("by"),
        approval.Date("at") ?? default,
        approval.Text("comment"),
        approval.Text("fingerprint"));
}
