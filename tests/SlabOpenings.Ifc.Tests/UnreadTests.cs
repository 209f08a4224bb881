using SlabOpenings.Core.Model;

namespace SlabOpenings.Ifc.Tests;

internal sealed class UnreadTests
{
    [TestCase("IFCADVANCEDBREP($)", "IFCADVANCEDBREP #* is not supported")]
    [TestCase("IFCCSGSOLID(#9999)", "IFCCSGSOLID #* refers to #9999, which is not in the file")]
    [TestCase("IFCCSGSOLID(SELF)", "IFCCSGSOLID #* is defined in terms of itself")]
    [TestCase("IFCBOOLEANRESULT(.DIFFERENCE.,SELF,BOX)", "IFCBOOLEANRESULT #* is defined in terms of itself")]
    [TestCase("IFCBOOLEANRESULT(.DIFFERENCE.,BOX,#1)", "IFCSIUNIT #* is not supported")]
    [TestCase("IFCBOOLEANRESULT(.DIFFERENCE.,BOX,BOX)", "IFCSLAB #* has no volume")]
    [TestCase(null, "IFCSLAB #* has no body")]
    public void A_slab_that_cannot_be_read_costs_only_itself(string? item, string cause)
    {
        var ifc = new IfcText();
        var box = ifc.Box();
        ifc.Product("IFCSLAB", item is null ? null : ifc.Add(item.Replace("SELF", ifc.Next).Replace("BOX", box)), "Bad");
        ifc.Product("IFCSLAB", box, "Good");
        var model = ifc.Read();
        Assert.That(model.Slabs.Single().Element.Name, Is.EqualTo("Good"));
        Assert.That((model.Unread.Single().Element.Name, model.Unread.Single().Kind), Is.EqualTo(("Bad", UnreadKind.Slab)));
        Assert.That(model.Unread.Single().Cause, Does.Match(cause.Replace("*", @"\d+")));
    }

    [Test]
    public void An_unread_opening_names_its_slab_and_takes_its_wall_with_it()
    {
        var ifc = new IfcText();
        var unsupported = ifc.Add("IFCADVANCEDBREP($)");
        var slab = ifc.Product("IFCSLAB", ifc.Box());
        ifc.Opening(slab, unsupported);
        ifc.Opening(ifc.Product("IFCWALL", ifc.Box()), unsupported);
        var model = ifc.Read();
        Assert.That(model.Members, Is.Empty);
        Assert.That(
            model.Unread.Select(unread => (unread.Kind, unread.HostId)),
            Is.EqualTo(new (UnreadKind, string?)[] { (UnreadKind.Cutout, slab), (UnreadKind.Member, null) }));
    }

    [Test]
    public void A_slab_whose_opening_is_missing_from_the_file_does_not_pass_as_solid()
    {
        var ifc = new IfcText();
        ifc.Relate("VOIDSELEMENT", ifc.Product("IFCSLAB", ifc.Box()), "#9999");
        var model = ifc.Read();
        Assert.That((model.Slabs.Count, model.Unread.Count), Is.EqualTo((0, 1)));
    }

    [Test]
    public void Placements_that_go_round_or_on_and_on_are_refused()
    {
        var ifc = new IfcText();
        var axes = ifc.Axes();
        var deep = Enumerable.Range(0, 5000).Aggregate("$", (parent, _) => ifc.Placement(axes, parent));
        ifc.Product("IFCSLAB", ifc.Box(), placement: ifc.Placement(axes, ifc.Next));
        ifc.Product("IFCSLAB", ifc.Box(), placement: deep);
        var unread = ifc.Read().Unread;
        Assert.That(unread[0].Cause, Does.EndWith("in terms of itself"));
        Assert.That(unread[1].Cause, Does.EndWith("nested too deeply"));
    }

    [Test]
    public void The_openings_of_an_unread_slab_are_referred()
    {
        var ifc = new IfcText();
        var opening = ifc.Opening(ifc.Product("IFCSLAB", ifc.Add("IFCADVANCEDBREP($)")), ifc.Box(500, 500));
        var listed = ifc.Idealise().Openings.Single();
        Assert.That(listed.Element.Id, Is.EqualTo(opening));
        Assert.That(listed.ReferReason, Does.Contain("holds it, and could not be read"));
    }

    [Test]
    public void Slabs_that_are_only_parts_of_each_other_are_unread()
    {
        var ifc = new IfcText();
        var (one, other) = (ifc.Product("IFCSLAB", null), ifc.Product("IFCSLAB", null));
        ifc.Relate("AGGREGATES", one, $"({other})");
        ifc.Relate("AGGREGATES", other, $"({one})");
        Assert.That(ifc.Read().Unread.Select(unread => unread.Element.Id), Is.EqualTo(new[] { one, other }));
    }

    [Test]
    public void An_opening_in_an_element_that_is_not_read_gets_a_notice()
    {
        var ifc = new IfcText();
        var covering = ifc.Product("IFCCOVERING", ifc.Box());
        var opening = ifc.Opening(covering, ifc.Box(500, 500));
        Assert.That(ifc.Read().Notices.Single().Text, Does.Contain($"{opening} in IFCCOVERING {covering}"));
    }

    [Test]
    public void An_element_that_a_storey_names_and_the_file_lacks_gets_a_notice()
    {
        var ifc = new IfcText();
        ifc.Relate("CONTAINEDINSPATIALSTRUCTURE", "(#9999)", ifc.Product("IFCBUILDINGSTOREY", null));
        Assert.That(ifc.Read().Notices.Single().Text, Does.Contain("may be missing").And.Contain("#9999"));
    }

    [TestCase("IFCSLAB", 20_000_000, "$", "more than 10 km across")]
    [TestCase("IFCCOLUMN", 20_000_000, "$", "more than 10 km across")]
    [TestCase("IFCPIPESEGMENT", 20_000_000, "$", "more than 10 km across")]
    [TestCase("IFCSLAB", 4000, "1.E12", "scaled beyond any building")]
    [TestCase("IFCSLAB", 4000, "1.E999", "beyond any coordinate")]
    public void An_absurd_size_costs_its_element(string type, int widthMm, string scale, string cause)
    {
        var ifc = new IfcText();
        ifc.Product(type, ifc.Mapped(ifc.Box(widthMm), scale: scale));
        Assert.That(ifc.Read().Unread.Single().Cause, Does.Contain(cause));
    }
}
