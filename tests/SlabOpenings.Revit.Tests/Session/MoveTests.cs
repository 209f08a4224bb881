using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Commands;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Tests.Session;

/// <summary>The search for alternatives, trying a place, and moving an opening there.</summary>
internal sealed class MoveTests : InRevit
{
    private static OpeningResult Worst => Shown.Assessment!.Openings[0];

    [Test]
    public void A_request_in_a_wall_gets_a_move_after_which_it_passes()
    {
        Revit.Callback(() => Project.AddProvision(TestProject.Square(200, 1500, 120)));
        Check();
        Assert.That(Worst.Verdict, Is.EqualTo(Verdict.Relocate));
        Assert.That(Worst.Move, Is.Not.Null, Worst.NoMove);
        Apply(Worst.Move!.Shift);
        Assert.That((Worst.Verdict <= Verdict.Adequate, Shown.IsStale), Is.EqualTo((true, false)));
        Assert.That(Shown.Revisions!.Select(revision => revision.Text), Has.One.Contains("Was relocate"));
    }

    [Test]
    public void A_riser_gets_a_move_only_once_all_its_floors_are_listed()
    {
        Revit.Callback(() => Project.AddBay(level: Project.AddLevel("Level 2", 6000)));
        Revit.Callback(() => Project.AddProvision(TestProject.Square(200, 700, 120), 2700, 6100));
        Select(Duct);
        Check<CheckSelectionCommand>();
        Assert.That((Worst.Move, Worst.NoMove!.Contains("not in this check")), Is.EqualTo(((object?)null, true)));

        Check();
        Assert.That(Worst.Move!.Text, Does.Contain("all 2 floors"));
        Check<CheckSelectionCommand>();
        Assert.That(Worst.Move!.Text, Does.Contain("all 2 floors"));
    }

    [TestCase(200, 1500, "run into wall")]
    [TestCase(2000, 2990, "beyond the edge")]
    public void A_place_that_is_taken_says_so_and_cannot_be_applied(double xMm, double yMm, string why)
    {
        Check();
        Try(xMm, yMm);
        Assert.That(Shown.Tried!.Text, Does.Contain(why));
        Apply(Shown.Tried.Shift);
        Assert.That((UndoList.Count, Shown.Messages.Single().Contains("not been confirmed")), Is.EqualTo((1, true)));
    }

    [Test]
    public void A_riser_is_tried_without_a_change_and_moves_as_one_undo_step_to_the_result_that_was_promised()
    {
        var above = Ask(() => Project.AddOpening(
            TestProject.Square(2000, 1500, 100), Project.AddBay(level: Project.AddLevel("Level 2", 6000))));
        Check();
        InPane(host => host.TryHere(Listed.First()));
        Assert.That((Shown.Tried, Shown.Work), Is.EqualTo(((object?)null, (object?)null)), "The user pressed Esc.");
        Try(1200, 1000);
        var tried = Shown.Tried!;
        Assert.That((tried.Shift, tried.CanBeMade, UndoList.Count), Is.EqualTo((new Vec(-800, -500), true, 1)));

        Apply(tried.Shift);
        Assert.That(Centres(), Has.All.EqualTo("(1200, 1000)"));
        Assert.That(tried.Text, Does.Contain("quick check").And.Contain("2 floors")
            .And.Contain(Core.Checks.Check.RatioOf(Worst.Utilisation!.Value)));
        Assert.That(UndoList, Is.EqualTo(["Slab openings: check", "Move a slab opening", "Slab openings: check"]));

        Undo();
        Undo();
        Assert.That(Centres(), Has.All.EqualTo("(2000, 1500)"));
        Assert.That(Shown.IsStale);

        List<string> Centres() => Ask(() => new[] { Duct, above }.Select(hole => $"{hole.Void!.Plan.Centre()}").ToList());
    }

    [Test]
    public void A_riser_is_not_tried_on_only_some_of_its_floors()
    {
        Revit.Callback(() => Project.AddOpening(
            TestProject.Square(2000, 1500, 100), Project.AddBay(level: Project.AddLevel("Level 2", 6000))));
        Select(Duct);
        Check<CheckSelectionCommand>();
        Try(1200, 1000);
        Assert.That((Shown.Tried, Shown.Messages[0].Contains("not in this check")), Is.EqualTo(((object?)null, true)));
    }

    [TestCase("pinned")]
    [TestCase("owned by colleague")]
    [TestCase("in the link Services.rvt")]
    [TestCase("sketch")]
    public void A_move_that_is_not_ours_to_make_is_proposed(string why)
    {
        Revit.Callback(() => Project.Edit(() => Hinder(why)));
        Check();
        Try(1200, 1000);
        Apply(Shown.Tried!.Shift);
        var id = Worst.Opening.Element.Id;
        Assert.That((UndoList[0], Shown.IsStale), Is.EqualTo(("Slab openings: propose a move", false)));
        Assert.That(Shown.History.Proposals[id].Hindrance, Does.Contain(why));
        Assert.That(Ask(() => Fields.Proposal.Read(MarkerOf(id)!) as string), Does.Contain(why).And.Contain("800 mm in −x"));
    }

    [Test]
    public void A_proposal_is_outdated_by_a_new_neighbour_and_ends_when_the_opening_moves()
    {
        Revit.Callback(() => Project.Edit(() => Hinder("pinned")));
        Check();
        Try(1200, 1000);
        Apply(Shown.Tried!.Shift);
        Change(() => Project.AddOpening(TestProject.Square(1200, 1000, 100)));
        Check();
        Assert.That(Shown.History.Proposals.Values.Single().IsOutdated);

        Change(() => Duct.Void = Duct.Void! with { Plan = TestProject.Square(3000, 1500, 100) });
        Check();
        Assert.That(Shown.History.Proposals, Is.Empty);
    }

    private void Hinder(string why)
    {
        Duct.Pinned = why == "pinned";
        if (why == "owned by colleague")
            (Project.Document.IsWorkshared, Duct.Owner) = (true, "colleague");
        if (why is "sketch" or "in the link Services.rvt")
            Project.Document.Delete(Duct.Id);
        if (why == "sketch")
            Project.AddSketchLoop(Project.Floor, TestProject.Square(2000, 1500, 100));
        if (why == "in the link Services.rvt")
        {
            var services = Project.Other();
            services.AddProvision(TestProject.Square(2000, 1500, 100));
            Project.AddLink(services);
        }
    }

    private void Apply(Vec shift)
    {
        InPane(host => host.ApplyMove(Listed.First(), shift));
        Settle();
    }
}
