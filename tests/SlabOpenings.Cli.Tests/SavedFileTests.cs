using System.Text;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core;
using SlabOpenings.Reports;

namespace SlabOpenings.Cli.Tests;

/// <summary>Files as editors, Windows and trackers save them: the same result, or the place and the cause.</summary>
internal sealed class SavedFileTests
{
    private const string Section =
        "{ \"name\": \"Příčel ığ\",\r\n\"thicknessMm\": 220, \"dMm\": 190, \"bars\": \"Ø10/125\", \"fckMpa\": 30 }";

    private static readonly string Topic = Replies.Printed(Replies.Read(Replies.Bcf(Replies.Markup)).Single());

    [Test]
    public void Every_form_of_Unicode_gives_the_same_answer(
        [Values("utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE")] string encoding, [Values("", "\uFEFF")] string mark)
    {
        var run = Calc(Encoding.GetEncoding(encoding).GetBytes(mark + Section));

        Assert.That(run, Is.EqualTo(Calc(Encoding.UTF8.GetBytes(Section))));
        Assert.That((string?)JObject.Parse(run.Output)["name"], Is.EqualTo("Příčel ığ"));
    }

    [TestCase(1250)]
    [TestCase(1254)]
    public void A_code_page_is_not_guessed(int page) =>
        Calc(CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(Section))
            .AssertStopped(2, "in.json, line 1: this is not UTF-8 text");

    [Test]
    public void Half_a_letter_is_refused() =>
        Calc(Encoding.Unicode.GetBytes(Section)[..^1]).AssertStopped(2, "in.json, line 2: the text is damaged");

    [Test]
    public void A_workbook_is_called_one() => Calc(Replies.Zip(("xl/workbook.xml", []))).AssertStopped(2, "an Office file");

    [TestCase("<Markup>", "\uFEFF<Markup xmlns='urn:tracker'><!-- saved again -->", "utf-8")]
    [TestCase("<Markup>", "\uFEFF<?xml version='1.0' encoding='UTF-16'?><Markup>", "utf-16")]
    [TestCase("<Markup>", "<?xml version='1.0' encoding='ISO-8859-1'?><Markup>", "latin1")]
    [TestCase("\n", "\r\n", "utf-8")]
    [TestCase("TopicStatus", "topicstatus", "utf-8")]
    [TestCase("Comment", "COMMENT", "utf-8")]
    [TestCase("state: 1 ", "state: 9 x y z 9. Checked state:\n 1\u00A0", "utf-8")]
    public void A_topic_that_is_saved_another_way_is_the_same(string from, string to, string encoding)
    {
        var bcf = Replies.Bcf(Replies.Markup.Replace(from, to, StringComparison.Ordinal), Encoding.GetEncoding(encoding));

        Assert.That(Replies.Printed(Replies.Read(bcf).Single()), Is.EqualTo(Topic).And.Contain("mark07 Ø16"));
    }

    [Test]
    public void What_a_Mac_adds_to_an_archive_is_passed_over() => Assert.That(
        Replies.Read(Replies.Zip(
            ($"job/{Replies.Folder}/markup.bcf", Encoding.UTF8.GetBytes(Replies.Markup)),
            ($"__MACOSX/job/{Replies.Folder}/._markup.bcf", [0, 5]))),
        Has.Count.EqualTo(1));

    [TestCase("2026-03-04T09:30:00+01:00", "04.03.2026 09:30", "its ModifiedDate is not a date with its year first")]
    [TestCase("TopicStatus", "TopicStatu", "it has TopicStatu in place of TopicStatus")]
    [TestCase(" TopicStatus", "> TopicStatus", "lies outside")]
    [TestCase("Ø", "&", "the topic cannot be read")]
    public void A_topic_that_could_be_misread_is_refused(string from, string to, string cause) =>
        AssertRefused(Replies.Markup.Replace(from, to, StringComparison.Ordinal), cause);

    [Test]
    public void A_topic_cannot_bring_in_another_file()
    {
        using var scratch = new Scratch();
        var doctype = $"<!DOCTYPE Markup [<!ENTITY other SYSTEM '{new Uri(scratch.Write("other.txt", "words"))}'>]>";

        AssertRefused(doctype + Replies.Markup.Replace("mark07", "&other;", StringComparison.Ordinal), "it has a DOCTYPE");
    }

    [TestCase("<a>", 100_000, "nested more than 64 deep")]
    [TestCase("<a/>", 510_000, "more than 500,000 tags")]
    public void An_outsize_topic_is_refused(string tag, int count, string cause) =>
        AssertRefused($"<Markup>{new StringBuilder().Insert(0, tag, count)}", cause);

    [Test]
    public void Earlier_results_may_have_comments_trailing_commas_and_other_letter_case()
    {
        var edited = Replies.Results.Replace("\"approval\"", "// kept\r\n\"Approval\"", StringComparison.Ordinal)[..^1] + ",}";

        Assert.That(EarlierResults.Read(edited, "results.json").Decisions.Single().By, Is.EqualTo("mark12"));
    }

    [TestCase("\"approval\"", "\"aproval\"", "line 7, openings[0].aproval: unknown key; did you mean \"approval\"?")]
    [TestCase("\"by\": \"mark12\"", "\"decision\": \"approved\"", "line 7, openings[0].approval.decision: this key is given")]
    [TestCase("approval", "ap\\roval", "line 7")]
    [TestCase("[{ \"demand\": 3 }]", "new A(1) 3", "line 3")]
    [TestCase("100.5", "NaN", "line 3, openings[0].centre.xMm: expected a number")]
    [TestCase("\"mark14\" } }] }", "\"mark14\" } }] } {}", "line 7: not valid JSON")]
    public void Earlier_results_that_could_be_misread_are_refused(string from, string to, string message) => Assert.That(
        () => EarlierResults.Read(Replies.Results.Replace(from, to, StringComparison.Ordinal), "results.json"),
        Throws.TypeOf<BadInputException>().With.Message.StartWith($"results.json, {message}"));

    [TestCase("results.json")]
    [TestCase("openings.bcf")]
    public void Damaged_output_that_may_hold_replies_is_not_written_over(string name)
    {
        using var scratch = new Scratch();
        var (topics, results) = (Replies.Bcf(Replies.Markup[..^1]), Encoding.UTF8.GetBytes(Replies.Results[..^1]));
        File.WriteAllBytes(scratch[name], name == "openings.bcf" ? topics : results);

        Run.Of("check", Run.Sample("requests.ifc"), "--out", scratch.Folder).AssertStopped(2, "It may hold replies");

        Assert.That(scratch.Contents.Keys, Is.EqualTo([name]));
    }

    private static void AssertRefused(string markup, string cause) => Assert.That(
        () => Replies.Read(Replies.Bcf(markup)),
        Throws.TypeOf<BadInputException>()
            .With.Message.StartWith($"replies.bcf, {Replies.Folder}/markup.bcf: ").And.Message.Contain(cause));

    private static Run Calc(byte[] file)
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["in.json"], file);
        return Run.Of("calc", "section", scratch["in.json"]);
    }
}
