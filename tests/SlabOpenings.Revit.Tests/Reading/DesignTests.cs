using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Storage;
using static SlabOpenings.Revit.Tests.TestProject;

namespace SlabOpenings.Revit.Tests.Reading;

/// <summary>Cover, span, bars and loads.</summary>
internal sealed class DesignTests
{
    [Test]
    public void What_the_model_states_is_on_the_sheet_as_read()
    {
        var project = Covered();
        project.AddOpening(Square(2000, 1500, 300));
        AddMesh(project);
        AddLoad(project, BuiltInCategory.OST_LoadCasesDead, 1.2);
        AddLoad(project, BuiltInCategory.OST_LoadCasesLive, 2.5);
        Assert.That(project.Model().Assessed().Openings.Single().Inputs, Is.SupersetOf(new InputLine[]
        {
            new("Cover c", "30 mm", Origin.Read),
            new("X bars", "0° from the model's x axis", Origin.Read),
            new("Finishes", "1.2 kN/m²", Origin.Read),
            new("Imposed load", "2.5 kN/m²", Origin.Read),
            new("Bars at the opening, bottom X", "12/200", Origin.Read),
            new("Bars at the opening, bottom Y", "10/200", Origin.Read),
        }));
    }

    [Test]
    public void Area_reinforcement_gives_its_active_layers_and_included_lines_from_the_cover_inwards()
    {
        var project = Covered();
        var mesh = AddMesh(project);
        mesh.AdditionalBottomCoverOffset = 5 / 304.8;
        mesh.Excluded.Add((AreaReinforcementLayerType.BottomOrBackMajor, 3));
        Assert.That(Sets(project), Is.EqualTo([(12.0, 2836.0, 14), (10.0, 2847.0, 20)]));
    }

    [Test]
    public void A_bar_set_gives_the_bars_that_exist_and_our_own_bars_are_left_out()
    {
        var project = Covered();
        AddSet(project, Bar(500, 100, 3500, 100)).Excluded.Add(0);
        var ours = AddSet(project, Bar(500, 100, 3500, 100));
        project.Edit(() => Ours.Claim(ours, new Tag(Role.Bar)));
        Assert.That(Sets(project), Is.EqualTo([(16.0, 2960.0, 9)]));
        Assert.That(project.Model().Slabs.Single().Stated.BarSets.Single().Bars[0].Start, Is.EqualTo(new Vec(500, 250)));
    }

    [Test]
    public void Bent_bars_paths_and_fabric_are_passed_on_as_not_understood()
    {
        var project = Covered();
        AddSet(project, Bar(500, 100, 3500, 100), Bar(3500, 100, 3500, 600));
        project.Add(new PathReinforcement(project.Floor));
        project.Add(new FabricSheet(project.Floor));
        Assert.That(Sets(project).Select(set => set.Count), Is.EqualTo([0, 0, 0]));
    }

    [Test]
    public void Loads_go_to_the_slab_at_their_level_by_their_category_and_at_their_greatest()
    {
        var project = Small();
        project.AddBay(level: project.AddLevel("Level 2", 6000));
        var varying = AddLoad(project, BuiltInCategory.OST_LoadCasesLive, 2);
        (varying.NumRefPoints, varying.ForceVector2) = (3, new XYZ(0, 0, -4 * 304.8));
        AddLoad(project, BuiltInCategory.OST_LoadCasesDead, -1).OrientTo = LoadOrientTo.HostLocalCoordinateSystem;
        AddLoad(project, BuiltInCategory.OST_LoadCasesDead, -3);
        AddLoad(project, BuiltInCategory.OST_LoadCasesSnow, 0.8);
        AddLoad(project, BuiltInCategory.OST_LoadCasesDead, 50).IsReaction = true;
        var slabs = project.Model().Slabs;
        Assert.That(
            slabs[0].Stated.Loads.Select(load => (load.Kind, load.KnM2)),
            Is.EqualTo([(LoadKind.Live, 4.0), (LoadKind.Dead, 1.0), (LoadKind.Other, -3.0), (LoadKind.Other, 0.8)]));
        Assert.That(slabs[1].Stated.Loads, Is.Empty);
    }

