using Autodesk.Revit.DB;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Reading;
using SlabOpenings.Revit.Storage;
using static SlabOpenings.Revit.Tests.TestProject;
using Element = Autodesk.Revit.DB.Element;
using Opening = Autodesk.Revit.DB.Opening;

namespace SlabOpenings.Revit.Tests.Reading;

internal sealed class OpeningTests
{
    private static readonly Dictionary<string, Func<TestProject, Element>> Kinds = new()
    {
        ["opening element"] = project => project.AddOpening(Square(2000, 1500, 400)),
        ["rectangular opening"] = project => project.Add(new Opening
        {
            Host = project.Floor,
            IsRectBoundary = true,
            Void = new Block(Square(2000, 1500, 400), 2800, 3000),
        }),
        ["shaft"] = project => project.AddShaft(Square(2000, 1500, 400)),
        ["hosted void"] = project => project.AddVoid(Square(2000, 1500, 400)),
        ["unattached void"] = project => project.AddVoid(Square(2000, 1500, 400), hosted: false),
        ["void whose faces are not known"] = project =>
        {
            project.Floor.KnowsItsMakers = false;
            return project.AddVoid(Square(2000, 1500, 400), hosted: false);
        },
        ["void whose faces are refused"] = project =>
        {
            project.Floor.RefusesItsFaces = true;
            return project.AddVoid(Square(2000, 1500, 400));
        },
        ["void named as a request"] = project => project.AddVoid(Square(2000, 1500, 400), family: "Floor opening"),
        ["provision"] = project => project.AddProvision(Square(2000, 1500, 400)),
        ["direct shape"] = project => project.AddDirectShape("Deckendurchbruch 7", Square(2000, 1500, 400)),
        ["hollow sleeve"] = project => project.AddFamily(
            "Pipe Sleeve", BuiltInCategory.OST_PipeAccessory, Square(2000, 1500, 400).Minus(Square(2000, 1500, 380)), 2700, 3100),
    };

    [TestCaseSource(nameof(KindNames))]
    public void Each_kind_is_one_opening_that_leads_back_to_its_element(string kind)
    {
        var project = Small();
        var element = Kinds[kind](project);
        var opening = project.Idealised().Openings.Single();
        Assert.That(opening.Plan.Likeness(Square(2000, 1500, 400)), Is.EqualTo(1).Within(1e-6));
        Assert.That((opening.Recess, opening.ReferReason), Is.EqualTo(((Recess?)null, (string?)null)));
        Assert.That(project.Read().KeysOf(opening), Is.EqualTo([new ElementKey(element.UniqueId)]));
        Assert.That(opening.Element.Source, Is.EqualTo($"Project, element {element.Id}"));
    }

    [Test]
    public void A_round_void_that_stops_short_is_a_recess()
    {
        var project = Small();
        project.AddVoid(Plan.Circle(new Vec(2000, 1500), 300), depthMm: 60);
        var opening = project.Idealised().Openings.Single();
        Assert.That((opening.Form, opening.Recess), Is.EqualTo((OpeningForm.OpeningElement, new Recess(60, FromTop: true))));
        Assert.That(opening.Plan.Area, Is.EqualTo(Math.PI * 150 * 150).Within(0.5).Percent);
    }

    [Test]
    public void A_shaft_cuts_the_floors_within_its_height_and_notches_an_edge()
    {
        var project = Small();
        project.AddBay(level: project.AddLevel("Level 2", 6000));
        project.AddBay(level: project.AddLevel("Level 3", 9000));
        project.AddShaft(Square(2000, 0, 600), 0, 7000);
        Assert.That(
            project.Idealised().Openings.Select(opening => (opening.Form, Math.Round(opening.Plan.Area))),
            Is.EqualTo([(OpeningForm.Notch, 180_000.0), (OpeningForm.Notch, 180_000.0)]));
    }

    [Test]
    public void A_sketch_loop_keeps_its_id_when_a_larger_one_is_drawn()
    {
        var project = Small();
        project.AddSketchLoop(project.Floor, Square(1000, 1000, 300));
        var first = project.Idealised().Openings.Single();
        project.AddSketchLoop(project.Floor, Square(2500, 2000, 600));
        var both = project.Idealised().Openings.OrderBy(opening => opening.Plan.Area).ToList();
        Assert.That(both.Select(opening => opening.Form), Is.EqualTo([OpeningForm.SlabShape, OpeningForm.SlabShape]));
        Assert.That(both[0].Element.Id, Is.EqualTo(first.Element.Id));
        Assert.That(project.Read().KeysOf(first), Is.Empty);
    }

