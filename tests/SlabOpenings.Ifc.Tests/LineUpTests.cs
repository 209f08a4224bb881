using SlabOpenings.Core.Idealisation;

namespace SlabOpenings.Ifc.Tests;

/// <summary>A slab of 12 x 8 m in 1.ifc, and in 2.ifc three things that pass through it if the files line up.</summary>
internal sealed class LineUpTests
{
    private const string OnMap = "500000000.,5400000000.,0.";

    [TestCase(OnMap, "x +499999 m, y +5399999 m, z 0 m from their middle, as when two files have only one in map coordinates")]
    [TestCase("50000,0,0", "x +49 m, y -1 m, z 0 m from their middle, as when two files have different base points")]
    [TestCase("0,0,235000", "z +235 m from their middle, as when two files have their levels counted from different heights")]
    public void Services_that_lie_elsewhere_are_referred_with_their_offset(string origin, string evidence)
    {
        var structure = Check(Building(), Trade("IFCPIPESEGMENT", origin));
        var opening = structure.Openings.Single();
        Assert.That((opening.Element.Name, opening.MisalignedFile), Is.EqualTo(("Services of 2.ifc", "2.ifc")));
        Assert.That(opening.ReferReason, Does.StartWith("2.ifc does not line up").And.Contain(evidence));
        Assert.That(structure.Notices.Single().Text, Is.EqualTo(opening.ReferReason));
    }

    [Test]
    public void Requests_that_lie_elsewhere_are_each_referred_and_do_not_make_the_slabs_holes_existing()
    {
        var building = Building(out var slab);
        building.Opening(slab, building.Box(500, 500, 250, "9000,5000,0"));
        var structure = Check(building, Trade("IFCOPENINGELEMENT", OnMap));
        Assert.That(
            structure.Openings.Count(opening => opening is { MisalignedFile: "2.ifc", ReferReason: not null }), Is.EqualTo(3));
        Assert.That(structure.Floors.Single().Openings.Single().IsToBeChecked);
        Assert.That(structure.Floors.Single().ToConfirm, Has.One.Contains("2.ifc"));
    }

    [Test]
    public void A_file_of_requests_that_all_miss_is_named_beside_one_that_meets()
    {
        var notice = Check(Building(), Trade("IFCOPENINGELEMENT"), Trade("IFCOPENINGELEMENT", "0,0,-1500")).Notices.Single();
        Assert.That(notice.Place, Is.EqualTo("3.ifc"));
        Assert.That(notice.Text, Does.Contain("about 1.5 m below").And.Contain("may not line up"));
    }

    [Test]
    public void Services_of_a_larger_site_are_checked_provisionally()
    {
        var trade = Trade("IFCPIPESEGMENT");
        for (var i = 0; i < 4; i++)
            trade.Product("IFCPIPESEGMENT", trade.Box(100, 100, 3000, $"{50_000 + 1000 * i},6000,0"));
        var structure = Check(Building(), trade);
        Assert.That(structure.Openings.Select(opening => opening.IsToBeChecked), Is.EqualTo(new[] { true, true, true }));
        Assert.That(structure.Notices.Single().Text, Does.Contain("may not line up"));
        Assert.That(structure.Floors.Single().ToConfirm, Has.One.Contains("2.ifc lines up"));
    }

    [Test]
    public void Services_that_reach_into_the_next_wing_keep_their_crossing([Values] bool hasGrid)
    {
        var (building, trade) = (Building(), Trade("IFCPIPESEGMENT", "9000,0,0"));
        Mark(building, "$");
        if (hasGrid)
            Mark(trade, "$");
        var structure = Check(building, trade);
        Assert.That(structure.Openings.Single().IsToBeChecked);
        Assert.That(structure.Floors.Single().ToConfirm.Any(doubt => doubt.Contains("2.ifc lines up")), Is.EqualTo(!hasGrid));
    }

