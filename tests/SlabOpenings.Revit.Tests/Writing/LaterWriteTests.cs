using Autodesk.Revit.DB;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Tests.Writing;

internal sealed class LaterWriteTests
{
    [Test]
    public void The_same_results_change_nothing_and_borrow_nothing()
    {
        var scene = Scene.Written();
        scene.Document.IsWorkshared = true;
        scene.Write(Scene.Outcome with { CheckedAt = Scene.Outcome.CheckedAt.AddHours(2) });
        Assert.That((scene.Document.UndoList.Count, scene.Document.Checkouts), Is.EqualTo((1, 0)));
    }

    [Test]
    public void A_changed_opening_keeps_its_marker_and_loses_its_stale_values_and_bars()
    {
        var scene = Scene.Written();
        var (marker, others) = (scene.MarkerOf(scene.Cut), scene.All(Role.Line, scene.Shaft));
        var moved = Scene.ResultOf(scene.Cut).Opening with { Plan = TestProject.Square(2500, 1000, 400) };
        scene.Write(Scene.Where(scene.Cut, result => Scene.Referred(result) with { Opening = moved }));
        Assert.That(scene.MarkerOf(scene.Cut), Is.SameAs(marker));
        Assert.That(Feet.ToMm(marker.get_BoundingBox(null)!.Min.X), Is.EqualTo(2300).Within(0.1));
        Assert.That(
            new[] { Fields.Verdict, Fields.Utilisation, Fields.Remedy }.Select(field => field.Read(marker)),
            Is.EqualTo(["refer", null, null]));
        Assert.That(scene.All(Role.Line, scene.Cut), Is.Empty);
        Assert.That(scene.All(Role.Line, scene.Shaft), Is.EqualTo(others));
    }

    [Test]
    public void A_marker_that_the_user_moved_is_put_back()
    {
        var scene = Scene.Written();
        scene.Project.Edit(() => scene.MarkerOf(scene.Cut).Shape = scene.MarkerOf(scene.Shaft).Shape);
        scene.Write();
        Assert.That(Feet.ToMm(scene.MarkerOf(scene.Cut).get_BoundingBox(null)!.Min.X), Is.EqualTo(1800).Within(0.1));
    }

    [Test]
    public void An_opening_that_loses_its_verdict_loses_all_of_ours()
    {
        var scene = Scene.Written();
        scene.Write(Scene.Where(scene.Shaft, result => result with { Verdict = null }));
        Assert.That(Ours.In(scene.Document).Select(item => item.Tag.OpeningId), Has.None.EqualTo(scene.Shaft.UniqueId));
        Assert.That(Bindings.Holders(scene.Document), Has.No.Member(scene.Shaft));
        Assert.That(Fields.Summary.Read(scene.Second), Is.EqualTo("1 opening: 1 existing."));
    }

    [Test]
    public void A_floor_that_is_no_longer_read_loses_its_summary_and_an_empty_plan_goes()
    {
        var scene = Scene.Written();
        scene.Write(Scene.Outcome with { Assessment = Scene.Outcome.Assessment with { Slabs = [], Openings = [] } });
        Assert.That(Bindings.Holders(scene.Document), Is.Empty);
        Assert.That(scene.All(Role.Plan), Is.Empty);
    }

    [Test]
    public void What_belongs_to_unchecked_slabs_stays()
    {
        var scene = Scene.Written();
        var before = scene.Snapshot(IsOfSecond);
        scene.Write(Scene.Without(scene.Second) with { CheckedAt = Scene.Outcome.CheckedAt.AddDays(1) });
        Assert.That(scene.Snapshot(IsOfSecond), Is.EqualTo(before));
        Assert.That(Fields.DateChecked.Read(scene.Project.Floor), Is.EqualTo("2026-03-05"));

        bool IsOfSecond(Element element) =>
            element == scene.Second || element == scene.Shaft || Markers.SlabIdOf(element) == scene.Second.UniqueId;
    }

    [Test]
    public void A_shaft_shows_its_worst_floor_even_when_that_floor_is_not_checked_again()
    {
        var scene = new Scene();
        var inFirst = Scene.ResultOf(scene.Cut);
        inFirst = inFirst with { Opening = inFirst.Opening with { Aliases = [Scene.ResultOf(scene.Shaft).Opening.Element] } };
        scene.Write(Scene.Of([inFirst, Scene.Referred(Scene.ResultOf(scene.Shaft))]));
        var partial = Scene.Without(scene.Second);
        scene.Write(
            partial with { Assessment = partial.Assessment with { Openings = [inFirst] }, Approvals = Approved(scene.Cut) });
        Assert.That(
            (Fields.Verdict.Read(scene.Shaft), Fields.Approval.Read(scene.Shaft)),
            Is.EqualTo(("refer", "differs by floor")));
    }