    [Test]
    public void A_new_cut_that_widens_an_old_hole_is_an_opening_of_its_own()
    {
        var project = Small();
        project.AddOpening(Square(2000, 1500, 800));
        project.Aged().AddOpening(Square(2400, 1500, 300));
        Assert.That(
            project.Idealised().Openings.OrderBy(opening => opening.Plan.Area).Select(opening => opening.Stage),
            Is.EqualTo([new Input<Stage>(Stage.Cut, Origin.Read), new Input<Stage>(Stage.Existing, Origin.Read)]));
    }

    [Test]
    public void A_last_phase_that_holds_nothing_is_named_as_the_reason_that_nothing_is_checked()
    {
        var project = Small();
        project.AddOpening(Square(2000, 1500, 400));
        Assert.That(project.Model().Notices, Is.Empty);
        project.Add(new Phase { Name = "Future", Sequence = 3 });
        Assert.That(project.Model().Notices.Single().Text, Does.Contain("Future").And.Contain("not checked"));
    }

    [TestCase(true)]
    [TestCase(false)]
    public void A_joined_column_bears_and_leaves_no_opening_whichever_cuts(bool columnCutsFloor)
    {
        var project = Small();
        var column = project.AddColumn(Square(2000, 1500, 300), 0, 5800);
        (columnCutsFloor ? column.CutsByJoin : project.Floor.CutsByJoin).Add(columnCutsFloor ? project.Floor : column);
        var structure = project.Idealised();
        Assert.That(structure.Openings, Is.Empty);
        Assert.That(structure.Floors.Single().Columns.Single().Footprint.Area, Is.EqualTo(90_000).Within(1));
    }

    [Test]
    public void A_beam_that_cuts_the_floor_in_two_leaves_one_plate()
    {
        var project = Small();
        project.AddFamily("Beam", BuiltInCategory.OST_StructuralFraming, Plan.Box(0, 1350, 4000, 1650), 2500, 3000)
            .CutsByJoin.Add(project.Floor);
        var floor = project.Idealised().Floors.Single();
        Assert.That((Math.Round(floor.Slabs.Single().Plan.Area), floor.Beams.Count), Is.EqualTo((12e6, 1)));
    }

    [TestCase("Réservation rectangulaire", true)]
    [TestCase("Vloersparing rond", true)]
    [TestCase("Prostup stropem", true)]
    [TestCase("ProvisionForVoid", true)]
    [TestCase("Builder's work hole", true)]
    [TestCase("Door opening", false)]
    [TestCase("Pump", false)]
    public void A_family_is_a_request_by_its_name(string family, bool isRequest)
    {
        var project = new TestProject();
        project.AddFamily(family, BuiltInCategory.OST_GenericModel, Square(0, 0, 200), 0, 500);
        project.AddFamily(family, BuiltInCategory.OST_Furniture, Square(0, 0, 200), 0, 500);
        Assert.That(project.Model().Requests, Has.Count.EqualTo(isRequest ? 1 : 0));
    }

    [Test]
    public void A_shape_is_a_request_by_its_export_parameters_and_keeps_its_imported_id()
    {
        var project = new TestProject();
        var family = project.AddFamily("Box", BuiltInCategory.OST_GenericModel, Square(0, 0, 200), 0, 500);
        var shape = project.AddDirectShape("H-12", Square(0, 0, 200));
        project.Edit(() =>
        {
            family.Type!.Set(BuiltInParameter.IFC_EXPORT_PREDEFINEDTYPE_TYPE, "PROVISIONFORVOID");
            shape.Set(("Parameter", "IfcExportAs"), "IfcBuildingElementProxy.PROVISIONFORVOID");
            shape.Set(BuiltInParameter.IFC_GUID, "3q$iiCmBUOAZcJGK0GmY8a");
        });
        var requests = project.Model().Requests.Select(request => request.Element).ToList();
        Assert.That(requests.Select(request => request.Name), Is.EqualTo([$"Box:Standard:{family.Id}", "H-12"]));
        Assert.That(requests[1].Id, Is.EqualTo("3q$iiCmBUOAZcJGK0GmY8a"));
    }

    [Test]
    public void Our_markers_and_sleeves_in_walls_are_no_requests()
    {
        var project = Small();
        var marker = project.AddDirectShape("Provision for void", Square(2000, 1500, 400));
        project.Edit(() => Ours.Claim(marker, new Tag(Role.Marker)));
        project.Add(new FamilyInstance
        {
            Kind = BuiltInCategory.OST_GenericModel,
            Name = "Sleeve",
            Host = project.Document.Elements.OfType<Wall>().First(),
            Block = new Block(Square(100, 1500, 200), 1000, 1200),
        });
        Assert.That(project.Model().Requests, Is.Empty);
    }

    private static IEnumerable<string> KindNames() => Kinds.Keys;
}
