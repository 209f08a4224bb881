using System.ComponentModel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Pane;

/// <summary>Turns the host's state into what the pane shows, and clicks into requests. For the UI thread only.</summary>
internal sealed class PaneViewModel : ObservableObject
{
    /// <summary>Comments that are typed and not yet stored, by opening, so that none is lost or lands on another.</summary>
    private readonly Dictionary<string, string> drafts = [];

    private readonly List<IRelayCommand> commands = [];
    private readonly RelayCommand<string> choose;
    private readonly RelayCommand tryHere;
    private readonly RelayCommand<Vec?> apply;
    private PaneState state = new();

    public PaneViewModel(IPaneHost host)
    {
        CheckSelection = Check(CheckScope.Selection);
        CheckView = Check(CheckScope.View);
        CheckModel = Check(CheckScope.Model);
        SwitchLive = Command(host.SwitchLive, () => HasDocument);
        Cancel = Command(host.Cancel, () => IsBusy);
        OpenReport = Command(host.OpenReport, () => state.Assessment is not null && IsCurrent);
        ZoomTo = Command(() => host.ZoomTo(Details!.Row.Id), () => HasDetails);
        PlaceRebar = Command(() => host.PlaceRebar(Details!.Row.Id), () => IsCurrent && Details is { HasRebar: true });
        choose = new RelayCommand<string>(Choose, _ => IsCurrent);
        commands.Add(choose);
        tryHere = Command(() => host.TryHere(Details!.Row.Id), () => IsCurrent && Details is { WayOut.CanBeTried: true });
        apply = new RelayCommand<Vec?>(Apply, _ => IsCurrent);
        commands.Add(apply);
        Cut = Command(() => host.Cut(Details!.Row.Id), () => IsCurrent && IsReadyToCut);
        Map = Command(StartMap, () => HasDocument);
        HandOver = Command(host.HandOver, () => state is { Assessment: not null, Work: null } && IsCurrent);
        ReadReplies = Command(host.ReadReplies, () => state.Assessment is not null && IsCurrent);
        Approve = Decide(Decision.Approved);
        Reject = Decide(Decision.Rejected);
        Openings.PropertyChanged += FollowSelection;

        IRelayCommand Check(CheckScope scope) => Command(() => host.Check(scope), () => HasDocument && !IsRunning);

        void Choose(string? kind)
        {
            if (IsCurrent && Details is not null && Details.Retrofits.Any(line => line.Kind == kind && line.IsOffered))
                host.Choose(Details.Row.Id, kind!);
        }

        void Apply(Vec? shift)
        {
            if (IsCurrent && Details is not null && shift is { } by)
                host.ApplyMove(Details.Row.Id, by);
        }

        void StartMap()
        {
            if (MapForm.Finish() is { } request)
                host.Map(request);
        }

        IRelayCommand Decide(Decision decision) =>
            Command(() => host.Decide(Details!.Row.Id, decision, Comment.Trim()), () => IsCurrent && HasVerdict);
    }

    public IRelayCommand CheckSelection { get; }

    public IRelayCommand CheckView { get; }

    public IRelayCommand CheckModel { get; }

    public IRelayCommand SwitchLive { get; }

    public IRelayCommand Cancel { get; }

    public IRelayCommand OpenReport { get; }

    public IRelayCommand ZoomTo { get; }

    public IRelayCommand PlaceRebar { get; }

    public IRelayCommand Approve { get; }

    public IRelayCommand Reject { get; }

    public IRelayCommand Cut { get; }

    public IRelayCommand Map { get; }

    public IRelayCommand HandOver { get; }

    public IRelayCommand ReadReplies { get; }

    public MapForm MapForm { get; } = new();

    public OpeningList Openings { get; } = new();

    public OpeningDetails? Details { get; private set; }

    public string Title => state.Document ?? "Slab openings";

    public string Status => state.Assessment is null ? "" : Wording.Facts(
        Words.Count(Openings.All.Count, "opening"),
        state.CheckedAt is { } time ? $"checked {Wording.Time(time)}" : "",
        state.KeptFloors > 0 ? $"{Words.Count(state.KeptFloors, "unchanged floor")} kept" : "");

    public bool IsLive => state.Live != LiveState.Off;

    public bool HasDocument => state.Document is not null;

    public bool HasOpenings => Openings.All.Count > 0;

    public bool HasDetails => Details is not null;

    /// <summary>An existing opening has no verdict, and so nothing to decide on.</summary>
    public bool HasVerdict => Details is { Row.Entry.HasSheet: true };

    public bool IsReadyToCut => Details?.Row is { Entry.Opening.Form: OpeningForm.Request, Decision: nameof(Decision.Approved) };

    public bool IsRunning => state.Progress is not null;

    /// <summary>With a check, or with work that leaves the results in use.</summary>
    public bool IsBusy => Busy is not null;

