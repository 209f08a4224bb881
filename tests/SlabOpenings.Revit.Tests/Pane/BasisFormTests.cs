using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.Tr55;
using SlabOpenings.Core.Model;
using SlabOpenings.Ifc;
using SlabOpenings.Revit.Pane.Basis;

namespace SlabOpenings.Revit.Tests.Pane;

[SetCulture("de-DE")]
internal sealed class BasisFormTests
{
    private static readonly string Frozen = Path.Combine(Folders.Repository, "tests/SlabOpenings.Core.Tests/Basis");

    private static readonly string[] FrozenFiles =
        [.. Directory.GetFiles(Frozen, "*.json").Select(file => Path.GetFileName(file))];

    private static readonly BuildingModel Sample =
        IfcReader.Read([Path.Combine(Folders.Repository, "samples/structure.ifc")], CancellationToken.None);

    private string scratch = "";

    [SetUp]
    public void MakeScratch() => scratch = Directory.CreateTempSubdirectory().FullName;

    [TearDown]
    public void RemoveScratch() => Directory.Delete(scratch, recursive: true);

    [TestCaseSource(nameof(FrozenFiles))]
    public void A_file_with_every_key_is_imported_and_exported_without_loss(string name)
    {
        var form = Form();
        form.Import(Path.Combine(Frozen, name));
        form.Export(Path.Combine(scratch, "out.json"));
        Assert.That(
            File.ReadAllText(Path.Combine(scratch, "out.json")),
            Is.EqualTo(BasisWriter.Write(BasisReader.Read(File.ReadAllText(Path.Combine(Frozen, name)), name))));
    }

    [TestCaseSource(nameof(FrozenFiles))]
    public void Every_value_that_is_shown_can_be_typed_back_in(string name)
    {
        var form = Form();
        form.Import(Path.Combine(Frozen, name));
        var copy = Form();
        foreach (var (from, to) in form.Pages.OfType<RulesPage>().Zip(copy.Pages.OfType<RulesPage>()))
            from.Rules.ToList().ForEach(_ => to.Add.Execute(null));
        foreach (var (from, to) in FieldsOf(form).Zip(FieldsOf(copy)))
            to.Text = from.Text;
        Assert.That(BasisWriter.Write(copy.Finish()!), Is.EqualTo(BasisWriter.Write(form.Finish()!)));
    }

    [Test]
    public void Every_key_has_a_label_and_says_what_holds_without_it()
    {
        var form = Form();
        form.Import(Path.Combine(Frozen, "version-1.json"));
        Assert.That(FieldsOf(form).Where(field => field.Label == field.Key.Name), Is.Empty);
        Assert.That(FieldsOf(form).Where(field => field.Assumed.Length == 0 && field.Key.Name != "note"), Is.Empty);
    }

    [Test]
    public void An_untouched_form_gives_nothing_that_was_not_given()
    {
        var form = Form();
        Assert.That(BasisWriter.Write(form.Finish()!), Is.EqualTo(BasisWriter.Write(DesignBasis.Empty)));
        Assert.That(form.IsChanged, Is.False);
        NewRule(form, "Slabs");
        Assert.That(form.IsChanged);
    }

    [TestCase("2,5", 2.5)]
    [TestCase(" 2.5 ", 2.5)]
    [TestCase("2,125", 2.125)]
    [TestCase("", null)]
    public void A_number_takes_a_decimal_comma_or_point(string typed, double? expected)
    {
        var form = Form();
        NewRule(form, "Slabs")["imposedKnM2"].Text = typed;
        Assert.That(form.Finish()!.Slabs.Single().ImposedKnM2, Is.EqualTo(expected));
    }

