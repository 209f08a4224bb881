using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Ifc.Tests;

/// <summary>Known faults of exporters and readers. The slab is 12 x 8 m and 250 thick, on six columns.</summary>
internal sealed class KnownTrapsTests
{
    private const string Outline = "0,0 12000,0 12000,8000 0,8000";
    private const string Shaft = "2000,3000 3000,3000 3000,4000 2000,4000";

    private IfcText ifc = null!;

    [SetUp]
    public void StandColumns()
    {
        ifc = new IfcText();
        ifc.Columns();
    }

    [Test]
    public void A_shaft_on_the_edge_is_exported_as_a_notch_in_the_outline()
    {
        ifc.Product("IFCSLAB", Plate("0,0 2000,0 2000,600 3000,600 3000,0 12000,0 12000,8000 0,8000", Shaft));
        Assert.That(
            Holes().Select(hole => (hole.Form, Math.Round(hole.Plan.Area))),
            Is.EquivalentTo(new[] { (OpeningForm.Notch, 6e5), (OpeningForm.SlabShape, 1e6) }));
    }

    [Test]
    public void A_hole_that_the_export_dropped_shows_where_a_service_passes()
    {
        ifc.Product("IFCSLAB", Plate(Outline));
        ifc.Product("IFCDUCTSEGMENT", ifc.Box(400, 400, 2000, "2000,3000,-1000"));
        Assert.That(Holes().Single().Fit, Is.EqualTo(HoleFit.NoHole));
    }

    [TestCase("2500,3500,0", true)]
    [TestCase("8000,3500,0", false)]
    public void An_opening_without_geometry_is_found_in_the_slabs_body_or_stops_the_slab(string place, bool isInBody)
    {
        var slab = ifc.Product("IFCSLAB", Plate(Outline, Shaft));
        ifc.Relate("VOIDSELEMENT", slab, ifc.Product("IFCOPENINGELEMENT", null, placement: ifc.Placement(ifc.Axes(place))));
        var structure = ifc.Idealise();
        Assert.That(structure.Floors, Has.Count.EqualTo(isInBody ? 1 : 0));
        Assert.That(structure.Openings.Select(hole => hole.Plan.Area), Is.EquivalentTo(isInBody ? [1e6] : new[] { 1e6, 0 }));
    }

    [Test]
    public void A_round_hole_that_became_a_hexagon_is_one_hole_with_or_without_its_opening_element(
        [Values] bool hasElement, [Values] bool slopes)
    {
        var placement = ifc.Placement(ifc.Axes(z: slopes ? "-1,0,10" : null));
        var hexagon = "3000,4000 2750,4433 2250,4433 2000,4000 2250,3567 2750,3567";
        var slab = ifc.Product("IFCSLAB", Plate(Outline, hexagon), placement: placement);
        if (hasElement)
        {
            var circle = ifc.Extrusion(ifc.Add("IFCCIRCLEPROFILEDEF(.AREA.,$,$,500)"), 250, ifc.Axes("2500,4000,0"));
            ifc.Relate("VOIDSELEMENT", slab, ifc.Product("IFCOPENINGELEMENT", circle, placement: placement));
        }

        var hole = ifc.Idealise().Openings.Single();
        Assert.That(hole.Plan.Area, Is.EqualTo(hasElement ? Math.PI * 500 * 500 : 649_500).Within(slopes ? 5 : 0.5).Percent);
        Assert.That(hole.ReferReason, slopes ? Does.Contain("slopes") : Is.Null);
    }

    [Test]
    public void An_opening_on_the_wrong_plane_cuts_nothing_and_makes_its_floor_provisional()
    {
        var opening = ifc.Opening(ifc.Product("IFCSLAB", Plate(Outline)), ifc.Box(1000, 1000, 250, "2000,3000,900"));
        var structure = ifc.Idealise();
        Assert.That(structure.Notices.Single().Text, Does.Contain($"{opening} cuts nothing"));
        Assert.That(structure.Floors.Single().ToConfirm, Has.One.Contains($"miss it are no holes in it ({opening})"));
    }

