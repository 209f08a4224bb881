using Autodesk.Revit.DB;
using SlabOpenings.Revit.Commands;
using SlabOpenings.Revit.Pane;
using SlabOpenings.Revit.Pane.Views;
using SlabOpenings.Revit.Session;
using SlabOpenings.Revit.Writing.Drawing;

namespace SlabOpenings.Revit.Tests.Session;

internal sealed class CheckTests : InRevit
{
    [Test]
    public void A_check_shows_progress_and_then_the_list_and_the_coloured_plan_as_one_undo_step()
    {
        Click<CheckModelCommand>();
        Assert.That((IsPaneShown, Shown.Progress is not null, UndoList.Count), Is.EqualTo((true, true, 0)));

        Settle();
        var id = Listed.Single();
        Assert.That(Shown.Assessment!.Openings[0].Utilisation, Is.GreaterThan(0));
        Assert.That((Shown.IsStale, UndoList.Count), Is.EqualTo((false, 1)));
        Assert.That(MarkerOf(id), Is.Not.Null);
        Assert.That(Ask(() => Revit.ActiveUIDocument!.ActiveView.Id), Is.EqualTo(Ask(() => Plans.Find(Project.Document, id))));
    }

    [Test]
    public void A_second_check_updates_in_place_and_leaves_the_user_in_their_view()
    {
        var own = Ask(() => Revit.ActiveUIDocument!.ActiveView);
        Check();
        var elements = Ask(() => Project.Document.Elements);
        Revit.Activate(own);
        Check();
        Assert.That(Ask(() => Project.Document.Elements.SequenceEqual(elements)));
        Assert.That(Ask(() => Revit.ActiveUIDocument!.ActiveView), Is.SameAs(own));
    }

    [Test]
    public void A_second_check_replaces_one_that_is_running()
    {
        Click<CheckModelCommand>();
        Change(() => Project.AddOpening(TestProject.Square(800, 600, 100)));
        Check();
        Assert.That((Listed.Count(), Shown.IsStale), Is.EqualTo((2, false)));
        Assert.That(UndoList.Count(name => name != "Edit"), Is.EqualTo(1));
    }

    [Test]
    public void Clicks_in_the_pane_wait_until_Revit_is_free_and_then_all_run()
    {
        var pane = ((Desktop.Content)Revit.Panes[DockedPane.Id].Content).Model;
        pane.CheckSelection.Execute(null);
        pane.CheckModel.Execute(null);
        Assert.That(pane.IsRunning, Is.False);
        Revit.Idle();
        Assert.That(pane.IsRunning);
        Settle();
        Assert.That(pane.Openings.All.Select(row => row.Id), Is.EqualTo(Listed).And.Not.Empty);
    }

    [Test]
    public void Cancelling_leaves_the_model_as_it_was()
    {
        Click<CheckModelCommand>();
        Host.Cancel();
        Assert.That((Shown.Progress, Shown.Messages.Single().Contains("cancelled")), Is.EqualTo(((object?)null, true)));
        RunNextAnswer();
        Assert.That(Shown.Assessment, Is.Null);
        Assert.That(UndoList, Is.Empty);
    }

    [Test]
    public void Results_of_a_model_that_changed_meanwhile_are_stale_and_are_not_written()
    {
        Click<CheckModelCommand>();
        Change(() => Project.Document.Delete(Duct.Id));
        Settle();
        Assert.That(Shown.IsStale);
        Assert.That(UndoList, Is.EqualTo(["Edit"]));
    }

    [Test]
    public void Closing_the_project_during_a_check_ends_it_quietly()
    {
        Click<CheckModelCommand>();
        Revit.Close(Project.Document);
        RunNextAnswer();
        Assert.That(Shown.Document, Is.Null);
        Assert.That(UndoList, Is.Empty);
    }

    [Test]
    public void A_fault_while_writing_reaches_the_log_and_a_dialog_and_keeps_the_list()
    {
        var elements = Ask(() => Project.Document.Elements);
        var fault = new NotSupportedException("Out of order.");
        Project.Document.OnChange = _ => throw fault;
        Check();
        Assert.That(TakeDialog().MainContent, Does.Contain("Out of order.").And.Contain(LogPath));

        // The whole trace is logged. Inlining may drop any frame from it but the one that catches.
        Assert.That(fault.StackTrace, Does.Contain($"{typeof(Faults).Namespace}."));
        Assert.That(File.ReadAllText(LogPath), Does.Contain(fault.ToString()));
        Assert.That(Ask(() => Project.Document.Elements.SequenceEqual(elements)));
        Assert.That((Listed.Count(), Shown.Messages.Single().Contains("not be written")), Is.EqualTo((1, true)));
    }

    [Test]
    public void A_read_only_model_can_still_be_checked()
    {
        Project.Document.IsReadOnly = true;
        Check();
        Assert.That(TakeDialog().MainContent, Does.StartWith("The model is read-only"));
        Assert.That(Listed.Count(), Is.EqualTo(1));
    }

    [Test]
    public void Each_project_has_its_own_results_and_the_pane_follows_the_one_in_front()
    {
        var own = Ask(() => Revit.ActiveUIDocument!.ActiveView);
        Click<CheckModelCommand>();
        var annexe = Open("Annexe");
        RunUntil(() => UndoList.Count > 0);
        Assert.That((Shown.Document, Listed.Count(), annexe.Document.UndoList.Count), Is.EqualTo(("Annexe", 0, 0)));

        Revit.Callback(() => annexe.Document.AsUser("Edit", () => annexe.AddOpening(TestProject.Square(800, 600, 100))));
        Host.Check(CheckScope.Model);
        Revit.Activate(own);
        Revit.Idle();
        Assert.That((Shown.Document, Listed.Count(), Shown.IsStale), Is.EqualTo(("Project", 1, false)));
        Assert.That(Shown.Progress, Is.Null, "The request was meant for the other project.");
    }

    [Test]
    public void Zooming_opens_the_plan_around_the_opening_and_selects_its_marker()
    {
        var own = Ask(() => Revit.ActiveUIDocument!.ActiveView);
        Check();
        Revit.Activate(own);
        InPane(host => host.ZoomTo(Listed.Single()));
        var window = Ask(() => Revit.ActiveUIDocument!);
        var (from, to) = Ask(() => window.GetOpenUIViews().Single(view => view.View == window.ActiveView).Zoomed!.Value);
        Assert.That(new[] { (from.X + to.X) / 2, (from.Y + to.Y) / 2 }, Is.EqualTo([2000 / 304.8, 1500 / 304.8]).Within(1e-3));
        Assert.That(Ask(window.Selection.GetElementIds), Is.EqualTo(Ask<ElementId[]>(() => [MarkerOf(Listed.Single())!.Id])));

        Undo();
        InPane(host => host.ZoomTo(Listed.Single()));
        Assert.That(Shown.Messages.Single(), Does.Contain("no marker"));
    }
}
