using SlabOpenings.Cli.Display;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using Spectre.Console;

namespace SlabOpenings.Cli.Tests;

internal sealed class SummaryTests
{
    private static readonly BuildingAssessment Nothing = new("", [], [], [], [], [], []);

    [Test]
    public void An_opening_shows_what_a_coordinator_needs()
    {
        var duct = Result("Duct", Verdict.Strengthen, "Punching fails.") with
        {
            Size = "800 × 500",
            Checks = [CheckAt(1.002)],
            Remedies = [new Remedy("punching-reinforcement", "24 links", [], [CheckAt(0.9)])],
            ToConfirm = ["the bars"],
        };

        Assert.That(Printed(Nothing with { Openings = [duct] }), Does.StartWith("""
            strengthen  Duct
                        Level 1, 800 × 500, utilisation 1.01, provisional
                        Punching fails.
                        Add: 24 links

            """).And.Contain("1 opening: 1 strengthen.").And.Contain("1 provisional verdict"));
    }

    [Test]
    public void A_remedy_that_does_not_suffice_is_not_offered()
    {
        var duct = Result("Duct", Verdict.Relocate, "Too close.") with
        {
            Remedies = [new Remedy("punching-reinforcement", "24 links", [], [CheckAt(1.2)])],
        };

        Assert.That(Printed(Nothing with { Openings = [duct] }), Does.Not.Contain("24 links"));
    }

    [Test]
    public void Referrals_in_a_row_give_their_reason_once()
    {
        var printed = Printed(Nothing with
        {
            Openings =
            [
                Result("A", Verdict.Refer, "Planks."), Result("B", Verdict.Refer, "Planks."),
                Result("C", Verdict.Refer, "Timber."),
            ],
        });

        Assert.That(printed, Does.Match(@"(?s)Planks\..*For the same reason\..*Timber\.").And.Not.Match(@"(?s)Planks.*Planks"));
    }

    [Test]
    public void A_thousand_of_everything_fit_a_few_screens_of_80_columns()
    {
        var many = Enumerable.Range(0, 1000).ToList();
        var sentence = string.Concat(Enumerable.Repeat("A sentence that needs wrapping. ", 4));
        var assessment = Nothing with
        {
            Openings = [.. many.Select(i => Result(new string('x', 500), i < 3 ? Verdict.Relocate : Verdict.Minor, sentence))],
            Slabs = [.. many.Select(i => Skipped($"Slab {i}", $"Reason {i % 10}."))],
            Notices = [.. many.Select(i => new Notice($"a.ifc #{i}", sentence))],
        };

        var printed = Printed(assessment);

        Assert.That(printed.Split('\n'), Has.Length.LessThan(200).And.All.Length.AtMost(80).And.None.EndWith(" "));
        Assert.That(printed, Does.Contain("1000 openings: 3 relocate, 997 minor.").And.Contain("980 more openings"));
        Assert.That(printed, Does.Contain("Slab 0 and 99 more: Reason 0.").And.Contain("995 more"));
        Assert.That(printed, Does.Contain("No slab could be analysed"));
    }

    [Test]
    public void Names_are_never_markup_or_control_codes()
    {
        const string Name = "[red]A[/] :smile: {0}\e[2J\r\n\u009B\u202EB";
        var assessment = Nothing with
        {
            Openings = [Result(Name, Verdict.Refer, Name)],
            Slabs = [Skipped(Name, "Timber.")],
            Notices = [new Notice(Name, "Unread.")],
        };

        var printed = Printed(assessment);

        Assert.That(printed.Split("[red]A[/] :smile: {0} [2J B"), Has.Length.EqualTo(5));
        Assert.That(printed.Where(char.IsControl), Has.All.EqualTo('\n'));
    }

    [Test]
    public void On_a_terminal_plain_text_keeps_the_terminals_own_colours()
    {
        var text = new StringWriter { NewLine = "\n" };
        var terminal = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = AnsiSupport.Yes,
            ColorSystem = ColorSystemSupport.EightBit,
        });
        terminal.Profile.Width = 80;

        Summary.Write(Nothing with { Openings = [Result("Duct", Verdict.Relocate, "Too close.")] }, new Screen(terminal));

        var lines = text.ToString().Split('\n');
        Assert.That(lines[0], Does.Match(@"\e\[[\d;]+mrelocate"));
        Assert.That(lines[1..], Has.None.Match(@"\e"));
    }

    [Test]
    public void Existing_openings_are_only_counted() =>
        Assert.That(
            Printed(Nothing with { Openings = [Result("Stair", null, "")] }),
            Does.Contain("1 existing opening").And.Not.Contain("Stair"));

    private static string Printed(BuildingAssessment assessment)
    {
        var text = new StringWriter { NewLine = "\n" };
        Summary.Write(assessment, Screen.Of(text, isRedirected: true));
        return text.ToString();
    }

    private static OpeningResult Result(string name, Verdict? verdict, string reason) => new(
        new Opening(new Element("id", name, Storey: "Level 1"), null, Plan.Empty, OpeningForm.Request, default), verdict, reason);

    private static SlabResult Skipped(string name, string reason) =>
        new(new SurveyedSlab(new Element(name, name), Plan.Empty, 0, 0), null, reason);

    private static Check CheckAt(double utilisation) => new("punching", "Punching", utilisation, 1, "MPa", "6.4.4", []);
}