    [TestCase(-5875, null)]
    [TestCase(150, 100)]
    public void An_opening_as_tall_as_the_slab_is_long_takes_its_depth_from_the_slab(int bottomMm, double? recessMm)
    {
        ifc.Opening(ifc.Product("IFCSLAB", Plate(Outline)), ifc.Box(1000, 1000, 12_000, $"2000,3000,{bottomMm}"));
        Assert.That(Holes().Single().Recess?.DepthMm, Is.EqualTo(recessMm));
    }

    [Test]
    public void A_very_long_opening_cuts_only_its_own_host()
    {
        var above = ifc.Placement(ifc.Axes("0,0,3250"));
        var host = ifc.Product("IFCSLAB", Plate(Outline));
        ifc.Product("IFCSLAB", Plate(Outline), placement: above);
        ifc.Columns(above);
        ifc.Opening(host, ifc.Box(1000, 1000, 2_000_000_000, "2000,3000,-1000000000"));
        var structure = ifc.Idealise();
        Assert.That((structure.Floors.Count, structure.Openings.Single().SlabId), Is.EqualTo((2, host)));
    }

    [TestCase("IFCBUILDINGELEMENTPROXY", "Shape", 1, 0)]
    [TestCase("IFCBUILDINGELEMENTPROXY", "SYSTEM", 1, 0)]
    [TestCase("IFCBUILDINGELEMENTPROXY", "Width", 0, 1)]
    [TestCase("IFCWALL", "Shape", 0, 0)]
    public void The_property_set_alone_does_not_make_a_provision(string type, string property, int requests, int notices)
    {
        ifc.Relate(
            "DEFINESBYPROPERTIES", $"({ifc.Product(type, ifc.Box())})", ifc.PropertySet("Pset_ProvisionForVoid", property, "$"));
        var model = ifc.Read();
        Assert.That((model.Requests.Count, model.Notices.Count), Is.EqualTo((requests, notices)));
    }

    [TestCase("IFCVIRTUALELEMENT")]
    [TestCase("IFCBUILDINGELEMENTPROXY")]
    public void A_provision_in_IFC4X3_is_a_virtual_element_or_still_a_proxy(string type)
    {
        ifc.Product("IFCSLAB", Plate(Outline));
        ifc.Product(type, ifc.Box(400, 400, 250, "2000,3000,0"), predefined: ".PROVISIONFORVOID.");
        var structure = IfcText.Idealise(IfcText.Read(ifc.ToString().Replace("'IFC4'", "'IFC4X3_ADD2'")));
        Assert.That(structure.Floors.Single().Openings.Single().Form, Is.EqualTo(OpeningForm.Request));
    }

    [Test]
    public void A_cut_that_fails_never_passes_as_a_slab_without_holes([Values] bool isInBody)
    {
        var unclosed = ifc.Brep(["2000,3000,-50 3000,3000,-50 2500,3500,300", "2000,3000,-50 3000,3000,-50 2500,4000,-50"]);
        if (isInBody)
            ifc.Product("IFCSLAB", ifc.Add($"IFCBOOLEANRESULT(.DIFFERENCE.,{Plate(Outline)},{unclosed})"));
        else
            ifc.Opening(ifc.Product("IFCSLAB", Plate(Outline)), unclosed);
        ifc.Request(ifc.Box(100, 100, 250, "9000,3000,0"));
        var structure = ifc.Idealise();
        Assert.That(structure.Slabs.Single().SkipReason, Does.Contain("faces do not close"));
        Assert.That(structure.Openings.Select(opening => opening.ReferReason), Is.Not.Empty.And.All.Not.Null);
    }

    [TestCase("2000,0 3000,0 3000,1000 2000,1000", 95e6)]
    [TestCase("2000,-500 3000,-500 3000,500 2000,500", 95.5e6)]
    [TestCase("2000,0 2500,1000 1500,1000", 95.5e6)]
    public void An_inner_loop_that_touches_or_crosses_the_outer_is_subtracted(string loop, double areaMm2)
    {
        var shadow = ifc.BodyOf(Plate(Outline, loop)).Shadow;
        Assert.That(shadow.Area, Is.EqualTo(areaMm2).Within(1e-6));
        Assert.That(shadow.IsValid);
    }

