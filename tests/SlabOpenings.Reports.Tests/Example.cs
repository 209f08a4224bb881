using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using Triangle = SlabOpenings.Core.Analysis.Meshing.Triangle;

namespace SlabOpenings.Reports.Tests;

/// <summary>An assessment with every verdict, made by hand. Its figures are there to be printed, and are no design.</summary>
/// <param name="Corner">Where the lower left of its 18 × 12 m floor lies.</param>
/// <param name="Suffix">Added to every text that a user could have written.</param>
/// <param name="Sleeves">How many small openings to add, in rows across the floor.</param>
internal sealed record Example(Vec Corner = default, string Suffix = "", int Sleeves = 0)
{
    public BuildingAssessment Build()
    {
        var slab = new SurveyedSlab(Element("slab", "Floor 250"), Box(0, 0, 18000, 12000), 250, 3000);
        var landing = new SurveyedSlab(Element("landing", "Landing"), Box(20000, 0, 22000, 1500), 160, 1500);
        List<OpeningResult> openings = [.. Openings(), .. Enumerable.Range(0, Sleeves).Select(Sleeve), Stair()];
        var floor = Floor(slab, openings);
        return new BuildingAssessment(
            "Test house" + Suffix,
            ["house.ifc" + Suffix],
            [new InputLine("Annex", "recommended" + Suffix, Origin.Given)],
            [new SlabResult(slab, floor, null), new SlabResult(landing, null, "A landing is not analysed." + Suffix)],
            [floor],
            openings,
            [new Notice("house.ifc #7" + Suffix, "A wall could not be read." + Suffix)]);
    }

    /// <summary>With the duct alone, cut into the slab and with its retrofits. It has no floor, whose maps are slow.</summary>
    public BuildingAssessment Cut(string? chosenKind = null) =>
        (Build() with { Floors = [] }).WithOnly("duct", result => Retrofits.For(result, Suffix) with { ChosenKind = chosenKind });

    public static Check Bending(double demand, double resistance) =>
        new("bending-bottom-x", "Bending, bottom X", demand, resistance, "kNm/m", "6.1",
        [
            new Step("A_s", "12/125", "", 904.8, "mm^2/m", ""),
            new Step("x", "A_s σ_s / (λ η f_cd b)", "905 × 434.8 / (0.8 × 1 × 20 × 1000)", 24.587, "mm", "3.1.7(3)"),
            new Step("m_Rd", "A_s σ_s (d − λ x / 2)", "905 × 434.8 × (219 − 0.8 × 24.6 / 2) / 10^6",
                resistance, "kNm/m", "6.1"),
        ])
        { UtilisationBefore = 0.5 };

    private IEnumerable<OpeningResult> Openings()
    {
        var beside = Placed(Bending(60, 80), 6600, 6200);
        yield return Result("hit", "Drain", Plan.Circle(At(12100, 6100), 200), Verdict.Relocate, "It runs into column B3.");
        yield return Result("unread", "Flue", Plan.Empty, Verdict.Refer, "Its shape could not be read.") with { FloorId = null };
        yield return Result("riser", "Riser", Box(6400, 5800, 6800, 6200), Verdict.Strengthen, "It needs links.") with
        {
            Size = "400 × 400",
            Checks = [Punching(0.75, 0.6), beside],
            Remedies =
            [
                new("punching-reinforcement", "Links", [.. Bars(6400, 5800), Links()], [Punching(0.75, 0.9), beside]),
            ],
            ToConfirm = ["the top bars" + Suffix],
            JudgedWith = ["duct"],
        };
        yield return Result("duct", "Air duct", Box(8800, 2800, 9200, 3200), Verdict.Adequate, "Every check passes.") with
        {
            Checks = [Placed(Bending(72, 80), 9000, 3200)],
            Remedies = [new Remedy("trimming-bars", "Edge bars", Bars(8800, 2800), [Bending(72, 90)])],
            JudgedWith = ["riser"],
        };
        yield return Result("pipe", "Pipe", Plan.Circle(At(3000, 9000), 50), Verdict.Minor, "It misses the bars.") with
        {
            Checks = [Bending(20, 80)],
        };
    }

    private OpeningResult Sleeve(int index) =>
        Result($"sleeve{index}", $"Sleeve {index}", Plan.Circle(At(1000 + index % 40 * 400, 1000 + index / 40 * 400), 80),
            Verdict.Minor, "Small.") with
        {
            Checks = [Bending(20, 80)],
        };

    private OpeningResult Stair() => Result("stair", "Stair", Box(14000, 8000, 16500, 11000), null, "Part of the design.");

    private OpeningResult Result(string id, string name, Geometry plan, Verdict? verdict, string reason)
    {
        var stage = new Input<Stage>(verdict is null ? Stage.Existing : Stage.Planned, Origin.Assumed);
        var opening = new Opening(Element(id, name), plan.IsEmpty ? null : "slab", plan, OpeningForm.Request, stage);
        return new OpeningResult(opening, verdict, reason + Suffix)
        {
            FloorId = "slab",
            Inputs = [new("Concrete", "C30/37", Origin.Read), new("Imposed load", "2.5 kN/m^2", Origin.Assumed)],
            NotChecked = ["vibration", "fire"],
        };
    }

