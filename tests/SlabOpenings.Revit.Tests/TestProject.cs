using Autodesk.Revit.DB;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;
using RevitApplication = Autodesk.Revit.ApplicationServices.Application;

namespace SlabOpenings.Revit.Tests;

/// <summary>
/// Builds a project in the stand-in, in mm. It has the phases "Existing" and "New Construction", and elements go into the
/// latter. Inside <see cref="Document.AsUser"/> its methods are the user's changes; elsewhere they leave no history.
/// </summary>
internal sealed class TestProject
{
    public const double TopMm = 3000;

    /// <summary>A project with one level at <see cref="TopMm"/>, and nothing on it.</summary>
    public TestProject(RevitApplication? application = null, string title = "Project")
    {
        Document = new Document(application ?? new RevitApplication(), title);
        NewPhase = Add(new Phase { Name = "New Construction", Sequence = 2 });
        ExistingPhase = Add(new Phase { Name = "Existing", Sequence = 1 });
        Level = AddLevel("Level 1", TopMm);
        Concrete = Add(new Material { Name = "Concrete C30/37" });
    }

    public Document Document { get; }

    public Phase ExistingPhase { get; }

    public Phase NewPhase { get; }

    public Level Level { get; }

    public Material Concrete { get; }

    /// <summary>The first floor that was added.</summary>
    public Floor Floor => Document.Elements.OfType<Floor>().First();

    /// <summary>A slab of 4000 × 3000 × 200 from the origin, which spans along x between two walls.</summary>
    public static TestProject Small(RevitApplication? application = null, string title = "Project")
    {
        var project = new TestProject(application, title);
        project.AddBay();
        return project;
    }

    public static Polygon Square(double xMm, double yMm, double sideMm) => Plan.Rectangle(new Vec(xMm, yMm), sideMm, sideMm);

    /// <summary>Mirrored in the y axis first, then turned about the origin, then moved.</summary>
    public static Transform Placed(double xMm = 0, double yMm = 0, double zMm = 0, double turnDeg = 0, bool mirrored = false)
    {
        var (sin, cos) = Math.SinCos(turnDeg * Math.PI / 180);
        return new Transform(
            new XYZ(cos, sin, 0) * (mirrored ? -1 : 1), new XYZ(-sin, cos, 0), XYZ.BasisZ, Shapes.Point(xMm, yMm, zMm));
    }

    public T Add<T>(T element)
        where T : Element => Edit(() => Document.Add(element));

    public void Edit(Action change) => Edit(() =>
    {
        change();
        return 0;
    });

    public Level AddLevel(string name, double levelMm) => Add(new Level { Name = name, ProjectElevation = Feet.FromMm(levelMm) });

    /// <summary>The slab and walls of <see cref="Small"/>, moved along x or on another level.</summary>
    public Floor AddBay(double xMm = 0, Level? level = null)
    {
        var floor = AddFloor(Plan.Box(xMm, 0, xMm + 4000, 3000), level: level);
        var soffitMm = floor.Block!.BottomMm;
        AddWall(Plan.Box(xMm, 0, xMm + 200, 3000), soffitMm - 2800, soffitMm);
        AddWall(Plan.Box(xMm + 3800, 0, xMm + 4000, 3000), soffitMm - 2800, soffitMm);
        return floor;
    }

    /// <summary>A structural concrete floor with its top at a level. Holes in the plan are loops of its sketch.</summary>
    public Floor AddFloor(
        Geometry plan, double thicknessMm = 200, Level? level = null, BuiltInCategory kind = BuiltInCategory.OST_Floors)
    {
        var topMm = Math.Round(Feet.ToMm((level ?? Level).ProjectElevation), 6);
        var floor = new Floor { Kind = kind, Block = new Block(plan, topMm - thicknessMm, topMm), Sketch = Add(new Sketch()) };
        floor.Set(BuiltInParameter.FLOOR_PARAM_IS_STRUCTURAL, 1);
        Draw(floor, plan);
        return Place(floor, Layered("Floor", "Slab", thicknessMm), level);
    }

    public void AddSketchLoop(Floor floor, Geometry hole) => Edit(() =>
    {
        floor.Block = floor.Block! with { Plan = floor.Block.Plan.Minus(hole) };
        Draw(floor, hole);
    });

    public Wall AddWall(Geometry plan, double bottomMm = 0, double topMm = TopMm - 200)
    {
        var wall = new Wall { Block = new Block(plan, bottomMm, topMm) };
        wall.Set(BuiltInParameter.WALL_STRUCTURAL_SIGNIFICANT, 1);
        return Place(wall, Layered("Basic Wall", "Wall", Oblong.Around(plan).WidthMm));
    }

