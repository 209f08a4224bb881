using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Tests.Basis;

internal sealed class BasisReaderTests
{
    [Test]
    [SetCulture("tr-TR")]
    public void Comments_trailing_commas_a_byte_order_mark_and_letter_case_are_forgiven()
    {
        var basis = Read("\uFEFF// Job 12\r\n{ \"FORMATVERSION\": 1, \"Combination\": \"6.10A/B\", /* a */ \"slabs\": [ // b\r\n"
            + "{ \"IMPOSEDKNM2\": /* c */ 2.5, \"supports\": \"FIXED\", "
            + "\"concrete\": \"c 30/37\", \"category\": \"b\", }, ], } // end");

        var rule = basis.Slabs.Single();
        Assert.That(
            (basis.Combination, rule.ImposedKnM2, rule.Supports, rule.Concrete, rule.Category),
            Is.EqualTo((CombinationRule.Twin, 2.5, Fixity.Monolithic, new ConcreteClass(30, 37), UseCategory.B)));
        Assert.That(rule.Place, Is.EqualTo("line 3, slabs[0]"));
    }

    [Test]
    public void Null_and_empty_groups_give_nothing()
    {
        var basis = Read("""{ "formatVersion": 1, "annex": null, "nationalValues": { "xi": null }, "slabs": null }""");

        Assert.That(basis, Is.EqualTo(DesignBasis.Empty with { Source = "basis.json" }));
    }

    [Test]
    public void A_single_value_overrides_the_annex_wherever_it_stands()
    {
        var basis = Read("""{ "nationalValues": { "kMaxThin": 1.3 }, "annex": "czech", "formatVersion": 1 }""");

        Assert.That(basis.National, Is.EqualTo(NationalValues.Czech with { KMaxThin = 1.3 }));
    }

    [Test]
    public void A_name_that_looks_like_a_date_stays_text() =>
        Assert.That(ReadSlab("""  "match": { "name": "2025-03-01T00:00:00Z" }""").Match.Name, Is.EqualTo("2025-03-01T00:00:00Z"));

    [TestCase("16/100", 16, 100)]
    [TestCase("Ø16 @ 100", 16, 100)]
    [TestCase("H16-100", 16, 100)]
    [TestCase("H16\u2011100", 16, 100)]
    [TestCase("H16\u2212100", 16, 100)]
    [TestCase("T12@200 c/c", 12, 200)]
    [TestCase("ø 5,5 á 150 mm", 5.5, 150)]
    [TestCase("ø16 á 100", 16, 100)]
    [TestCase("Ø16\u00A0c/c\u00A0100", 16, 100)]
    [TestCase("ø16c100", 16, 100)]
    [TestCase("T16 K100", 16, 100)]
    [TestCase("HA16 e=10 cm", 16, 100)]
    [TestCase("FI 16 co 12,5 CM", 16, 125)]
    [TestCase("%%C16mm–100 crs", 16, 100)]
    [TestCase("5 Ø12/m", 12, 200)]
    [TestCase("None", 0, 0)]
    public void Bars_are_read_as_on_drawings(string text, double diameterMm, double spacingMm) =>
        Assert.That(
            ReadSlab($$"""  "bars": { "topX": "{{text}}" }""").Bars[BarLayer.TopX],
            Is.EqualTo(new Bars(diameterMm, spacingMm)));

    [Test]
    public void A_class_is_read_in_any_notation_that_has_one_meaning(
        [Values("C 25/30", "c25-30", "C25_30", "RC25/30", "\u042125/30", "HA-25", " ha 25 ")] string text) =>
        Assert.That(ReadSlab($"\"concrete\": \"{text}\"").Concrete, Is.EqualTo(new ConcreteClass(25, 30)));

    [TestCase("2,5", 2.5)]
    [TestCase("0,125", 0.125)]
    [TestCase("−22,5", -22.5)]
    [TestCase("1,2500", 1.25)]
    [TestCase("1.05e01", 10.5)]
    public void A_decimal_comma_that_has_one_meaning_is_read(string number, double expected) =>
        Assert.That(ReadSlab($"\"xAxisDeg\": {number}, \"coverMm\": 25").XAxisDeg, Is.EqualTo(expected));

