using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Rechecks;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Revit.Reading;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using Document = Autodesk.Revit.DB.Document;

namespace SlabOpenings.Revit.Session;

/// <summary>What is known of a document after a check.</summary>
/// <param name="Read">The whole document as it was read.</param>
/// <param name="Structure">All of it, idealised.</param>
/// <param name="Basis">The one that the results are for.</param>
/// <param name="Circumstances">Of the whole document.</param>
/// <param name="Latest">Of the slabs in the check's scope.</param>
/// <param name="All">With the earlier results that still hold.</param>
/// <param name="CheckedAt">When the document was read.</param>
internal sealed record Results(
    ReadModel Read,
    Structure Structure,
    DesignBasis Basis,
    Circumstances Circumstances,
    BuildingAssessment Latest,
    BuildingAssessment All,
    DateTimeOffset CheckedAt)
{
    public const string PartOfRiser = "It goes on through a floor that is not in this check. Check the model to move it.";

    public Fingerprints Fingerprints { get; } = new(All, Circumstances);

    /// <summary>How many were taken over from the check before.</summary>
    public int KeptFloors { get; init; }

    /// <summary>A riser that left the scope is to be searched again, since the next scope may differ.</summary>
    public Rerun Rerun => new(Structure, Basis, All with
    {
        Openings = [.. All.Openings.Select(result => result.NoMove == PartOfRiser ? result.WithoutAlternatives(null) : result)],
    });

    /// <summary>The ids of the slabs that have no results.</summary>
    public IReadOnlyList<string> Unlisted => SlabsOutside(All);

    /// <summary>Says that the results are not of the whole model; null if they are.</summary>
    public string? Gap => Unlisted.Count is > 0 and var count
        ? FormattableString.Invariant($"Slabs not checked, or changed since their check: {count} of {Structure.Slabs.Count}. ")
            + "Their openings are not listed; check the model to include them."
        : null;

    public BuildingAssessment ForReport =>
        Gap is { } gap ? All with { Notices = [new Notice(All.Name, gap), .. All.Notices] } : All;

    public OpeningResult? Find(string openingId) => All.Openings.FirstOrDefault(result => result.Opening.Element.Id == openingId);

    /// <summary>Under a basis that differs only in the retrofits that it chooses.</summary>
    public Results ChosenBy(DesignBasis basis)
    {
        var structure = Idealiser.Idealise(Read.Model, basis, CancellationToken.None);
        return new Results(
            Read, structure, basis, new Circumstances(structure, basis), Latest.ChosenAs(structure), All.ChosenAs(structure),
            CheckedAt)
        {
            KeptFloors = KeptFloors,
        };
    }

    /// <summary>The ids of the openings whose riser goes on through a slab that is not listed.</summary>
    public ISet<string> LeavingScope() => new HashSet<string>(Unlisted is not { Count: > 0 } slabIds ? [] :
        Riser.Stacks(Structure.Floors, Structure.Openings)
            .Where(stack => stack.Exists(opening => slabIds.Contains(opening.SlabId ?? "")))
            .SelectMany(stack => stack).Select(opening => opening.Element.Id));

    /// <summary>Without the alternatives that were confirmed on only a part of a riser.</summary>
    public Results WithoutPartialMoves()
    {
        var ids = LeavingScope();
        var openings = All.Openings.Select(result => result.Alternatives.Count > 0 && ids.Contains(result.Opening.Element.Id)
            ? result.WithoutAlternatives(PartOfRiser)
            : result);
        return this with { All = All with { Openings = [.. openings] } };
    }

    /// <summary>Of all that is listed.</summary>
    public CheckOutcome WholeOutcome(Document document) => Outcome(All, document);

    public CheckOutcome Outcome(BuildingAssessment assessment, Document document) =>
        new(Read, assessment, SlabsOutside(assessment), Decisions(document), CheckedAt)
        {
            Proposals = ProposedMove.Standing(ProjectStore.ReadProposals(document), assessment, Fingerprints),
        };

    public IReadOnlyDictionary<string, ApprovalStatus> Decisions(Document document) =>
        Fingerprints.StatusOf(ProjectStore.ReadApprovals(document).Readable);

    /// <summary>Since the last hand-over, with the topics as the replies leave them.</summary>
    public History HistoryIn(Document document, IReadOnlyList<Topic> replies) => History.Of(
        All,
        Fingerprints,
        Ledger.LastHandOver.Read(document, Unlisted)?.Select(filed => filed.Record).ToList(),
        Decisions(document).Values.Select(status => status.Approval),
        replies,
        ProjectStore.ReadProposals(document));

    /// <summary>Against the last check that was written; null if there was none.</summary>
    public IReadOnlyList<Revision>? RevisionsIn(Document document) =>
        Ledger.LastCheck.Read(document, Unlisted) is { } earlier
            ? Recognition.Compare([.. earlier.Select(filed => filed.Record)], OpeningRecord.In(All))
            : null;

    private List<string> SlabsOutside(BuildingAssessment assessment) =>
        [.. Structure.Slabs.Select(slab => slab.Element.Id).Except(assessment.Slabs.Select(result => result.Slab.Element.Id))];
}