    [TestCase("Slabs", "coverMm", "2,5", "Expected a number from 10 to 100.")]
    [TestCase("Slabs", "coverMm", "thirty", "Expected a number from 10 to 100.")]
    [TestCase("Slabs", "coverMm", "NaN", "Expected a number from 10 to 100.")]
    [TestCase("Slabs", "topX", "12/15", "Expected a spacing from 50 to 600 mm.")]
    [TestCase("Slabs", "zone", "0; 0\n900; 0", "A zone needs at least three corners, one to a line.")]
    [TestCase("Slabs", "zone", "0; 0\n900\n0; 900", "Write each corner as x; y, such as 4000; 2500, and not as 900.")]
    [TestCase("Slabs", "zone", "0; 0\n9; 0\n0; 9", "The zone is smaller than 100 by 100 mm; give its corners in mm.")]
    [TestCase("Columns, walls and beams", "permanentKn", "1,500",
        "This can be read in two ways; write 1500, or 1,5000 if those are decimals.")]
    public void A_wrong_value_is_explained_and_stops_saving(string page, string key, string typed, string fault)
    {
        var form = Form();
        var rule = NewRule(form, page);
        NewRule(form, page);
        rule[key].Text = typed;
        Assert.That(rule[key].Fault, Is.EqualTo(fault));
        Assert.That(form.Finish(), Is.Null);
        Assert.That((form.Page as RulesPage)?.Selected, Is.SameAs(rule));
        Assert.That(form.Fault, Is.EqualTo($"Rule 1. {rule[key].Label}: {fault}"));
        rule[key].Text = "";
        Assert.That((rule[key].Fault, form.Fault), Is.EqualTo(("", "")));
    }

    [Test]
    public void Strips_are_typed_one_to_a_line()
    {
        var form = Form();
        Strips(form).Text = "HM; grey; 120; 1,4; 205; 0.0135\r\n\r\nS 60;60;1.2;170;0,016";
        Assert.That(
            form.Finish()!.Strips,
            Is.EqualTo(new CfrpStrip[] { new("HM; grey", 120, 1.4, 205_000, 0.0135), new("S 60", 60, 1.2, 170_000, 0.016) }));
    }

    [TestCase("S; 60; 1.2", "Each line needs 5 values with semicolons between them, unlike S; 60; 1.2.")]
    [TestCase("S; 60; 1.2; 170; 1.6", "Expected a number from 0.003 to 0.03, but found 1.6.")]
    [TestCase("S; 60; ; 170; 0.016", "A strip needs \"thicknessMm\".")]
    public void A_wrong_strip_is_explained_and_stops_saving(string typed, string fault)
    {
        var form = Form();
        Strips(form).Text = typed;
        Assert.That(form.Finish(), Is.Null);
        Assert.That((Strips(form).Fault, form.Page!.Title), Is.EqualTo((fault, "Retrofits")));
    }

    [Test]
    public void Cores_are_typed_as_a_list_and_too_few_are_refused()
    {
        var form = Form();
        var cores = NewRule(form, "Slabs")["coresMpa"];
        cores.Text = "55,7; 48.4";
        Assert.That(cores.Fault, Does.StartWith("Expected a list of at least three strengths"));
        cores.Text = "55,7; 48.4, 50.8 51";
        Assert.That(form.Finish()!.Slabs.Single().CoresMpa!.Results, Is.EqualTo([55.7, 48.4, 50.8, 51]));
    }

    [Test]
    public void Links_are_typed_key_by_key_and_saved_only_when_whole()
    {
        var form = Form();
        var rule = NewRule(form, "Columns, walls and beams");
        Assert.That(rule["system"].Options, Is.EqualTo(["", "links", "studs"]));
        foreach (var (key, text) in new[] { ("diameterMm", "12"), ("legs", "8"), ("perimeters", "3"), ("firstMm", "90") })
            rule[key].Text = text;
        Assert.That((rule.Fault, form.Finish()), Is.EqualTo(("\"spacingMm\" is missing.", default(DesignBasis))));
        rule["spacingMm"].Text = "150";
        Assert.That(
            form.Finish()!.Members.Single().PunchingLinks, Is.EqualTo(new GivenLinks(LinkSystem.Links, 12, 8, 3, 90, 150)));
    }

    [Test]
    public void A_zone_needs_bars_and_nothing_else()
    {
        var form = Form();
        var rule = NewRule(form, "Slabs");
        rule["zone"].Text = "0; 0\r\n1000,5 0\r\n0, 2000\r\n";
        Assert.That((rule["zone"].Fault, rule.Clash), Is.EqualTo(("", "A rule with a zone must give bars.")));
        Assert.That(form.Finish(), Is.Null);
        rule["topX"].Text = "Ø16 @ 100";
        Assert.That(form.Finish()!.Slabs.Single().Zone!.Area, Is.EqualTo(1000.5 * 2000 / 2));
    }

