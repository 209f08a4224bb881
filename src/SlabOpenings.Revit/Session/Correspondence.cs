using Autodesk.Revit.DB;
using SlabOpenings.Core;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Reports;
using SlabOpenings.Reports.HandOver.Bcf;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;

namespace SlabOpenings.Revit.Session;

/// <summary>Keeps in the project what has been handed over, and what has come back.</summary>
internal sealed class Correspondence(Document document, Results results)
{
    /// <summary>Whether a BCF file holds statuses or comments that writing over it would lose.</summary>
    public static bool HoldsUnread(string path, History history)
    {
        List<Topic> known = [.. history.Openings.Concat(history.Gone).Select(record => record.Topic).OfType<Topic>()];
        try
        {
            return File.Exists(path) && BcfReader.Read(path).Any(topic => topic.AddsTo(known));
        }
        catch (BadInputException)
        {
            return true;
        }
    }

    /// <summary>As one undo step.</summary>
    public IReadOnlyList<string> RecordHandOver(History history)
    {
        var edits = new Edits(document);
        Ledger.LastHandOver.Plan(document, Filed.All(history.Openings, results.All), results.Unlisted, edits);
        return edits.Run("hand over", CancellationToken.None).Remarks;
    }

    /// <summary>Stores the statuses, comments and decisions of a BCF file, as one undo step.</summary>
    /// <exception cref="BadInputException">It is not BCF, or it is damaged.</exception>
    public IReadOnlyList<string> ReadReplies(string path)
    {
        var replies = BcfReader.Read(path);
        var history = results.HistoryIn(document, replies);
        var stray = history.Strays.Count > 0
            ? $" No opening was found for {Words.Count(history.Strays.Count, "topic")}, so what is said there is left out."
            : "";
        var told = $"{Words.Count(replies.Count - history.Strays.Count, "topic")} read from {Path.GetFileName(path)}.{stray}";
        if (history.Strays.Count == replies.Count)
            return [told];

        var remarks = UndoStep.Remarking(document, "read replies", () =>
        {
            StoreDecisions(history);
            var edits = new Edits(document);
            Ledger.LastHandOver.Plan(document, WithTopicsOf(history), results.Unlisted, edits);
            return [.. edits.Apply().Remarks, .. ResultWriter.Rewrite(document, results.WholeOutcome(document)).Remarks];
        });
        return [told, .. remarks];
    }

    /// <summary>Each goes in under the time of its reply, so that a later decision in the pane still counts.</summary>
    private void StoreDecisions(History history)
    {
        var stored = ProjectStore.ReadApprovals(document).Readable;
        foreach (var decision in history.Approvals.Values.Select(status => status.Approval))
        {
            if (!stored.Any(other => other with { OpeningId = decision.OpeningId } == decision))
                ProjectStore.AddApproval(document, decision);
        }

        var standing = results.Fingerprints.StatusOf(stored);
        foreach (var record in history.Openings.Where(record => standing.ContainsKey(record.Id)))
        {
            if (history.Approvals.ContainsKey(record.Id))
                continue;
            foreach (var id in stored.Where(other => IsOn(other, record.Id)).Select(other => other.OpeningId).Distinct())
                ProjectStore.AddWithdrawal(document, id, record.Topic?.ModifiedAt ?? DateTimeOffset.Now);
        }

        bool IsOn(Approval decision, string id) => results.Fingerprints.StatusOf([decision]).ContainsKey(id);
    }

    /// <summary>The openings stay as they were handed over, so that the next hand-over still tells what has changed.</summary>
    private List<Filed> WithTopicsOf(History history)
    {
        var present = Filed.All(history.Openings, results.All).ToDictionary(filed => filed.Record.Id);
        if (history.Revisions is null)
            return [.. present.Values];
        var slabIds = Ledger.LastHandOver.Read(document, results.Unlisted)!
            .ToDictionary(filed => filed.Record.Id, filed => filed.SlabId);
        return
        [
            .. from revision in history.Revisions
               let now = revision.Now is null ? null : present[revision.Now.Id]
               let before = revision.Before
               where before is not null || now!.Record.Topic is not null
               select before is null
                   ? now!
                   : new Filed(slabIds[before.Id], before with { Topic = (now?.Record ?? before).Topic }),
        ];
    }
}
