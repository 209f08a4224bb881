using Autodesk.Revit.DB;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Reading;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using Model = SlabOpenings.Core.Model;

namespace SlabOpenings.Revit.Tests.Writing;

/// <summary>
/// Two bays. The first has a floor opening and a provision for a 20 mm hole; the second has a shaft. Every scene has the same
/// ids, so all share one assessment, which a test edits to play a later check.
/// </summary>
internal sealed class Scene
{
    private static readonly Lazy<CheckOutcome> Checked = new(() => new Scene().Check());

    public Scene()
    {
        Second = Project.AddBay(6000);
        Cut = Project.AddOpening(TestProject.Square(2000, 1000, 400));
        Provision = Project.AddProvision(Plan.Circle(new Vec(1000, 2400), 20));
        Shaft = Project.AddShaft(TestProject.Square(8000, 1500, 300));
    }

    public static CheckOutcome Outcome => Checked.Value;

    public TestProject Project { get; } = TestProject.Small().WithTemplate();

    public Document Document => Project.Document;

    public Floor Second { get; }

    public Element Cut { get; }

    public Element Provision { get; }

    public Element Shaft { get; }

    public ViewPlan OurPlan => (ViewPlan)All(Role.Plan).Single();

    public static Scene Written()
    {
        var scene = new Scene();
        scene.Write();
        return scene;
    }

    public static OpeningResult ResultOf(Element opening) =>
        Outcome.Assessment.Openings.Single(result => result.Opening.Element.Id == opening.UniqueId);

    /// <summary>A check in which one opening has another result, or with null is gone.</summary>
    public static CheckOutcome Where(Element opening, Func<OpeningResult, OpeningResult?> change) =>
        Of(
            Outcome.Assessment.Openings.Select(result => result == ResultOf(opening) ? change(result) : result)
                .OfType<OpeningResult>());

    public static CheckOutcome Of(IEnumerable<OpeningResult> results) =>
        Outcome with { Assessment = Outcome.Assessment with { Openings = [.. results] } };

    public static CheckOutcome Without(Floor floor) => Outcome with
    {
        Assessment = Outcome.Assessment with
        {
            Slabs = [.. Outcome.Assessment.Slabs.Where(slab => slab.Slab.Element.Id != floor.UniqueId)],
            Openings = [.. Outcome.Assessment.Openings.Where(result => result.Opening.SlabId != floor.UniqueId)],
        },
        UncheckedSlabIds = [floor.UniqueId],
    };

    public static OpeningResult Referred(OpeningResult result) =>
        result with { Verdict = Verdict.Refer, Checks = [], Remedies = [] };

    public IReadOnlyList<string> Write(CheckOutcome? outcome = null) =>
        ResultWriter.Write(Document, outcome ?? Outcome, CancellationToken.None).Remarks;

    public Element MarkerOf(Element opening) => Document.GetElement(Markers.Find(Document, opening.UniqueId)!)!;

    public List<Element> All(string role, Element? opening = null) =>
    [
        .. Ours.In(Document).Where(item => item.Tag.Role == role && (opening is null || item.Tag.OpeningId == opening.UniqueId))
            .Select(item => item.Element),
    ];

    public ViewPlan AddUsersPlan() => Project.Add(new ViewPlan { Name = "The user's", GenLevel = Project.Level });

    /// <summary>As Revit copies: with the parameters and the stored data.</summary>
    public Element Copy(Element original)
    {
        var copy = new DirectShape { Kind = original.Kind };
        foreach (var (key, value) in original.State)
            copy.Set(key, value);
        return Project.Add(copy);
    }

    /// <summary>Every element with all that it holds, to compare with <c>Is.EqualTo</c>.</summary>
    public List<(ElementId Id, object? Key, object? Value)> Snapshot(Func<Element, bool>? of = null) =>
    [
        .. from element in Document.Elements.Where(of ?? (_ => true))
           from pair in element.State.Select(pair => (Key: (object?)pair.Key, pair.Value)).Prepend((null, element))
           where pair.Value is not null && pair.Key is not Element { IsValidObject: false }
           select (element.Id, pair.Key, pair.Value),
    ];

    private static Model.Element Identity(Element element, string name) => new(element.UniqueId, name, Storey: "Level 1");

    private static Core.Spatial.Body Body(Block block) => Core.Spatial.Body.Upright(block.Plan, block.BottomMm, block.TopMm);

    private CheckOutcome Check()
    {
        var model = new Model.BuildingModel
        {
            Slabs = [Slab(Project.Floor, Cut, "Duct"), Slab(Second, Shaft, "Riser")],
            Members =
            [
                .. Document.Elements.OfType<Wall>()
                    .Select(wall => new Model.Member(Identity(wall, "Wall"), Model.MemberKind.Wall, Body(wall.Block!))),
            ],
            Requests = [new Model.Cutout(Identity(Provision, "Cable"), Body(Provision.Block!))],
        };
        var basis = new DesignBasis
        {
            Slabs = [new SlabRule { Bars = Model.BarLayers.All.ToDictionary(layer => layer, _ => new Model.Bars(10, 150)) }],
            Openings = [new OpeningRule { Stage = Model.Stage.Planned }],
        };
        return new CheckOutcome(
            new ReadModel(
                model, Document.Elements.ToDictionary(element => element.UniqueId, element => new ElementKey(element.UniqueId))),
            Assessor.Assess(model, basis, null, CancellationToken.None),
            [],
            new Dictionary<string, ApprovalStatus>(),
            new DateTimeOffset(2026, 3, 4, 9, 30, 0, TimeSpan.FromHours(1)));

        static Model.Slab Slab(Floor floor, Element hole, string name) => new(Identity(floor, "Slab"), Body(floor.Block!))
        {
            Materials = [new Model.MaterialLayer("Concrete C30/37")],
            Cutouts = [new Model.Cutout(Identity(hole, name), Body(hole.Void!))],
        };
    }
}
