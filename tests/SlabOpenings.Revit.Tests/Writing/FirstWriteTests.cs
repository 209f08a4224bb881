using Autodesk.Revit.DB;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Revit.Reading;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Drawing;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Tests.Writing;

internal sealed class FirstWriteTests
{
    [Test]
    public void Each_opening_gets_a_marker_with_its_result_in_one_undo_step()
    {
        var scene = new Scene();
        Assert.That(scene.Write(), Is.Empty);
        var (marker, result) = (scene.MarkerOf(scene.Cut), Scene.ResultOf(scene.Cut));
        object?[] expected =
        [
            "Level 1", "Duct", "400 × 400", "adequate", Math.Round(result.Utilisation!.Value, 2), result.Checks[0].Title,
            result.Remedies[0].Summary, true, null, result.Reason, "2026-03-04", scene.Cut.UniqueId, null,
        ];
        Assert.That(Fields.OfOpening.Select(field => field.Read(marker)), Is.EqualTo(expected));
        Assert.That(scene.All(Role.Marker), Has.Count.EqualTo(3));
        Assert.That(Markers.SlabIdOf(marker), Is.EqualTo(scene.Project.Floor.UniqueId));
        Assert.That(scene.Document.UndoList, Is.EqualTo(["Slab openings: check"]));
    }

    [Test]
    public void A_marker_has_the_shape_of_its_opening_and_a_tiny_one_is_enlarged()
    {
        var scene = Scene.Written();
        Assert.That(Extent(scene.MarkerOf(scene.Cut)), Is.EqualTo([1800, 800, 2770, 2200, 1200, 3030]).Within(0.1));
        Assert.That(Extent(scene.MarkerOf(scene.Provision)), Is.EqualTo([925, 2325, 2770, 1075, 2475, 3030]).Within(2));

        static IEnumerable<double> Extent(Element marker) =>
            new[] { marker.get_BoundingBox(null)!.Min, marker.get_BoundingBox(null)!.Max }
                .SelectMany(at => new[] { at.X, at.Y, at.Z }).Select(Feet.ToMm);
    }

    [Test]
    public void Openings_take_the_values_where_their_category_allows_and_floors_get_a_summary()
    {
        var scene = Scene.Written();
        Assert.That(Fields.Verdict.Read(scene.Shaft), Is.EqualTo("adequate"));
        Assert.That(Fields.Name.Read(scene.Provision), Is.EqualTo("Cable"));
        Assert.That(scene.Cut.get_Parameter(Fields.Verdict.Guid), Is.Null);
        Assert.That(Fields.Summary.Read(scene.Second), Is.EqualTo("1 opening: 1 adequate."));
    }

    [Test]
    public void A_linked_element_gets_a_marker_and_its_namesake_in_the_host_gets_nothing()
    {
        var scene = new Scene();
        var keys = Scene.Outcome.Read.Keys.ToDictionary(pair => pair.Key, pair => new ElementKey(pair.Key, "link"));
        scene.Write(Scene.Outcome with { Read = Scene.Outcome.Read with { Keys = keys } });
        Assert.That(Bindings.Holders(scene.Document), Is.EquivalentTo(scene.All(Role.Marker)).And.Count.EqualTo(3));
    }

    [Test]
    public void An_opening_without_a_shape_is_still_scheduled()
    {
        var scene = new Scene();
        var unread = new Core.Idealisation.Opening(new("x", "Odd"), null, Core.Spatial.Plan.Empty, default, default);
        Assert.That(
            scene.Write(Scene.Of([new OpeningResult(unread, Verdict.Refer, "Unread.")])),
            Has.One.Contains("Odd has no shape"));
        Assert.That(
            ((ViewSchedule)scene.All(Role.Schedule).Single()).Definition.Rows.Select(Fields.Verdict.Read),
            Is.EqualTo(["refer"]));
    }

    [Test]
    public void The_schedule_lists_each_opening_once()
    {
        var scene = Scene.Written();
        var schedule = ((ViewSchedule)scene.All(Role.Schedule).Single()).Definition;
        Assert.That(schedule.Rows, Is.EquivalentTo(scene.All(Role.Marker)));
        Assert.That(
            schedule.Fields.Take(4).Select(field => field.ColumnHeading),
            Is.EqualTo(["Storey", "Name", "Size", "Verdict"]));
    }