    [Test]
    public void Services_beside_the_structure_on_its_grid_are_not_referred()
    {
        var (building, trade) = (Building(), Trade("IFCPIPESEGMENT", "50000,0,0"));
        Mark(building, "$");
        Mark(trade, "$");
        var structure = Check(building, trade);
        Assert.That(structure.Openings, Is.Empty);
        Assert.That(structure.FilesWithoutCrossings.Single(), Is.EqualTo("2.ifc"));
    }

    [Test]
    public void A_file_with_nothing_to_compare_excuses_no_shifted_grid_and_nothing_on_that_grid_is_used()
    {
        var (building, trade, annex) = (Building(), Trade("IFCPIPESEGMENT", "750,0,0"), new IfcText());
        Mark(building, "$");
        Mark(trade, trade.Placement(trade.Axes("750,0,0")));
        trade.Product("IFCWALL", trade.Box(300, 8000, 3000, "3000,0,-3000"), "Concrete wall", id: "wall");
        annex.Product("IFCSLAB", annex.Box(3000, 3000, 200, "40000,0,0"), id: "canopy");
        var model = IfcText.Read(trade, annex, building);
        var structure = IfcText.Idealise(model);
        Assert.That(structure.Openings.Single().ReferReason, Does.Contain("its grid axis A lies 0.75 m"));
        Assert.That(structure.Floors.Single().Walls, Is.Empty);
        Assert.That(model.Without(structure.SetAside).Grid, Is.EquivalentTo(building.Read().Grid));
    }

    [Test]
    public void A_plinth_and_a_rail_do_not_make_a_building_of_a_trade()
    {
        var trade = Trade("IFCPIPESEGMENT", "50000,0,0");
        trade.Product("IFCSLAB", trade.Box(2000, 2000, 150, "50000,0,250"), id: "plinth");
        trade.Product("IFCBEAM", trade.Box(2000, 100, 100, "50000,3000,250"), id: "rail");
        var structure = Check(Building(), trade);
        Assert.That((structure.Openings.Single().MisalignedFile, structure.Slabs.Count), Is.EqualTo(("2.ifc", 1)));
    }

    [Test]
    public void Storeys_that_are_only_numbered_differently_are_checked_provisionally()
    {
        var (building, trade) = (Building(), Trade("IFCOPENINGELEMENT"));
        for (var i = 0; i < 3; i++)
        {
            building.Product("IFCBUILDINGSTOREY", null, $"Level {i}", building.Placement(building.Axes($"0,0,{3000 * i}")));
            trade.Product("IFCBUILDINGSTOREY", null, $"Level {i + 1}", trade.Placement(trade.Axes($"0,0,{3000 * i}")));
        }

        var structure = Check(building, trade);
        Assert.That(structure.Openings.Count(opening => opening.IsToBeChecked), Is.EqualTo(3));
        Assert.That(structure.Notices.Single().Text, Does.Contain("may not line up").And.Contain("numbered differently"));
        Assert.That(structure.Floors.Single().ToConfirm, Has.One.Contains("2.ifc lines up"));
    }

    [Test]
    public void Unread_services_are_referred_once_for_their_file()
    {
        var trade = new IfcText();
        trade.Product("IFCPIPESEGMENT", null, id: "flow");
        trade.Product("IFCPIPESEGMENT", null, id: "return");
        var opening = Check(Building(), trade).Openings.Single();
        Assert.That(opening.Element.Id, Is.EqualTo("services-2.ifc"));
        Assert.That(opening.ReferReason, Does.Contain("could not be read"));
    }

    [TestCase("$", "huge")]
    [TestCase(".MICRO.", "tiny")]
    public void A_wrong_unit_is_named(string prefix, string word)
    {
        var trade = Trade("IFCPIPESEGMENT", units: file => file.Add($"IFCSIUNIT(*,.LENGTHUNIT.,{prefix},.METRE.)"));
        Assert.That(Check(Building(), trade).Openings.Single().ReferReason, Does.Contain(word).And.Contain("metres"));
    }

