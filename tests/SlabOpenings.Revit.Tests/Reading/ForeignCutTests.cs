using Autodesk.Revit.DB;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Reading;
using static SlabOpenings.Revit.Tests.TestProject;

namespace SlabOpenings.Revit.Tests.Reading;

/// <summary>Shafts and openings of one file that cross the slabs of another.</summary>
internal sealed class ForeignCutTests
{
    [Test]
    public void A_linked_shaft_is_a_request_in_each_slab_that_lacks_it_and_other_holes_are_still_checked()
    {
        var host = Small();
        host.AddOpening(Square(2000, 1500, 400));
        host.AddBay(level: host.AddLevel("Level 2", 6000));
        host.AddBay(level: host.AddLevel("Level 3", 9000));
        var architect = host.Other("Architect");
        var shaft = architect.AddShaft(Square(1000, 1500, 400), 0, 7000);
        var link = host.AddLink(architect, Placed(1000));
        var openings = host.Idealised().Openings;
        Assert.That(
            openings.Select(opening => (opening.Form, opening.Stage.Value, opening.ReferReason)),
            Is.EquivalentTo(new (OpeningForm, Stage, string?)[]
            {
                (OpeningForm.OpeningElement, Stage.Planned, null), (OpeningForm.Request, Stage.Planned, null),
            }));
        var request = openings.Single(opening => opening.Form == OpeningForm.Request);
        Assert.That(request.SlabId, Is.EqualTo(host.Model().Slabs[1].Element.Id));
        Assert.That(request.Plan.Likeness(Square(2000, 1500, 400)), Is.EqualTo(1).Within(1e-6));
        Assert.That(host.Read().KeysOf(request), Is.EqualTo([new ElementKey(shaft.UniqueId, link.UniqueId)]));
    }

    [TestCase("loop", 400)]
    [TestCase("shaft", 400)]
    [TestCase("provision", 400)]
    [TestCase("second link", 400)]
    [TestCase("smaller hole", 400)]
    [TestCase("larger hole", 1000)]
    public void A_hole_that_the_slab_has_is_not_doubled(string how, double sideMm)
    {
        var (host, plan) = (Small(), Square(2000, 1500, 400));
        var architect = host.Other("Architect");
        architect.AddShaft(plan);
        host.AddLink(architect);
        Action add = how switch
        {
            "loop" => () => host.AddSketchLoop(host.Floor, plan),
            "shaft" => () => host.AddShaft(plan),
            "provision" => () => host.AddProvision(plan),
            "second link" => () => host.AddLink(architect),
            _ => () => host.AddOpening(Square(2000, 1500, how == "larger hole" ? 1000 : 300)),
        };
        add();
        Assert.That(host.Idealised().Openings.Select(opening => opening.Plan.Area), Is.EqualTo([sideMm * sideMm]).Within(1));
    }

    [Test]
    public void An_opening_in_the_architects_thinner_floor_goes_through_the_structure_of_another_link()
    {
        var host = new TestProject();
        var architect = host.Other("Architect");
        architect.AddOpening(Square(2000, 1500, 400), architect.AddFloor(Plan.Box(0, 0, 4000, 3000), 60));
        host.AddLink(architect);
        host.AddLink(Small(host.Document.Application, "Structure").Aged());
        var opening = host.Idealised().Floors.Single().Openings.Single();
        Assert.That((opening.Form, opening.Stage.Value), Is.EqualTo((OpeningForm.Request, Stage.Cut)));
        Assert.That(opening.Recess, Is.Null);
    }

    [Test]
    public void A_shaft_asks_nothing_of_a_finish_or_of_a_slab_that_it_misses()
    {
        var host = Small();
        host.AddShaft(Square(2000, 1500, 400));
        var architect = host.Other("Architect");
        var finish = architect.AddFloor(Plan.Box(0, 0, 4000, 3000), 60, architect.AddLevel("Finished", 3060));
        architect.Edit(() => finish.Set(BuiltInParameter.FLOOR_PARAM_IS_STRUCTURAL, 0));
        architect.AddShaft(Square(4200, 1500, 400));
        architect.AddShaft(Square(1000, 1000, 400), 0, 2800);
        host.AddLink(architect);
        Assert.That(host.Model().Requests, Is.Empty);
    }
}