    [Test]
    public void An_empty_field_shows_the_default_or_what_an_earlier_rule_gives()
    {
        var form = Form();
        var (first, second) = (NewRule(form, "Slabs"), NewRule(form, "Slabs"));
        Assert.That(second["imposedKnM2"].Assumed, Is.EqualTo("as modelled, or 3 for category B"));
        first["coverMm"].Text = "25";
        first["category"].Text = "E";
        Assert.That(second["coverMm"].Assumed, Is.EqualTo("25, from rule 1"));
        Assert.That(second["imposedKnM2"].Assumed, Is.EqualTo("as modelled, or 7.5 for category E"));
        first["storey"].Text = "Level 1";
        Assert.That(second["coverMm"].Assumed, Is.EqualTo("25 for some, from rule 1"));
        second["storey"].Text = "Level 2";
        Assert.That(second["coverMm"].Assumed, Is.EqualTo("as modelled, or 30"));
    }

    [Test]
    public void National_values_follow_the_annex()
    {
        var pages = Form().Pages.OfType<SettingsPage>().Select(page => page.Settings).ToList();
        Assert.That(pages[1]["kMaxThin"].Assumed, Is.EqualTo("1.5, recommended"));
        pages[0]["annex"].Text = "czech";
        Assert.That(pages[1]["kMaxThin"].Assumed, Is.EqualTo("1.4, czech"));
    }

    [Test]
    public void A_rule_offers_the_models_levels_and_each_choice_once()
    {
        var rule = NewRule(Form(), "Slabs");
        Assert.That(rule["storey"].Options, Is.SupersetOf(["Level 1", "Level 2"]));
        Assert.That(rule["supports"].Options, Is.EqualTo(["", "monolithic", "pinned"]));
        rule["storey"].Text = "Attic";
        Assert.That(rule.Reach, Does.StartWith("Matches 0 of"));
    }

    [Test]
    public void Rules_are_copied_moved_and_removed()
    {
        var form = Form();
        var page = form.Pages.OfType<RulesPage>().First();
        NewRule(form, "Slabs")["coverMm"].Text = "20";
        NewRule(form, "Slabs")["coverMm"].Text = "40";
        page.MoveUp.Execute(null);
        page.Copy.Execute(null);
        Assert.That(form.Finish()!.Slabs.Select(rule => rule.CoverMm), Is.EqualTo([40, 40, 20]));
        page.Remove.Execute(null);
        Assert.That(form.Finish()!.Slabs.Select(rule => rule.CoverMm), Is.EqualTo([40, 20]));
        Assert.That((page.Selected?.Number, page.MoveDown.CanExecute(null)), Is.EqualTo(("2", false)));
    }

    [TestCase("{ \"formatVersion\": 1, \"slabs\": [{ \"cover\": 25 }] }", "did you mean \"coverMm\"?")]
    [TestCase("{ \"formatVersion\": 1, \"note\": \"Büro\" }", "not UTF-8")]
    [TestCase(null, "there is no such file")]
    public void A_file_that_cannot_be_imported_leaves_the_form_as_it_was(string? text, string cause)
    {
        var path = Path.Combine(scratch, "wrong.json");
        if (text is not null)
            File.WriteAllText(path, text, System.Text.Encoding.Latin1);
        var form = Form();
        NewRule(form, "Slabs")["coverMm"].Text = "20";
        form.Import(path);
        Assert.That(form.Fault, Does.StartWith("wrong.json").And.Contain(cause));
        Assert.That(form.Finish()!.Slabs.Single().CoverMm, Is.EqualTo(20));
    }

    private static BasisForm Form() => new(DesignBasis.Empty, Sample);

    private static Field Strips(BasisForm form) => FieldsOf(form).Single(field => field.Key.Name == "strips");

    private static RuleForm NewRule(BasisForm form, string title)
    {
        var page = form.Pages.OfType<RulesPage>().Single(page => page.Title == title);
        page.Add.Execute(null);
        return page.Selected!;
    }

    private static IEnumerable<Field> FieldsOf(BasisForm form) =>
        form.Pages.OfType<SettingsPage>().Select(page => page.Settings)
            .Concat(form.Pages.OfType<RulesPage>().SelectMany(page => page.Rules)).SelectMany(set => set.Fields);
}
