using System.Text;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Ifc.Tests;

/// <summary>Writes a small IFC file. Each method adds entities and returns the reference to the last.</summary>
internal sealed class IfcText
{
    public const string Millimetres = "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)";

    private readonly List<string> lines = [];

    /// <summary>A project in millimetres, unless a function writes other units.</summary>
    public IfcText(Func<IfcText, string>? units = null)
    {
        var assignment = Add($"IFCUNITASSIGNMENT(({units?.Invoke(this) ?? Add(Millimetres)}))");
        Add($"IFCPROJECT('project',$,'Project',$,$,$,$,$,{assignment})");
    }

    /// <summary>The reference that the next entity will get.</summary>
    public string Next => $"#{lines.Count + 1}";

    public static BuildingModel Read(params IfcText[] files) =>
        Read([.. files.Select(file => Encoding.UTF8.GetBytes(file.ToString()))]);

    /// <summary>Reads the contents as 1.ifc, 2.ifc and so on.</summary>
    public static BuildingModel Read(params byte[][] files)
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            List<string> paths = [.. files.Select((_, i) => Path.Combine(folder.FullName, $"{i + 1}.ifc"))];
            foreach (var (path, content) in paths.Zip(files))
                File.WriteAllBytes(path, content);
            return IfcReader.Read(paths, CancellationToken.None);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public static BuildingModel Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    public static Structure Idealise(BuildingModel model) => Idealiser.Idealise(model, DesignBasis.Empty, CancellationToken.None);

    public BuildingModel Read() => Read(this);

    public Structure Idealise() => Idealise(Read());

    /// <summary>The body of a slab that is made of these items.</summary>
    public Body BodyOf(string items, string placement = "$")
    {
        Product("IFCSLAB", items, placement: placement);
        var model = Read();
        Assert.That(model.Unread, Is.Empty);
        return model.Slabs.Single().Body;
    }

    public string Add(string entity)
    {
        lines.Add($"{Next}={entity};");
        return $"#{lines.Count}";
    }

    public string Point(string coordinates) => Add($"IFCCARTESIANPOINT(({coordinates}))");

    public string Direction(string? ratios) => ratios is null ? "$" : Add($"IFCDIRECTION(({ratios}))");

    public string Axes(string origin = "0,0,0", string? z = null, string? x = null) =>
        Add($"IFCAXIS2PLACEMENT3D({Point(origin)},{Direction(z)},{Direction(x)})");

    public string Placement(string axes, string parent = "$") => Add($"IFCLOCALPLACEMENT({parent},{axes})");

    /// <summary>A line through corners such as <c>0,0 100,0 0,100</c>.</summary>
    public string Polyline(string corners) => Add($"IFCPOLYLINE(({Points(corners)}))");

    public string Points(string corners) => string.Join(',', corners.Split(' ').Select(Point));

    public string Profile(string curve) => Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})");

    public string Extrusion(string profile, int depth = 200, string axes = "$", string direction = "0,0,1") =>
        Add($"IFCEXTRUDEDAREASOLID({profile},{axes},{Direction(direction)},{depth})");

    /// <summary>A box from its lowest corner.</summary>
    public string Box(int width = 4000, int depth = 3000, int height = 200, string at = "0,0,0") =>
        Extrusion(Profile(Polyline($"0,0 {width},0 {width},{depth} 0,{depth} 0,0")), height, Axes(at));

    /// <summary>A closed mesh of flat faces, each given by its corners such as <c>0,0,0 100,0,0 0,100,0</c>.</summary>
    public string Brep(IEnumerable<string> faces)
    {
        var bounds = faces.Select(face => Add($"IFCFACEOUTERBOUND({Add($"IFCPOLYLOOP(({Points(face)}))")},.T.)"));
        var shell = Add($"IFCCLOSEDSHELL(({string.Join(',', bounds.Select(bound => Add($"IFCFACE(({bound}))")))}))");
        return Add($"IFCFACETEDBREP({shell})");
    }

    public string Mapped(string items, string origin = "0,0,0", string scale = "$")
    {
        var map = Add($"IFCREPRESENTATIONMAP({Axes()},{Representation(items)})");
        return Add($"IFCMAPPEDITEM({map},{Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{Point(origin)},{scale},$)")})");
    }

    /// <summary>Six columns that carry a slab of 12 x 8 m whose soffit is at zero.</summary>
    public void Columns(string placement = "$")
    {
        for (var i = 0; i < 6; i++)
            Product("IFCCOLUMN", Box(400, 400, 3000, $"{300 + 5500 * (i / 2)},{300 + 7000 * (i % 2)},-3000"), "", placement);
    }

    public string Request(string items, string placement = "$", string name = "") =>
        Product("IFCBUILDINGELEMENTPROXY", items, name, placement, ".PROVISIONFORVOID.");

    public string Representation(string items, string name = "Body") => Add($"IFCSHAPEREPRESENTATION($,'{name}','',({items}))");

    public string Shape(string representations) => Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({representations}))");

    /// <summary>An element whose GlobalId is its reference unless one is given. It has no body without items.</summary>
    public string Product(
        string type, string? items, string name = "", string placement = "$",
        string predefined = "$", string objectType = "", string? id = null)
    {
        var shape = items is null ? "$" : Shape(Representation(items));
        return Add($"{type}('{id ?? Next}',$,'{name}',$,'{objectType}',{placement},{shape},$,{predefined})");
    }

    public string Relate(string relation, string first, string second) => Add($"IFCREL{relation}('',$,$,$,{first},{second})");

    public string Opening(string host, string? items)
    {
        var opening = Product("IFCOPENINGELEMENT", items);
        Relate("VOIDSELEMENT", host, opening);
        return opening;
    }

    public string PropertySet(string name, string property, string value) =>
        Add($"IFCPROPERTYSET('',$,'{name}',$,({Add($"IFCPROPERTYSINGLEVALUE('{property}',$,{value},$)")}))");

    public override string ToString() =>
        "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n"
        + $"{string.Join('\n', lines)}\nENDSEC;\nEND-ISO-10303-21;\n";
}
