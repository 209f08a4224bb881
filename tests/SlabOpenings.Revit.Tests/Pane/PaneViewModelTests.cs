using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Tests;
using SlabOpenings.Revit.Pane;

namespace SlabOpenings.Revit.Tests.Pane;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class PaneViewModelTests
{
    private static readonly PaneState Checked = new() { Document = "House", Assessment = Results.House() };
    private static readonly RunProgress Halfway = new("Checking Level 1", 1, 2);

    private readonly RecordingHost host = new();
    private readonly PaneViewModel pane;

    public PaneViewModelTests()
    {
        pane = new PaneViewModel(host);
        pane.Show(Checked);
    }

    private IEnumerable<string> Listed => pane.Openings.Rows.Select(row => row.Id);

    [Test]
    public void Without_openings_it_says_what_to_do()
    {
        Assert.That(pane.Guidance, Is.Null);
        pane.Show(new PaneState());
        Assert.That((pane.Guidance?.Heading, pane.CheckModel.CanExecute(null)), Is.EqualTo(("No project is open", false)));
        pane.Show(new PaneState { Document = "House" });
        Assert.That((pane.Guidance?.Heading, pane.CheckModel.CanExecute(null)), Is.EqualTo(("Not checked yet", true)));
        Assert.That(pane.Details, Is.Null);
        pane.Show(Checked with { Assessment = Results.Building() });
        Assert.That(pane.Guidance?.Heading, Is.EqualTo("No floors were found"));
    }

    [Test]
    public void A_running_check_can_be_cancelled_but_not_started_again()
    {
        pane.Cancel.Execute(null);
        pane.CheckView.Execute(null);
        pane.Show(Checked with { Progress = Halfway });
        pane.CheckModel.Execute(null);
        pane.Cancel.Execute(null);
        Assert.That(host.Requests, Is.EqualTo(["check View", "cancel"]));
        Assert.That((pane.Activity, pane.Progress), Is.EqualTo(("Checking Level 1", 0.5)));
    }

    [Test]
    public void Counts_filter_the_list_and_the_filter_survives_a_check()
    {
        Assert.That(pane.Openings.Counts.Select(count => count.Count), Is.EqualTo(["✕ 1", "▲ 1", "✓ 1", "1"]));
        pane.Openings.Counts[1].IsOn = pane.Openings.Counts[2].IsOn = true;
        pane.Show(Checked with { Assessment = Results.House() });
        Assert.That(Listed, Is.EqualTo(["riser", "duct"]));
        Assert.That(pane.Openings.Tally, Is.EqualTo("2 of 4"));
        pane.Openings.ShowAll.Execute(null);
        Assert.That(Listed, Is.EqualTo(["drain", "riser", "duct", "stair"]));
    }

    [Test]
    public void A_filter_for_a_verdict_that_is_gone_hides_nothing()
    {
        pane.Openings.Counts[0].IsOn = true;
        pane.Show(Checked with { Assessment = Results.Building(Results.Duct) });
        Assert.That(Listed, Is.EqualTo(["duct"]));
    }

    [TestCase("STOUPACKA", "riser")]
    [TestCase("duct  level", "duct")]
    [TestCase("provisional", "riser")]
    [TestCase("3", "duct")]
    [TestCase("duct stair", "")]
    public void Every_word_of_a_search_must_occur(string search, string found)
    {
        pane.Openings.Search = search;
        Assert.That(string.Join(" ", Listed), Is.EqualTo(found));
    }

    [Test]
    public void The_selection_survives_a_check_that_changes_the_order()
    {
        Select("duct");

        // As a list box does when it gets new rows.
        pane.Openings.PropertyChanged += (_, change) =>
        {
            if (change.PropertyName == nameof(OpeningList.Rows))
                pane.Openings.Selected = null;
        };
        pane.Show(Checked with { Assessment = null, Progress = Halfway });
        pane.Show(Checked with { Assessment = Results.Building(Results.Drain, Results.Duct with { Verdict = Verdict.Refer }) });
        Assert.That((pane.Details?.Row.Id, pane.Details?.Row.Look.Word), Is.EqualTo(("duct", "Refer")));
    }

    [Test]
    public void Progress_and_decisions_leave_the_list_where_it_is()
    {
        var (rows, details) = (pane.Openings.Rows, pane.Details);
        pane.Show(Decided("drain", "") with { Progress = Halfway });
        Assert.That(pane.Openings.Rows, Is.SameAs(rows));
        Assert.That(pane.Details, Is.SameAs(details));
        Assert.That(rows[0].Decision, Is.EqualTo("Approved"));
    }

    [Test]
    public void Nothing_is_decided_placed_or_reported_while_stale_or_running()
    {
        Select("riser");
        pane.Comment = " Fine. ";
        foreach (var state in new[] { Checked with { IsStale = true }, Checked with { Progress = Halfway }, Checked })
        {
            pane.Show(state);
            Assert.That(pane.Hindrance.Length == 0, Is.EqualTo(state == Checked));
            pane.Approve.Execute(null);
            pane.Reject.Execute(null);
            pane.PlaceRebar.Execute(null);
            pane.OpenReport.Execute(null);
        }

        Assert.That(host.Requests, Is.EqualTo(["Approved riser: Fine.", "Rejected riser: Fine.", "rebar riser", "report"]));
    }

    [Test]
    public void An_existing_opening_can_only_be_zoomed_to()
    {
        Select("stair");
        pane.Approve.Execute(null);
        pane.PlaceRebar.Execute(null);
        pane.ZoomTo.Execute(null);
        Assert.That(host.Requests, Is.EqualTo(["zoom stair"]));
    }

