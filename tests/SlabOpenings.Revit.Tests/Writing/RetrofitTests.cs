using Autodesk.Revit.DB;
using SlabOpenings.Core.Basis;
using SlabOpenings.Reports.Tests;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Tests.Writing;

internal sealed class RetrofitTests
{
    [Test]
    public void The_retrofit_to_build_is_outlined_labelled_and_named()
    {
        var scene = Written();
        Assert.That(
            Styles(scene), Is.EquivalentTo([("Slab openings - retrofit underneath", 8), ("Slab openings - retrofit on top", 4)]));
        Assert.That(
            Labels(scene),
            Is.SupersetOf(
                ["A: 2 no. CFRP strip 50 × 1.2, 3000 long, underneath", "B: 1 no. CFRP strip 80 × 1.2, 2000 long, on top"]));
        Assert.That(Fields.Remedy.Read(scene.MarkerOf(scene.Cut)), Is.EqualTo("CFRP strips: 3 (8 m)"));
    }

    [Test]
    public void Another_choice_replaces_the_drawing()
    {
        var scene = Written();
        scene.Write(Outcome(scene, RemedyKinds.Overlay));

        // Four sides, four more round the hole, and two crosses.
        Assert.That(Styles(scene), Is.EqualTo([("Slab openings - retrofit on top", 12)]));
        Assert.That(Labels(scene), Has.One.EqualTo("A: 60 mm of C40/50, on top").And.None.Contains("CFRP"));
        Assert.That(Fields.Remedy.Read(scene.MarkerOf(scene.Cut)), Is.EqualTo("Concrete overlay: 60 mm of C40/50 on 9 m²"));
    }

    [Test]
    public void Clear_removes_its_lines_and_their_styles()
    {
        var scene = new Scene();
        var before = scene.Document.Elements.ToList();
        scene.Write(Outcome(scene, null));
        Cleaner.Clear(scene.Document);
        Assert.That(scene.Document.Elements, Is.EquivalentTo(before));
    }

    private static CheckOutcome Outcome(Scene scene, string? kind) =>
        Scene.Where(scene.Cut, result => Retrofits.For(result) with { ChosenKind = kind });

    private static Scene Written()
    {
        var scene = new Scene();
        scene.Write(Outcome(scene, null));
        return scene;
    }

    private static IEnumerable<(string, int)> Styles(Scene scene) =>
        scene.All(Role.Line, scene.Cut).Cast<DetailCurve>()
            .GroupBy(line => line.LineStyle!.Name, (name, lines) => (name, lines.Count()));

    private static IEnumerable<string> Labels(Scene scene) =>
        scene.All(Role.Label, scene.Cut).Cast<TextNote>().Select(note => note.Text.TrimEnd());
}