    [Test]
    public void A_copy_of_a_marker_is_the_users_but_is_no_request_and_shows_no_verdict()
    {
        var scene = Scene.Written();
        var copy = scene.Copy(scene.MarkerOf(scene.Cut));
        scene.Write();
        Assert.That(
            (Ours.Is(copy), Ours.TagOf(copy), Fields.Verdict.Read(copy)),
            Is.EqualTo((true, default(Tag), default(object))));
        Cleaner.Clear(scene.Document);
        Assert.That(copy.IsValidObject, Is.True);
    }

    [Test]
    public void A_second_marker_from_a_colleagues_check_is_removed()
    {
        var scene = Scene.Written();
        var marker = scene.MarkerOf(scene.Cut);
        scene.Project.Edit(() => Ours.Claim(scene.Copy(marker), Ours.TagOf(marker)!));
        scene.Write();
        Assert.That(scene.All(Role.Marker, scene.Cut), Is.EqualTo([marker]));
    }

    [Test]
    public void Categories_that_the_user_added_to_a_binding_stay_when_we_add_ours()
    {
        var scene = new Scene();
        scene.Write(Scene.Without(scene.Second));
        var parameter = Fields.Verdict.In(scene.Document)!;
        scene.Project.Edit(
            () =>
                parameter.Binding = parameter.Binding! with { Kinds = [.. parameter.Binding.Kinds, BuiltInCategory.OST_Walls] });
        scene.Write();
        Assert.That(
            parameter.Binding!.Kinds,
            Is.EquivalentTo([BuiltInCategory.OST_GenericModel, BuiltInCategory.OST_ShaftOpening, BuiltInCategory.OST_Walls]));
    }

    [Test]
    public void A_parameter_that_the_user_bound_to_types_is_reported()
    {
        var scene = Scene.Written();
        var parameter = Fields.Size.In(scene.Document)!;
        scene.Project.Edit(() => parameter.Binding = parameter.Binding! with { IsInstance = false });
        Assert.That(scene.Write(), Has.One.Contains("\"Opening size\""));
    }

    [Test]
    public void A_filter_that_the_user_took_off_stays_off_and_one_that_was_deleted_comes_back()
    {
        var scene = Scene.Written();
        var filters = scene.All(Role.Filter);
        scene.Project.Edit(() => scene.OurPlan.RemoveFilter(filters[0].Id));
        scene.Project.Edit(() => scene.Document.Delete(filters[1].Id));
        scene.Write();
        Assert.That(scene.OurPlan.GetFilters(), Has.Count.EqualTo(4).And.No.Member(filters[0].Id));
    }

    [Test]
    public void The_view_range_widens_to_show_a_marker_that_has_risen()
    {
        var scene = Scene.Written();
        var raised = Scene.Outcome.Assessment.Slabs.Select(slab => slab with { Slab = slab.Slab with { TopMm = 3600 } });
        scene.Write(Scene.Outcome with { Assessment = Scene.Outcome.Assessment with { Slabs = [.. raised] } });
        Assert.That(Feet.ToMm(scene.OurPlan.GetViewRange().GetOffset(PlanViewPlane.CutPlane)), Is.EqualTo(930).Within(0.1));
    }

    [Test]
    public void An_approval_reaches_the_marker_and_the_opening_within_the_callers_transaction()
    {
        var scene = Scene.Written();
        var outcome = Scene.Outcome with { Approvals = Approved(scene.Shaft) };
        UndoStep.Run(scene.Document, "approve", () => ResultWriter.WriteApproval(scene.Document, outcome, scene.Shaft.UniqueId));
        Assert.That(
            Bindings.Holders(scene.Document).Where(holder => Fields.Approval.Read(holder) is "approved"),
            Is.EquivalentTo([scene.Shaft, scene.MarkerOf(scene.Shaft)]));
        Assert.That(Fields.Verdict.Read(scene.Shaft), Is.EqualTo("adequate"));
    }

    private static Dictionary<string, ApprovalStatus> Approved(Element opening) =>
        new() { [opening.UniqueId] = new(new Approval(opening.UniqueId, Decision.Approved, "engineer", default, "", ""), false) };
}
