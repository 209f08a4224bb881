using System.Globalization;
using System.Text.RegularExpressions;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Reports.Tests;

internal sealed class HtmlReportTests
{
    private static readonly BuildingAssessment House = new Example().Build();

    [Test]
    public void Both_reports_are_the_same_in_every_culture()
    {
        var expected = House.Html() + House.Json();
        var culture = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture =
                new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
            var house = new Example().Build();
            Assert.That(house.Html() + house.Json(), Is.EqualTo(expected));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Test]
    public void Map_coordinates_do_not_reach_the_drawings()
    {
        var numbers = Regex.Matches(new Example(new Vec(7.4e8, -1.05e9)).Build().Html(), " d=\"([^\"]*)\"")
            .SelectMany(path => Regex.Matches(path.Groups[1].Value, "[0-9.]+"))
            .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture)).ToList();
        Assert.That(numbers, Is.Not.Empty.And.All.LessThan(2000));
    }

    [Test]
    public void A_check_that_barely_fails_prints_as_failing()
    {
        var html = House.WithOnly("pipe", result => result with { Checks = [Example.Bending(80.01, 80)] }).Html();
        Assert.That(html, Does.Contain("""<b class="fails">1.01</b><td><strong>fails""").And.Not.Contain(">1.00<"));
    }

    [Test]
    public void A_remedy_that_does_not_suffice_is_not_offered()
    {
        var html = House.WithOnly("duct", result => result with
        {
            Verdict = Verdict.Relocate,
            Remedies = [result.Remedies[0] with { Checks = [Example.Bending(100, 90)] }],
        }).Html();
        Assert.That(html, Does.Contain("This does not suffice.").And.Not.Contain("Reinforcement to add"));
    }

    [Test]
    public void A_floor_says_when_it_fails_without_the_openings()
    {
        var floor = House.Floors[0];
        var failing = floor.Supports[0] with { Punching = floor.Supports[0].Punching! with { UtilisationBefore = 1.1 } };
        Assert.That(House.Html(), Does.Not.Contain("Punching fails at"));
        Assert.That((House with { Floors = [floor with { Supports = [failing] }] }).Html(), Does.Contain("fails at 1 support"));
    }

    [Test]
    public void A_floor_with_nothing_under_check_has_each_moment_map_once()
    {
        var result = House.Floors[0];
        var html = (House with { Floors = [result with { Floor = result.Floor with { Openings = [] } }] }).Html();
        Assert.That(Regex.Count(html, "data:image/png"), Is.EqualTo(4));
    }

    [Test]
    public void A_distant_check_is_named_and_does_not_shrink_the_sketch()
    {
        var distant = Example.Bending(20, 80) with { Section = new Segment(new Vec(17000, 1000), new Vec(17000, 1600)) };
        var html = House.WithOnly("pipe", result => result with { Checks = [distant] }).Html();
        Assert.That(html, Does.Contain("Far from the opening: C1").And.Contain("from (17000, 1000) to (17000, 1600)"));
    }

    [Test]
    public void A_building_with_nothing_in_it_still_has_a_report() =>
        Assert.That(
            new BuildingAssessment("", ["empty.ifc"], [], [], [], [], []).Html(),
            Does.Contain("<h1>empty.ifc</h1>").And.Contain("no openings"));

    [Test]
    public void A_small_opening_among_many_takes_under_ten_kilobytes() =>
        Assert.That(new Example(Sleeves: 200).Build().Html(), Has.Length.LessThan(200 * 10_000));
}
