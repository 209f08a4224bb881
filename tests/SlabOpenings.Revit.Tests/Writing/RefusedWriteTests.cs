using Autodesk.Revit.DB;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Tests.Writing;

internal sealed class RefusedWriteTests
{
    private const string UsersFile = @"S:\office\shared parameters.txt";

    [Test]
    public void The_users_parameter_file_is_restored_and_ours_deleted()
    {
        var scene = new Scene();
        var (application, files) = (scene.Document.Application, new HashSet<string>());
        application.SharedParametersFilename = UsersFile;
        scene.Document.OnChange = _ => files.Add(application.SharedParametersFilename);
        scene.Write();
        Assert.That(application.SharedParametersFilename, Is.EqualTo(UsersFile));
        Assert.That(files.Except([UsersFile]).Select(File.Exists), Is.EqualTo([false]));
    }

    /// <summary>The third change binds a parameter, the 40th is to a marker and the 250th to a line.</summary>
    [Test]
    public void A_failure_or_a_cancel_leaves_the_model_as_it_was(
        [Values("throw", "error", "cancel")] string how, [Values(3, 40, 250)] int at)
    {
        var scene = new Scene();
        using var cancel = new CancellationTokenSource();
        var failure = new Autodesk.Revit.Exceptions.InvalidOperationException("No.");
        var (before, changes) = (scene.Snapshot(), 0);
        scene.Document.Application.SharedParametersFilename = UsersFile;
        (Action Trouble, Type Thrown) outcome = how switch
        {
            "throw" => (() => throw failure, failure.GetType()),
            "error" => (() => scene.Document.Post(FailureSeverity.Error, "No."), typeof(ChangeRefusedException)),
            _ => (cancel.Cancel, typeof(OperationCanceledException)),
        };
        scene.Document.OnChange = _ => (++changes == at ? outcome.Trouble : null)?.Invoke();

        Assert.That(() => ResultWriter.Write(scene.Document, Scene.Outcome, cancel.Token), Throws.TypeOf(outcome.Thrown));
        Assert.That(scene.Snapshot(), Is.EqualTo(before));
        Assert.That(scene.Document.Application.SharedParametersFilename, Is.EqualTo(UsersFile));
    }

    [Test]
    public void Owned_outdated_and_grouped_elements_are_skipped_and_reported_after_one_request()
    {
        var scene = new Scene();
        scene.Document.IsWorkshared = true;
        (scene.Second.Owner, scene.Shaft.IsOutOfDate, scene.Provision.Group) =
            ("colleague", true, scene.Project.Add(new Element()));
        var remarks = scene.Write();
        Assert.That(remarks, Has.Count.EqualTo(3));
        Assert.That(remarks, Has.One.EndsWith($"(owned by colleague): {scene.Second.Id}."));
        Assert.That(remarks, Has.One.EndsWith($"reload latest): {scene.Shaft.Id}."));
        Assert.That(remarks, Has.One.EndsWith($"(in a group): {scene.Provision.Id}."));
        Assert.That(Bindings.Holders(scene.Document), Is.EquivalentTo(scene.All(Role.Marker).Append(scene.Project.Floor)));
        Assert.That((scene.Document.Checkouts, scene.Provision.Owner), Is.EqualTo((1, default(string))));
    }

    [Test]
    public void A_marker_and_a_plan_that_a_colleague_owns_are_reported_and_not_made_twice()
    {
        var scene = Scene.Written();
        scene.Document.IsWorkshared = true;
        scene.MarkerOf(scene.Cut).Owner = scene.OurPlan.Owner = "colleague";
        Assert.That(scene.Write(Scene.Where(scene.Cut, Scene.Referred)), Has.One.StartsWith("2 elements could not be updated"));
        Assert.That(scene.All(Role.Marker, scene.Cut).Select(Fields.Verdict.Read), Is.EqualTo(["adequate"]));
    }

    [Test]
    public void A_central_model_that_does_not_answer_or_a_read_only_one_refuses_the_write([Values] bool isReadOnly)
    {
        var scene = new Scene();
        (scene.Document.IsWorkshared, scene.Document.IsCentralReachable, scene.Document.IsReadOnly) = (true, false, isReadOnly);
        Assert.That(
            () => scene.Write(),
            Throws.TypeOf<ChangeRefusedException>().With.Message.Contains(isReadOnly ? "read-only" : "central"));
    }
}
