using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Ifc.Tests;

internal sealed class ProfileTests
{
    [TestCase("RECTANGLE", "400,200", 80_000, 0, 0)]
    [TestCase("RECTANGLEHOLLOW", "400,200,10,$,$", 11_600, 0, 0)]
    [TestCase("ISHAPE", "200,400,10,20,15", 11_600, 0, 0)]
    [TestCase("ASYMMETRICISHAPE", "200,400,10,20,$,100,20", 9600, 0, -39.583)]
    [TestCase("TSHAPE", "200,100,10,20", 3800, 0, 42.632)]
    [TestCase("LSHAPE", "100,$,10", 1900, -21.316, -21.316)]
    [TestCase("USHAPE", "200,100,10,20", 5600, -12.857, 0)]
    [TestCase("CSHAPE", "200,100,10,30", 4200, -15, 0)]
    [TestCase("ZSHAPE", "200,100,10,20", 5600, 0, 0)]
    [TestCase("TRAPEZIUM", "400,200,300,100", 90_000, 0, -16.667)]
    public void A_straight_sided_profile_has_its_area_and_centroid(string kind, string sizes, double area, double x, double y)
    {
        var ifc = new IfcText();
        var plan = ifc.BodyOf(ifc.Extrusion(ifc.Add($"IFC{kind}PROFILEDEF(.AREA.,$,$,{sizes})"))).Shadow;
        Assert.That(new[] { plan.Area, plan.Centre().X, plan.Centre().Y }, Is.EqualTo(new[] { area, x, y }).Within(0.001));
    }

    [TestCase("CIRCLE", "100", Math.PI * 1e4, 0.3)]
    [TestCase("CIRCLE", "600", Math.PI * 36e4, 0.1)]
    [TestCase("CIRCLE", "20000", Math.PI * 4e8, 0.1)]
    [TestCase("CIRCLEHOLLOW", "100,20", Math.PI * 3600, 0.3)]
    [TestCase("ELLIPSE", "2000,1000", Math.PI * 2e6, 0.1)]
    [TestCase("ROUNDEDRECTANGLE", "400,200,100", 4e4 + Math.PI * 1e4, 0.3)]
    public void A_round_profile_is_faceted_finely(string kind, string sizes, double area, double percent)
    {
        var ifc = new IfcText();
        var body = ifc.BodyOf(ifc.Extrusion(ifc.Add($"IFC{kind}PROFILEDEF(.AREA.,$,$,{sizes})")));
        Assert.That(body.Shadow.Area, Is.EqualTo(area).Within(percent).Percent);
    }

    [TestCase("IFCLINEINDEX((1,3)),IFCARCINDEX((3,2,1))", 0.5, 0)]
    [TestCase("IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))", 0.5, 0)]
    [TestCase("IFCARCINDEX((1,2,3)),IFCARCINDEX((3,4,1))", 1, -1000)]
    [TestCase("IFCARCINDEX((1,3,1))", 1, -1000)]
    public void An_indexed_curve_follows_its_arcs(string segments, double share, double leastY)
    {
        var ifc = new IfcText();
        var points = ifc.Add("IFCCARTESIANPOINTLIST2D(((-1000,0),(0,1000),(1000,0),(0,-1000)))");
        var body = ifc.BodyOf(ifc.Extrusion(ifc.Profile(ifc.Add($"IFCINDEXEDPOLYCURVE({points},({segments}),.F.)"))));
        Assert.That(body.Shadow.Area, Is.EqualTo(share * Math.PI * 1e6).Within(0.1).Percent);
        Assert.That(body.Bounds(), Is.EqualTo(new[] { -1000, leastY, 0, 1000, 1000, 200 }).Within(0.01));
    }

    [TestCase("(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.5707963268)),.T.", ".T.", 0.25)]
    [TestCase("(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(90.)),.T.", ".T.", 0.25)]
    [TestCase("(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.5707963268)),.F.", ".T.", 0.75)]
    [TestCase("(NORTH),(EAST),.F.", ".F.", 0.25)]
    [TestCase("(NORTH),(EAST),.F.", ".T.", 0.25)]
    public void A_composite_curve_follows_a_trimmed_circle(string trims, string sameSense, double share)
    {
        var ifc = new IfcText();
        Assert.That(SectorArea(ifc, trims, sameSense), Is.EqualTo(share * Math.PI * 1e6).Within(0.1).Percent);
    }

    [Test]
    public void Trims_are_in_the_unit_of_angle()
    {
        var ifc = new IfcText(file =>
        {
            var radian = file.Add("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)");
            var measure = file.Add($"IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.01745329252),{radian})");
            return $"{file.Add(
                IfcText.Millimetres)},{file.Add($"IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',{measure})")}";
        });
        var gapBackToTheLine = 0.5e6 * Math.Sin(84 * Math.PI / 180);
        Assert.That(
            SectorArea(ifc, "(0.),(6.),.T.", ".T."),
            Is.EqualTo(Math.PI * 1e6 / 60 + gapBackToTheLine).Within(0.1).Percent);
    }

    [Test]
    public void Profiles_are_placed_derived_mirrored_and_composed()
    {
        var ifc = new IfcText();
        var position = ifc.Add($"IFCAXIS2PLACEMENT2D({ifc.Point("1000,0")},{ifc.Direction("0,1")})");
        var upright = ifc.Add($"IFCRECTANGLEPROFILEDEF(.AREA.,$,{position},400,200)");
        var doubling = ifc.Add($"IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$,{ifc.Point("0,50")},2.)");
        var doubled = ifc.Add($"IFCDERIVEDPROFILEDEF(.AREA.,$,{upright},{doubling},$)");
        var mirrored = ifc.Add($"IFCMIRROREDPROFILEDEF(.AREA.,$,{upright},*,$)");
        var body = ifc.BodyOf(ifc.Extrusion(ifc.Add($"IFCCOMPOSITEPROFILEDEF(.AREA.,$,({doubled},{mirrored}),$)")));
        Assert.That(body.Bounds(), Is.EqualTo(new[] { -1100, -350, 0, 2200, 450, 200 }));
        Assert.That(body.Shadow.Area, Is.EqualTo(5 * 80_000));
    }

    private static double SectorArea(IfcText ifc, string trims, string sameSense)
    {
        var circle = ifc.Add($"IFCCIRCLE({ifc.Add($"IFCAXIS2PLACEMENT2D({ifc.Point("0,0")},$)")},1000)");
        trims = trims.Replace("NORTH", ifc.Point("0,1000")).Replace("EAST", ifc.Point("1000,0"));
        var line = ifc.Add($"IFCLINE({ifc.Point("0,0")},{ifc.Add($"IFCVECTOR({ifc.Direction("1,0")},500)")})");
        string[] segments =
        [
            Segment(ifc.Polyline("0,1000 0,0"), ".T."),
            Segment(ifc.Add($"IFCTRIMMEDCURVE({line},(0.),(2.),.T.,.PARAMETER.)"), ".T."),
            Segment(ifc.Add($"IFCTRIMMEDCURVE({circle},{trims},.UNSPECIFIED.)"), sameSense),
        ];
        return ifc.BodyOf(
            ifc.Extrusion(ifc.Profile(ifc.Add($"IFCCOMPOSITECURVE(({string.Join(',', segments)}),.F.)")))).Shadow.Area;

        string Segment(string curve, string sense) => ifc.Add($"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,{sense},{curve})");
    }
}
