namespace SlabOpenings.Ifc.Tests.Fuzzing;

/// <summary>A small model that goes through most of the reader.</summary>
internal static class Specimen
{
    public static string Text { get; } = Write();

    private static string Write()
    {
        var ifc = new IfcText();
        var level = ifc.Placement(ifc.Axes("1000,2000,3000", "0,0,1", "3,4,0"));
        string[] elements = [.. Slabs(ifc, level), .. Requests(ifc, level), .. Others(ifc, level)];
        ifc.Relate(
            "CONTAINEDINSPATIALSTRUCTURE", $"({string.Join(',', elements)})",
            ifc.Product("IFCBUILDINGSTOREY", null, @"Gescho\S\_ \X2\010C\X0\", level));
        var layers = ifc.Add($"IFCMATERIALLAYERSET(({ifc.Add($"IFCMATERIALLAYER({ifc.Add("IFCMATERIAL('C30/37')")},250,$)")}))");
        ifc.Relate("ASSOCIATESMATERIAL", $"({elements[0]})", ifc.Add($"IFCMATERIALLAYERSETUSAGE({layers},.AXIS3.,.POSITIVE.,0)"));
        var common = ifc.PropertySet("Pset_SlabCommon", "LoadBearing", "IFCBOOLEAN(.T.)");
        ifc.Relate("DEFINESBYPROPERTIES", $"({elements[0]})", common);
        ifc.Add($"IFCGRID('grid',$,$,$,$,{level},$,({ifc.Add($"IFCGRIDAXIS('A',{ifc.Polyline("0,0 0,8000")},.T.)")}),$,$)");
        ifc.Add($"IFCMAPCONVERSION($,{ifc.Add("IFCPROJECTEDCRS('EPSG:25833',$,$,$,$,$,$)")},500000,5400000,0,1,0,0.001)");
        return ifc.ToString();
    }

    private static string[] Slabs(IfcText ifc, string level)
    {
        var points = ifc.Add("IFCCARTESIANPOINTLIST2D(((0,0),(6000,0),(7000,2000),(6000,4000),(0,4000)))");
        var outline =
            ifc.Add($"IFCINDEXEDPOLYCURVE({points},(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4)),IFCLINEINDEX((4,5,1))),.F.)");
        var profile = ifc.Add($"IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outline},({ifc.Polyline("500,500 900,500 900,900")}))");
        var holed = ifc.Product("IFCSLAB", ifc.Extrusion(profile, 250), placement: level);
        var opening = ifc.Product("IFCOPENINGELEMENT", Disk(ifc, "3000,2000,-50"), placement: level);
        ifc.Relate("VOIDSELEMENT", holed, opening);

        var clip = ifc.Add($"IFCHALFSPACESOLID({ifc.Add($"IFCPLANE({ifc.Axes("0,0,150")})")},.F.)");
        var block = ifc.Add($"IFCBLOCK({ifc.Axes()},4000,3000,200)");
        var clipped = ifc.Add($"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{block},{clip})");
        var whole = ifc.Product("IFCSLAB", null);
        ifc.Relate("AGGREGATES", whole, $"({ifc.Product("IFCBUILDINGELEMENTPART", clipped)})");
        ifc.Opening(whole, ifc.Brep(
            ["0,0,0 600,0,0 0,600,0", "0,0,0 600,0,0 0,0,40", "0,0,0 0,600,0 0,0,40", "600,0,0 0,600,0 0,0,40"]));
        return [holed, whole];
    }

    private static string[] Requests(IfcText ifc, string level)
    {
        var circle = ifc.Add($"IFCCIRCLE({ifc.Add($"IFCAXIS2PLACEMENT2D({ifc.Point("0,0")},$)")},200)");
        string[] curves = [ifc.Polyline("0,200 0,0 200,0"), ifc.Add($"IFCTRIMMEDCURVE({circle},(0),(1.5708),.T.,.PARAMETER.)")];
        var segments = curves.Select(curve => ifc.Add($"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,{curve})"));
        var sector = ifc.Extrusion(ifc.Profile(ifc.Add($"IFCCOMPOSITECURVE(({string.Join(',', segments)}),.F.)")), 250);
        var points = ifc.Add("IFCCARTESIANPOINTLIST3D(((0,0,0),(300,0,0),(0,300,0),(0,0,30)))");
        return
        [
            ifc.Request(ifc.Mapped(sector, "4000,1000,0", "1.5"), level),
            ifc.Request(ifc.Add($"IFCTRIANGULATEDFACESET({points},$,.T.,((1,2,3),(1,2,4),(1,3,4),(2,3,4)),$)"), level),
        ];
    }

    private static string[] Others(IfcText ifc, string level)
    {
        var section = ifc.Add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,400,300)");
        var pivot = ifc.Add($"IFCAXIS1PLACEMENT({ifc.Point("400,0,0")},{ifc.Direction("0,1,0")})");
        var path = ifc.Polyline("5000,3000,-900 5000,3000,900");
        return
        [
            ifc.Product("IFCCOLUMN", ifc.Extrusion(section, 3000, ifc.Axes("300,300,-3000")), placement: level),
            ifc.Product("IFCPIPEFITTING", ifc.Add($"IFCREVOLVEDAREASOLID({section},$,{pivot},0.5)"), placement: level),
            ifc.Product("IFCPIPESEGMENT", ifc.Add($"IFCSWEPTDISKSOLID({path},50,$,$,$)"), placement: level),
            ifc.Product("IFCTENDON", ifc.Add($"IFCSWEPTDISKSOLID({ifc.Polyline("0,0,70 900,0,70")},10,$,$,$)")),
        ];
    }

    private static string Disk(IfcText ifc, string at) =>
        ifc.Extrusion(ifc.Add("IFCCIRCLEPROFILEDEF(.AREA.,$,$,150)"), 350, ifc.Axes(at));
}