    [Test]
    public void Every_kind_of_shape_puts_an_opening_at_the_same_world_coordinates(
        [Values("extrusion", "mapped", "brep", "triangles", "block")] string kind)
    {
        var turned = ifc.Placement(ifc.Axes("8000,1000,0", x: "0,1,0"));
        var slab = ifc.Product("IFCSLAB", Plate(Outline));
        var placement = ifc.Placement(ifc.Axes("2000,1000,-100"), turned);
        ifc.Relate("VOIDSELEMENT", slab, ifc.Product("IFCOPENINGELEMENT", Brick(kind), placement: placement));
        Assert.That(
            ifc.Read().Slabs.Single().Cutouts.Single().Body.Bounds(), Is.EqualTo(new[] { 6600, 3000, -100, 7000, 3600, 400 }));
    }

    [TestCase("IFCBUILDINGELEMENTPART", false, false)]
    [TestCase("IFCBUILDINGELEMENTPART", true, false)]
    [TestCase("IFCBUILDINGELEMENTPART", true, true)]
    [TestCase("IFCSLAB", false, false)]
    [TestCase("IFCSLAB", true, false)]
    [TestCase("IFCSLAB", true, true)]
    public void A_floor_of_parts_has_the_holes_of_its_parts_and_its_whole(string partType, bool isInPart, bool wholeHasBody)
    {
        var whole = ifc.Product("IFCSLAB", wholeHasBody ? Plate(Outline) : null);
        var parts = new[] { "0,0,0", "6000,0,0" }.Select(at => ifc.Product(partType, ifc.Box(6000, 8000, 250, at))).ToList();
        ifc.Relate("AGGREGATES", whole, $"({string.Join(',', parts)})");
        ifc.Opening(isInPart ? parts[0] : whole, ifc.Box(1000, 1000, 250, "2000,3000,0"));
        var model = ifc.Read();
        Assert.That(IfcText.Idealise(model).Floors.Single().Openings.Single().Plan.Area, Is.EqualTo(1e6).Within(1));
        Assert.That(model.Slabs.Where(slab => slab.Element.Id == whole).Select(slab => slab.Cutouts.Count), Is.All.EqualTo(1));
    }

    [TestCase(200, 50, true)]
    [TestCase(-100, 80, false)]
    public void A_recess_is_no_through_hole(int bottomMm, double depthMm, bool fromTop)
    {
        ifc.Opening(ifc.Product("IFCSLAB", Plate(Outline)), ifc.Box(1000, 1000, 180, $"2000,3000,{bottomMm}"));
        var structure = ifc.Idealise();
        Assert.That(structure.Openings.Single().Recess, Is.EqualTo(new Recess(depthMm, fromTop)));
        Assert.That(structure.Slabs.Single().Plan.Area, Is.EqualTo(96 * Areas.Mm2PerM2));
    }

    private IReadOnlyList<Opening> Holes() => ifc.Idealise().Floors.Single().Openings;

    private string Plate(string outline, params string[] loops)
    {
        var holes = string.Join(',', loops.Select(ifc.Polyline));
        return ifc.Extrusion(ifc.Add($"IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{ifc.Polyline(outline)},({holes}))"), 250);
    }

    /// <summary>600 x 400 x 500 from the origin.</summary>
    private string Brick(string kind)
    {
        string[] corners = ["0,0,0", "600,0,0", "600,400,0", "0,400,0", "0,0,500", "600,0,500", "600,400,500", "0,400,500"];
        int[][] faces = [[1, 2, 3, 4], [5, 6, 7, 8], [1, 2, 6, 5], [2, 3, 7, 6], [3, 4, 8, 7], [4, 1, 5, 8]];
        var points = ifc.Add($"IFCCARTESIANPOINTLIST3D((({string.Join("),(", corners)})))");
        var triangles = string.Join(',', faces.Select(f => $"({f[0]},{f[1]},{f[2]}),({f[0]},{f[2]},{f[3]})"));
        return kind switch
        {
            "extrusion" => ifc.Box(600, 400, 500),
            "mapped" => ifc.Mapped(ifc.Box(300, 200, 250, "-50,0,0"), "100,0,0", "2."),
            "brep" => ifc.Brep(faces.Select(face => string.Join(' ', face.Select(i => corners[i - 1])))),
            "triangles" => ifc.Add($"IFCTRIANGULATEDFACESET({points},$,.T.,({triangles}),$)"),
            _ => ifc.Add($"IFCCSGSOLID({ifc.Add($"IFCBLOCK({ifc.Axes()},600,400,500)")})"),
        };
    }
}
