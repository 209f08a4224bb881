using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using SlabOpenings.Revit.Reading;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Building;

namespace SlabOpenings.Revit.Tests.Writing;

internal sealed class RebarTests
{
    [Test]
    public void Every_listed_bar_is_placed_in_the_floor_with_the_projects_own_type_where_it_has_one()
    {
        var scene = new Scene();
        var own = scene.Project.Add(new RebarBarType { Name = "H12", BarNominalDiameter = Feet.FromMm(12) });
        var sets = Scene.ResultOf(scene.Cut).Remedies[0].Bars;
        Assert.That(Place(scene), Is.EqualTo([$"Placed {sets.Sum(set => set.Count)} bars for Duct."]));

        var bars = scene.All(Role.Bar).Cast<Rebar>().ToList();
        Assert.That(
            bars.Select(bar => Math.Round(Feet.ToMm(((RebarBarType)bar.Type!).BarNominalDiameter), 3)),
            Is.EquivalentTo(sets.SelectMany(set => Enumerable.Repeat(set.DiameterMm, set.Count))));
        Assert.That(bars.Select(bar => bar.Type).Distinct(), Is.EquivalentTo(scene.All(Role.BarType).Append(own)));
        Assert.That(
            bars.SelectMany(bar => bar.Curves).Select(curve => Feet.ToMm(curve.GetEndPoint(0).Z)),
            Has.All.InRange(2825, 2975));
    }

    [Test]
    public void Placing_again_replaces_and_an_unchanged_check_keeps()
    {
        var scene = Scene.Written();
        Place(scene);
        var first = scene.All(Role.Bar);
        Place(scene);
        Assert.That(scene.Write(), Is.Empty);
        Assert.That(scene.All(Role.Bar), Has.Count.EqualTo(first.Count));
        Assert.That(first.Where(bar => bar.IsValidObject), Is.Empty);
    }

    [Test]
    public void A_check_removes_bars_that_no_longer_match_the_remedy()
    {
        var scene = Scene.Written();
        Place(scene);
        Assert.That(scene.Write(Scene.Without(scene.Project.Floor)), Is.Empty);
        var fewer = Scene.Where(
            scene.Cut, result => result with { Remedies = [result.Remedies[0] with { Bars = [result.Remedies[0].Bars[0]] }] });
        Assert.That(scene.Write(fewer), Is.EqualTo(["The bars of Duct no longer matched its remedy and were removed."]));
        Assert.That(scene.All(Role.Bar), Is.Empty);
    }

    [Test]
    public void A_check_reports_bars_that_the_user_deleted()
    {
        var scene = Scene.Written();
        Place(scene);
        scene.Project.Edit(() => scene.Document.Delete(scene.All(Role.Bar)[0].Id));
        Assert.That(scene.Write(), Has.One.StartsWith("Only "));
    }

    [TestCase("no shape", "Load any rebar shape")]
    [TestCase("linked", "linked model")]
    [TestCase("not structural", "must be structural")]
    [TestCase("referred", "whose remedy suffices")]
    [TestCase("owned", "owned by colleague")]
    public void What_prevents_bars_is_reported_and_the_model_stays_as_it_was(string cause, string expected)
    {
        var (scene, outcome) = (new Scene(), Scene.Outcome);
        var floor = scene.Project.Floor;
        var linked = new Dictionary<string, ElementKey> { [floor.UniqueId] = new(floor.UniqueId, "link") };
        if (cause == "no shape")
            scene.Project.Edit(() => scene.Document.Delete(scene.Document.Elements.OfType<RebarShape>().Single().Id));
        if (cause == "linked")
            outcome = outcome with { Read = outcome.Read with { Keys = linked } };
        if (cause == "not structural")
            scene.Project.Edit(() => floor.Set(BuiltInParameter.FLOOR_PARAM_IS_STRUCTURAL, 0));
        if (cause == "referred")
            outcome = Scene.Where(scene.Cut, result => result with { Verdict = Core.Assessment.Verdict.Refer });
        if (cause == "owned")
            (scene.Document.IsWorkshared, floor.Owner) = (true, "colleague");

        var before = scene.Snapshot();
        Assert.That(string.Join(" ", Place(scene, outcome)), Does.StartWith("No bars were placed.").And.Contain(expected));
        Assert.That(scene.Snapshot(), Is.EqualTo(before));
    }

    private static IReadOnlyList<string> Place(Scene scene, CheckOutcome? outcome = null) =>
        RebarWriter.Write(scene.Document, outcome ?? Scene.Outcome, scene.Cut.UniqueId).Remarks;
}