    [TestCase("0,0,0", null, null)]
    [TestCase("0,0,120", null, null)]
    [TestCase("750,0,0", null, "its grid axis A lies 0.75 m from the structure's")]
    [TestCase("0,0,0", "0.9848,0.1736,0", "its grid is turned by 10°")]
    [TestCase("0,0,3500", null, "its storeys lie 3.5 m above")]
    public void Grids_and_storeys_show_an_offset_that_keeps_requests_on_the_slab(string origin, string? x, string? evidence)
    {
        var (building, trade) = (Building(), Trade("IFCOPENINGELEMENT", origin, x));
        Mark(building, "$");
        Mark(trade, trade.Placement(trade.Axes(origin, x: x)));
        Assert.That(
            Check(building, trade).Openings.Select(opening => opening.ReferReason),
            Has.Exactly(3).Items.And.All.Matches(evidence is null ? Is.Null : Does.Contain(evidence)));
    }

    [Test]
    public void Two_files_in_map_coordinates_give_the_same_holes_as_at_the_origin()
    {
        var holes = Check(Building(origin: OnMap), Trade("IFCOPENINGELEMENT", OnMap)).Floors.Single().Openings;
        Assert.That(holes.Select(hole => hole.Plan.Area), Is.EqualTo(new[] { 4e4, 4e4, 4e4 }).Within(0.01));
    }

    [Test]
    public void A_file_in_map_coordinates_lines_up_with_one_that_has_a_map_conversion([Values] bool isStructureFirst)
    {
        var (building, trade) = (Building(), Trade("IFCOPENINGELEMENT", OnMap, "3,4,0"));
        building.Add($"IFCMAPCONVERSION($,$,{OnMap},3.,4.,$)");
        Mark(building, "$");
        Mark(trade, trade.Placement(trade.Axes(OnMap, x: "3,4,0")));
        var model = isStructureFirst ? IfcText.Read(building, trade) : IfcText.Read(trade, building);
        Assert.That(IfcText.Idealise(model).Floors.Single().Openings, Has.Count.EqualTo(3));
        Assert.That(model.Notices.Single().Text, Does.Contain("in map coordinates"));
    }

    private static Structure Check(params IfcText[] files) => IfcText.Idealise(IfcText.Read(files));

    private static IfcText Building(string origin = "0,0,0") => Building(out _, origin);

    private static IfcText Building(out string slab, string origin = "0,0,0")
    {
        var ifc = new IfcText();
        var placement = ifc.Placement(ifc.Axes(origin));
        ifc.Columns(placement);
        slab = ifc.Product("IFCSLAB", ifc.Box(12_000, 8000, 250), placement: placement);
        return ifc;
    }

    private static IfcText Trade(string type, string origin = "0,0,0", string? x = null, Func<IfcText, string>? units = null)
    {
        var ifc = new IfcText(units);
        var placement = ifc.Placement(ifc.Axes(origin, x: x));
        foreach (var xMm in new[] { 1900, 4900, 7900 })
            ifc.Product(type, ifc.Box(200, 200, 650, $"{xMm},2900,-200"), placement: placement, id: $"{origin} {xMm}");
        return ifc;
    }

    private static void Mark(IfcText ifc, string placement)
    {
        var north = Axes(("A", "0,0 0,8000"), ("B", "6000,8000 6000,0"));
        var east = Axes(("1", "0,0 9,0"), ("2", "0,8000 9,8000"));
        ifc.Add($"IFCGRID('grid',$,$,$,$,{placement},$,({north}),({east}),$)");
        foreach (var levelMm in new[] { -3000, 250 })
            ifc.Product("IFCBUILDINGSTOREY", null, $"At {levelMm}", ifc.Placement(ifc.Axes($"0,0,{levelMm}"), placement));

        string Axes(params (string Name, string Line)[] axes) =>
            string.Join(',', axes.Select(axis => ifc.Add($"IFCGRIDAXIS('{axis.Name}',{ifc.Polyline(axis.Line)},.T.)")));
    }
}
