using System.IO.Compression;
using System.Text;
using Newtonsoft.Json.Linq;

namespace SlabOpenings.Cli.Tests;

/// <summary>Models that would take all time, memory or stack, read by the command in a process with little memory.</summary>
[Platform("Linux")]
internal sealed class IfcLimitTests
{
    private const int Megabytes = 450;
    private const string Head = "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\n";

    private readonly List<string> entities = [];
    private string origin = "";
    private string axes = "";

    private string Next => $"#{entities.Count + 1}";

    [SetUp]
    public void StartModel()
    {
        entities.Clear();
        Add($"IFCUNITASSIGNMENT(({Add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")}))");
        origin = Add("IFCCARTESIANPOINT((0,0,0))");
        axes = Add($"IFCAXIS2PLACEMENT3D({origin},$,$)");
    }

    [TestCase(Head, 2_000_000_001, "larger than 2 GB")]
    [TestCase(Head, 1_000_000_000, "not enough memory")]
    [TestCase("\u00D0\u00CF\u0011\u00E0", 3_000_000_000L, "Revit model", TestName = "A_huge_Revit_model_is_refused_unread")]
    public void A_huge_file_is_refused_unread(string start, long length, string cause) => AssertRefused(cause, file =>
    {
        file.Write(Encoding.Latin1.GetBytes(start));
        file.SetLength(length);
    });

    [Test]
    public void A_zip_of_next_to_nothing_is_not_unpacked() => AssertRefused("more than 200 times its size", file =>
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Create);
        using var entry = archive.CreateEntry("a.ifc").Open();
        entry.Write(new byte[100_000_001]);
    });

    [TestCase('(', 1_000_000, "nested more than 32 deep")]
    [TestCase('=', 40_000_000, "expected '('")]
    public void One_character_over_and_over_is_refused(char letter, int count, string cause) =>
        AssertRefused(cause, file => file.Write(Encoding.ASCII.GetBytes($"{Head}#1=IFCSLAB{new string(letter, count)}")));

    [Test]
    public void Endless_kinds_of_entity_are_refused()
    {
        for (var i = 0; i < 10_000; i++)
            Add($"IFC{i}()");
        AssertRefused("more than 10,000 kinds", Save);
    }

    [Test]
    public void An_endless_chain_of_wholes_is_refused()
    {
        Repeated(Element("IFCSLAB", Block()), 20_000, part =>
        {
            var whole = Add("IFCSLAB('',$,$,$,$,$,$,$,$)");
            Add($"IFCRELAGGREGATES('',$,$,$,{whole},({part}))");
            return whole;
        });
        AssertRefused("nested too deeply in other elements", Save);
    }

    [Test]
    public void An_element_past_a_limit_is_referred_and_the_run_goes_on()
    {
        var (block, line) = (Block(), Add($"IFCPOLYLINE(({origin},{origin}))"));
        var points = Add("IFCCARTESIANPOINTLIST2D(((0,0),(2000000,0)))");
        var pivot = Add($"IFCAXIS1PLACEMENT({origin},$)");
        (string Cause, string Id)[] expected =
        [
            ("more than 20,000 solids", Request(Repeated(block, 60, item => Mapped($"{item},{item}")))),
            ("more than 200,000 definitions", Request(Extruded(Repeated(line, 60, curve => Composite(curve, curve))))),
            ("nested too deeply", Request(Repeated(block, 20_000, item => Add($"IFCBOOLEANRESULT(.UNION.,{item},{block})")))),
            ("nested too deeply", Request(Repeated(block, 2000, Mapped))),
            ("nested too deeply", Request(block, Repeated("$", 20_000, outer => Add($"IFCLOCALPLACEMENT({outer},{axes})")))),
            ("in terms of itself", Request(Mapped($"#{entities.Count + 4}"))),
            ("in terms of itself", Request(Extruded(Composite($"#{entities.Count + 2}")))),
            ("more than 2,000,000 corners",
                Request(Extruded(Add($"IFCINDEXEDPOLYCURVE({points},({Times("IFCARCINDEX((1,2,1))", 50_000)}),$)")))),
            ("more than 2,000,000 corners",
                Request(Add($"IFCREVOLVEDAREASOLID({Add("IFCCIRCLEPROFILEDEF(.AREA.,$,$,2.E6)")},$,{pivot},6.28)"))),
            ("more than 4,000,000 values", Request(Add($"IFCTRIANGULATEDFACESET({points},$,$,(({Times("1", 4_000_000)})),$)"))),
            ("an index beyond its list", Request(Add($"IFCTRIANGULATEDFACESET({points},$,$,((1,2,4294967297)),$)"))),
            ("more than 1,000 levels", Request(string.Join(',', Enumerable.Range(0, 1000).Select(Block)))),
            ("meets no slab", Request(block)),
        ];
        using var scratch = new Scratch();

        var run = Check(scratch, Save);

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        var reasons = JObject.Parse(File.ReadAllText(scratch["out/results.json"]))["openings"]!
            .Where(opening => (string?)opening["verdict"] == "refer")
            .ToDictionary(opening => (string)opening["id"]!, opening => (string?)opening["reason"]);
        foreach (var (cause, id) in expected)
            Assert.That(reasons[id], Does.Contain(cause));
    }

    private static void AssertRefused(string cause, Action<Stream> write)
    {
        using var scratch = new Scratch();
        Check(scratch, write).AssertStopped(2, cause);
    }

    private static Run Check(Scratch scratch, Action<Stream> write)
    {
        using (var file = File.Create(scratch["model.ifc"]))
            write(file);
        return Child.WithMemory(Megabytes, "check", scratch["model.ifc"], "--out", scratch["out"]);
    }

    private static string Repeated(string start, int count, Func<string, string> wrap) =>
        Enumerable.Range(0, count).Aggregate(start, (inner, _) => wrap(inner));

    private static string Times(string item, int count) => string.Join(',', Enumerable.Repeat(item, count));

    private void Save(Stream file) =>
        file.Write(Encoding.ASCII.GetBytes($"{Head}{string.Concat(entities)}ENDSEC;END-ISO-10303-21;"));

    private string Add(string entity)
    {
        entities.Add($"{Next}={entity};\n");
        return $"#{entities.Count}";
    }

    private string Block(int levelMm = 0) =>
        Add($"IFCBLOCK({Add($"IFCAXIS2PLACEMENT3D({Add($"IFCCARTESIANPOINT((0,0,{levelMm}))")},$,$)")},100,100,100)");

    private string Body(string items) => Add($"IFCSHAPEREPRESENTATION($,'Body','',({items}))");

    private string Mapped(string items) => Add(
        $"IFCMAPPEDITEM({Add($"IFCREPRESENTATIONMAP({axes},{Body(items)})")},"
        + $"{Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{origin},$,$)")})");

    private string Composite(params string[] curves)
    {
        var segments = curves.Select(curve => Add($"IFCCOMPOSITECURVESEGMENT($,.T.,{curve})"));
        return Add($"IFCCOMPOSITECURVE(({string.Join(',', segments)}),.F.)");
    }

    private string Extruded(string curve) => Add(
        $"IFCEXTRUDEDAREASOLID({Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})")},$,{Add("IFCDIRECTION((0,0,1))")},100)");

    private string Request(string items, string placement = "$") => Element("IFCOPENINGELEMENT", items, placement);

    /// <summary>Its GlobalId is its reference.</summary>
    private string Element(string type, string items, string placement = "$")
    {
        var shape = Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({Body(items)}))");
        return Add($"{type}('{Next}',$,$,$,$,{placement},{shape},$,$)");
    }
}
