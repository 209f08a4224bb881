using Autodesk.Revit.DB;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Reading;
using static SlabOpenings.Revit.Tests.TestProject;

namespace SlabOpenings.Revit.Tests.Reading;

internal sealed class ElementTests
{
    [Test]
    public void A_floor_is_read_in_mm_with_its_names_and_nothing_is_changed()
    {
        var project = Small();
        var slab = project.Model().Slabs.Single();
        Assert.That((slab.Body.BottomMm, slab.Body.TopMm, slab.Body.Shadow.Area), Is.EqualTo((2800.0, 3000.0, 12e6)));
        Assert.That(
            (slab.Element.Name, slab.Element.Type, slab.Element.Storey),
            Is.EqualTo(($"Floor:Slab:{project.Floor.Id}", "Floor:Slab", "Level 1")));
        Assert.That(project.Document.UndoList, Is.Empty);
    }

    [Test]
    public void The_structural_layer_gives_the_thickness_and_its_asset_the_class()
    {
        var project = Small();
        var asset = new StructuralAsset("Mix", StructuralAssetClass.Concrete) { ConcreteCompression = 37 * 304_800 };
        var mix = project.AddMaterial("Mix 7", asset);
        project.Floor.SetLayers(1, (project.AddMaterial("Screed"), 40), (mix, 100), (mix, 60));
        var slab = project.Idealised().Slabs.Single();
        Assert.That((slab.ThicknessMm, slab.TopMm, slab.Concrete), Is.EqualTo((160.0, 2960.0, new ConcreteClass(30, 37))));
    }

    [Test]
    public void A_floor_on_a_structural_deck_is_not_analysed()
    {
        var project = Small();
        ((HostObjAttributes)project.Floor.Type!).Structure = new CompoundStructure(
        [
            new(200 / 304.8, MaterialFunctionAssignment.Structure, project.Concrete.Id),
            new(0, MaterialFunctionAssignment.StructuralDeck, ElementId.InvalidElementId),
        ]);
        Assert.That(project.Idealised().Slabs.Single().SkipReason, Does.Contain("composite deck"));
    }

    [Test]
    public void Finishes_and_foundation_slabs_are_read_as_such()
    {
        var project = new TestProject();
        var finish = project.AddFloor(Square(0, 0, 2000), 50);
        project.Edit(() => finish.Set(BuiltInParameter.FLOOR_PARAM_IS_STRUCTURAL, 0));
        project.AddFloor(Square(9000, 0, 2000), 400, kind: BuiltInCategory.OST_StructuralFoundation);
        Assert.That(
            project.Model().Slabs.Select(slab => (slab.Use, slab.LoadBearing, slab.Stated.SpanDeg)),
            Is.EqualTo(new (SlabUse, bool?, double?)[] { (SlabUse.Floor, false, null), (SlabUse.Foundation, true, 0) }));
    }

    [Test]
    public void Only_the_main_model_and_primary_options_count()
    {
        var project = new TestProject();
        project.AddProvision(Square(0, 0, 100));
        project.AddProvision(Square(0, 0, 200)).DesignOption = project.Add(new DesignOption { IsPrimary = true });
        project.AddProvision(Square(0, 0, 300)).DesignOption = project.Add(new DesignOption());
        Assert.That(project.Model().Requests.Select(request => request.Body.Shadow.Length), Is.EqualTo([400.0, 800.0]));
    }

    [Test]
    public void Demolished_and_temporary_elements_are_left_out()
    {
        var project = new TestProject();
        var demolished = project.AddColumn(Square(0, 0, 200));
        project.AddColumn(Square(1000, 0, 300));
        var temporary = project.Aged().AddColumn(Square(2000, 0, 400));
        project.Edit(() => demolished.DemolishedPhaseId = temporary.DemolishedPhaseId = project.NewPhase.Id);
        Assert.That(project.Model().Members.Single().Body.Shadow.Area, Is.EqualTo(90_000));
    }

    [Test]
    public void An_element_that_cannot_be_read_costs_only_itself()
    {
        var project = Small();
        var (column, provision) = (project.AddColumn(Square(2000, 1500, 300)), project.AddProvision(Square(1000, 1000, 200)));
        project.AddProvision(Square(3000, 1000, 200));
        project.Add(new Wall { CurtainGrid = new CurtainGrid() });
        project.Edit(() =>
        {
            var faces = Shapes.Cut(column.Block!, []).Faces.Items;
            column.Shape = [new Solid(faces.Where((_, i) => i != 1))];
            provision.Block = null;
        });
        var model = project.Model();
        Assert.That(
            model.Unread.Select(unread => (unread.Kind, unread.Cause)),
            Is.EquivalentTo([(UnreadKind.Member, "its faces do not close"), (UnreadKind.Request, "it has no solid")]));
        Assert.That((model.Slabs.Count, model.Members.Count, model.Requests.Count), Is.EqualTo((1, 2, 1)));
    }

    [Test]
    public void A_shape_made_of_triangles_is_read()
    {
        var project = new TestProject();
        var shape = project.AddDirectShape("Sleeve", Square(0, 0, 200));
        var triangles = Shapes.Cut(shape.Block!, []).Faces.Items.Select(face => face.Triangulate())
            .SelectMany(mesh => Enumerable.Range(0, mesh.NumTriangles).Select(mesh.get_Triangle));
        project.Edit(() => shape.Shape = [new Mesh([.. triangles])]);
        Assert.That(project.Model().Requests.Single().Body.Shadow.Likeness(Square(0, 0, 200)), Is.EqualTo(1).Within(1e-6));
    }

    [Test]
    public void Reading_can_be_cancelled() =>
        Assert.That(
            () => ModelReader.Read(Small().Document, new CancellationToken(true)),
            Throws.TypeOf<OperationCanceledException>());
}
