using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;
using SlabOpenings.Revit.Commands;
using SlabOpenings.Revit.Pane.Views;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Tests.Session;

/// <summary>Designing retrofits is slow, so one test follows a choice among them all the way.</summary>
internal sealed class ChoiceTests : InRevit
{
    private static OpeningResult Result => Shown.Assessment!.Openings.Single();

    private static string Approval => Shown.Approvals.Values.Single().Word;

    private string? Parameter => Ask(() => Fields.Remedy.Read(MarkerOf(Listed.Single())!) as string);

    [Test]
    public void A_choice_is_one_undo_step_and_gives_what_a_new_check_would()
    {
        var view = Ask(() => Revit.ActiveUIDocument!.ActiveView);
        CheckACut();
        InPane(host => host.Decide(Listed.Single(), Decision.Approved, ""));
        var (best, steps) = (Result.Chosen!, UndoList.Count);
        var other = Result.Remedies.Last(remedy => remedy.Utilisation <= 1);
        Assert.That(other.Kind, Is.Not.EqualTo(best.Kind), Result.Reason);

        Choose(other.Kind);
        Assert.That((Result.Chosen, Shown.IsStale, UndoList.Count, Approval), Is.EqualTo((other, false, steps + 1, "lapsed")));
        Assert.That(Parameter, Does.EndWith(other.Summary));

        Undo();
        Assert.That((Result.Chosen, Shown.IsStale, Approval), Is.EqualTo((best, false, "approved")));
        Assert.That(Parameter, Does.EndWith(best.Summary));

        Choose(best.Kind);
        Choose(other.Kind);
        Assert.That(
            Ask(() => ProjectStore.ReadBasis(Project.Document)).Openings.Select(rule => (rule.Match.Id, rule.Remedy)),
            Is.EqualTo(new (string?, string?)[] { (null, null), (Listed.Single(), other.Kind) }));
        InPane(host => host.Decide(Listed.Single(), Decision.Approved, ""));
        (var chosen, steps) = (Result, UndoList.Count);

        Check();
        Assert.That(Shown.KeptFloors, Is.EqualTo(1));

        // Opened again, it has no floor to keep.
        Revit.Close(Project.Document);
        Project.Document.IsValidObject = true;
        Revit.Activate(view);
        Check();
        Assert.That((Result.Reason, Approval, UndoList.Count), Is.EqualTo((chosen.Reason, "approved", steps)));
        Assert.That(Result.ToConfirm.Concat(Result.Warnings), Is.EqualTo(chosen.ToConfirm.Concat(chosen.Warnings)));
    }

    private void Choose(string kind) => InPane(host => host.Choose(Listed.Single(), kind));

    private void CheckACut()
    {
        Revit.Callback(() => Project.Edit(() => Project.Document.Delete(Duct.Id)));
        Revit.Callback(() => Project.AddOpening(TestProject.Square(2000, 1500, 700)));
        var bars = BarLayers.All.ToDictionary(layer => layer, _ => new Bars(8, 150));
        Desktop.Form = basis => basis with
        {
            MeshScale = 2,
            Slabs = [new SlabRule { Bars = bars, Supports = Fixity.Pinned }],
            Openings = [new OpeningRule { Stage = Stage.Cut }],
        };
        Click<DesignBasisCommand>();
        Check();
    }
}