    public FamilyInstance AddColumn(Geometry plan, double bottomMm = 0, double topMm = TopMm - 200) =>
        AddFamily("Column", BuiltInCategory.OST_StructuralColumns, plan, bottomMm, topMm);

    public FamilyInstance AddFamily(string family, BuiltInCategory kind, Geometry plan, double bottomMm, double topMm) =>
        Place(
            new FamilyInstance { Kind = kind, Block = new Block(plan, bottomMm, topMm), StructuralMaterialId = Concrete.Id },
            TypeOf(family));

    /// <summary>An opening element, in the first floor unless another is given.</summary>
    public Opening AddOpening(Geometry plan, Floor? floor = null) =>
        Place(new Opening
        {
            Kind = BuiltInCategory.OST_FloorOpening,
            Name = "Opening Cut",
            Host = floor ?? Floor,
            Void = (floor ?? Floor).Block! with { Plan = plan },
        });

    public Opening AddShaft(Geometry plan, double bottomMm = 0, double topMm = TopMm + 1000) =>
        Place(new Opening
        {
            Kind = BuiltInCategory.OST_ShaftOpening,
            Name = "Opening Cut",
            Void = new Block(plan, bottomMm, topMm),
        });

    /// <summary>A family with no solid, whose void cuts the first floor from its top.</summary>
    public FamilyInstance AddVoid(Geometry plan, bool hosted = true, double depthMm = 1000, string family = "Floor cut")
    {
        var topMm = Floor.Block!.TopMm;
        var cut = new FamilyInstance
        {
            Kind = BuiltInCategory.OST_GenericModel,
            Host = hosted ? Floor : null,
            Void = new Block(plan, topMm - depthMm, topMm),
        };
        cut.CutsByVoid.AddRange(hosted ? [] : [Floor]);
        return Place(cut, TypeOf(family));
    }

    /// <summary>A generic model that asks for a hole and cuts nothing.</summary>
    public FamilyInstance AddProvision(Geometry plan, double bottomMm = TopMm - 300, double topMm = TopMm + 100) =>
        AddFamily("Provision for void", BuiltInCategory.OST_GenericModel, plan, bottomMm, topMm);

    public DirectShape AddDirectShape(string name, Geometry plan, double bottomMm = TopMm - 300, double topMm = TopMm + 100) =>
        Place(new DirectShape { Kind = BuiltInCategory.OST_GenericModel, Name = name, Block = new Block(plan, bottomMm, topMm) });

    /// <summary>
    /// Links another project of the same application, phase to like phase. Null gives a link that is not loaded.
    /// </summary>
    public RevitLinkInstance AddLink(TestProject? linked, Transform? placement = null)
    {
        var type = new RevitLinkType { Name = $"{linked?.Document.Title ?? "Unloaded"}.rvt", Linked = linked?.Document };
        if (linked is not null)
        {
            linked.Document.IsLinked = true;
            type.PhaseMap[ExistingPhase.Id] = linked.ExistingPhase.Id;
            type.PhaseMap[NewPhase.Id] = linked.NewPhase.Id;
        }

        return Add(new RevitLinkInstance { Name = type.Name, Type = Add(type), Placement = placement ?? Transform.Identity });
    }

    /// <summary>An empty project to link to this one.</summary>
    public TestProject Other(string title = "Services") => new(Document.Application, title);

    private T Edit<T>(Func<T> change) => Document.IsModifiable ? change() : Document.Build(change);

    private T Place<T>(T element, ElementType? type = null, Level? level = null)
        where T : Element
    {
        (element.Type, element.OnLevel, element.CreatedPhaseId) = (type, level ?? Level, NewPhase.Id);
        element.Name = type?.Name ?? element.Name;
        return Add(element);
    }

    private ElementType TypeOf(string family) => Add(new ElementType { FamilyName = family, Name = "Standard" });

    private HostObjAttributes Layered(string family, string name, double thicknessMm) => Add(new HostObjAttributes
    {
        FamilyName = family,
        Name = name,
        Structure = new CompoundStructure([new(Feet.FromMm(thicknessMm), MaterialFunctionAssignment.Structure, Concrete.Id)])
        {
            StructuralMaterialIndex = 0,
        },
    });

    private void Draw(Floor floor, Geometry plan)
    {
        foreach (var loop in Shapes.Loops(plan, floor.Block!.TopMm))
        {
            foreach (var curve in loop)
                curve.Reference = new Reference(Add(new Element()));
            floor.Sketch!.Loops.Insert(0, new CurveArray(loop));
        }
    }
}
