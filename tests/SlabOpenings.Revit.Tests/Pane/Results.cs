using NetTopologySuite.Geometries;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Revit.Tests.Pane;

/// <summary>Assessments made by hand. Their figures are there to be shown, and are no design.</summary>
internal static class Results
{
    public static OpeningResult Drain { get; } = Of("drain", "Drain", Verdict.Relocate);

    public static OpeningResult Riser { get; } = Of("riser", "Stoupačka", Verdict.Strengthen) with
    {
        Checks = [Bending(1.001)],
        Remedies = [Bars(0.9)],
        ToConfirm = ["the top bars"],
        JudgedWith = ["duct"],
    };

    public static OpeningResult Duct { get; } = Of("duct", "Air duct", Verdict.Adequate) with { Checks = [Bending(0.8)] };

    public static OpeningResult Stair { get; } = Of("stair", "Stair", null, Stage.Existing);

    public static BuildingAssessment Building(params OpeningResult[] openings) => new("House", [], [], [], [], openings, []);

    public static BuildingAssessment House() => Building(Drain, Riser, Duct, Stair);

    public static OpeningResult Of(string id, string name, Verdict? verdict, Stage stage = Stage.Planned, Geometry? plan = null)
    {
        var element = new Element(id, name, Storey: "Level 1");
        var opening = new Opening(element, null, plan ?? Plan.Box(0, 0, 400, 400), OpeningForm.Request, new(stage, Origin.Given));
        return new OpeningResult(opening, verdict, "Because.") { Size = "400 × 400" };
    }

    public static Check Bending(double utilisation) =>
        new("bending-bottom-x", "Bending, bottom X", 100 * utilisation, 100, "kNm/m", "6.1", []) { UtilisationBefore = 0.5 };

    public static Remedy Bars(double utilisation)
    {
        Segment[] lines = [new(new(-500, -35), new(900, -35)), new(new(-500, 435), new(900, 435))];
        var set = new BarSet(BarRole.Edge, BarFace.Both, 12, 4, 1400, 500, "along X", lines) { Mark = "A" };
        return new Remedy("trimming-bars", "edge bars", [set], [Bending(utilisation)]);
    }
}
