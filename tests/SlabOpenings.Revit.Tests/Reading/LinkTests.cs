using Autodesk.Revit.DB;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Reading;
using static SlabOpenings.Revit.Tests.TestProject;

namespace SlabOpenings.Revit.Tests.Reading;

internal sealed class LinkTests
{
    [TestCase(0, false, 1100, 220)]
    [TestCase(90, false, -100, 1020)]
    [TestCase(0, true, -900, 220)]
    [TestCase(90, true, -100, -980)]
    public void A_linked_element_lies_where_its_link_puts_it(double turnDeg, bool mirrored, double xMm, double yMm)
    {
        var (host, services) = HostAndServices();
        var provision = services.AddProvision(Square(1000, 200, 100), 0, 400);
        var link = host.AddLink(services, Placed(100, 20, 2700, turnDeg, mirrored));
        var read = host.Read();
        var request = read.Model.Requests.Single();
        Assert.That(request.Body.Shadow.Centre().DistanceTo(new Vec(xMm, yMm)), Is.LessThan(1e-3));
        Assert.That((request.Body.BottomMm, request.Body.TopMm), Is.EqualTo((2700.0, 3100.0)));
        Assert.That(read.Keys[request.Element.Id], Is.EqualTo(new ElementKey(provision.UniqueId, link.UniqueId)));
        Assert.That(read.Model.Sources, Is.EqualTo(["Project", "Services"]));
    }

    [Test]
    public void A_linked_structure_turns_and_mirrors_with_its_openings_and_its_span()
    {
        var host = new TestProject();
        var structure = Small(host.Document.Application, "Structure");
        structure.AddOpening(Square(1000, 1000, 400));
        host.AddLink(structure, Placed(turnDeg: 30, mirrored: true));
        var floor = host.Idealised().Floors.Single();
        Assert.That((floor.Walls.Count, floor.Slabs.Single().Stated.SpanDeg), Is.EqualTo((2, 30.0)));
        Assert.That(floor.Openings.Single().Plan.Centre().DistanceTo(new Vec(-1366.03, 366.03)), Is.LessThan(0.1));
    }

    [Test]
    public void A_second_placing_gets_ids_of_its_own_and_the_first_keeps_the_exporters()
    {
        var (host, services) = HostAndServices();
        var provision = services.AddProvision(Square(1000, 1000, 100));
        host.AddLink(services);
        host.AddLink(services, Placed(1500));
        var exported = Identities.Packed(ExportUtils.GetExportId(services.Document, provision.Id));
        var ids = host.Model().Requests.Select(request => request.Element.Id).ToList();
        Assert.That(ids, Has.Count.EqualTo(2));
        Assert.That(ids[0], Is.EqualTo(exported));
        Assert.That(ids[1], Does.StartWith(exported + "~"));
    }

    [TestCase("f70dd363-bfe3-495d-84a0-2c02dcb7d4d2", "3t3TDZl_D9NOIWB0BSjzJI")]
    [TestCase("ffffffff-ffff-ffff-ffff-ffffffffffff", "3$$$$$$$$$$$$$$$$$$$$$")]
    public void A_guid_is_packed_as_in_IFC(string guid, string globalId) =>
        Assert.That(Identities.Packed(new Guid(guid)), Is.EqualTo(globalId));

    [TestCase(AttachmentType.Attachment, 1)]
    [TestCase(AttachmentType.Overlay, 0)]
    public void A_nested_link_comes_along_once_if_it_is_attached(AttachmentType attachment, int count)
    {
        var (host, services) = HostAndServices();
        var pipes = host.Other("Pipes");
        pipes.AddProvision(Square(1000, 0, 100));
        ((RevitLinkType)services.AddLink(pipes, Placed(500)).Type!).AttachmentType = attachment;
        host.AddLink(services, Placed(turnDeg: 90));
        ((RevitLinkType)host.AddLink(pipes).Type!).IsNestedLink = true;
        Assert.That(
            host.Model().Requests.Select(request => request.Body.Shadow.Centre().DistanceTo(new Vec(0, 1500))),
            Has.Exactly(count).Items.And.All.LessThan(1e-3));
    }

    [Test]
    public void An_unloaded_link_is_reported_and_every_verdict_is_provisional_on_it()
    {
        var project = Small();
        project.AddOpening(Square(2000, 1500, 300));
        project.AddLink(null);
        var assessment = project.Model().Assessed();
        Assert.That(assessment.Notices.Single().Text, Does.Contain("Unloaded.rvt is not loaded").And.Contain("unchecked"));
        Assert.That(assessment.Openings.Single().ToConfirm, Has.One.Contains("Unloaded.rvt"));
    }

    [Test]
    public void A_new_request_in_a_link_is_cut_into_an_old_slab_of_the_host()
    {
        var host = Small().Aged();
        var services = host.Other();
        services.AddProvision(Square(1000, 1000, 200));
        services.Aged().AddProvision(Square(3000, 2000, 300));
        host.AddLink(services);
        Assert.That(
            host.Idealised().Openings.OrderBy(opening => opening.Plan.Area).Select(opening => opening.Stage.Value),
            Is.EqualTo([Stage.Existing, Stage.Cut]));
    }

    [Test]
    public void A_phase_of_a_link_that_comes_after_the_hosts_last_is_left_out()
    {
        var (host, services) = HostAndServices();
        var demolishedLater = services.AddProvision(Square(1000, 1000, 200));
        services.Aged().Edit(() => demolishedLater.DemolishedPhaseId = services.NewPhase.Id);
        services.AddProvision(Square(3000, 2000, 300));
        ((RevitLinkType)host.AddLink(services).Type!).PhaseMap[host.NewPhase.Id] = services.ExistingPhase.Id;
        var request = host.Model().Requests.Single();
        Assert.That((Math.Round(request.Body.Shadow.Area), request.PhasesAgo), Is.EqualTo((40_000.0, 0.0)));
    }

    [Test]
    public void A_link_keeps_its_own_order_where_the_host_shows_only_its_last_phase()
    {
        var host = new TestProject();
        var structure = Small(host.Document.Application, "Structure").Aged();
        structure.AddOpening(Square(2000, 1500, 300));
        ((RevitLinkType)host.AddLink(structure).Type!).PhaseMap[host.ExistingPhase.Id] = structure.NewPhase.Id;
        Assert.That(host.Idealised().Openings.Single().Stage.Value, Is.EqualTo(Stage.Cut));
    }

    private static (TestProject Host, TestProject Services) HostAndServices()
    {
        var host = new TestProject();
        return (host, host.Other());
    }
}
