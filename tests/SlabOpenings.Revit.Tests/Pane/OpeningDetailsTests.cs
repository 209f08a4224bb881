using CommunityToolkit.Mvvm.Input;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports;
using SlabOpenings.Reports.Tests;
using SlabOpenings.Revit.Pane;

namespace SlabOpenings.Revit.Tests.Pane;

[SetCulture("de-DE")]
internal sealed class OpeningDetailsTests
{
    [Test]
    public void Verdicts_have_the_colours_of_the_report()
    {
        var styles = File.ReadAllText(Path.Combine(Folders.Repository, "src/SlabOpenings.Reports/Assets/report.css"));
        foreach (var look in VerdictStyle.WorstFirst.Select(VerdictLook.Of))
        {
            var rule = $".{VerdictStyle.Status(look.Verdict)} {{ --verdict: {look.Colour}; --tint: {look.Tint}; }}";
            Assert.That(styles, Does.Contain(rule));
        }
    }

    [Test]
    public void Figures_read_as_in_the_report_and_a_failure_never_rounds_to_one()
    {
        var details = DetailsOf(Results.Riser, Results.Duct);
        var check = details.Checks.Single();
        Assert.That((check.Before.Text, check.After.Text, check.After.Fails), Is.EqualTo(("0.50", "1.01", true)));
        Assert.That(check.Figures, Is.EqualTo("100.1 against 100 kNm/m · 6.1"));
        Assert.That(
            details.Remedies[0].Sets[0].ToString(), Is.EqualTo("A · 4 Ø12 edge bars · 1400 mm · Both faces, along X"));
        Assert.That(details.JudgedWith, Is.EqualTo(["No. 2, Air duct"]));
        Assert.That(new Ratio(double.NaN).Fails);
    }

    [Test]
    public void Bars_that_do_not_suffice_are_neither_drawn_nor_offered()
    {
        var details = DetailsOf(Results.Drain with { Remedies = [Results.Bars(1.2)] });
        Assert.That((details.HasRebar, details.Remedies[0].Heading), Is.EqualTo((false, "Reinforcement tried")));
        Assert.That(details.Remedies[0].Sketch, Is.Null);
    }

    [Test]
    public void No_bars_are_offered_for_hardened_concrete()
    {
        var core = Results.Of("core", "Core", Verdict.Adequate, Stage.Cut) with { Remedies = [Results.Bars(0.9)] };
        Assert.That(DetailsOf(core).HasRebar, Is.False);
    }

    [Test]
    public void The_sketches_show_the_perimeter_with_its_lost_part_and_the_marked_bars()
    {
        var figure = new PunchingFigure(
            Plan.Box(-900, 0, -500, 400), new Vec(-700, 200), Plan.Line(new(new(-1300, -400), new(-1300, 800))),
            Plan.Line(new(new(-100, 0), new(-100, 400))), [], 2000, 0.6);
        var details = DetailsOf(Results.Riser with { Checks = [Results.Bending(1.1) with { Punching = figure }] });
        Assert.That(
            details.Sketch!.Key.Select(ink => ink.Name),
            Is.EqualTo(["This opening", "Control perimeter, 1200 mm", "Lost to openings, 400 mm"]));
        var bars = details.Remedies[0].Sketch!;
        Assert.That(bars.Key.Select(ink => ink.Name), Is.EqualTo(["This opening", "Edge bars"]));
        Assert.That(bars.Marks.Select(mark => mark.Text), Is.EqualTo(["A"]));
    }

    [Test]
    public void Retrofits_are_compared_and_only_another_that_suffices_is_offered()
    {
        var details = DetailsOf(Retrofits.For(Results.Duct));
        Assert.That(
            details.Retrofits.Select(line => (line.Title, line.Utilisation.Text, line.IsBuilt, line.IsOffered, line.Failure)),
            Is.EqualTo(
            [
                ("CFRP strips", "0.90", true, false, ""),
                ("Concrete overlay", "0.80", false, true, ""),
                ("Steel plates", "1.10", false, false, "Does not suffice. Bending fails at 1.10."),
                ("Steel beams", "", false, false, "Not workable. No support is near."),
            ]));
        Assert.That(
            details.Retrofits[1].Facts,
            Is.EqualTo("About 2\u00a0200 EUR · adds 0.3 kN · takes 4 mm of headroom · fire protection: none"));
        Assert.That(details.NoWorks.Single(), Does.Contain("1.45 kN/m²"));
        Assert.That((details.Coring.Count, details.Warnings.Count, details.Detailing.Count), Is.EqualTo((1, 1, 1)));
    }

    [Test]
    public void The_retrofit_to_build_is_sketched_and_listed()
    {
        var card = DetailsOf(Retrofits.For(Results.Duct)).Remedies.Single();
        Assert.That(
            card.Sketch!.Key.Select(ink => ink.Name),
            Is.EqualTo(["This opening", "CFRP strips underneath", "CFRP strips on top"]));
        Assert.That(card.Sketch.Marks.Select(mark => mark.Text), Is.EqualTo(["A", "B"]));
        Assert.That(card.Sets[0].ToString(), Is.EqualTo("A · 2 no. CFRP strip 50 × 1.2 · 3000 mm · Underneath, along X"));
    }

    [TestCase(0)]
    [TestCase(5e9)]
    public void The_sketch_is_to_scale_wherever_the_building_stands(double east)
    {
        // With 700 mm around it, this opening takes 1980 mm of the paper's 198 free pixels.
        var sketch = DetailsOf(Results.Of("a", "A", Verdict.Minor, plan: Plan.Box(east, 0, east + 1000, 580))).Sketch!;
        Assert.That(sketch.Layers.Single().Path, Is.EqualTo("F1 M140,144 L140,86 L240,86 L240,144 L140,144 Z"));
        Assert.That(sketch.Scale, Is.EqualTo("0.5 m"));
        Assert.That(sketch.ScaleWidth, Is.EqualTo(50).Within(1e-6));
    }

    [Test]
    public void An_opening_without_a_shape_has_no_sketch() =>
        Assert.That(DetailsOf(Results.Of("flue", "Flue", Verdict.Refer, plan: Plan.Empty)).Sketch, Is.Null);

    private static OpeningDetails DetailsOf(params OpeningResult[] results)
    {
        var list = new OpeningList();
        list.Load(Results.Building(results), null);
        return new OpeningDetails(list.All[0], list.All, new RelayCommand(() => { }));
    }
}
