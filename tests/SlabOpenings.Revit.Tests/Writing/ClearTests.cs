using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Building;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Tests.Writing;

internal sealed class ClearTests
{
    [Test]
    public void Clear_leaves_the_model_as_it_was_before_the_first_check_in_one_undo_step()
    {
        var scene = new Scene();
        scene.Document.ActiveView = scene.AddUsersPlan();
        var before = scene.Snapshot();
        scene.Write();
        RebarWriter.Write(scene.Document, Scene.Outcome, scene.Cut.UniqueId);
        Assert.That(Cleaner.Clear(scene.Document).Remarks, Is.Empty);
        Assert.That(scene.Snapshot(), Is.EqualTo(before));
        Assert.That(
            scene.Document.UndoList,
            Is.EqualTo(["Slab openings: clear", "Slab openings: place bars", "Slab openings: check"]));
    }

    [Test]
    public void A_plan_that_is_in_use_is_emptied_kept_and_used_again([Values("sheet", "drawn in", "active")] string use)
    {
        var scene = Scene.Written();
        var plan = scene.OurPlan;
        (plan.IsOnSheet, scene.Document.ActiveView) = (use == "sheet", use == "active" ? plan : null);
        if (use == "drawn in")
            scene.Project.Add(new Element { OwnerView = plan, Kind = BuiltInCategory.OST_DetailComponents });

        Assert.That(Cleaner.Clear(scene.Document).Remarks, Has.One.StartsWith("\"Slab openings - Level 1\" was kept"));
        Assert.That(Ours.In(scene.Document).Select(item => item.Element), Is.EqualTo([plan]));
        scene.Write();
        Assert.That((scene.OurPlan, plan.GetFilters().Count), Is.EqualTo((plan, 5)));
    }

    [Test]
    public void Types_and_styles_of_ours_that_the_user_has_used_are_kept()
    {
        var scene = Scene.Written();
        RebarWriter.Write(scene.Document, Scene.Outcome, scene.Cut.UniqueId);
        var (view, dashed) = (scene.AddUsersPlan(), scene.All(Role.LineStyle).Single(style =>
            style.Name.Contains("bottom", StringComparison.Ordinal)));
        var line =
            scene.Project.Add(new DetailCurve(Line.CreateBound(XYZ.Zero, XYZ.BasisX)) { OwnerView = view, LineStyle = dashed });
        var bar = scene.Project.Add(new Rebar { Type = scene.All(Role.BarType)[0] });
        TextNote? note = null;
        scene.Project.Edit(
            () => note = TextNote.Create(scene.Document, view.Id, XYZ.Zero, "Mine", new(scene.All(Role.TextType)[0].Id)));

        Cleaner.Clear(scene.Document);
        Assert.That((line.LineStyle, bar.IsValidObject, note!.IsValidObject), Is.EqualTo((dashed, true, true)));
        Assert.That(
            Ours.In(scene.Document).Select(item => item.Tag.Role),
            Is.EquivalentTo([Role.LineStyle, Role.LinePattern, Role.BarType, Role.TextType]));
    }

    [Test]
    public void The_parameters_stay_while_a_colleague_holds_values_of_them()
    {
        var scene = Scene.Written();
        (scene.Document.IsWorkshared, scene.Shaft.Owner) = (true, "colleague");
        Assert.That(Cleaner.Clear(scene.Document).Remarks, Has.One.Contains("owned by colleague"));
        Assert.That(Bindings.Holders(scene.Document), Is.EqualTo([scene.Shaft]));
        Assert.That(scene.Document.Checkouts, Is.EqualTo(1));
    }

    [Test]
    public void A_colleagues_label_is_not_deleted_along_with_its_plan()
    {
        var scene = Scene.Written();
        var label = scene.All(Role.Label)[0];
        (scene.Document.IsWorkshared, label.Owner) = (true, "colleague");
        Cleaner.Clear(scene.Document);
        Assert.That(scene.All(Role.Label), Is.EqualTo([label]));
    }
}