    [Test]
    public void Bars_are_drawn_in_our_own_plan_which_looks_down_on_coloured_markers()
    {
        var scene = new Scene();
        scene.Document.Elements.OfType<ViewFamilyType>()
            .Last().DefaultTemplateId = scene.Project.Add(new View { IsTemplate = true }).Id;
        scene.Write();
        var (plan, marker) = (scene.OurPlan, scene.MarkerOf(scene.Cut));
        Assert.That(Plans.Find(scene.Document, scene.Provision.UniqueId), Is.EqualTo(plan.Id));
        Assert.That(plan.ViewTemplateId, Is.EqualTo(ElementId.InvalidElementId));
        Assert.That(Feet.ToMm(plan.GetViewRange().GetOffset(PlanViewPlane.CutPlane)), Is.EqualTo(330).Within(0.1));
        Assert.That(Feet.ToMm(plan.GetViewRange().GetOffset(PlanViewPlane.BottomClipPlane)), Is.EqualTo(-230).Within(0.1));
        Assert.That(plan.LookOf(marker)!.ProjectionLineColor, Is.EqualTo(new Color(0x1e, 0x71, 0x42)));
        Assert.That(
            ((Material)scene.Document.GetElement(((Solid)marker.Shape![0]).MaterialId!)!).Color,
            Is.EqualTo(new Color(0xae, 0xdc, 0xbd)));

        var sets = Scene.ResultOf(scene.Cut).Remedies[0].Bars;
        Assert.That(scene.All(Role.Line, scene.Cut), Has.Count.EqualTo(sets.Sum(set => set.Lines.Count)));
        Assert.That(scene.All(Role.Label, scene.Cut), Has.Count.EqualTo(sets.Count + 1));
        Assert.That(
            scene.All(Role.Line).Cast<CurveElement>().Select(line => line.LineStyle!.Name),
            Has.All.StartsWith("Slab openings - "));
    }

    [Test]
    public void A_parameter_that_came_with_a_users_tag_and_cannot_be_cleared_does_not_stop_a_write()
    {
        var scene = Scene.Written();
        foreach (var field in Fields.All)
            field.In(scene.Document)!.Options.HideWhenNoValue = false;
        var remarks = scene.Write(Scene.Where(scene.Cut, Scene.Referred));
        var marker = scene.MarkerOf(scene.Cut);
        Assert.That(Fields.Verdict.Read(marker), Is.EqualTo("refer"));
        Assert.That(Fields.GoverningCheck.Read(marker), Is.Null);
        Assert.That(remarks, Has.One.Contains("\"Opening utilisation\" could not be emptied"));
    }

    [Test]
    public void Nothing_of_the_users_changes_but_for_our_parameters()
    {
        var scene = new Scene();
        scene.Document.ActiveView = scene.AddUsersPlan();
        var (users, before) = (scene.Document.Elements.ToHashSet(), scene.Snapshot());
        scene.Write();
        Assert.That(scene.Snapshot(users.Contains).Where(item => item.Key is not SharedParameterElement), Is.EqualTo(before));
    }

    [Test]
    public void Names_that_are_taken_or_prohibited_are_avoided()
    {
        var scene = new Scene();
        scene.Project.Edit(() => scene.Project.Level.Name = "L1 [new]");
        scene.Project.Add(new ViewPlan { Name = "Slab openings - L1 -new-" });
        scene.Project.Add(new Material { Name = "Slab openings - adequate" });
        scene.Write();
        Assert.That(scene.OurPlan.Name, Is.EqualTo("Slab openings - L1 -new- (2)"));
    }

    [Test]
    public void The_colours_are_those_of_the_report()
    {
        var css = File.ReadAllText(Path.Combine(Folders.Repository, "src", "SlabOpenings.Reports", "Assets", "report.css"));
        foreach (var verdict in Enum.GetValues<Verdict>())
        {
            var (line, fill) = (Hex(Palette.Line(verdict)), Hex(Palette.Fill(verdict)));
            Assert.That(css, Does.Contain($".{verdict} {{ --verdict: {line}; --tint: {fill}; }}").IgnoreCase);
        }

        static string Hex(Color colour) => $"#{colour.Red:x2}{colour.Green:x2}{colour.Blue:x2}";
    }
}
