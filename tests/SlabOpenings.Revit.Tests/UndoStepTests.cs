using Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Tests;

internal sealed class UndoStepTests
{
    [Test]
    public void A_change_is_one_undo_step_and_its_warnings_are_passed_on()
    {
        var (document, level) = Project();
        var warnings = UndoStep.Run(document, "rename", () =>
        {
            level.Name = "Roof";
            document.Post(FailureSeverity.Warning, "Slightly off axis.");
        });
        Assert.That(warnings, Is.EqualTo(["Slightly off axis."]));
        Assert.That(document.UndoList, Is.EqualTo(["Slab openings: rename"]));
    }

    [Test]
    public void An_error_that_Revit_raises_at_commit_leaves_the_model_as_it_was()
    {
        var (document, level) = Project();
        level.Owner = "colleague";
        Assert.That(
            () => UndoStep.Run(document, "rename", () => level.Name = "Roof"),
            Throws.TypeOf<ChangeRefusedException>().With.Message.Contains("colleague"));
        Assert.That(level.Name, Is.EqualTo("Level 1"));
    }

    [Test]
    public void An_exception_leaves_the_model_as_it_was()
    {
        var (document, level) = Project();
        Assert.That(() => UndoStep.Run(document, "delete", DeleteThenCancel), Throws.TypeOf<OperationCanceledException>());
        Assert.That((level.IsValidObject, document.IsModifiable), Is.EqualTo((true, false)));

        void DeleteThenCancel()
        {
            document.Delete(level.Id);
            throw new OperationCanceledException();
        }
    }

    private static (Document Document, Level Level) Project()
    {
        var document = new Document(new Autodesk.Revit.ApplicationServices.Application(), "Project");
        return (document, document.Build(() => document.Add(new Level { Name = "Level 1" })));
    }
}
