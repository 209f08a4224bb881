using Autodesk.Revit.DB;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Commands;
using SlabOpenings.Revit.Pane;
using SlabOpenings.Revit.Pane.Views;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Tests.Session;

/// <summary>The live check is on. The opening starts at x = 2000, and a wall reaches to x = 200.</summary>
internal sealed class LiveTests : InRevit
{
    private const string Write = "Slab openings: live check";

    private static OpeningResult Only => Shown.Assessment!.Openings.Single(result => result.Verdict is not null);

    [SetUp]
    public void SwitchOn()
    {
        Check<LiveCheckCommand>();
        Assert.That((Shown.Live, Only.Verdict <= Verdict.Adequate), Is.EqualTo((LiveState.Waiting, true)));
    }

    [Test]
    public void A_move_gets_a_quick_verdict_in_pane_and_marker_on_which_nothing_is_done_until_a_full_check()
    {
        InPane(host => host.Decide(Listed.Single(), Decision.Approved, ""));
        MoveTo(200);
        Assert.That(Shown.Live, Is.EqualTo(LiveState.Working));
        Answer();

        Assert.That((Only.Verdict, Only.IsQuick, Shown.IsStale), Is.EqualTo((Verdict.Relocate, true, true)));
        Assert.That(Shown.Approvals.Values.Single().HasLapsed);
        Assert.That(Marked(), Is.EqualTo(new object[] { "relocate", "quick check only", "lapsed", 200 }));
        Assert.That(Ask(() => Ours.In(Project.Document).Select(item => item.Tag.Role).ToList()), Has.None.EqualTo(Role.Label));
        Assert.That(Revit.Events.Single().IsPending, Is.False, "Our own write starts nothing.");

        Desktop.Chosen = UserFolder;
        InPane(host => host.Decide(Listed.Single(), Decision.Approved, ""));
        InPane(host => host.Cut(Listed.Single()));
        InPane(host => host.HandOver());
        Click<ReportCommand>();
        Assert.That(Shown.Messages.Single(), Does.StartWith("Quick results"));
        Assert.That(UndoList.Take(2), Is.EqualTo([Write, "Edit"]));
        Assert.That(Directory.GetFileSystemEntries(UserFolder), Is.Empty);

        Check();
        Assert.That((Only.IsQuick, Shown.IsStale, Shown.Live), Is.EqualTo((false, false, LiveState.Waiting)));
        Assert.That(Marked()[1], Does.Match(@"^\d{4}-"));
    }

    [Test]
    public void Only_the_last_of_several_changes_is_answered_and_as_the_full_check_answers_it()
    {
        MoveTo(200);
        Revit.Idle();
        Change(() => Duct.Void = Duct.Void! with { Plan = TestProject.Square(1500, 1500, 400) });
        Answer();
        var quick = Only;

        Assert.That(UndoList.Count(name => name == Write), Is.EqualTo(1));
        Check();
        Assert.That((quick.Size, quick.Verdict), Is.EqualTo(("400 × 400", Only.Verdict)));
        Assert.That(quick.Utilisation, Is.EqualTo(Only.Utilisation).Within(1).Percent);
    }

    [Test]
    public void Undo_is_followed_in_the_pane_and_never_answered_with_a_write()
    {
        var (full, marked) = (Only, Marked());
        MoveTo(200);
        Answer();
        Undo();
        Assert.That((Shown.Live, UndoList[0]), Is.EqualTo((LiveState.Answered, "Edit")));

        Undo();
        Answer();
        Assert.That(Only, Is.SameAs(full));
        Assert.That(Marked(), Is.EqualTo(marked));
        Assert.That(UndoList, Has.Count.EqualTo(1));
    }

    [Test]
    public void An_opening_that_is_moved_back_has_its_result_and_approval_again()
    {
        InPane(host => host.Decide(Listed.Single(), Decision.Approved, ""));
        var marked = Marked();
        MoveTo(200);
        Answer();
        MoveTo(2000);
        Answer();

        Assert.That((Only.IsQuick, Shown.Approvals.Values.Single().HasLapsed), Is.EqualTo((false, false)));
        Assert.That(Marked(), Is.EqualTo(marked));
    }

    [Test]
    public void A_new_duct_gets_a_marker_which_goes_with_it()
    {
        FamilyInstance duct = null!;
        Change(() => duct = Project.AddFamily("Duct", BuiltInCategory.OST_DuctCurves, TestProject.Square(200, 700, 50), 0, 4000));
        Answer();
        var id = Only.Opening.Element.Id;
        Assert.That(Only.Opening.Services, Has.Count.EqualTo(1));
        Assert.That(Marked()[0], Is.EqualTo("relocate"));

        Change(() => Project.Document.Delete(duct.Id));
        Answer();
        Assert.That(MarkerOf(id), Is.Null);
        Assert.That(Marked()[3], Is.EqualTo(2000));
    }

    [Test]
    public void A_request_that_is_only_renamed_keeps_its_verdict()
    {
        DirectShape request = null!;
        Change(() => request = Project.AddDirectShape("Provision for void", TestProject.Square(1200, 1000, 100)));
        Check();
        var full = Only;
        Change(() => request.Name = "Provision for void: Drain");
        Answer();

        Assert.That((Only.Verdict, Only.Utilisation, Only.IsQuick), Is.EqualTo((full.Verdict, full.Utilisation, true)));
        Assert.That(Only.Opening.Element.Label, Does.Contain("Drain"));
    }

    [TestCase("slab")]
    [TestCase("wall")]
    [TestCase("material")]
    public void A_change_to_the_structure_leaves_the_results_stale(string what)
    {
        var full = Shown.Assessment;
        Change(what switch
        {
            "slab" => () => Project.Floor.Block = Project.Floor.Block! with { Plan = Plan.Box(0, 0, 4000, 2900) },
            "wall" => () => Project.AddWall(Plan.Box(1000, 0, 1200, 3000)),
            _ => () => Project.Concrete.Name = "Concrete C20/25",
        });
        MoveTo(2500);
        Answer();

        Assert.That((Shown.IsStale, Shown.Live, UndoList[0]), Is.EqualTo((true, LiveState.Waiting, "Edit")));
        Assert.That(Shown.Assessment, Is.SameAs(full));
    }

    [Test]
    public void Switched_off_it_writes_nothing_and_switched_on_it_catches_up()
    {
        MoveTo(200);
        Revit.Idle();
        InPane(host => host.SwitchLive());
        RunNextAnswer();
        Assert.That((Shown.Live, Only.IsQuick, UndoList[0]), Is.EqualTo((LiveState.Off, false, "Edit")));

        InPane(host => host.SwitchLive());
        Answer();
        Assert.That(Marked()[0], Is.EqualTo("relocate"));
    }

    private void MoveTo(double xMm) => Change(() => Duct.Void = Duct.Void! with { Plan = TestProject.Square(xMm, 1500, 100) });

    private void Answer() => RunUntil(() => Shown.Live != LiveState.Working);

    /// <summary>The marker's verdict, date, approval and x.</summary>
    private object?[] Marked()
    {
        var marker = MarkerOf(Only.Opening.Element.Id)!;
        return Ask<object?[]>(() =>
        [
            Fields.Verdict.Read(marker), Fields.DateChecked.Read(marker), Fields.Approval.Read(marker),
            (int)Math.Round(Feet.ToMm(marker.get_BoundingBox(null)!.Min.X + marker.get_BoundingBox(null)!.Max.X) / 2),
        ]);
    }
}
