namespace SlabOpenings.Ifc.Tests;

internal sealed class PlacementTests
{
    [Test]
    public void Placements_nest_and_turn()
    {
        var ifc = new IfcText();
        var storey = ifc.Placement(ifc.Axes("10000,20000,3000", x: "0,1,0"));
        var body = ifc.BodyOf(ifc.Box(), ifc.Placement(ifc.Axes("500,0,-200"), storey));
        Assert.That(body.Bounds(), Is.EqualTo(new[] { 7000, 20500, 2800, 10000, 24500, 3000 }));
    }

    [Test]
    public void Inches_may_be_defined_by_feet()
    {
        var ifc = new IfcText(file =>
            Unit(file, "INCH", "8.33333333333E-2", Unit(file, "FOOT", "304.8", file.Add(IfcText.Millimetres))));
        Assert.That(ifc.BodyOf(ifc.Box(100, 200, 10)).Bounds(), Is.EqualTo(new[] { 0, 0, 0, 2540, 5080, 254 }).Within(1e-6));

        static string Unit(IfcText file, string name, string factor, string of) => file.Add(
            $"IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'{name}',{file.Add($"IFCMEASUREWITHUNIT(IFCRATIOMEASURE({factor}),{of})")})");
    }

    [Test]
    public void Feet_become_millimetres()
    {
        var ifc = new IfcText(file =>
        {
            var measure =
                file.Add($"IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),{file.Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")})");
            return file.Add($"IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',{measure})");
        });
        Assert.That(
            ifc.BodyOf(ifc.Box(10, 20, 1, "0,0,10")).Bounds(),
            Is.EqualTo(new[] { 0, 0, 3048, 3048, 6096, 3352.8 }).Within(1e-6));
    }

    [Test]
    public void Without_a_unit_metres_are_assumed_and_said_to_be()
    {
        var ifc = new IfcText(_ => "");
        Assert.That(ifc.BodyOf(ifc.Box(4, 3, 1)).Bounds(), Is.EqualTo(new[] { 0, 0, 0, 4000, 3000, 1000 }));
        Assert.That(ifc.Read().Notices.Single().Text, Does.Contain("metres are assumed"));
    }

    [Test]
    public void A_mapped_item_is_scaled_unevenly_and_mirrored()
    {
        var ifc = new IfcText();
        var map = ifc.Add($"IFCREPRESENTATIONMAP({ifc.Axes()},{ifc.Representation(ifc.Box(100, 100, 100))})");
        var axes = $"{ifc.Direction("-1,0,0")},{ifc.Direction("0,1,0")},{ifc.Point("1000,0,0")}";
        var target = ifc.Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM({axes},2.,$,3.,4.)");
        Assert.That(
            ifc.BodyOf(ifc.Add($"IFCMAPPEDITEM({map},{target})")).Bounds(),
            Is.EqualTo(new[] { 800, 0, 0, 1000, 300, 400 }));
    }

    [TestCase(false)]
    [TestCase(true)]
    public void Members_that_share_a_shape_each_stand_in_their_own_place(bool isMapped)
    {
        var ifc = new IfcText();
        var item = ifc.Box(400, 200, 3000);
        if (isMapped)
        {
            var map = ifc.Add($"IFCREPRESENTATIONMAP({ifc.Axes()},{ifc.Representation(item)})");
            var target = ifc.Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{ifc.Point("10,0,0")},$,$)");
            item = ifc.Add($"IFCMAPPEDITEM({map},{target})");
        }

        foreach (var axes in new[] { ifc.Axes(), ifc.Axes("5000,0,3000"), ifc.Axes("0,5000,0", "0,0,1", "0,1,0") })
            ifc.Product("IFCCOLUMN", item, placement: ifc.Placement(axes));

        var shift = isMapped ? 10 : 0;
        Assert.That(ifc.Read().Members.Select(member => member.Body.Bounds()), Is.EqualTo(new[]
        {
            new[] { shift, 0, 0, 400 + shift, 200, 3000 },
            [5000 + shift, 0, 3000, 5400 + shift, 200, 6000],
            [-200, 5000 + shift, 0, 0, 5400 + shift, 3000],
        }));
    }

    [Test]
    public void Members_that_share_a_shape_keep_their_own_tilt_and_turn()
    {
        var ifc = new IfcText();
        var item = ifc.Box(400, 200, 3000);
        foreach (var (z, x) in new[] { ("0,0,1", "3,4,0"), ("1,0,0", "0,1,0"), ("0,1,0", "-1,0,0"), ("1,0,0", "0,0,1") })
            ifc.Product("IFCBEAM", item, placement: ifc.Placement(ifc.Axes(z: z, x: x)));

        Assert.That(ifc.Read().Members.SelectMany(member => member.Body.Bounds()), Is.EqualTo(new[]
        {
            -160, 0, 0, 240, 440, 3000,
            0, 0, 0, 3000, 400, 200,
            -400, 0, 0, 0, 3000, 200,
            0, -200, 0, 3000, 0, 400,
        }).Within(1e-6));
    }

    [Test]
    public void Shapes_written_out_afresh_are_shared_only_where_they_are_alike()
    {
        var ifc = new IfcText();
        (string, int)[] cuts = [("DIFFERENCE", 100), ("DIFFERENCE", 150), ("INTERSECTION", 100), ("DIFFERENCE", 100)];
        foreach (var (operation, cutMm) in cuts)
            ifc.Product("IFCCOLUMN", ifc.Add($"IFCBOOLEANRESULT(.{operation}.,{ifc.Box(400, 200)},{ifc.Box(cutMm, 200)})"));

        var widthsMm = ifc.Read().Members.Select(member => member.Body.Shadow.Area / 200);
        Assert.That(widthsMm, Is.EqualTo(new[] { 300, 250, 100, 300 }).Within(1e-6));
    }

    [Test]
    public void A_grid_placement_stands_where_its_offset_axes_cross()
    {
        var ifc = new IfcText();
        var east = ifc.Add($"IFCGRIDAXIS('A',{ifc.Polyline("0,5000 1,5000")},.T.)");
        var north = ifc.Add($"IFCGRIDAXIS('1',{ifc.Polyline("6000,0 6000,1")},.T.)");
        ifc.Add($"IFCGRID('grid',$,$,$,$,{ifc.Placement(ifc.Axes("0,0,3000"))},$,({east}),({north}),$)");
        var placement = ifc.Add($"IFCGRIDPLACEMENT({ifc.Add($"IFCVIRTUALGRIDINTERSECTION(({east},{north}),(100.,200.))")},$)");
        Assert.That(ifc.BodyOf(ifc.Box(), placement).Bounds()[..3], Is.EqualTo(new[] { 5800, 5100, 3000 }));
    }

    [Test]
    public void A_second_file_is_moved_into_the_axes_of_the_first_by_their_map_conversions()
    {
        var model = IfcText.Read(OnMap("a", "500000000.,5000000000.,0.,0.,1."), OnMap("b", "500001000.,5000002000.,300.,1.,0."));
        Assert.That(model.Slabs[0].Body.Bounds(), Is.EqualTo(new[] { 0, 0, 0, 4000, 3000, 200 }));
        Assert.That(model.Slabs[1].Body.Bounds(), Is.EqualTo(new[] { 2000, -5000, 300, 5000, -1000, 500 }));
        Assert.That(model.Notices.Single().Text, Does.Contain("was moved"));
    }

    [Test]
    public void A_file_without_the_map_conversion_of_the_first_stays_put_with_a_notice()
    {
        var model = IfcText.Read(OnMap("a", "500000000.,5000000000.,0.,$,$"), OnMap("b", null));
        Assert.That(model.Slabs[1].Body.Bounds(), Is.EqualTo(model.Slabs[0].Body.Bounds()));
        Assert.That(model.Notices.Single().Text, Does.Contain("check that the models line up"));
    }

    [TestCase("0.001")]
    [TestCase("1000.")]
    public void A_map_without_a_unit_is_in_metres_where_the_scale_says_so(string scale)
    {
        var model = IfcText.Read(OnMap("a", "500000.,5000000.,0.,$,$", scale), OnMap("b", "500001.,5000002.,0.,$,$", scale));
        Assert.That(model.Slabs[1].Body.Bounds()[..2], Is.EqualTo(new[] { 1000, 2000 }));
    }

    private static IfcText OnMap(string slabId, string? conversion, string scale = "$")
    {
        var ifc = new IfcText();
        if (conversion is not null)
            ifc.Add($"IFCMAPCONVERSION($,{ifc.Add("IFCPROJECTEDCRS('EPSG:25833',$,$,$,$,$,$)")},{conversion},{scale})");
        ifc.Product("IFCSLAB", ifc.Box(), id: slabId);
        return ifc;
    }
}
