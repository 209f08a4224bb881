namespace SlabOpenings.Ifc.Tests;

internal sealed class SolidTests
{
    private const string BoxCorners = "0,0,0 40,0,0 40,30,0 0,30,0 0,0,20 40,0,20 40,30,20 0,30,20";

    private static readonly int[][] BoxFaces =
        [[1, 2, 3, 4], [5, 6, 7, 8], [1, 2, 6, 5], [2, 3, 7, 6], [3, 4, 8, 7], [4, 1, 5, 8]];

    [Test]
    public void An_extrusion_downwards_is_one_exact_prism()
    {
        var ifc = new IfcText();
        var body =
            ifc.BodyOf(ifc.Extrusion(ifc.Profile(ifc.Polyline("0,0 400,0 0,300")), 200, ifc.Axes("0,0,3000", "0,0,-1", "1,0,0")));
        Assert.That(body.Bounds(), Is.EqualTo(new[] { 0, -300, 2800, 400, 0, 3000 }));
        Assert.That((body.Prisms.Count, body.IsExact), Is.EqualTo((1, true)));
    }

    [Test]
    public void A_beam_of_I_section_is_flange_web_and_flange()
    {
        var ifc = new IfcText();
        var profile = ifc.Add("IFCISHAPEPROFILEDEF(.AREA.,$,$,200,400,10,20,$)");
        var body = ifc.BodyOf(ifc.Extrusion(profile, 5000, ifc.Axes("0,0,0", "3,4,0", "-4,3,0")));
        Assert.That(body.Prisms.Select(prism => prism.HeightMm), Is.EqualTo(new[] { 20, 360, 20 }));
        Assert.That(body.Prisms.Select(prism => prism.Plan.Area), Is.EqualTo(new[] { 1e6, 5e4, 1e6 }).Within(0.01));
        Assert.That(body.IsExact);
    }

    [Test]
    public void A_sloping_slab_is_inexact_and_has_its_true_shadow()
    {
        var ifc = new IfcText();
        var body = ifc.BodyOf(ifc.Box(5000, 3000, 200), ifc.Placement(ifc.Axes("0,0,0", "-3,0,4", "4,0,3")));
        Assert.That(body.IsExact, Is.False);
        Assert.That(body.Bounds(), Is.EqualTo(new[] { -120, 0, 0, 4000, 3000, 3160 }).Within(1e-6));
        Assert.That(body.Volume(), Is.EqualTo(3e9).Within(0.01).Percent);
    }

