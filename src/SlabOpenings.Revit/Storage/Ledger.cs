using Autodesk.Revit.DB;
using Autodesk.Revit.DB.ExtensibleStorage;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Reports;
using SlabOpenings.Reports.Json;

namespace SlabOpenings.Revit.Storage;

/// <summary>An opening's record, under the id of its slab; that is empty if it meets none.</summary>
internal sealed record Filed(string SlabId, OpeningRecord Record)
{
    public static IReadOnlyList<Filed> All(IEnumerable<OpeningRecord> records, BuildingAssessment assessment)
    {
        var slabIds = assessment.Openings.ToDictionary(result => result.Opening.Element.Id, result => result.Opening.SlabId);
        return [.. records.Select(record => new Filed(slabIds[record.Id] ?? "", record))];
    }
}

/// <summary>
/// The openings as they were at one time, in the form of results.json. Each slab has an element of its own, so that work on
/// some floors leaves the others' alone. What is damaged, or from a later release, is neither read nor replaced.
/// </summary>
internal sealed class Ledger(Shelf shelf)
{
    public static Ledger LastCheck { get; } = new(new(new Guid("8d3b51c6-27ae-4f90-a4d2-61c7e0b9f835"), "SlabOpeningsCheck"));

    /// <summary>With the topics, as they were last sent or read back.</summary>
    public static Ledger LastHandOver { get; } =
        new(new(new Guid("e27a94d0-5c18-4b3f-8e6a-d90f42b7c1a5"), "SlabOpeningsHandOver"));

    public Shelf Shelf => shelf;

    /// <summary>Null if it holds nothing for the other slabs.</summary>
    public IReadOnlyList<Filed>? Read(Document document, IEnumerable<string> exceptSlabIds)
    {
        var latest = Pages(document, exceptSlabIds).GroupBy(page => page.Stored.Subject, (_, same) => same.Last())
            .OrderBy(page => page.Stored.SavedAt).ToList();

        // An opening that has moved between slabs which were checked at different times is on both.
        return latest.Count == 0 ? null :
        [
            .. latest.SelectMany(page => page.Records.Select(record => new Filed(page.Stored.Subject, record)))
                .GroupBy(filed => filed.Record.Id, (_, same) => same.Last()),
        ];
    }

    /// <summary>Lists the replacing of all but some slabs. An element that a colleague holds is outdated by a new one.</summary>
    public void Plan(Document document, IEnumerable<Filed> openings, IEnumerable<string> exceptSlabIds, Edits edits)
    {
        var wanted = openings.ToLookup(filed => filed.SlabId, filed => filed.Record);
        var stored = Pages(document, exceptSlabIds).ToLookup(page => page.Stored.Subject, page => page.Stored);
        foreach (var slabId in wanted.Select(slab => slab.Key).Union(stored.Select(slab => slab.Key)))
        {
            var (text, latest) = (Write(wanted[slabId]), stored[slabId].LastOrDefault());
            if (latest?.Json == text)
                continue;

            var at = Shelf.After(latest?.SavedAt, DateTimeOffset.Now);
            List<Element> free = [.. stored[slabId].Select(record => record.Holder).Where(Locks.SeemsFree)];
            edits.Change(free, () =>
            {
                shelf.Write(free.LastOrDefault() ?? DataStorage.Create(document), slabId, at, text);
                free.Take(free.Count - 1).ToList().ForEach(edits.Remove);
            });
        }
    }

    private static string Write(IEnumerable<OpeningRecord> records) => new JObject
    {
        ["formatVersion"] = 1,
        ["sources"] = new JArray(),
        ["openings"] = new JArray(records.OrderBy(record => record.Id, StringComparer.Ordinal).Select(record => new JObject
        {
            ["id"] = record.Id,
            ["name"] = record.Name,
            ["storey"] = record.Storey,
            ["centre"] = record.Centre is { } at ? new JObject { ["xMm"] = Mm(at.X), ["yMm"] = Mm(at.Y) } : null,
            ["levelMm"] = Mm(record.LevelMm),
            ["size"] = record.Size,
            ["directionDeg"] = record.DirectionDeg,
            ["verdict"] = record.Verdict?.Key(),
            ["topic"] = HistoryJson.Topic(record.Topic),
        })),
    }.ToString(Formatting.None);

    private static double? Mm(double? length) => length is { } mm ? Numbers.Round(mm, 2) : null;

    private static IReadOnlyList<OpeningRecord>? Parse(string text)
    {
        try
        {
            return EarlierResults.Read(text, "the project").Openings;
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    private IEnumerable<(StoredRecord Stored, IReadOnlyList<OpeningRecord> Records)> Pages(
        Document document, IEnumerable<string> exceptSlabIds)
    {
        HashSet<string> excepted = [.. exceptSlabIds];
        return
            from stored in shelf.Read(document)
            where !stored.IsNewer && !excepted.Contains(stored.Subject)
            let records = Parse(stored.Json)
            where records is not null
            select (stored, records);
    }
}