    [Test]
    public void A_comment_stays_with_its_opening_until_it_is_stored()
    {
        pane.Comment = "Move it.";
        Select("duct");
        Assert.That(pane.Comment, Is.Empty);
        Select("drain");
        pane.Show(Checked with { Messages = ["The model is read-only."] });
        Assert.That(pane.Comment, Is.EqualTo("Move it."));
        pane.Show(Decided("drain", "Move it."));
        Assert.That(pane.Comment, Is.Empty);
    }

    [Test]
    public void Another_project_starts_without_the_search_and_the_comments()
    {
        pane.Comment = "Move it.";
        pane.Openings.Search = "drain";
        pane.Show(Checked with { Document = "Copy of house" });
        Assert.That((pane.Comment, Listed.Count()), Is.EqualTo(("", 4)));
    }

    [Test]
    public void A_lapsed_decision_says_so_and_still_names_who_made_it()
    {
        pane.Show(Decided("drain", "Fine.", lapsed: true));
        var row = pane.Details!.Row;
        Assert.That((row.Decision, row.DecisionComment), Is.EqualTo(("Lapsed", "“Fine.”")));
        Assert.That(row.DecidedBy, Does.StartWith("Approved by engineer on 4 Mar 2026, 09:30. This no longer holds"));
    }

    [Test]
    public void A_retrofit_can_be_chosen_if_it_suffices_and_the_results_are_current()
    {
        var state = Checked with { Assessment = Results.Building(Retrofits.For(Results.Duct)) };
        pane.Show(state with { IsStale = true });
        var choose = pane.Details!.Retrofits[1].Choose;
        choose.Execute("overlay");
        Assert.That((choose.CanExecute("overlay"), host.Requests.Count), Is.EqualTo((false, 0)));

        pane.Show(state);
        choose.Execute("steel-plates");
        choose.Execute("overlay");
        Assert.That(host.Requests, Is.EqualTo(["choose duct: overlay"]));
    }

    [Test]
    public void A_slab_that_was_not_checked_is_among_the_notices()
    {
        var planks = new SurveyedSlab(new Element("s", "Planks"), Plan.Empty, 200, 0);
        var assessment = Results.House() with
        {
            Slabs = [new SlabResult(planks, null, "It is precast.")],
            Notices = [new Notice("Services", "The link is not loaded.")],
        };
        pane.Show(Checked with { Assessment = assessment });
        Assert.That(
            pane.Notices, Is.EqualTo(["Services: The link is not loaded.", "Slab Planks was not checked. It is precast."]));
    }

    private static PaneState Decided(string id, string comment, bool lapsed = false)
    {
        var at = new DateTimeOffset(new DateTime(2026, 3, 4, 9, 30, 0, DateTimeKind.Local));
        var status = new ApprovalStatus(new Approval(id, Decision.Approved, "engineer", at, comment, ""), lapsed);
        return Checked with { Approvals = new Dictionary<string, ApprovalStatus> { [id] = status } };
    }

    private void Select(string id) => pane.Openings.Selected = pane.Openings.Rows.Single(row => row.Id == id);

    [Test]
    public void Of_the_alternatives_only_a_move_can_be_applied()
    {
        var drain = Results.Drain with { FloorId = "floor" };
        var move = new Alternative(AlternativeKind.Move, Plan.Box(900, 0, 1300, 400), new(900, 0), Verdict.Minor, 0.5, "Go.");
        var found = Results.Building(drain with { Alternatives = [move, move with { Kind = AlternativeKind.Shrink }] });
        pane.Show(Checked with { Assessment = found });
        var lines = pane.Details!.WayOut!.Lines;
        Assert.That(lines.Select(line => line.IsOffered), Is.EqualTo([true, false]));
        Assert.That(pane.Details.Sketch!.Key, Does.Contain(SketchInk.Suggested));
        lines[0].Apply.Execute(lines[0].Shift);
        pane.Show(Checked with { Assessment = found, IsStale = true });
        lines[0].Apply.Execute(lines[0].Shift);
        Assert.That(host.Requests, Is.EqualTo(["move drain by (900, 0)"]));
    }

    [Test]
    public void A_map_needs_a_size()
    {
        pane.MapForm.Size = "600";
        pane.Map.Execute(null);
        Assert.That(pane.MapForm.Fault, Does.Contain("600x400"));
        (pane.MapForm.Size, pane.MapForm.IsCut) = ("d200", true);
        pane.Map.Execute(null);
        Assert.That((host.Requests.Single(), pane.MapForm.Fault), Is.EqualTo(("map Ø200 Cut", "")));
    }

    private sealed class RecordingHost : IPaneHost
    {
        public List<string> Requests { get; } = [];

        public void Check(CheckScope scope) => Requests.Add($"check {scope}");

        public void SwitchLive() => Requests.Add("live");

        public void Cancel() => Requests.Add("cancel");

        public void ZoomTo(string openingId) => Requests.Add($"zoom {openingId}");

        public void Decide(string openingId, Decision decision, string comment) =>
            Requests.Add($"{decision} {openingId}: {comment}");

        public void PlaceRebar(string openingId) => Requests.Add($"rebar {openingId}");

        public void Choose(string openingId, string kind) => Requests.Add($"choose {openingId}: {kind}");

        public void TryHere(string openingId) => Requests.Add($"try {openingId}");

        public void ApplyMove(string openingId, Vec shift) => Requests.Add($"move {openingId} by {shift}");

        public void Cut(string openingId) => Requests.Add($"cut {openingId}");

        public void Map(MapRequest request) => Requests.Add($"map {request.Size} {request.Stage}");

        public void HandOver() => Requests.Add("hand over");

        public void ReadReplies() => Requests.Add("read");

        public void OpenReport() => Requests.Add("report");
    }
}
