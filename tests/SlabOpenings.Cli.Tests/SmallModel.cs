using static System.FormattableString;

namespace SlabOpenings.Cli.Tests;

/// <summary>An IFC file of one square slab between two walls, with a hole. It is quick to check.</summary>
internal static class SmallModel
{
    public const string Basis = """
        { "formatVersion": 1, "combination": "6.10ab", "meshScale": 2,
          "slabs": [{ "match": { "name": "IŞIK*" }, "finishesKnM2": 1.25, "imposedKnM2": 7.5, "supports": "PINNED",
                      "bars": { "bottomX": "8/150", "bottomY": "6/125", "topX": "8/150", "topY": "6/125" } }] }
        """;

    public static string Ifc(double sideMm = 4000, double thicknessMm = 300) => $"""
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION((''),'2;1');
        FILE_NAME('small.ifc','2026-01-01T00:00:00',(''),(''),'','','');
        FILE_SCHEMA(('IFC4'));
        ENDSEC;
        DATA;
        #1=IFCCARTESIANPOINT((0.,0.,0.));
        #2=IFCAXIS2PLACEMENT3D(#1,$,$);
        #3=IFCDIRECTION((0.,0.,1.));
        #4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#2,$);
        #5=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #6=IFCUNITASSIGNMENT((#5));
        #7=IFCPROJECT('{Id(7)}',$,'Small',$,$,$,$,(#4),#6);
        {Box(100, "SLAB", @"I\X2\015E\X0\IK slab", (sideMm / 2, sideMm / 2, 3000), (sideMm, sideMm, thicknessMm))}
        {Box(200, "WALL", "Inner wall", (100, sideMm / 2, 0), (200, sideMm, 3000))}
        {Box(300, "WALL", "Chimney wall", (sideMm - 100, sideMm / 2, 0), (200, sideMm, 3000))}
        {Box(400, "OPENINGELEMENT", "Lift", (2000.5, 1900.5, 2900), (900, 1300, 600))}
        #8=IFCRELVOIDSELEMENT('{Id(8)}',$,$,$,#100,#400);
        #9=IFCMATERIAL('CAST IN SITU B35',$,$);
        #10=IFCRELASSOCIATESMATERIAL('{Id(10)}',$,$,$,(#100,#200,#300),#9);
        ENDSEC;
        END-ISO-10303-21;

        """;

    private static string Id(int number) => Invariant($"{number:D22}");

    private static string Box(
        int id, string kind, string name, (double X, double Y, double Z) foot, (double X, double Y, double Z) size) =>
        Invariant($"""
        #{id + 1}=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{size.X:0.0},{size.Y:0.0});
        #{id + 2}=IFCEXTRUDEDAREASOLID(#{id + 1},#2,#3,{size.Z:0.0});
        #{id + 3}=IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',(#{id + 2}));
        #{id + 4}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{id + 3}));
        #{id + 5}=IFCCARTESIANPOINT(({foot.X:0.0},{foot.Y:0.0},{foot.Z:0.0}));
        #{id + 6}=IFCAXIS2PLACEMENT3D(#{id + 5},$,$);
        #{id + 7}=IFCLOCALPLACEMENT($,#{id + 6});
        #{id}=IFC{kind}('{Id(id)}',$,'{name}',$,$,#{id + 7},#{id + 4},$,$);
        """);
}
