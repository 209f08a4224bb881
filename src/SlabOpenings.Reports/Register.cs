using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Drawing;

namespace SlabOpenings.Reports;

/// <summary>Numbers the openings in the assessment's order and resolves the ids that its records refer to.</summary>
internal sealed class Register
{
    private readonly BuildingAssessment assessment;
    private readonly ILookup<string, Entry> byId;
    private readonly ILookup<string?, Entry> byFloor;

    public Register(BuildingAssessment assessment, History? history = null)
    {
        this.assessment = assessment;
        var slabs = assessment.Slabs.ToLookup(slab => (string?)slab.Slab.Element.Id, slab => slab.Slab);
        var floors = assessment.Floors.ToLookup(floor => (string?)floor.Floor.Id);
        var topics = (history?.Openings ?? []).ToLookup(record => record.Id, record => record.Topic);
        var revisions = (history?.Revisions ?? []).ToLookup(revision => revision.Now?.Id);
        var holders = assessment.Floors.SelectMany(floor => floor.Floor.Openings, (floor, opening) => (floor, opening))
            .ToLookup(pair => pair.opening.Element.Id, pair => pair.floor);
        var indexes = assessment.Floors.ToLookup(
            floor => (string?)floor.Floor.Id, floor => new Lazy<FloorIndex>(() => new FloorIndex(floor.Floor)));
        Entries =
        [
            .. assessment.Openings.Select((result, index) => new Entry(
                index + 1, result, slabs[result.Opening.SlabId].FirstOrDefault(), FloorOf(result))
            {
                Indexing = indexes[FloorOf(result)?.Floor.Id].FirstOrDefault(),
                Topic = topics[result.Opening.Element.Id].FirstOrDefault(),
                Approval = history?.Approvals.TryGetValue(result.Opening.Element.Id, out var approval) == true ? approval : null,
                Proposal = history?.Proposals.TryGetValue(result.Opening.Element.Id, out var asked) == true ? asked : null,
                Revision = revisions[result.Opening.Element.Id].FirstOrDefault(),
            }),
        ];
        byId = Entries.ToLookup(entry => entry.Opening.Element.Id);
        byFloor = Entries.ToLookup(entry => entry.Floor?.Floor.Id);

        FloorResult? FloorOf(OpeningResult result) =>
            floors[result.FloorId].FirstOrDefault() ?? holders[result.Opening.Element.Id].FirstOrDefault();
    }

    public IReadOnlyList<Entry> Entries { get; }

    public IEnumerable<Entry> On(FloorResult floor) => byFloor[floor.Floor.Id];

    public IEnumerable<Entry> JudgedWith(Entry entry) =>
        entry.Result.JudgedWith.SelectMany(id => byId[id]).OrderBy(other => other.Number);

    public IEnumerable<Entry> RiserOf(Entry entry) => entry.Result.RiserIds.SelectMany(id => byId[id]);

    /// <summary>Of its centre; null where it has none, or there is nothing to measure from.</summary>
    public SettingOut? SettingOutOf(Entry entry)
    {
        if (entry.Opening.Plan.IsEmpty)
            return null;
        var centre = entry.Opening.Plan.Centre();
        return SettingOut.Of(centre, assessment.Grid, entry.Index?.ColumnsAbout(centre) ?? []);
    }

    /// <summary>A slab in separate pieces lies in several floors.</summary>
    public IReadOnlyList<FloorResult> FloorsOf(SlabResult slab) =>
    [
        .. assessment.Floors.Where(floor =>
            ReferenceEquals(floor, slab.Floor) || floor.Floor.Slabs.Any(other => other.Element.Id == slab.Slab.Element.Id)),
    ];

    public string AnchorOf(FloorResult floor) =>
        $"floor-{Numbers.Fixed(assessment.Floors.TakeWhile(other => !ReferenceEquals(other, floor)).Count() + 1)}";
}