    [Test]
    public void Capitals_are_forgiven_in_words_but_text_is_left_as_it_is()
    {
        var rule = ReadSlab("""/* it's "so */ "analyse": TRUE, "note": "True: 2,5 \" // −1", "coverMm": Null""");

        Assert.That((rule.Analyse, rule.Note), Is.EqualTo((true, "True: 2,5 \" // −1")));
    }

    [TestCase("\"cover\": 25", ".cover", "did you mean \"coverMm\"?")]
    [TestCase("\"analyze\": true", ".analyze", "did you mean \"analyse\"?")]
    [TestCase("\"match\": { \"story\": \"1\" }", ".match.story", "did you mean \"storey\"?")]
    [TestCase("\"match\": { \"level\": \"1\" }", ".match.level", "the keys here are id, name, type, storey")]
    [TestCase("\"coverMm\": 25, \"CoverMm\": 30", ".CoverMm", "given twice")]
    [TestCase("\"coverMm\": \"25\"", ".coverMm", "expected a number from 10 to 100, but found \"25\"")]
    [TestCase("\"coverMm\": 0.025", ".coverMm", "from 10 to 100")]
    [TestCase("\"coverMm\": NaN", ".coverMm", "from 10 to 100")]
    [TestCase("\"coverMm\": 100000000000000000000000", ".coverMm", "from 10 to 100")]
    [TestCase("\"xAxisDeg\": 045", ".xAxisDeg", "leading zero")]
    [TestCase("\"imposedKnM2\": 1,250", ".imposedKnM2", "1,250 can be read in two ways; write 1250, or 1.250 for decimals")]
    [TestCase("\"moduleXMm\": 1.250,5", ".moduleXMm", "nothing between its thousands")]
    [TestCase("\"moduleXMm\": 1 250", ".moduleXMm", "nothing between its thousands")]
    [TestCase("\"coresMpa\": [20,25, 21,25, 22,25]", ".coresMpa[0]", "write decimals with a point")]
    [TestCase("\"coverMm\": 42, 3", ".coverMm", "with a decimal point")]
    [TestCase("\"coverMm\": \"42,3\"", ".coverMm", "without quotes")]
    [TestCase("\"coverMm\": 25 mm", ".coverMm", "without its unit")]
    [TestCase("\"note\": \"C:\\jobs\"", ".note", "backslash")]
    [TestCase("# Level 1", "", "with //")]
    [TestCase("\"concrete\": \"B35\"", ".concrete", "\"C28/35\" if it is the strength of a cube, or \"C35/45\"")]
    [TestCase("\"concrete\": \"C30\"", ".concrete", "\"C25/30\" if it is the strength of a cube, or \"C30/37\"")]
    [TestCase("\"concrete\": \"LC30/37\"", ".concrete", "expected one of")]
    [TestCase("\"concrete\": \"C30/37 XD3\"", ".concrete", "expected one of")]
    [TestCase("\"bars\": { \"topX\": \"Ø16/15\" }", ".bars.topX", "a spacing from 50")]
    [TestCase("\"bars\": { \"topX\": \"2Ø16/150\" }", ".bars.topX", "diameter/spacing")]
    [TestCase("\"bars\": { \"topX\": \"R16/150\" }", ".bars.topX", "diameter/spacing")]
    [TestCase("\"bars\": { \"topX\": \"0Ø16/m\" }", ".bars.topX", "a spacing from 50")]
    [TestCase("\"imposedKnM2\": -1", ".imposedKnM2", "from 0 to 100")]
    [TestCase("\"coverMm\": 25 \"fykMpa\": 500", ".coverMm", "not valid JSON")]
    [TestCase("\"concrete\": C30/37", ".concrete", "text in quotes")]
    [TestCase("\"supports\": fixed", ".supports", "text in quotes")]
    [TestCase("\"bars\": { \"topX\": 12/150 }", ".bars.topX", "text in quotes")]
    [TestCase("\"concrete\": “C30/37”", ".concrete", "straight quotes")]
    [TestCase("\"redistribution\": 0.69", ".redistribution", "from 0.7 to 1")]
    [TestCase("\"fykMpa\": 235", ".fykMpa", "from 400 to 600")]
    [TestCase("\"analyse\": \"yes\"", ".analyse", "true or false")]
    [TestCase("\"concrete\": \"C30/35\"", ".concrete", "\"C30/37\"")]
    [TestCase("\"supports\": \"hinged\"", ".supports", "one of \"monolithic\", \"pinned\", but")]
    [TestCase("\"match\": \"Level 1\"", ".match", "keys and values")]
    [TestCase("\"match\": { \"storey\": 1 }", ".match.storey", "text in quotes")]
    [TestCase("\"bars\": { \"topX\": \"A393\" }", ".bars.topX", "diameter/spacing")]
    [TestCase("\"bars\": { \"topX\": \"150/12\" }", ".bars.topX", "a diameter from 4 to 40")]
    [TestCase("\"bars\": { \"topX\": \"8/30\" }", ".bars.topX", "a spacing from 50")]
    [TestCase("\"bars\": { \"topX\": \"32/50\" }", ".bars.topX", "clear gap")]
    [TestCase("\"zone\": [[0, 0], [900, 0]]", ".zone", "three corners")]
    [TestCase("\"zone\": [[0, 0], [900, 0], [900]]", ".zone[2]", "[x, y]")]
    [TestCase("\"zone\": [[0, 0], [900, 900], [900, 0], [0, 900]]", ".zone", "itself at (450, 450)")]
    [TestCase("\"zone\": [[0, 0], [6, 0], [6, 6]]", ".zone", "in mm")]
    [TestCase("\"zone\": [[0, 0], [900, 0], [0, 900]]", "", "must give bars")]
    [TestCase("\"zone\": [[0, 0], [900, 0], [0, 900]], \"imposedKnM2\": 5", "", "only bars")]
    [SetCulture("cs-CZ")]
    public void A_wrong_rule_is_refused_with_line_path_and_cause(string keys, string path, string cause) =>
        Assert.That(
            () => ReadSlab(keys),
            Throws.TypeOf<BadInputException>()
                .With.Message.StartWith($"basis.json, line 2, slabs[0]{path}: ").And.Message.Contain(cause));

