using SlabOpenings.Core.Model;

namespace SlabOpenings.Ifc.Tests;

internal sealed class ElementTests
{
    [Test]
    public void A_slab_keeps_its_openings_apart_and_a_wall_loses_them()
    {
        var ifc = new IfcText();
        var opening = ifc.Opening(ifc.Product("IFCSLAB", ifc.Box()), ifc.Box(500, 500, 50, "100,100,150"));
        ifc.Opening(ifc.Product("IFCWALLSTANDARDCASE", ifc.Box(4000, 200, 3000)), ifc.Box(1000, 200, 2000, "1000,0,0"));
        ifc.Product("IFCCURTAINWALL", ifc.Box());
        var model = ifc.Read();
        Assert.That(model.Slabs.Single().Body.Volume(), Is.EqualTo(2.4e9));
        Assert.That(model.Slabs.Single().Cutouts.Single().Element.Id, Is.EqualTo(opening));
        Assert.That(model.Members.Single().Body.Prisms.Select(prism => prism.Plan.Area), Is.EqualTo(new[] { 6e5, 8e5 }));
        Assert.That(model.Requests, Is.Empty);
    }

    [Test]
    public void A_part_takes_what_it_lacks_from_its_whole_and_the_whole_from_its_type()
    {
        var ifc = new IfcText();
        var whole = ifc.Product("IFCSLAB", null, "Floor 1");
        var part = ifc.Product("IFCSLAB", ifc.Box());
        var common = ifc.PropertySet("Pset_SlabCommon", "LoadBearing", "IFCBOOLEAN(.T.)");
        var type = ifc.Add($"IFCSLABTYPE('type',$,'RC 200',$,$,({common}),$,$,$,.ROOF.)");
        ifc.Relate("AGGREGATES", whole, $"({part})");
        ifc.Relate("DEFINESBYTYPE", $"({whole})", type);
        ifc.Relate("ASSOCIATESMATERIAL", $"({type})", ifc.Add("IFCMATERIAL('C30/37')"));
        ifc.Relate("CONTAINEDINSPATIALSTRUCTURE", $"({whole})", ifc.Product("IFCBUILDINGSTOREY", null, "Level 1"));
        ifc.Opening(whole, ifc.Box(500, 500));
        var slab = ifc.Read().Slabs.Single();
        Assert.That(slab.Element, Is.EqualTo(new Element(part, "Floor 1", "RC 200", "Level 1", $"1.ifc {part}")));
        Assert.That(
            (slab.Use, slab.LoadBearing, slab.Materials.Single().Name, slab.Cutouts.Count),
            Is.EqualTo((SlabUse.Roof, true, "C30/37", 1)));
    }

    [Test]
    public void An_element_overrides_its_types_claim_to_bear_load()
    {
        var ifc = new IfcText();
        var wall = ifc.Product("IFCWALL", ifc.Box());
        var common = ifc.PropertySet("Pset_WallCommon", "LoadBearing", "IFCBOOLEAN(.T.)");
        ifc.Relate("DEFINESBYTYPE", $"({wall})", ifc.Add($"IFCWALLTYPE('type',$,$,$,$,({common}))"));
        ifc.Relate("DEFINESBYPROPERTIES", $"({wall})", ifc.PropertySet("Pset_WallCommon", "LoadBearing", "IFCBOOLEAN(.F.)"));
        Assert.That(ifc.Read().Members.Single().LoadBearing, Is.False);
    }

    [TestCase("IFCBUILDINGELEMENTPROXY", ".NOTDEFINED.", "ProvisionForVoid", 1)]
    [TestCase("IFCOPENINGELEMENT", "$", "", 1)]
    [TestCase("IFCVIRTUALELEMENT", ".CLEARANCE.", "", 0)]
    [TestCase("IFCBUILDINGELEMENTPROXY", "$", "Desk", 0)]
    public void Requests_are_known_by_their_kind(string type, string predefined, string objectType, int requests)
    {
        var ifc = new IfcText();
        ifc.Product(type, ifc.Box(), predefined: predefined, objectType: objectType);
        Assert.That(ifc.Read().Requests, Has.Count.EqualTo(requests));
    }

    [Test]
    public void A_request_is_known_by_its_type_object()
    {
        var ifc = new IfcText();
        var proxy = ifc.Product("IFCBUILDINGELEMENTPROXY", ifc.Box());
        ifc.Relate("DEFINESBYTYPE", $"({proxy})",
            ifc.Add("IFCBUILDINGELEMENTPROXYTYPE('type',$,'Void',$,$,$,$,$,$,.PROVISIONFORVOID.)"));
        Assert.That(ifc.Read().Requests.Single().Element.Type, Is.EqualTo("Void"));
    }

    [Test]
    public void A_repeated_GlobalId_stays_with_the_slab_and_the_other_gets_a_stable_one()
    {
        var ifc = new IfcText();
        ifc.Product("IFCCOLUMN", ifc.Box(), id: "same");
        ifc.Product("IFCSLAB", ifc.Box(), id: "same");
        var model = ifc.Read();
        var derived = model.Members.Single().Element.Id;
        Assert.That(model.Slabs.Single().Element.Id, Is.EqualTo("same"));
        Assert.That(derived, Does.StartWith("same~").And.EqualTo(ifc.Read().Members.Single().Element.Id));
        Assert.That(model.Notices.Single().Text, Does.Contain(derived));
    }

    [Test]
    public void Elements_of_several_files_that_share_a_GlobalId_are_all_kept_apart()
    {
        var files = new[] { new IfcText(), new IfcText(), new IfcText() };
        foreach (var (index, file) in files.Index())
        {
            file.Product("IFCOPENINGELEMENT", file.Box(100 + index), id: "same");
            file.Product("IFCOPENINGELEMENT", file.Box(200 + index), id: "same");
        }

        List<string> ids = [.. IfcText.Read(files).Requests.Select(request => request.Element.Id)];
        Assert.That(ids, Has.Count.EqualTo(6).And.Unique);
        Assert.That(IfcText.Read(files[..2]).Requests.Select(request => request.Element.Id), Is.EqualTo(ids[..4]));
    }

    [Test]
    public void The_flat_slab_case_is_read_from_its_two_files()
    {
        var folder = Path.Combine(Folders.Repository, "tests", "cases", "flat-slab");
        var structure = Path.Combine(folder, "structure.ifc");
        var model = IfcReader.Read([structure, Path.Combine(folder, "requests.ifc"), structure], CancellationToken.None);
        Assert.That(model.Sources, Is.EqualTo(new[] { "structure.ifc", "requests.ifc" }));
        Assert.That(model.Slabs.Single().Body.Bounds(), Is.EqualTo(new[] { -300, -300, 3000, 24300, 24300, 3300 }));
        Assert.That(model.Members, Has.Count.EqualTo(25));
        Assert.That(model.Requests[0].Body.Bounds(), Is.EqualTo(new[] { 6400, 5600, 2900, 6800, 6400, 3350 }));
        Assert.That(model.Notices.Single().Text, Does.Contain("read once"));
    }

    [Test]
    public void A_file_that_adds_nothing_to_a_run_is_reported()
    {
        var (structure, services) = (new IfcText(), new IfcText());
        structure.Product("IFCSLAB", structure.Box());
        services.Product("IFCBUILDINGELEMENTPROXY", services.Box(200, 200, 400));
        var notice = IfcText.Read(structure, services).Notices.Single();
        Assert.That((notice.Place, notice.Text.Contains("PROVISIONFORVOID")), Is.EqualTo(("2.ifc", true)));
    }
}
