using System.Text;
using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.HandOver;
using SlabOpenings.Reports.HandOver.Dxf;
using SlabOpenings.Reports.Maps;

namespace SlabOpenings.Reports.Tests.HandOver;

internal sealed class DrawingTests
{
    private const string Audit = """
        drawing = ezdxf.readfile(path)
        audit, space = drawing.audit(), drawing.modelspace()
        print(len(audit.errors), len(audit.fixes))

        """;

    private static readonly BuildingAssessment Assessment = House.Build().With("duct", result => Retrofits.For(result, ""));

    private static readonly Atlas Atlas = new(
        "<b>",
        ["house.ifc"],
        [
            new(Assessment.Floors[0].Floor, new MapRequest(600, 400, false, Stage.Cut), 90,
                Plan.Box(0, 0, 9000, 12000), Plan.Box(9000, 0, 15000, 12000), Plan.Box(15000, 0, 18000, 12000))
            {
                IsProvisional = true,
            },
        ],
        Assessment.Grid,
        [],
        []);

    private static byte[] FloorPlan =>
        House.Bytes(stream =>
            DxfPlan.Write(Assessment, Assessment.Floors[0], new Register(Assessment), stream, CancellationToken.None));

    [Test]
    public void A_plan_has_its_layers_and_escapes_what_CAD_would_interpret()
    {
        var text = Encoding.Latin1.GetString(FloorPlan);

        Assert.That(text, Does.Contain(@"1. =1+1 <b> \U+017E %%%%%%c ^ J Ø200: RELOCATE").And.EndWith("EOF\r\n"));
        Assert.That(text, Does.Contain("SO-BARS-LINKS").And.Contain("SO-RETROFIT-").And.Contain("SO-SUGGESTED-MOVES"));
    }

    [Test]
    public void A_recess_is_labelled_with_its_depth_once()
    {
        var house = House.Build().WithOnly("duct", result =>
        {
            var recess = result.Opening with { Recess = new(50, FromTop: true) };
            return result with { Opening = recess, Size = InputLines.Size(recess) };
        });

        var text = Encoding.Latin1.GetString(
            House.Bytes(stream => DxfPlan.Write(house, house.Floors[0], new Register(house), stream, default)));

        Assert.That(text, Does.Contain("recess 400"));
        Assert.That(text.Split("50 deep"), Has.Length.EqualTo(2));
    }

    [Test]
    public void A_round_recess_is_drawn_as_a_circle()
    {
        Assert.That(Circles(Plan.Circle(new Vec(3000, 3000), 400)), Is.EqualTo(Circles(Plan.Box(2800, 2800, 3200, 3200)) + 1));

        static int Circles(Geometry plan)
        {
            var house = House.Build().WithOnly("duct", result =>
            {
                var recess = result.Opening with { Plan = plan, Recess = new(50, FromTop: true) };
                return result with { Opening = recess, Size = InputLines.Size(recess) };
            });
            var bytes = House.Bytes(stream => DxfPlan.Write(house, house.Floors[0], new Register(house), stream, default));
            return Encoding.Latin1.GetString(bytes).Split("\r\nCIRCLE\r\n").Length;
        }
    }

    [Test]
    public void Ezdxf_finds_a_plan_sound_and_measures_its_dimensions()
    {
        const string script = "print(*sorted({round(each.get_measurement()) for each in space.query('DIMENSION')}))";

        // The sizes are 200, 400 and the pipe's 50; the centres lie 100, 600 and 3000 off the grid.
        Assert.That(Checker.Python("ezdxf", Audit + script, FloorPlan), Is.EqualTo(new[] { "0 0", "50 100 200 400 600 3000" }));
    }

    [Test]
    public void The_sizes_of_two_pipes_side_by_side_stand_in_different_rows()
    {
        const string script =
            "print(len({each.dxf.text_midpoint.y for each in space.query('DIMENSION') if each.dxf.text != '<>'}))";
        var pipe = House.Build().Openings.Single(result => result.Opening.Element.Id == "pipe");
        var pair = Assessment with { Openings = [At("flow", 3000), At("return", 3120)] };
        var plan = House.Bytes(stream => DxfPlan.Write(pair, pair.Floors[0], new Register(pair), stream, default));

        Assert.That(Checker.Python("ezdxf", Audit + script, plan), Is.EqualTo(new[] { "0 0", "2" }));

        OpeningResult At(string id, double xMm) => pipe with
        {
            Opening = pipe.Opening with { Element = new(id, id), Plan = Plan.Circle(new Vec(xMm, 3000), 80) },
            Size = "Ø80",
        };
    }

    [Test]
    public void Ezdxf_finds_a_map_sound_and_each_zone_on_its_layer()
    {
        const string script = """
            for zone in 'FREE', 'NEEDS-WORKS', 'KEEP-OUT':
                print(*[round(max(at.x for at in ring.points())) for ring in space.query(f'POLYLINE[layer=="SO-MAP-{zone}"]')])
            """;

        Assert.That(
            Checker.Python("ezdxf", Audit + script, House.Bytes(Atlas.Drawings[0].Write)),
            Is.EqualTo(new[] { "0 0", "9000", "15000", "18000" }));
    }

    [Test]
    public void A_map_tells_its_shares_its_rule_and_that_it_is_provisional()
    {
        var html = Printed.Write(writer => MapPage.Write(Atlas, writer));
        var floor = JsonNode.Parse(Printed.Write(writer => MapJson.Write(Atlas, writer)))!["floors"]![0]!;
        var sample = Atlas.Maps[0].Sample(gapMm: 100).EnvelopeInternal;

        Assert.That(html, Does.Contain("CENTRE").And.Contain("Provisional:").And.Contain("33\u00a0%").And.Not.Contain("<b>"));
        Assert.That(((double)floor["freeM2"]!, (double)floor["keepOutM2"]!, (string?)floor["drawing"]),
            Is.EqualTo((108, 36, "map-level-1.dxf")));
        Assert.That(new[] { sample.Width, sample.Height, sample.MaxY }, Is.EqualTo(new[] { 400, 600, -100 }).Within(1e-6));
    }

    [Test]
    public void Floors_get_file_names_of_their_own()
    {
        var name = HandOverFile.DrawingNames("");
        string[] floors = ["Level 1", "LEVEL/1", "Level -1", "../..", "2.NP Přízemí"];

        Assert.That(
            floors.Select(floor => name(Assessment.Floors[0].Floor with { Name = floor })),
            Is.EqualTo(new[] { "level-1.dxf", "level-1-2.dxf", "level-minus-1.dxf", "floor.dxf", "2-np-přízemí.dxf" }));
    }
}