    [TestCase("", "line 1: the file is empty")]
    [TestCase("[]", "line 1: expected a design basis")]
    [TestCase("ISO-10303-21;", "line 1: not valid JSON")]
    [TestCase("{}", "line 1: a design basis needs \"formatVersion\": 1")]
    [TestCase("{ \"formatVersion\": null }", "line 1, formatVersion: expected 1")]
    [TestCase("{ \"tendons\": [], \"formatVersion\": 2 }", "line 1, formatVersion: this basis is for a newer release")]
    [TestCase("{ \"formatVersion\": 1,\n\"slabs\": [", "line 2, slabs: the file ends before")]
    [TestCase("{ \"formatVersion\": 1 }\n{}", "line 2: not valid JSON")]
    [TestCase("{ \"formatVersion\": 1, \"slabs\": {} }", "line 1, slabs: expected a list")]
    [TestCase("{ \"formatVersion\": 1, \"slabs\": [null] }", "line 1, slabs[0]: expected keys")]
    [TestCase("{ \"formatVersion\": 1, \"combination\": 6.10 }", "line 1, combination: expected one of \"6.10\"")]
    public void A_wrong_file_is_refused(string text, string message) =>
        Assert.That(() => Read(text), Throws.TypeOf<BadInputException>().With.Message.StartWith($"basis.json, {message}"));

    [Test]
    public void A_file_cut_short_anywhere_is_refused()
    {
        var text = File.ReadAllText(Path.Combine(Folders.Repository, "tests", "cases", "one-way", "basis-a.json")).TrimEnd();

        foreach (var length in Enumerable.Range(0, text.Length))
            Assert.That(() => Read(text[..length]), Throws.TypeOf<BadInputException>(), text[..length]);
    }

    private static DesignBasis Read(string text) => BasisReader.Read(text, "basis.json");

    private static SlabRule ReadSlab(string keys) =>
        Read($"{{ \"formatVersion\": 1,\n\"slabs\": [{{ {keys} }}] }}").Slabs.Single();
}
