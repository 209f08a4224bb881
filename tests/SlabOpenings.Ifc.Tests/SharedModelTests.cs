using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial.Solids;

namespace SlabOpenings.Ifc.Tests;

/// <summary>Real exports against facts that another program measured.</summary>
[TestFixture("allplan-inner-loops")]
[TestFixture("bimcollab-mep")]
[TestFixture("bimcollab-structure")]
[TestFixture("duplex-layered-floors")]
[TestFixture("footings-as-slabs")]
[TestFixture("hhs-office-flat-slab")]
[TestFixture("house-slabs-in-parts")]
[TestFixture("institute-office")]
[TestFixture("spec-slab-arcs-recess")]
[TestFixture("tekla-precast-planks")]
[TestFixture("timber-house-feet")]
internal sealed class SharedModelTests(string name)
{
    private JObject facts = null!;
    private BuildingModel model = null!;

    [OneTimeSetUp]
    public void ReadModel()
    {
        facts = JObject.Parse(File.ReadAllText(Folders.Shared($"models/{name}.facts.json")));
        model = IfcReader.Read([Folders.Shared($"models/{facts["file"]}")], CancellationToken.None);
    }

    [Test]
    public void Every_element_is_read()
    {
        using var all = Assert.EnterMultipleScope();
        Assert.That(model.Unread.Select(unread => unread.Cause), Is.Empty);
        Assert.That(
            model.Slabs.Select(slab => slab.Element.Id),
            Is.EquivalentTo(SlabFacts().Select(slab => (string?)slab["globalId"])));
        Assert.That(
            model.Slabs.SelectMany(slab => slab.Cutouts).DistinctBy(cutout => cutout.Element.Id).Count(),
            Is.EqualTo(Count("slabOpeningElements")));
        Assert.That(model.Members.Count(member => member.Kind == MemberKind.Column), Is.EqualTo(Count("columns")));
        Assert.That(model.Members.Count(member => member.Kind == MemberKind.Wall), Is.EqualTo(Count("walls")));
        Assert.That(model.Members.Count(member => member.Kind == MemberKind.Beam), Is.EqualTo(Count("beams")));
        Assert.That(model.Requests, Has.Count.EqualTo(Count("provisionsForVoid")));
    }

    [Test]
    public void Slabs_have_the_measured_shape_and_words()
    {
        using var all = Assert.EnterMultipleScope();
        foreach (var fact in SlabFacts())
        {
            var slab = model.Slabs.Single(slab => slab.Element.Id == (string?)fact["globalId"]);
            var place = slab.Element.Source;
            var box = slab.Body.Shadow.EnvelopeInternal;
            Assert.That(NetAreaM2(slab), Is.EqualTo((double)fact["netPlanArea"]!).Within(0.5).Percent, place);
            Assert.That(slab.Body.TopMm, Is.EqualTo(Mm(fact["topElevation"])).Within(0.5), place);
            Assert.That(slab.Body.TopMm - slab.Body.BottomMm, Is.EqualTo(Mm(fact["thickness"])).Within(0.5), place);
            Assert.That(
                new[] { box.MinX, box.MinY, box.MaxX, box.MaxY },
                Is.EqualTo(fact["bbox"]!.Values().Select(Mm)).Within(2),
                place);
            Assert.That(slab.Element.Storey, Is.EqualTo((string?)fact["storey"] ?? ""), place);
            Assert.That(
                slab.Materials.Select(layer => layer.Name).Distinct(),
                Is.EquivalentTo(fact["materials"]!.Values<string>().Distinct()),
                place);
        }
    }

    private static double Mm(JToken? metres) => (double)metres! * 1000;

    private static double NetAreaM2(Slab slab) =>
        slab.Body.Minus([.. slab.Cutouts.Select(cutout => cutout.Body)], CancellationToken.None)!.Shadow.Area / 1e6;

    private int Count(string what) => (int)facts["counts"]![what]!;

    private IEnumerable<JToken> SlabFacts() => facts["slabs"]!.Where(slab => (int)slab["parts"]! == 0);
}
