using SlabOpenings.Core.Model;

namespace SlabOpenings.Ifc.Tests;

internal sealed class MaterialTests
{
    private static readonly MaterialLayer[] ScreedOnConcrete = [new("Screed", 50), new("Concrete", 150)];

    [TestCase("0,0,1", "NEGATIVE", true)]
    [TestCase("0,0,1", "POSITIVE", false)]
    [TestCase("0,0,-1", "POSITIVE", true)]
    [TestCase("0,0,-1", "NEGATIVE", false)]
    public void Layers_are_counted_along_the_extrusions_axis_and_listed_from_the_top(string axis, string sense, bool firstIsOnTop)
    {
        var ifc = new IfcText();
        var slab = ifc.Product("IFCSLAB", ifc.Extrusion(ifc.Profile(ifc.Polyline("0,0 900,0 0,900")), 200, ifc.Axes(z: axis)));
        var set = ifc.Add($"IFCMATERIALLAYERSET(({Layer("Screed", 50)},{Layer("Concrete", 150)}),$)");
        ifc.Relate("ASSOCIATESMATERIAL", $"({slab})", ifc.Add($"IFCMATERIALLAYERSETUSAGE({set},.AXIS3.,.{sense}.,0.)"));
        Assert.That(
            ifc.Read().Slabs.Single().Materials,
            Is.EqualTo(firstIsOnTop ? ScreedOnConcrete : Enumerable.Reverse(ScreedOnConcrete)));

        string Layer(string name, int thickness) => ifc.Add($"IFCMATERIALLAYER({Material(ifc, name)},{thickness},$)");
    }

    [Test]
    public void A_slab_without_a_body_takes_its_body_layers_and_openings_from_its_parts()
    {
        var ifc = new IfcText();
        var (concrete, screed) = (Part("Concrete", ifc.Box(height: 150)), Part("Screed", ifc.Box(height: 50, at: "0,0,150")));
        ifc.Relate("AGGREGATES", ifc.Product("IFCSLABELEMENTEDCASE", null), $"({concrete},{screed})");
        ifc.Opening(concrete, ifc.Box(500, 500));
        var slab = ifc.Read().Slabs.Single();
        Assert.That(slab.Materials, Is.EqualTo(ScreedOnConcrete));
        Assert.That((slab.Body.Prisms.Single().HeightMm, slab.Cutouts.Count), Is.EqualTo((200, 1)));

        string Part(string material, string box)
        {
            var part = ifc.Product("IFCBUILDINGELEMENTPART", box);
            ifc.Relate("ASSOCIATESMATERIAL", $"({part})", Material(ifc, material));
            return part;
        }
    }

    [Test]
    public void Constituents_take_their_widths_from_the_quantities()
    {
        var ifc = new IfcText();
        var slab = ifc.Product("IFCSLAB", ifc.Box());
        ifc.Relate("ASSOCIATESMATERIAL", $"({slab})",
            ifc.Add($"IFCMATERIALCONSTITUENTSET($,$,({Constituent("Screed")},{Constituent("Concrete")}))"));
        Assert.That(ifc.Read().Slabs.Single().Materials, Is.EqualTo(new MaterialLayer[] { new("Screed"), new("Concrete") }));
        ifc.Relate("DEFINESBYPROPERTIES", $"({slab})",
            ifc.Add($"IFCELEMENTQUANTITY('',$,$,$,$,({Width("Screed", 50)},{Width("Concrete", 150)}))"));
        Assert.That(ifc.Read().Slabs.Single().Materials, Is.EqualTo(ScreedOnConcrete));

        string Constituent(string name) => ifc.Add($"IFCMATERIALCONSTITUENT('{name}',$,{Material(ifc, name)},$,$)");

        string Width(string name, int width) =>
            ifc.Add(
                $"IFCPHYSICALCOMPLEXQUANTITY('{name}',$,({ifc.Add($"IFCQUANTITYLENGTH('Width',$,$,{width},$)")}),'Layer',$,$)");
    }

    [Test]
    public void A_members_material_is_found_in_its_profile_set()
    {
        var ifc = new IfcText();
        var set = ifc.Add($"IFCMATERIALPROFILESET($,$,({ifc.Add($"IFCMATERIALPROFILE($,$,{Material(ifc, "S355")},$,$,$)")}),$)");
        ifc.Relate(
            "ASSOCIATESMATERIAL", $"({ifc.Product("IFCBEAM", ifc.Box())})", ifc.Add($"IFCMATERIALPROFILESETUSAGE({set},$,$)"));
        Assert.That(ifc.Read().Members.Single().Materials.Single(), Is.EqualTo(new MaterialLayer("S355")));
    }

    private static string Material(IfcText ifc, string name) => ifc.Add($"IFCMATERIAL('{name}')");
}
