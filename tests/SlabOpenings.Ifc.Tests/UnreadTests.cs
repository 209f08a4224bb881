using System.Text;
using System.Text.RegularExpressions;
using SlabOpenings.Core;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Ifc.Tests;

internal sealed partial class UnreadTests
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
    public void Whichever_value_is_spoilt_the_slab_is_read_or_listed_or_the_file_refused()
    {
        var ifc = new IfcText();
        var cutter = ifc.Add($"IFCHALFSPACESOLID({ifc.Add($"IFCPLANE({ifc.Axes("0,0,150", "1,0,9")})")},.F.)");
        ifc.Product("IFCSLAB", ifc.Add($"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{ifc.Box()},{cutter})"));
        var text = ifc.ToString();
        var spoilt = from value in Value().Matches(text)
                     from wrong in new[] { "$", "0.", "1.E300", "()", "#3" }
                     select text.Remove(value.Index, value.Length).Insert(value.Index, wrong);
        Assert.That(spoilt.Where(file => !AccountsForOneSlab(file)), Is.Empty);
    }

    private static bool AccountsForOneSlab(string text)
    {
        try
        {
            var model = IfcText.Read(Encoding.UTF8.GetBytes(text));
            return model.Slabs.Count + model.Unread.Count == 1;
        }
        catch (BadInputException)
        {
            return true;
        }
    }

    [GeneratedRegex(@"(?<=[(,])#?\d+(?=[,)])")]
    private static partial Regex Value();
}
