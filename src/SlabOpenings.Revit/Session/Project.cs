using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Events;
using Autodesk.Revit.DB.ExtensibleStorage;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Revit.Pane;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Building;
using Revision = SlabOpenings.Core.Revisions.Revision;

namespace SlabOpenings.Revit.Session;

/// <summary>
/// An open project and its results. Only <see cref="State"/> and the check under way are for use outside the API context.
/// </summary>
internal sealed class Project(Document document) : IDisposable
{
    /// <summary>The last check's results under each choice of retrofits since, so that they follow undo and redo.</summary>
    private readonly Dictionary<string, Results> resultsByBasis = [];

    private IReadOnlyDictionary<string, ApprovalStatus> approvals = new Dictionary<string, ApprovalStatus>();
    private History history = History.None;
    private IReadOnlyList<Revision>? revisions;
    private Watch? watch;
    private LiveCheck? live;

    public Document Document => document;

    public string Title { get; set; } = "";

    /// <summary>Of the last full check.</summary>
    public Results? Results { get; private set; }

    /// <summary>With any quick results since.</summary>
    public Results? Shown => live?.Quick?.Results ?? Results;

    public bool IsLive
    {
        get;
        set
        {
            field = value;
            if (value)
                return;
            live?.Dispose();
            Warm.Release();
        }
    }

    /// <summary>The live check, if it has a change to answer. It gives way to a full check.</summary>
    public LiveCheck? DueLive => IsLive && Run is null && live is { IsDue: true } ? live : null;

    public CheckRun? Run { get; private set; }

    public Jobs Jobs { get; } = new();

    /// <summary>For the live check and for trying places.</summary>
    public WarmFloors Warm { get; } = new();

    /// <summary>The last place that was tried since the check.</summary>
    public TriedMove? Tried { get; set; }

    public bool IsCurrent => watch is { IsStale: false };

    /// <summary>How many checks have been written since the project was opened or cleared.</summary>
    public int Writes { get; private set; }

    public IReadOnlyList<string> Messages { get; set; } = [];

    public PaneState State => new()
    {
        Document = Title,
        Assessment = Shown?.All,
        CheckedAt = Results?.CheckedAt,
        Approvals = approvals,
        IsStale = watch is { IsStale: true },
        Live = IsLive ? live?.State ?? LiveState.Waiting : LiveState.Off,
        KeptFloors = Results?.KeptFloors ?? 0,
        Progress = Run?.Progress,
        Work = Jobs.Running is [.., var latest] ? latest.Progress : null,
        Tried = Tried,
        Revisions = live?.Quick?.Revisions ?? revisions,
        History = history,
        Messages = Results?.Gap is { } gap ? [.. Messages, gap] : Messages,
    };

    /// <summary>Cancels the check under way, and puts another or none in its place.</summary>
    public void Replace(CheckRun? run)
    {
        Run?.Dispose();
        live?.Dispose();
        Warm.Release();
        Run = run;
    }

    /// <summary>Cancels all that is under way.</summary>
    public void Dispose()
    {
        Replace(null);
        Jobs.StopAll();
        Warm.Dispose();
    }

    public void Notice(DocumentChangedEventArgs change)
    {
        try
        {
            Run?.Watch.Notice(change);
            foreach (var job in Jobs.Running)
                job.Watch?.Notice(change);
        }
        finally
        {
            watch?.Notice(change);
        }

        live?.Notice(change);
        if (watch is { IsStale: true } && !(IsLive && watch.CanBeFollowed))
            Warm.Release();
        var shown = Results;
        if (watch is { IsStale: false })
            Results = resultsByBasis[watch.BasisText];
        else
            Jobs.Stop(JobKind.Trial);

        // Decisions, topics and proposals also come and go by undo and by synchronising.
        if (Results is not null
            && (!ReferenceEquals(Results, shown)
                || change.GetDeletedElementIds().Count > 0
                || change.GetAddedElementIds().Concat(change.GetModifiedElementIds())
                    .Any(id => document.GetElement(id) is DataStorage)))
        {
            approvals = Shown!.Decisions(document);
            history = IsCurrent ? Results.HistoryIn(document, []) : history;
        }
    }

