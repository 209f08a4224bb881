using System.Text.RegularExpressions;
using SlabOpenings.Core.Api;

namespace SlabOpenings.Core.Tests.Api;

/// <summary>The example in the library's readme.</summary>
internal sealed class ExampleTests
{
    private static readonly string Readme = Read("src/SlabOpenings.Core/PACKAGE.md");

    [Test]
    public void The_example_prints_what_the_readme_shows()
    {
        using var output = new StringWriter();
        Example(output);

        Assert.That(Squeezed(Readme), Does.Contain($"```text {Squeezed(output.ToString())} ```"));
    }

    [Test]
    public void The_readme_holds_the_code_that_is_run_here()
    {
        var shown = Regex.Match(Readme, "```csharp\nusing SlabOpenings.Core.Api;(.+?)```", RegexOptions.Singleline).Groups[1];
        var run = Read("tests/SlabOpenings.Core.Tests/Api/ExampleTests.cs").Replace("output.WriteLine", "Console.WriteLine");

        Assert.That(Squeezed(run), Does.EndWith($"{{ {Squeezed(shown.Value)} }} }}"));
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Folders.Repository, path));

    private static string Squeezed(string text) => Regex.Replace(text, @"\s+", " ").Trim();

    private static void Example(TextWriter output)
    {
        MemberElement Wall(string id, double x) =>
            new() { Id = id, Outline = Outline.Rectangle(x, 2000, 300, 4000), BottomMm = 0, TopMm = 2800, Material = "Masonry" };

        var floor = Outline.Polygon((0, 0), (4800, 0), (4800, 4000), (0, 4000));
        var building = new Building
        {
            Slabs = [new() { Id = "Floor", Outline = floor, BottomMm = 2800, TopMm = 3020, Material = "Concrete C30/37" }],
            Walls = [Wall("West", 150), Wall("East", 4650)],
            Openings = [new() { Id = "Duct", Outline = Outline.Rectangle(2400, 2000, 600, 400), BottomMm = 2700, TopMm = 3100 }],
        };
        var basis = """
            { "formatVersion": 1,
              "slabs": [{ "imposedKnM2": 2.5, "xAxisDeg": 0, "bars": { "bottomX": "12/150", "bottomY": "10/200" } }] }
            """;

        foreach (var opening in OpeningChecker.Check(building, basis).Openings)
            output.WriteLine($"{opening.Name}: {opening.Verdict}{(opening.IsProvisional ? ", provisional" : "")}");
    }
}
