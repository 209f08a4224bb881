using System.Text.Json.Nodes;
using SlabOpenings.Core;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Reports.Tests.HandOver;

internal sealed class DecisionTests
{
    private static readonly DateTimeOffset Monday = new(2026, 3, 2, 12, 0, 0, TimeSpan.Zero);
    private static readonly BuildingAssessment Sent = House.Build();

    private static readonly BuildingAssessment Moved = Sent.With(
        "riser", result => result with { Opening = result.Opening with { Plan = result.Opening.Plan.Shifted(new Vec(0, -50)) } });

    private static readonly Topic Approved = Answer(Sent.After(), "Approved", day: 0);
    private static readonly string Decided = Sent.Json(Sent.After(null, Approved));

    [Test]
    public void An_approval_and_its_topic_follow_an_opening_to_a_new_id()
    {
        var exported = Sent.With(
            "riser",
            result => result with { Opening = result.Opening with { Element = result.Opening.Element with { Id = "new" } } });

        foreach (var history in new[] { exported.After(Decided), exported.After(null, Approved) })
        {
            Assert.That(history.Approvals["new"].Sentence(), Is.EqualTo("Approved by engineer on 2026-03-02."));
            Assert.That((history.TopicOf("new").Guid, history.TopicOf("new").Status), Is.EqualTo((Approved.Guid, "Approved")));
        }
    }

    [TestCase(HoleFit.NoHole)]
    [TestCase(HoleFit.TooSmall)]
    public void A_service_that_lacks_its_hole_has_a_topic_until_it_has_one_though_it_passes(HoleFit fit)
    {
        var lacking = Served(fit).After();

        Assert.That(Served(HoleFit.Fits).After().TopicOf("pipe"), Is.Null);
        Assert.That(lacking.TopicOf("pipe").Status, Is.EqualTo("Open"));
        Assert.That(Served(HoleFit.Fits).After(Served(fit).Json(lacking)).TopicOf("pipe").Status, Is.EqualTo("Closed"));

        static BuildingAssessment Served(HoleFit fit) => Sent.With("pipe", result => result with
        {
            Verdict = Verdict.Minor,
            Opening = result.Opening with { Services = [new([new Element("p", "P1")], Trade.Piping, "", 0, "Ø100", fit)] },
        });
    }

    [Test]
    public void An_opening_that_is_turned_in_place_is_told()
    {
        var told = Sized(400, 700).After(Sized(700, 400).Json(History.None)).Revisions!.Select(revision => revision.Text);

        Assert.That(told.Where(text => text.Length > 0), Is.EqualTo(new[] { "Turned by 90°." }));

        static BuildingAssessment Sized(double xMm, double yMm) => Sent.With(
            "riser", result => result with { Opening = result.Opening with { Plan = Plan.Rectangle(default, xMm, yMm) } });
    }

    [Test]
    public void An_approval_is_of_what_was_sent_and_lapses_with_a_move()
    {
        foreach (var history in new[] { Moved.After(Decided), Moved.After(null, Approved), Moved.After(Decided, Approved) })
            Assert.That(State(history), Is.EqualTo(("lapsed", "ReOpened")));
    }

    [Test]
    public void A_lapsed_approval_is_renewed_only_by_a_later_reply_on_the_new_state()
    {
        var lapsed = Moved.After(Decided);

        Assert.That(
            State(Moved.After(Moved.Json(lapsed), Answer(lapsed, "Approved", day: 0))), Is.EqualTo(("lapsed", "ReOpened")));
        Assert.That(
            State(Moved.After(Moved.Json(lapsed), Answer(lapsed, "approved", day: 1))), Is.EqualTo(("approved", "approved")));
    }

    [TestCase("Rejected", 1, "rejected", "Rejected")]
    [TestCase("Open", 1, null, "Open")]
    [TestCase("Closed", 1, "approved", "Closed")]
    [TestCase("Rejected", -1, "approved", "Approved")]
    public void The_latest_reply_gives_the_status(string reply, int day, string? decision, string status) =>
        Assert.That(State(Sent.After(Decided, Answer(Sent.After(), reply, day))), Is.EqualTo((decision, status)));

