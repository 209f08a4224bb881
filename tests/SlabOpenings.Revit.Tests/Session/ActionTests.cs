using Autodesk.Revit.UI;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Revit.Commands;
using SlabOpenings.Revit.Pane.Views;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Tests.Session;

/// <summary>What the user does with results.</summary>
internal sealed class ActionTests : InRevit
{
    private static ApprovalStatus? Status => Shown.Approvals.Values.SingleOrDefault();

    private IEnumerable<string> MarkerTexts =>
        Ask(() => MarkerOf(Listed.First(Shown.Approvals.ContainsKey))!.State.Values.OfType<string>().ToList());

    [Test]
    public void A_decision_is_one_undo_step_and_shows_in_the_pane_and_on_the_marker()
    {
        Check();
        Decide(Decision.Approved, "As sketch 4.");
        Assert.That(
            (Status!.Word, Status.Approval.By, Status.Approval.Comment), Is.EqualTo(("approved", "engineer", "As sketch 4.")));
        Assert.That(MarkerTexts, Has.One.StartsWith("approved"));

        Decide(Decision.Rejected);
        Assert.That((Status.Word, UndoList.Count), Is.EqualTo(("rejected", 3)));
        Undo();
        Assert.That(Status.Word, Is.EqualTo("approved"));
    }

    [Test]
    public void An_approval_outlasts_closing_the_project_and_lapses_when_a_neighbour_appears()
    {
        var own = Ask(() => Revit.ActiveUIDocument!.ActiveView);
        Check();
        Decide(Decision.Approved);
        Revit.Close(Project.Document);
        Project.Document.IsValidObject = true;
        Revit.Activate(own);
        Assert.That(Shown.Assessment, Is.Null);
        Check();
        Assert.That(Status!.Word, Is.EqualTo("approved"));

        Change(() => Project.AddOpening(TestProject.Square(2000, 2400, 100)));
        Check();
        Assert.That(Status.Word, Is.EqualTo("lapsed"));
        Assert.That(MarkerTexts, Has.One.StartsWith("lapsed"));
    }

    [Test]
    public void A_colleagues_decision_shows_on_synchronising_and_can_be_overturned_though_their_clock_is_ahead()
    {
        Check();
        Decide(Decision.Approved);
        var theirs =
            Status!.Approval with { Decision = Decision.Rejected, By = "colleague", At = DateTimeOffset.Now.AddHours(1) };
        Change(() => ProjectStore.AddApproval(Project.Document, theirs));
        Assert.That((Status.Word, Shown.IsStale), Is.EqualTo(("rejected", false)));
        Decide(Decision.Approved);
        Assert.That(Status.Word, Is.EqualTo("approved"));
    }

    [Test]
    public void Bars_are_placed_as_one_undo_step_and_leave_the_results_and_the_approval_standing()
    {
        Revit.Callback(() => Project.Edit(() => Project.Document.Delete(Duct.Id)));
        Revit.Callback(() => Project.AddOpening(TestProject.Square(2000, 1500, 400)));
        Check();
        Decide(Decision.Approved);
        InPane(host => host.PlaceRebar(Listed.Single()));
        Assert.That(
            Ask(() => Ours.In(Project.Document).Count(made => made.Tag.Role == Role.Bar)),
            Is.Positive,
            string.Join(' ', Shown.Messages));
        Assert.That((Shown.IsStale, UndoList.Count), Is.EqualTo((false, 3)));
        Check();
        Assert.That(Status!.Word, Is.EqualTo("approved"));
    }

    [Test]
    public void The_report_needs_a_check_and_goes_to_the_users_folder_whatever_the_title()
    {
        Open("../Block: A");
        Click<ReportCommand>();
        Assert.That((IsPaneShown, Shown.Messages.Single()), Is.EqualTo((true, "Check the openings first.")));

        Check();
        Click<ReportCommand>();
        RunUntil(() => Desktop.Opened.Count > 0);
        var folder = Path.Combine(UserFolder, "Reports", "___Block__A");
        Assert.That(Desktop.Opened, Is.EqualTo([Path.Combine(folder, "report.html")]));
        Assert.That(File.ReadAllText(Desktop.Opened[0]), Does.Contain("100 × 100"));
        var results = JObject.Parse(File.ReadAllText(Path.Combine(folder, "results.json")));
        Assert.That(results["openings"]!.Select(opening => (string?)opening["id"]), Is.EqualTo(Listed));
    }

    [Test]
    public void Clear_asks_first_and_then_removes_everything_as_one_undo_step()
    {
        var elements = Ask(() => Project.Document.Elements);
        Desktop.Form = basis => basis with { Note = "Issue A" };
        Click<DesignBasisCommand>();
        Check();
        Decide(Decision.Approved);

        Click<ClearCommand>();
        Assert.That(TakeDialog().MainContent, Does.Contain("design basis and all approvals"));
        Assert.That((UndoList.Count, Listed.Count()), Is.EqualTo((3, 1)));

        Revit.Answer = TaskDialogResult.Yes;
        Click<ClearCommand>();
        TakeDialog();
        Assert.That((UndoList.Count, Listed.Count(), Shown.Approvals.Count), Is.EqualTo((4, 0, 0)));
        Assert.That(
            Ask(() => Project.Document.Elements.Except(elements).Select(element => element.GetType().Name).ToList()), Is.Empty);
    }

    private void Decide(Decision decision, string comment = "") =>
        InPane(host => host.Decide(Listed.Single(), decision, comment));
}
