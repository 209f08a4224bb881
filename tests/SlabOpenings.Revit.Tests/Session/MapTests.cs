using Autodesk.Revit.DB;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Commands;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Tests.Session;

internal sealed class MapTests : InRevit
{
    private static readonly MapRequest Sleeve = new(120, 120, IsRound: true, Stage.Planned);

    private List<FilledRegion> Regions => Ask(() => Project.Document.Elements.OfType<FilledRegion>().ToList());

    [Test]
    public void A_map_needs_no_check_outlasts_one_and_goes_with_the_next_map_and_with_Clear()
    {
        Revit.Callback(() => Project.Edit(() => Project.Document.Delete(Duct.Id)));
        var elements = Ask(() => Project.Document.Elements);
        Map();
        var first = Regions;
        Assert.That((ZoneAt(100, 1500), ZoneAt(1000, 1500)), Is.EqualTo(("keep-out", "free")), string.Join(' ', Shown.Messages));
        Assert.That(first.Sum(region => region.Plan.Area), Is.InRange(0.95 * 4000 * 3000, 4000 * 3000));
        Assert.That(UndoList, Is.EqualTo(["Slab openings: placement map"]));

        Check();
        Assert.That((Regions.SequenceEqual(first), Shown.Messages.Count), Is.EqualTo((true, 0)));
        Map();
        Assert.That((Regions.Count, Regions.Intersect(first).Count(), Shown.IsStale), Is.EqualTo((first.Count, 0, false)));

        Revit.Answer = Autodesk.Revit.UI.TaskDialogResult.Yes;
        Click<ClearCommand>();
        TakeDialog();
        Assert.That(Ask(() => Project.Document.Elements.SequenceEqual(elements)));
    }

    [Test]
    public void The_map_of_a_model_that_changed_meanwhile_is_not_drawn()
    {
        InPane(host => host.Map(Sleeve));
        Change(() => Project.Document.Delete(Duct.Id));
        Settle();
        Assert.That((Regions.Count, Shown.Messages.Single().Contains("changed")), Is.EqualTo((0, true)));
    }

    private void Map()
    {
        InPane(host => host.Map(Sleeve));
        Settle();
    }

    private string ZoneAt(double xMm, double yMm)
    {
        var region = Regions.Single(region => region.Plan.Contains(Plan.Point(new Vec(xMm, yMm))));
        return Ask(() => Ours.TagOf(region)!.Key);
    }
}
