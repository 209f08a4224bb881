using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Tests.Session;

internal sealed class FloorSystemTests : InRevit
{
    [TestCase("Hollow core 200", "plank-core-hole")]
    [TestCase("Ribbed 200", "rib-bending-bottom")]
    [TestCase("Breedplaat 200", "interface-shear")]
    public void A_floor_types_name_gives_its_system_and_the_opening_is_marked(string type, string kind)
    {
        Change(() => Project.Floor.Type!.Name = type);

        Check();

        var result = Shown.Assessment!.Openings.Single();
        Assert.That(result.Checks.Select(check => check.Kind), Does.Contain(kind), result.Reason);
        Assert.That((result.Verdict, result.Provisional), Is.EqualTo(((Verdict?)Verdict.Minor, true)));
        Assert.That(MarkerOf(Listed.Single()), Is.Not.Null);
    }

    [Test]
    public void A_provision_through_a_beam_is_marked_and_its_bars_are_placed_in_the_beam()
    {
        FamilyInstance beam = null!;
        Change(() =>
        {
            beam = Project.AddFamily("Beam", BuiltInCategory.OST_StructuralFraming, Plan.Box(0, 600, 4000, 900), 2250, 2800);
            Project.AddProvision(Plan.Box(1200, 500, 1600, 1000), 2480, 2680);
        });

        Check();
        var result = Shown.Assessment!.Openings.Single(each => each.Opening.Web is not null);
        Assert.That(result.Chosen, Is.Not.Null, result.Reason);
        InPane(host => host.PlaceRebar(result.Opening.Element.Id));

        Assert.That(MarkerOf(result.Opening.Element.Id), Is.Not.Null);
        Assert.That(
            Ask(() => Ours.In(Project.Document).Select(made => made.Element).OfType<Rebar>().Select(bar => bar.Host).ToList()),
            Has.Count.EqualTo(result.Chosen!.Bars.Sum(set => set.Count)).And.All.SameAs(beam),
            string.Join(' ', Shown.Messages));
    }
}