    private FloorResult Floor(SurveyedSlab slab, IEnumerable<OpeningResult> results)
    {
        var drop = Box(11000, 5000, 13000, 7000);
        List<Opening> openings = [.. results.Where(result => result.FloorId is not null).Select(result => result.Opening)];
        FloorPart[] parts = [new(slab, slab.Plan.Minus(drop), 250), new(slab, drop, 400)];
        var floor = new Floor("slab", "Level 1" + Suffix, [slab], slab.Plan, parts)
        {
            Columns = [Column("B2", 6000), Column("B3", 12000)],
            Walls = [new WallSupport(Element("wall", "Gable"), Box(0, 0, 200, 12000), [], 200, 1, 1)],
            Beams = [new BeamSupport(Element("beam", "Edge beam"), Box(0, 0, 18000, 300), [], 300, 1, 1)],
            Standing = [new StandingMember(Element("post", "Post"), Box(3000, 3000, 3300, 3300), 5, 0, true)],
            Openings = openings,
            Notes = ["Two columns were merged." + Suffix],
        };
        SupportResult[] supports =
        [
            new(floor.Columns[0], "slab", 612.345, Punching(0.75, 0.6)), new(floor.Columns[1], "slab", 600, null),
            new(floor.Walls[0], "slab", 1787.655, null), new(floor.Beams[0], "slab", 0, null),
        ];
        return new FloorResult(floor, 0, 3000, 3000, supports, Moments(slab.Plan, openings[^1].Plan), []);
    }

    /// <summary>Moments that rise from 0 to 90 kNm/m along x, with one node at a singular peak.</summary>
    private MomentMaps Moments(Geometry plate, Geometry hole)
    {
        const int across = 37, up = 25;
        List<Vec> nodes = [.. Enumerable.Range(0, across * up).Select(i => At(i % across * 500, i / across * 500))];
        var triangles = Enumerable.Range(0, across * (up - 1)).Where(i => i % across < across - 1)
            .SelectMany(i => new Triangle[] { new(i, i + 1, i + across + 1), new(i, i + across + 1, i + across) });
        IReadOnlyList<double> field = [.. nodes.Select(node => node == At(6000, 6000) ? 5000 : (node.X - Corner.X) / 200)];
        var layers = BarLayers.All.ToDictionary(layer => layer, _ => field);
        return new MomentMaps(new TriangleMesh(nodes, [.. triangles]), new(plate, layers), new(plate.Minus(hole), layers));
    }

    /// <summary>A square perimeter of side 2000 at column B2, which loses the middle 1000 of one side.</summary>
    private Check Punching(double demand, double resistance)
    {
        Vec[] counted = [At(7000, 6500), At(7000, 7000), At(5000, 7000), At(5000, 5000), At(7000, 5000), At(7000, 5500)];
        var figure = new PunchingFigure(
            Box(5800, 5800, 6200, 6200),
            At(6000, 6000),
            Plan.Factory.CreateLineString([.. counted.Select(point => point.ToCoordinate())]),
            Plan.Line(Line(7000, 5500, 7000, 6500)),
            [Line(6000, 6000, 7200, 6600), Line(6000, 6000, 7200, 5400)],
            8000,
            0.6);
        var step = new Step(
            "v_Rd,c", "C_Rd,c k (100 ρ_l f_ck)^(1/3)", "0.12 × 2 × (100 × 0.0052 × 30)^(1/3)", 0.6, "MPa", "(6.47)");
        return new Check("punching", "Punching at column B2" + Suffix, demand, resistance, "MPa", "6.4.4", [step])
        {
            UtilisationBefore = 0.95,
            Punching = figure,
        };
    }

    private BarSet[] Bars(double x, double y) =>
    [
        new(BarRole.Replacement, BarFace.Bottom, 12, 4, 1400, 500, "along X, at 75 mm",
            [.. new[] { -110, -35, 435, 510 }.Select(dy => Line(x - 500, y + dy, x + 900, y + dy))]) { Mark = "A" },
        new(BarRole.Edge, BarFace.Both, 10, 4, 1200, 400, "along Y",
            [.. new[] { -35, 435 }.Select(dx => Line(x + dx, y - 400, x + dx, y + 800))]) { Mark = "B" },
    ];

    private BarSet Links() =>
        new(BarRole.Link, BarFace.Both, 8, 12, 300, 0, "on one perimeter",
            [.. Enumerable.Range(0, 12).Select(i => At(6000, 6000) + Vec.AtAngle(i * Math.PI / 6) * 330)
                .Select(leg => new Segment(leg, leg))])
        { Mark = "C" };

    private Check Placed(Check check, double x, double y) => check with { Section = Line(x, y, x, y + 600) };

    private ColumnSupport Column(string name, double x) =>
        new(Element(name, name), Plan.Rectangle(At(x, 6000), 400, 400), 1, default);

    private Element Element(string id, string name) => new(id, name + Suffix, "", "Level 1" + Suffix, "house.ifc #1" + Suffix);

    private Vec At(double x, double y) => Corner + new Vec(x, y);

    private Segment Line(double x1, double y1, double x2, double y2) => new(At(x1, y1), At(x2, y2));

    private Polygon Box(double x1, double y1, double x2, double y2) =>
        Plan.Polygon([At(x1, y1), At(x2, y1), At(x2, y2), At(x1, y2)]);
}