    /// <summary>Takes the results of a check, which stay listed even if they cannot be written.</summary>
    public void Accept(Results results, Watch since)
    {
        var outcome = results.Outcome(results.Latest, document);
        Jobs.Stop(JobKind.Trial);
        (Results, watch, approvals, Tried) = (results, since, outcome.Approvals, null);
        live = new LiveCheck(document, since, Warm);
        (revisions, history) = (results.RevisionsIn(document), results.HistoryIn(document, []));
        resultsByBasis.Clear();
        resultsByBasis[since.BasisText] = results;
        if (since.IsStale)
        {
            Messages = ["The model changed during the check, so nothing was written to it. Check again."];
            return;
        }

        Messages = ["These results could not be written to the model."];
        Messages = ResultWriter.Write(document, outcome, CancellationToken.None).Remarks;
        Writes++;
        if (ProjectStore.ReadApprovals(document).Unreadable > 0)
            Messages =
                [.. Messages, "Some decisions are not shown: a later release of the add-in saved them, or they are damaged."];
    }

    public void AcceptQuick(Task<QuickResults?> work)
    {
        try
        {
            Messages = live!.Finish(Results!, work);
        }
        finally
        {
            (approvals, Tried) = (Shown!.Decisions(document), null);
        }
    }

    /// <summary>The results, if they are of the model as it is. If not, the user is told what to do.</summary>
    public Results? Current()
    {
        if (IsCurrent)
            return Results;
        Messages =
        [
            Results is null ? "Check the openings first."
            : live?.State == LiveState.Answered ? "Quick results are only a guide. Check again first."
            : "The model or the design basis has changed. Check again first.",
        ];
        return null;
    }

    public void Decide(string openingId, Decision decision, string comment)
    {
        if (Current() is not { } results || results.Find(openingId) is null)
            return;

        approvals.TryGetValue(openingId, out var replaced);
        var at = Shelf.After(replaced?.Approval.At, DateTimeOffset.Now);
        var approval = new Approval(
            openingId, decision, document.Application.Username, at, comment, results.Fingerprints[openingId].ToString());
        Messages = UndoStep.Remarking(document, decision == Decision.Approved ? "approve" : "reject", () =>
        {
            ProjectStore.AddApproval(document, approval);
            return ResultWriter.WriteApproval(document, results.WholeOutcome(document), openingId).Remarks;
        });
    }

    public void PlaceRebar(string openingId)
    {
        if (Current() is { } results && results.Find(openingId) is not null)
            Messages = RebarWriter.Write(document, results.WholeOutcome(document), openingId).Remarks;
    }

    /// <summary>Stores the choice in the basis and draws it, as one undo step. <see cref="Notice"/> then shows it.</summary>
    public void Choose(string openingId, string kind)
    {
        if (Current() is not { } results || results.Find(openingId) is not { } result
            || !result.Remedies.Any(remedy => remedy.Kind == kind && remedy.Utilisation <= 1))
            return;

        var basis = ProjectStore.ReadBasis(document).Choosing(result, kind);
        var (text, chosen) = (BasisWriter.Write(basis), results.ChosenBy(basis));
        resultsByBasis[text] = chosen;
        watch!.Allow(text);
        Messages = UndoStep.Remarking(document, "choose a retrofit", () =>
        {
            ProjectStore.SaveBasis(document, basis, DateTimeOffset.Now);
            return ResultWriter.Rewrite(document, chosen.WholeOutcome(document)).Remarks;
        });
    }

    public void SaveBasis(DesignBasis basis)
    {
        var warnings = UndoStep.Run(document, "design basis", () => ProjectStore.SaveBasis(document, basis, DateTimeOffset.Now));

        // Even if it equals an earlier one, the plans were not drawn again.
        watch?.Expire();
        Jobs.Stop(JobKind.Trial);
        Messages = ["The design basis is saved in the project. The next check will use it.", .. warnings];
    }

    public void Clear()
    {
        Replace(null);
        Jobs.StopAll();
        var report = Cleaner.Clear(document);
        (Results, Writes, watch, approvals) = (null, 0, null, new Dictionary<string, ApprovalStatus>());
        (Tried, revisions, history, live, IsLive) = (null, null, History.None, null, false);
        resultsByBasis.Clear();
        Messages = report.Remarks;
    }
}
