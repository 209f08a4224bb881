using Autodesk.Revit.DB;
using Autodesk.Revit.DB.ExtensibleStorage;
using SlabOpenings.Core;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Revisions;

namespace SlabOpenings.Revit.Storage;

/// <summary>The decisions that a document holds.</summary>
/// <param name="Readable">Oldest first.</param>
/// <param name="Unreadable">The number of openings whose latest decision is damaged or from a later release.</param>
internal sealed record StoredApprovals(IReadOnlyList<Approval> Readable, int Unreadable);

/// <summary>The basis, decisions, proposals and cuts in the document. Changes need the caller's transaction.</summary>
internal static class ProjectStore
{
    private const string BasisName = "The project's design basis";

    private static readonly Shelf Bases = new(new Guid("5f0c7be2-93d4-4a61-b8a7-2e6d41c9f053"), "SlabOpeningsBasis");
    private static readonly Shelf Approvals = new(new Guid("c41e8a37-6b52-4d09-9f1c-7a83d5e2b6f4"), "SlabOpeningsApproval");
    private static readonly Shelf Proposals = new(new Guid("3a96f0d8-b14c-47e2-9d35-08c2a7e5b41f"), "SlabOpeningsProposal");
    private static readonly Shelf Cuts = new(new Guid("b5e0c273-8f6d-4a19-b7c4-5d21e9a6f308"), "SlabOpeningsCut");

    /// <summary>Differs whenever the basis does. It never fails, whatever is stored.</summary>
    public static string BasisText(Document document) => Current(Bases.Read(document))?.Json ?? "";

    /// <exception cref="BadInputException">It is damaged, or from a later release.</exception>
    public static DesignBasis ReadBasis(Document document) => Current(Bases.Read(document)) switch
    {
        null => DesignBasis.Empty,
        { IsNewer: true } => throw new BadInputException(
            BasisName, null, "a later release of the add-in saved it. Install that release to work on this project."),
        var record => BasisReader.Read(record.Json, BasisName),
    };

    /// <exception cref="BadInputException">The stored basis is damaged, or from a later release.</exception>
    public static void SaveBasis(Document document, DesignBasis basis, DateTimeOffset at)
    {
        // Only what could be read may be replaced.
        _ = ReadBasis(document);
        var records = Bases.Read(document);
        var current = Current(records);
        var holder = current?.Holder ?? DataStorage.Create(document);
        Bases.Write(holder, "", Shelf.After(current?.SavedAt, at), BasisWriter.Write(basis));
        Delete(document, records.Where(record => record != current && IsFree(record)));
    }

    public static StoredApprovals ReadApprovals(Document document)
    {
        var readable = new List<Approval>();
        var unreadable = new HashSet<string>();
        foreach (var record in Approvals.Read(document))
        {
            if (!record.IsNewer && ApprovalJson.Read(record.Subject, record.Json) is { } approval)
            {
                readable.Add(approval);
                unreadable.Remove(record.Subject);
            }
            else
            {
                // It may have overturned the earlier ones.
                readable.RemoveAll(earlier => earlier.OpeningId == record.Subject);
                if (record.IsNewer || !ApprovalJson.IsWithdrawal(record.Json))
                    unreadable.Add(record.Subject);
            }
        }

        return new StoredApprovals(readable, unreadable.Count);
    }

    /// <summary>Every decision gets a new element, so nobody has to borrow a colleague's and none is lost.</summary>
    public static void AddApproval(Document document, Approval approval) =>
        Approvals.Write(DataStorage.Create(document), approval.OpeningId, approval.At, ApprovalJson.Write(approval));

    /// <summary>Takes back the decisions that were made on an opening before a time.</summary>
    public static void AddWithdrawal(Document document, string openingId, DateTimeOffset at) =>
        Approvals.Write(DataStorage.Create(document), openingId, at, ApprovalJson.Withdrawal);

    public static IReadOnlyList<ProposedMove> ReadProposals(Document document) =>
    [
        .. Proposals.Read(document).Where(record => !record.IsNewer)
            .Select(record => ProposalJson.Read(record.Subject, record.Json)).OfType<ProposedMove>(),
    ];

    public static void AddProposal(Document document, ProposedMove proposal) =>
        Proposals.Write(DataStorage.Create(document), proposal.OpeningId, proposal.At, ProposalJson.Write(proposal));

    public static IReadOnlyList<CutRecord> ReadCuts(Document document) =>
        [.. Cuts.Read(document).Where(record => !record.IsNewer).Select(record => CutRecord.Read(record.Subject, record.Json))];

    public static void AddCut(Document document, CutRecord cut) =>
        Cuts.Write(DataStorage.Create(document), cut.Request.Id, DateTimeOffset.Now, cut.ToJson());

    /// <returns>What had to stay, in whole sentences.</returns>
    public static IReadOnlyList<string> DeleteAll(Document document)
    {
        Shelf[] shelves = [Bases, Approvals, Proposals, Cuts, Ledger.LastCheck.Shelf, Ledger.LastHandOver.Shelf];
        List<StoredRecord> records = [.. shelves.SelectMany(shelf => shelf.Read(document))];
        List<string> remarks = [];
        if (records.Any(record => record.IsNewer))
            remarks.Add("A design basis, approvals or other records saved by a later release of the add-in were kept.");
        if (!records.All(IsFree))
            remarks.Add("A design basis, approvals or other records that a colleague has borrowed were kept.");
        Delete(document, records.Where(record => !record.IsNewer && IsFree(record)));
        return remarks;
    }

    /// <summary>Colleagues who each saved a first basis have two after synchronising. The later one counts.</summary>
    private static StoredRecord? Current(IEnumerable<StoredRecord> bases) =>
        bases.OrderBy(record => record.IsNewer).LastOrDefault();

    private static bool IsFree(StoredRecord record) =>
        !record.Holder.Document.IsWorkshared
        || WorksharingUtils.GetCheckoutStatus(record.Holder.Document, record.Holder.Id) != CheckoutStatus.OwnedByOtherUser;

    private static void Delete(Document document, IEnumerable<StoredRecord> records)
    {
        if (records.Select(record => record.Holder.Id).ToList() is [_, ..] ids)
            document.Delete(ids);
    }
}
