using Autodesk.Revit.UI;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.HandOver;
using SlabOpenings.Reports.Maps;
using SlabOpenings.Revit.Pane;
using SlabOpenings.Revit.Pane.Views;
using SlabOpenings.Revit.Reading;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing.Drawing;

namespace SlabOpenings.Revit.Session;

/// <summary>The way from a verdict to a place where the opening may go, and to the other trades.</summary>
internal sealed partial class Workbench
{
    private const string TrialFailed = "The place could not be tried.";
    private const string MapFailed = "The map could not be made.";
    private const string HandOverFailed = "The hand-over could not be completed.";

    public void TryHere(string openingId) => Request(TrialFailed, (_, window, project) =>
    {
        if (project.Current() is not { } results || results.Find(openingId)?.Opening is not { Plan.IsEmpty: false } opening)
            return;
        if (results.LeavingScope().Contains(openingId))
        {
            project.Messages = [Results.PartOfRiser];
            return;
        }

        if (Navigation.PickShift(window, opening) is not { } shift)
            return;
        project.Tried = null;
        project.Messages = shift == default ? ["That is where it is now."] : [];
        if (shift != default)
        {
            Start(
                project, new Job(JobKind.Trial, "Trying the place"), TrialFailed,
                (progress, token) => TriedMove.Of(results.All, results.Basis, project.Warm, openingId, shift, progress, token),
                (_, tried) => project.Tried = tried);
        }
    });

    public void ApplyMove(string openingId, Vec shift) =>
        Change("The opening could not be moved.", (redesign, project) => redesign.Move(openingId, shift, project.Tried));

    public void Cut(string openingId) => Change("The hole could not be cut.", (redesign, _) => redesign.Cut(openingId));

    public void Map(MapRequest request) => Request(MapFailed, (_, window, project) =>
    {
        var (basis, readAt) = (ProjectStore.ReadBasis(window.Document), DateTimeOffset.Now);
        var read = ModelReader.Read(window.Document, CancellationToken.None);
        var shown = Picks.InView(window, read);
        var watch = new Watch(window.Document, read);
        project.Messages = [];
        Start(
            project, new Job(JobKind.Map, "Finding the floors in the view") { Watch = watch }, MapFailed,
            (progress, token) => PlacementMaps.Of(
                Idealiser.Idealise(read.Model, basis, token).Around(shown).Floors, basis, request, progress, token),
            (revit, maps) => project.Messages =
                watch.IsStale ? ["The model changed while it was being mapped, so nothing was drawn. Map it again."]
                : maps.Count == 0 ? ["This view shows no floor that can be analysed. A check gives the reason for each slab."]
                : [.. Draw(revit, project, maps, readAt), .. read.Model.ToConfirm.Select(doubt => $"Confirm {doubt}.")]);
    });

    public void HandOver() => Request(HandOverFailed, (_, window, project) =>
    {
        if (project.Current() is not { } results || Desktop.ChooseFolder(ReportFiles.Page) is not { } folder)
            return;
        var history = results.HistoryIn(window.Document, []);
        if (Correspondence.HoldsUnread(Path.Combine(folder, HandOverFile.Topics), history) && !Dialogs.Confirm(
            $"Write over {HandOverFile.Topics} in {folder}?",
            "It may hold statuses or comments that this project does not have. To keep them, choose No and then Read BCF."))
            return;
        project.Messages = [];
        Start(
            project, new Job(JobKind.HandOver, "Writing the hand-over"), HandOverFailed,
            (_, token) => reports.HandOver(folder, results.ForReport, history, token),
            (_, written) =>
            {
                project.Messages = [written, "The project has no record of this hand-over."];
                if (!project.Document.IsReadOnly)
                    project.Messages = [written, .. new Correspondence(project.Document, results).RecordHandOver(history)];
            });
    });

    public void ReadReplies() => Request("The BCF file could not be read in.", (_, window, project) =>
    {
        if (project.Current() is { } results && Desktop.ChooseTopics() is { } path)
            project.Messages = new Correspondence(window.Document, results).ReadReplies(path);
    });

    private List<string> Draw(UIApplication revit, Project project, IReadOnlyList<PlacementMap> maps, DateTimeOffset readAt)
    {
        var writer = new MapWriter(project.Document);
        var report = writer.Write(maps, readAt);
        if (project == projects.Active && revit.ActiveUIDocument is { } window && writer.PlanOf(maps[0]) is { } plan)
            window.ActiveView = plan;
        return
        [
            .. report.Remarks,
            .. maps.Select(map =>
                $"{map.Floor.Name}: {map.Failure ?? $"{map.Shares()}{(map.IsProvisional ? ", provisionally" : "")}."}"),
        ];
    }

    /// <summary>Changes the building, and checks the floors that have changed.</summary>
    private void Change(string failure, Func<Redesign, Project, Redesigned> change) => Request(failure, (_, window, project) =>
    {
        if (project.Current() is not { } results)
            return;
        var (messages, slabIds) = change(new Redesign(window.Document, results), project);
        project.Messages = messages;
        if (slabIds.Count > 0)
            Start(project, new CheckRun(window, CheckScope.Selection, new HashSet<string>(slabIds)) { Preface = messages });
    });

    /// <summary>Does the work on another thread, and then finishes in the API context unless the job was stopped.</summary>
    private void Start<T>(
        Project project, Job job, string failure, Func<IProgress<RunProgress>, CancellationToken, T> work,
        Action<UIApplication, T> finish)
    {
        project.Jobs.Start(job);
        var (token, progress) = (job.Token, new Reporter(now => Desktop.Post(() => Update(() => job.Progress = now))));
        queue.AddAfter(failure, () => work(progress, token), (revit, done) => Showing(() =>
        {
            if (!project.Jobs.Running.Contains(job) || !project.Document.IsValidObject)
                return;
            project.Jobs.Stop(job.Kind);
            finish(revit, done.GetAwaiter().GetResult());
        }));
    }
}