    public bool IsStale => state is { IsStale: true, Assessment: not null, Progress: null };

    /// <summary>For while they are stale.</summary>
    public Caution Caution => Caution.For(state.Live);

    public string Activity => Busy?.Activity ?? "";

    public double Progress => Busy is { Total: > 0 } progress ? (double)progress.Done / progress.Total : 0;

    public bool IsProgressUnknown => IsBusy && Progress == 0;

    public IReadOnlyList<string> Messages => state.Messages;

    /// <summary>Skipped slabs are among them: a slab that was not checked must not pass for one without trouble.</summary>
    public IReadOnlyList<string> Notices { get; private set; } = [];

    public string NoticesHeading => Notices.Count == 0 ? "" : Words.Count(Notices.Count, "notice");

    /// <summary>Since the check before, with the openings that are gone.</summary>
    public IReadOnlyList<string> Changes { get; private set; } = [];

    public string ChangesHeading => Changes.Count == 0 ? "" : Words.Count(Changes.Count, "change");

    /// <summary>Stands in place of the list while there is none.</summary>
    public Guidance? Guidance => HasOpenings ? null : Guidance.For(state);

    /// <summary>Why nothing can be decided or placed just now; empty if it can.</summary>
    public string Hindrance =>
        IsRunning ? "Wait for the check to finish before you decide." : state.IsStale ? "Check again before you decide." : "";

    public string Comment
    {
        get => Details is not null && drafts.TryGetValue(Details.Row.Id, out var draft) ? draft : "";
        set
        {
            if (Details is not null)
                SetProperty(Comment, value, text => drafts[Details.Row.Id] = text);
        }
    }

    private RunProgress? Busy => state.Progress ?? state.Work;

    private bool IsCurrent => Hindrance.Length == 0;

    public void Show(PaneState next)
    {
        var previous = state;
        state = next;
        if (next.Document != previous.Document)
        {
            drafts.Clear();
            Openings.ShowAll.Execute(null);
        }

        if (!ReferenceEquals(next.Assessment, previous.Assessment))
        {
            Openings.Load(next.Assessment, next.Revisions);
            Changes = [.. ChangesOf(next)];
            Notices = [.. NoticesOf(next)];
        }

        ShowApprovals(previous);
        Openings.Filter();
        if (next.Tried != previous.Tried || next.History != previous.History)
            ShowDetails();
        Refresh();
    }

    private static IEnumerable<string> NoticesOf(PaneState state) => state.Assessment is not { } assessment ? [] :
    [
        .. assessment.Notices.Select(notice => notice.Place.Length == 0 ? notice.Text : $"{notice.Place}: {notice.Text}"),
        .. assessment.Slabs.Where(slab => slab.Floor is null)
            .Select(slab => $"{slab.Slab.Element.Called("slab").Capitalised()} was not checked. {slab.Reason}".Trim()),
    ];

    private static IEnumerable<string> ChangesOf(PaneState state) =>
        from revision in state.Revisions ?? []
        where revision.Changes.Count > 0
        select $"{Wording.Facts(revision.Latest.Label, revision.Latest.Storey)}: {revision.Text}";

    /// <summary>A draft goes only once it comes back stored, since the host may refuse a decision.</summary>
    private void ShowApprovals(PaneState previous)
    {
        foreach (var row in Openings.All)
        {
            row.Approval = ApprovalIn(state, row.Id);
            row.HasProposal = state.History.Proposals.ContainsKey(row.Id);
            if (row.Approval?.Approval is { } made && made != ApprovalIn(previous, row.Id)?.Approval
                && drafts.TryGetValue(row.Id, out var draft) && draft.Trim() == made.Comment)
                drafts.Remove(row.Id);
        }

        static ApprovalStatus? ApprovalIn(PaneState state, string id) =>
            state.Approvals.TryGetValue(id, out var status) ? status : null;
    }

    private void FollowSelection(object? sender, PropertyChangedEventArgs change)
    {
        if (change.PropertyName != nameof(Openings.Selected))
            return;
        ShowDetails();
        Refresh();
    }

    private void ShowDetails() => Details = Openings.Selected is { } row
        ? new OpeningDetails(row, Openings.All, choose, new WayOut(row.Entry, state, tryHere, apply))
        : null;

    private void Refresh()
    {
        OnPropertyChanged(string.Empty);
        commands.ForEach(command => command.NotifyCanExecuteChanged());
    }

    /// <summary>A key binding or a test may execute a command without asking it first, so it asks itself.</summary>
    private RelayCommand Command(Action action, Func<bool> isAllowed)
    {
        var command = new RelayCommand(Run, isAllowed);
        commands.Add(command);
        return command;

        void Run()
        {
            if (isAllowed())
                action();
        }
    }
}