    [TestCase("point", 3000, 1)]
    [TestCase("line", 3000, 1)]
    [TestCase("point", 6000, 0)]
    public void A_point_or_line_load_on_the_slab_is_to_be_confirmed_whatever_the_basis_gives(string kind, double zMm, int count)
    {
        var project = Small();
        project.AddOpening(Square(2000, 1500, 300));
        var at = Shapes.Point(1500, 1500, zMm);
        project.Add<LoadBase>(kind == "point" ? new PointLoad(at) : new LineLoad(Line.CreateBound(at, Shapes.Point(0, 0, zMm))));
        var basis = new DesignBasis { Slabs = [new SlabRule { FinishesKnM2 = 1, ImposedKnM2 = 2 }] };
        Assert.That(
            project.Model().Assessed(basis).Openings.Single().ToConfirm, Has.Exactly(count).Contains("point and line loads"));
    }

    private static List<(double DiameterMm, double LevelMm, int Count)> Sets(TestProject project) =>
        [.. project.Model().Slabs.Single()
            .Stated.BarSets.Select(set => (set.DiameterMm, Math.Round(set.LevelMm, 3), set.Bars.Count))];

    /// <summary>With 30 mm on top and 25 mm below.</summary>
    private static TestProject Covered()
    {
        var project = Small();
        project.Edit(() =>
        {
            project.Floor.Set(
                BuiltInParameter.CLEAR_COVER_TOP, project.Add(new RebarCoverType { CoverDistance = 30 / 304.8 }).Id);
            project.Floor.Set(
                BuiltInParameter.CLEAR_COVER_BOTTOM, project.Add(new RebarCoverType { CoverDistance = 25 / 304.8 }).Id);
        });
        return project;
    }

    private static Line Bar(double x0, double y0, double x1, double y1) =>
        Line.CreateBound(Shapes.Point(x0, y0, 2960), Shapes.Point(x1, y1, 2960));

    private static RebarBarType BarType(TestProject project, double diameterMm) =>
        project.Add(new RebarBarType { BarNominalDiameter = diameterMm / 304.8 });

    private static Rebar AddSet(TestProject project, params Curve[] curves) => project.Add(new Rebar
    {
        Kind = BuiltInCategory.OST_Rebar,
        Host = project.Floor,
        Type = BarType(project, 16),
        Curves = curves,
        NumberOfBarPositions = 10,
        Step = Shapes.Point(0, 150, 0),
    });

    /// <summary>Bottom bars only: 12/200 along x, and 10/200 on them.</summary>
    private static AreaReinforcement AddMesh(TestProject project)
    {
        var mesh = new AreaReinforcement(project.Floor);
        mesh.Layers[AreaReinforcementLayerType.BottomOrBackMajor] =
            [.. Enumerable.Range(0, 15).Select(i => Bar(25, 100 + 200 * i, 3975, 100 + 200 * i))];
        mesh.Layers[AreaReinforcementLayerType.BottomOrBackMinor] =
            [.. Enumerable.Range(0, 20).Select(i => Bar(100 + 200 * i, 25, 100 + 200 * i, 2975))];
        mesh.Set(BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_BOTTOM_DIR_1, BarType(project, 12).Id);
        mesh.Set(BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_BOTTOM_DIR_2, BarType(project, 10).Id);
        return project.Add(mesh);
    }

    /// <summary>Downwards, between the centre lines of the walls.</summary>
    private static AreaLoad AddLoad(TestProject project, BuiltInCategory category, double knM2) =>
        project.Add(new AreaLoad(Shapes.Loops(Plan.Box(100, 0, 3900, 3000), TopMm))
        {
            ForceVector1 = new XYZ(0, 0, -knM2 * 304.8),
            LoadCaseId = project.Add(new LoadCase { SubcategoryId = new ElementId(category) }).Id,
        });
}