    [Test]
    public void An_oblique_extrusion_leans()
    {
        var ifc = new IfcText();
        var body = ifc.BodyOf(ifc.Extrusion(ifc.Add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,200,200)"), 500, direction: "3,0,4"));
        Assert.That(body.Bounds(), Is.EqualTo(new[] { -100, -100, 0, 400, 100, 400 }).Within(1e-6));
        Assert.That(body.Volume(), Is.EqualTo(200 * 200 * 400).Within(0.01).Percent);
    }

    [TestCase("1.5707963267949", 0.25)]
    [TestCase("6.2831853071796", 1)]
    public void A_revolved_profile_has_the_volume_of_Pappus(string radians, double turns)
    {
        var ifc = new IfcText();
        var profile = ifc.Profile(ifc.Polyline("1900,0 2100,0 2100,300 1900,300"));
        var axis = ifc.Add($"IFCAXIS1PLACEMENT({ifc.Point("0,0,0")},{ifc.Direction("0,1,0")})");
        var body =
            ifc.BodyOf(ifc.Add($"IFCREVOLVEDAREASOLID({profile},{ifc.Axes("0,0,0", "0,-1,0", "1,0,0")},{axis},{radians})"));
        Assert.That(body.Volume(), Is.EqualTo(turns * 2 * Math.PI * 2000 * 200 * 300).Within(0.1).Percent);
        Assert.That(body.Bounds()[3..], Is.EqualTo(new[] { 2100, 2100, 300 }).Within(1e-6));
    }

    [TestCase("IFCFACETEDBREP(SHELL)")]
    [TestCase("IFCSHELLBASEDSURFACEMODEL((SHELL))")]
    [TestCase("IFCFACEBASEDSURFACEMODEL((SHELL))")]
    [TestCase("IFCPOLYGONALFACESET(POINTS,.T.,(POLYGONS),$)")]
    [TestCase("IFCTRIANGULATEDFACESET(POINTS,$,.T.,(TRIANGLES),$)")]
    [TestCase("IFCTRIANGULATEDFACESET(POINTS,$,.T.,(TRIANGLES),(5,6,7,8,1,2,3,4))")]
    [TestCase("IFCCSGSOLID(BLOCK)")]
    public void A_box_is_the_same_however_it_is_written(string item)
    {
        var ifc = new IfcText();
        var body = ifc.BodyOf(BoxAs(ifc, item, BoxFaces), ifc.Placement(ifc.Axes("100,200,300")));
        Assert.That(body.Bounds(), Is.EqualTo(new[] { 100, 200, 300, 140, 230, 320 }));
        Assert.That((body.Prisms.Single().Plan.NumPoints, body.IsExact), Is.EqualTo((5, true)));
    }

    [Test]
    public void A_mesh_without_one_of_its_sides_is_unread()
    {
        var ifc = new IfcText();
        ifc.Product("IFCSLAB", BoxAs(ifc, "IFCFACETEDBREP(SHELL)", BoxFaces[..^1]));
        Assert.That(ifc.Read().Unread.Single().Cause, Does.Contain("faces do not close"));
    }

    [TestCase(".T.", 150, 200)]
    [TestCase(".F.", 0, 150)]
    public void A_level_clipping_keeps_the_side_that_its_flag_names(string agreement, double bottom, double top)
    {
        var ifc = new IfcText();
        var halfSpace = ifc.Add($"IFCHALFSPACESOLID({ifc.Add($"IFCPLANE({ifc.Axes("90000,0,150")})")},{agreement})");
        var body = ifc.BodyOf(ifc.Add($"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{ifc.Box()},{halfSpace})"));
        Assert.That((body.BottomMm, body.TopMm, body.IsExact), Is.EqualTo((bottom, top, true)));
    }

    [Test]
    public void A_bounded_half_space_cuts_only_within_its_boundary()
    {
        var ifc = new IfcText();
        var plane = ifc.Add($"IFCPLANE({ifc.Axes("0,0,2000", "-1,0,2")})");
        var cutter =
            ifc.Add($"IFCPOLYGONALBOUNDEDHALFSPACE({plane},.F.,{ifc.Axes()},{ifc.Polyline("0,0 1000,0 1000,200 0,200")})");
        var body = ifc.BodyOf(ifc.Add($"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{ifc.Box(4000, 200, 3000)},{cutter})"));
        Assert.That(body.Volume(), Is.EqualTo(200.0 * (4000 * 3000 - 1000 * 750)).Within(0.001).Percent);
        Assert.That(body.Prisms[0].TopMm, Is.EqualTo(2000));
    }

    [TestCase("DIFFERENCE", 11.5e6)]
    [TestCase("UNION", 12.5e6)]
    [TestCase("INTERSECTION", 0.5e6)]
    public void Booleans_combine_solids(string operation, double area)
    {
        var ifc = new IfcText();
        var body = ifc.BodyOf(ifc.Add($"IFCBOOLEANRESULT(.{operation}.,{ifc.Box()},{ifc.Box(1000, 1000, 200, "-500,0,0")})"));
        Assert.That(body.Prisms.Single().Plan.Area, Is.EqualTo(area));
    }

    [Test]
    public void A_long_run_of_cuts_is_not_taken_for_deep_nesting()
    {
        var ifc = new IfcText();
        var item = ifc.Box();
        for (var i = 0; i < 150; i++)
            item = ifc.Add($"IFCBOOLEANRESULT(.DIFFERENCE.,{item},{ifc.Box(10, 10, 200, $"{20 * i + 20},500,0")})");
        Assert.That(ifc.BodyOf(item).Shadow.Area, Is.EqualTo(12e6 - 150 * 100));
    }

    [Test]
    public void The_body_is_chosen_among_the_representations()
    {
        var ifc = new IfcText();
        var others = $"{ifc.Representation(ifc.Box(9, 9), "Clearance")},{ifc.Representation(ifc.Box(5, 5), "Reference")}";
        var shape = ifc.Shape($"{others},{ifc.Representation(ifc.Box())}");
        ifc.Add($"IFCSLAB('slab',$,$,$,$,$,{shape},$,$)");
        Assert.That(ifc.Read().Slabs.Single().Body.Shadow.Area, Is.EqualTo(12e6));
    }

    private static string BoxAs(IfcText ifc, string item, int[][] faces)
    {
        var corners = ifc.Points(BoxCorners).Split(',');
        var loops = faces.Select(face => ifc.Add($"IFCPOLYLOOP(({string.Join(',', face.Select(i => corners[i - 1]))}))"));
        var brepFaces = loops.Select(loop => ifc.Add($"IFCFACE(({ifc.Add($"IFCFACEOUTERBOUND({loop},.T.)")}))"));
        var polygons = faces.Select(face => ifc.Add($"IFCINDEXEDPOLYGONALFACE(({string.Join(',', face)}))"));
        return ifc.Add(item
            .Replace("(SHELL)", $"({ifc.Add($"IFCCLOSEDSHELL(({string.Join(',', brepFaces)}))")})")
            .Replace("POINTS", ifc.Add($"IFCCARTESIANPOINTLIST3D((({BoxCorners.Replace(" ", "),(")})))"))
            .Replace("POLYGONS", string.Join(',', polygons))
            .Replace("TRIANGLES", string.Join(',', faces.Select(f => $"({f[0]},{f[1]},{f[2]}),({f[0]},{f[2]},{f[3]})")))
            .Replace("BLOCK", ifc.Add($"IFCBLOCK({ifc.Axes()},40,30,20)")));
    }
}
