using System.Text.Json;
using System.Text.Json.Nodes;
using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Reports.Tests;

internal sealed class ResultsJsonTests
{
    private static readonly BuildingAssessment House = new Example().Build();

    [Test]
    public void Slabs_have_their_status_size_and_load()
    {
        var slabs = Parse(House)["slabs"]!;
        AssertJson(slabs, """
            [{ "id": "slab", "name": "Floor 250", "storey": "Level 1", "status": "analysed", "reason": null,
               "system": "solid", "systemAssumed": false,
               "thicknessMm": 250, "areaM2": 216, "loadKn": 3000, "reactionKn": 3000 },
             { "id": "landing", "name": "Landing", "storey": "Level 1", "status": "skipped",
                 "reason": "A landing is not analysed.", "system": null, "systemAssumed": null,
               "thicknessMm": 160, "areaM2": 3, "loadKn": null, "reactionKn": null }]
            """);
    }

    [Test]
    public void A_slab_in_two_floors_carries_the_load_of_both()
    {
        var second = House.Floors[0] with { LoadKn = 500, ReactionKn = 499 };
        var slab = Parse(House with { Floors = [House.Floors[0], second] })["slabs"]![0]!;
        Assert.That(((double)slab["loadKn"]!, (double)slab["reactionKn"]!), Is.EqualTo((3500.0, 3499.0)));
    }

    [Test]
    public void A_column_has_its_perimeters_and_a_beam_has_no_reaction()
    {
        var supports = Parse(House)["supports"]!;
        AssertJson(supports[0]!["punching"], """
            { "model": "en2004", "perimeterMm": 7000, "perimeterBeforeMm": 8000, "resistanceMpa": 0.6,
                "utilisation": 1.25, "utilisationBefore": 0.95 }
            """);
        AssertJson(supports[3], """
            { "id": "beam", "slabId": "slab", "name": "Edge beam", "kind": "beam", "reactionKn": null, "punching": null }
            """);
    }

    [Test]
    public void An_opening_has_its_checks_and_remedies()
    {
        var duct = House.WithOnly(
            "duct", result => result with { Remedies = [result.Remedies[0] with { Bars = [result.Remedies[0].Bars[0]] }] });
        AssertJson(Parse(duct)["openings"]![0], """
            { "id": "duct", "slabId": "slab", "name": "Air duct", "storey": "Level 1", "centre": { "xMm": 9000, "yMm": 3000 },
              "levelMm": 3000,
              "size": "", "directionDeg": 0, "beam": null, "fit": null, "services": [], "stages": [], "instructions": [],
              "stage": "planned", "verdict": "adequate", "reason": "Every check passes.", "provisional": false,
              "toConfirm": [], "notChecked": ["vibration", "fire"], "stripRule": null, "judgedWith": ["riser"],
              "utilisation": 0.9,
              "checks": [{ "kind": "bending-bottom-x", "title": "Bending, bottom X", "demand": 72, "resistance": 80,
                           "unit": "kNm/m", "utilisation": 0.9, "utilisationBefore": 0.5, "clause": "6.1" }],
              "remedies": [{ "kind": "trimming-bars", "summary": "Edge bars", "utilisation": 0.8, "failure": null, "chosen": true,
                "parts": [], "quantities": [], "cost": null, "currency": null, "addedWeightKn": null, "lostHeadroomMm": null,
                "fireProtection": null, "orderOfWork": [],
                "bars": [{ "mark": "A", "role": "replacement", "face": "bottom", "diameterMm": 12, "count": 4,
                           "lengthMm": 1400, "anchorageMm": 500, "position": "along X, at 75 mm" }],
                "checks": [{ "kind": "bending-bottom-x", "title": "Bending, bottom X", "demand": 72, "resistance": 90,
                             "unit": "kNm/m", "utilisation": 0.8, "utilisationBefore": 0.5, "clause": "6.1" }] }],
              "detailing": [], "noWorks": null, "coring": null, "warnings": [], "topic": null, "approval": null,
              "move": null, "noMove": null, "alternatives": [], "riserIds": [] }
            """);
    }

    [Test]
    public void Openings_keep_their_order_and_an_existing_one_has_no_verdict() =>
        Assert.That(
            Parse(House)["openings"]!.AsArray().Select(opening => (string?)opening!["verdict"]),
            Is.EqualTo(new[] { "relocate", "refer", "strengthen", "adequate", "minor", null }));

    [TestCase(80.0001, 80, 1.001)]
    [TestCase(80, 80, 1)]
    [TestCase(10, 0, 999)]
    [TestCase(double.NaN, 80, 999)]
    [TestCase(double.PositiveInfinity, 80, 999)]
    public void A_check_that_does_not_pass_is_a_number_above_one(double demand, double resistance, double expected)
    {
        var pipe = House.WithOnly("pipe", result => result with { Checks = [Example.Bending(demand, resistance)] });
        var opening = Parse(pipe)["openings"]![0]!;
        Assert.That((double)opening["utilisation"]!, Is.EqualTo(expected));
        Assert.That((double)opening["checks"]![0]!["utilisation"]!, Is.EqualTo(expected));
        Assert.That(opening["checks"]![0]!["demand"]?.GetValueKind(), Is.Not.EqualTo(JsonValueKind.String));
    }

    [Test]
    public void Any_name_comes_back_as_it_was_but_for_half_a_surrogate_pair()
    {
        const string suffix = " \"\\\n\0</script> Příčka 𝛾 ";
        Assert.That(
            (string?)Parse(new Example(Suffix: suffix + '\ud800').Build())["name"], Is.EqualTo($"Test house{suffix}\ufffd"));
    }

    [Test]
    public void The_manual_describes_every_key()
    {
        var manual = File.ReadAllText(Path.Combine(Folders.Repository, "docs", "reference", "outputs.md"));
        var keys = Keys(Parse(House)).Union(Keys(Parse(new Example().Cut())));
        Assert.That(keys.Where(key => !manual.Contains($"`{key}`", StringComparison.Ordinal)), Is.Empty);
    }

    private static IEnumerable<string> Keys(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Keys(member.Value).Prepend(member.Key)),
        JsonArray items => items.SelectMany(Keys),
        _ => [],
    };

    private static JsonNode Parse(BuildingAssessment assessment) => JsonNode.Parse(assessment.Json())!;

    private static void AssertJson(JsonNode? actual, string expected) =>
        Assert.That(JsonNode.DeepEquals(actual, JsonNode.Parse(expected)), actual?.ToJsonString());
}
