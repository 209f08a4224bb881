using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Ifc;

namespace SlabOpenings.Revit.Tests.Reading;

/// <summary>The worked cases, built in the stand-in from their dimensions, against their IFC files.</summary>
internal sealed class CaseTests
{
    [Test]
    public void The_flat_slab_with_its_requests_in_a_link_gives_the_results_of_its_files()
    {
        var project = new TestProject();
        project.AddFloor(Plan.Box(-300, -300, 24_300, 24_300), 300, project.AddLevel("Level 2", 3300));
        for (var i = 0; i < 25; i++)
            project.AddColumn(TestProject.Square(i / 5 * 6000, i % 5 * 6000, 600), 0, 3000);
        var services = project.Other();
        services.AddDirectShape("Provision for void", Plan.Rectangle(new Vec(6600, 6000), 400, 800), 2900, 3350);
        services.AddProvision(Plan.Rectangle(new Vec(12_000, 13_100), 200, 800), 2900, 3350);
        services.AddProvision(Plan.Circle(new Vec(15_000, 9000), 100), 2900, 3350);
        services.AddProvision(TestProject.Square(9000, 15_000, 1200), 2900, 3350);
        services.AddProvision(TestProject.Square(18_000, 20_100, 200), 2900, 3350);
        project.AddLink(services);

        Compare(project, "flat-slab", "basis.json", 5, "structure.ifc", "requests.ifc");
    }

    [Test]
    public void The_one_way_slab_gives_the_results_of_its_file()
    {
        var project = new TestProject();
        project.AddFloor(Plan.Box(-150, 0, 33_150, 10_000), 220);
        var masonry = project.AddMaterial("Masonry");
        foreach (var x in new[] { 0, 6000, 13_000, 20_000, 27_000, 33_000 })
            project.AddWall(Plan.Box(x - 150, 0, x + 150, 10_000), 0, 2780).SetLayers(0, (masonry, 300));
        project.AddOpening(TestProject.Square(16_500, 5000, 2000));

        Compare(project, "one-way", "basis-b.json", 1, "structure.ifc");
    }

    private static void Compare(TestProject project, string name, string basisFile, int openings, params string[] files)
    {
        var folder = Path.Combine(Folders.Repository, "tests", "cases", name);
        var basis = BasisReader.Read(File.ReadAllText(Path.Combine(folder, basisFile)), basisFile);
        var expected =
            IfcReader.Read([.. files.Select(file => Path.Combine(folder, file))], CancellationToken.None).Assessed(basis);
        var actual = project.Model().Assessed(basis);

        Assert.That(actual.Openings, Has.Count.EqualTo(openings));
        Assert.That(Words(actual), Is.EqualTo(Words(expected)));
        Assert.That(Figures(actual), Is.EqualTo(Figures(expected)).Within(0.01).Percent);
    }

    private static IEnumerable<OpeningResult> InOrder(BuildingAssessment assessment) =>
        assessment.Openings.OrderBy(result => result.Opening.Plan.Centre().X);

    private static List<string> Words(BuildingAssessment assessment) =>
    [
        .. InOrder(assessment)
            .Select(result => $"{result.Size} {result.Verdict} {string.Join(" ", result.Checks.Select(check => check.Kind))} "
            + string.Join(" ", result.Remedies.Select(remedy => remedy.Kind))),
    ];

    private static List<double> Figures(BuildingAssessment assessment) =>
    [
        assessment.Floors.Single().LoadKn,
        .. assessment.Floors.Single().Supports.Select(support => support.ReactionKn).Order(),
        .. InOrder(assessment).SelectMany(result => result.Checks).SelectMany(check => new[] { check.Demand, check.Resistance }),
    ];
}