    [Test]
    public void Closing_is_no_approval_and_holds_only_until_the_opening_changes()
    {
        var closed = Sent.After(null, Answer(Sent.After(), "Closed", day: 0));

        Assert.That(State(closed), Is.EqualTo(((string?)null, "Closed")));
        Assert.That(State(Moved.After(Sent.Json(closed))), Is.EqualTo(((string?)null, "ReOpened")));
    }

    [Test]
    public void An_approval_that_names_no_state_does_not_count() =>
        Assert.That(State(Sent.After(null, Approved with { Fingerprint = "" })), Is.EqualTo(("lapsed", "ReOpened")));

    [Test]
    public void Topics_close_when_their_openings_pass_or_go_and_others_are_strays()
    {
        var mended = Sent.WithOnly("riser", result => result with { Verdict = Verdict.Adequate });
        var stray = new Topic(Guid.NewGuid(), "Open", "");

        var history = mended.After(Sent.Json(Sent.After()), stray);

        Assert.That(history.TopicOf("riser").Status, Is.EqualTo("Closed"));
        Assert.That(history.Gone.Select(gone => gone.Topic?.Status).OfType<string>(), Is.EqualTo(new[] { "Closed", "Closed" }));
        Assert.That(history.Strays, Is.EqualTo(new[] { stray }));
    }

    [Test]
    public void The_report_prints_revisions_decisions_comments_and_alternatives()
    {
        var history = Moved.After(Decided, Approved with { Comments = [new(Guid.NewGuid(), "engineer", Monday, "<b>No")] });

        var html = Printed.Write(writer => HtmlReport.Write(Moved, writer, history));

        Assert.That(html, Does.Contain("Moved 50 mm in −y.").And.Contain("Decisions: 1 lapsed."));
        Assert.That(html, Does.Contain("2026-03-02 engineer: </b>&lt;b&gt;No"));
        Assert.That(html, Does.Contain("Instead: </b>Move it east.").And.Contain("<li>There is no room."));
        Assert.That(html.Split("class=\"move\""), Has.Length.EqualTo(3), "an arrow on the plan and one on the sheet");
    }

    [Test]
    public void The_manual_names_every_key_of_topics_decisions_and_revisions()
    {
        var manual = File.ReadAllText(Path.Combine(Folders.Repository, "docs", "reference", "outputs.md"));
        var root = JsonNode.Parse(Moved.Json(Moved.After(Decided)))!;
        var (drain, riser) = (root["openings"]![0]!, root["openings"]![2]!);
        JsonNode?[] parts = [root["revisions"]![0], drain["move"], riser["topic"], riser["approval"]];

        var keys = parts.SelectMany(part => part!.AsObject().Select(member => member.Key));

        Assert.That(keys.Where(key => !manual.Contains($"`{key}`", StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public void Results_from_before_there_were_levels_and_topics_are_compared()
    {
        const string released = """
            { "formatVersion": 1, "sources": [], "openings": [{ "id": "old", "name": "Riser", "storey": "Level 1",
              "centre": { "xMm": 6600.0, "yMm": 6000.0 }, "size": "300 × 400", "verdict": "adequate", "move": null }] }
            """;

        var revision = Sent.After(released).Revisions!.Single(change => change.Before is not null);

        Assert.That(
            (revision.Now!.Id, revision.Text),
            Is.EqualTo(("riser", "Resized from 300 × 400. Was adequate, is now strengthen.")));
    }

    [TestCase("[", "results.json, line 1: the file ends before")]
    [TestCase("""{ "formatVersion": 1 }""", "results.json: this is not the results.json of a check")]
    [TestCase("""{ "formatVersion": 2, "sources": [] }""", "a later release")]
    [TestCase("""{ "formatVersion": 1, "sources": [], "openings": [{ "id": "a" }, { "id": "a" }] }""", "openings[1].id")]
    [TestCase("""{ "formatVersion": 1, "sources": [], "openings": [{ "id": "a", "centre": 1 }] }""", "openings[0].centre")]
    public void Damaged_results_are_refused(string text, string message) =>
        Assert.That(() => Sent.After(text), Throws.TypeOf<BadInputException>().With.Message.Contain(message));

    private static Topic Answer(History sent, string status, int day) =>
        sent.TopicOf("riser") with { Status = status, ModifiedBy = "engineer", ModifiedAt = Monday.AddDays(day) };

    private static (string? Decision, string Status) State(History history) =>
        (history.Approvals.GetValueOrDefault("riser")?.Word, history.TopicOf("riser").Status);
}
