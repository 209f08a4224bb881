using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Assessment;

[Parallelizable(ParallelScope.All)]
internal sealed class RemedyTests
{
    private static readonly Bars Light = new(8, 200);

    [Test]
    public void Trimming_replaces_every_interrupted_bar_and_stays_in_the_concrete()
    {
        var hole = Plan.Rectangle(new Vec(2500, 4000), 1000, 1500);
        var result = Mockup.OneWay(8000, 0, 5000)
            .WithBars(new(12, 150), new(10, 200), Light, Light)
            .Request("hole", hole)
            .Opening();
        var remedy = result.Remedies.Single();
        Assert.That((result.Verdict, remedy.Kind), Is.EqualTo((Verdict.Strengthen, "trimming-bars")));
        Assert.That(remedy.Utilisation, Is.LessThanOrEqualTo(1));
        Assert.That(
            remedy.Bars.Select(set => set.Role),
            Is.SupersetOf([BarRole.Replacement, BarRole.Edge, BarRole.Diagonal, BarRole.UBar]));

        var main = remedy.Bars.Single(set =>
            set is { Role: BarRole.Replacement, Face: BarFace.Bottom } && Math.Abs(set.Lines[0].Direction.X) > 0.9);
        Assert.That(main.Count * Bars.AreaOfOne(main.DiameterMm), Is.InRange(1130, 1360));
        Assert.That(main.LengthMm, Is.GreaterThanOrEqualTo(1000 + 2 * 36 * main.DiameterMm));
        Assert.That(remedy.Bars.Single(set => set.Role == BarRole.UBar).AnchorageMm, Is.GreaterThanOrEqualTo(2 * 200));

        var concrete = Plan.Box(-100, 0, 5100, 8000).Minus(hole).Grown(-24);
        Assert.That(remedy.Bars.SelectMany(set => set.Lines).Where(line => !concrete.Covers(Plan.Line(line))), Is.Empty);
    }

    [Test]
    public void A_round_hole_and_a_notch_are_trimmed_too()
    {
        var result = Mockup.OneWay(8000, 0, 5000)
            .Request("round", Plan.Circle(new Vec(2500, 5000), 600))
            .Request("notch", Plan.Box(2000, -100, 3000, 500))
            .Assess();
        var (round, notch) = (result.Opening("round").Remedies.Single(), result.Opening("notch").Remedies.Single());
        Assert.That(round.Bars.Single(set => set.Role == BarRole.Diagonal).Count, Is.EqualTo(8));
        Assert.That(notch.Bars.Single(set => set.Role == BarRole.Edge).Count, Is.EqualTo(6));
        Assert.That(
            notch.Bars.SelectMany(set => set.Lines).Select(line => Math.Min(line.Start.Y, line.End.Y)),
            Is.All.GreaterThan(24));
    }

    [Test]
    public void Punching_links_follow_9_4_3_and_keep_out_of_the_shadow()
    {
        const double d = 209;
        var (column, hole) = (Plan.Rectangle(default, 400, 400), Plan.Box(600, -200, 900, 200));
        var result = Mockup.FlatSlab()
            .With(new SlabRule { ImposedKnM2 = 1.5 })
            .WithBars(new(12, 100), new(12, 100), new(16, 100), new(16, 100))
            .Request("duct", hole)
            .Opening();
        var remedy = result.Remedies.Single();
        Assert.That((result.Verdict, remedy.Kind), Is.EqualTo((Verdict.Strengthen, "punching-reinforcement")));
        Assert.That(
            remedy.Checks.Select(check => check.Kind),
            Is.SupersetOf(["punching", "punching-outer", "punching-crushing"]));
        Assert.That(remedy.Utilisation, Is.LessThanOrEqualTo(1));

        var legs = remedy.Bars.Single(set => set.Role == BarRole.Link).Lines.Select(line => line.Start).ToList();
        var perimeters = legs.GroupBy(leg => Math.Round(column.Distance(Plan.Point(leg)) / 10) * 10)
            .OrderBy(perimeter => perimeter.Key)
            .ToList();
        Assert.That(perimeters, Has.Count.GreaterThanOrEqualTo(2));
        Assert.That(perimeters[0].Key, Is.InRange(0.3 * d, 0.5 * d));
        Assert.That(
            perimeters.Zip(perimeters.Skip(1), (inner, outer) => outer.Key - inner.Key),
            Is.All.LessThanOrEqualTo(0.75 * d));
        Assert.That(legs.Where(leg => leg.X > 3 * Math.Abs(leg.Y)), Is.Empty);
        foreach (var perimeter in perimeters)
        {
            var gaps = perimeter.Select(leg => perimeter.Where(other => other != leg).Min(leg.DistanceTo));
            Assert.That(gaps, Is.All.LessThanOrEqualTo((perimeter.Key <= 2 * d ? 1.5 : 2) * d));
        }
    }

    [Test]
    public void A_column_shaded_on_three_sides_is_beyond_links()
    {
        var around = Plan.Box(-900, -700, 900, 900).Minus(Plan.Box(-300, -800, 300, 300));
        var result = Mockup.FlatSlab().Request("shaft", around).Opening();
        Assert.That(result.Verdict, Is.EqualTo(Verdict.Relocate));
        Assert.That(result.Remedies.Select(remedy => remedy.Utilisation), Is.All.GreaterThan(1));
    }

    [Test]
    public void A_wide_hole_along_a_wall_gets_shear_links()
    {
        var result = Mockup.OneWay(4000, 0, 5000).WithBars(new(16, 150), new(12, 150), new(12, 150), new(12, 150))
            .Request("slot", Plan.Box(150, 500, 550, 3500)).Opening();
        Assert.That(result.Check("shear").Utilisation, Is.GreaterThan(1));
        Assert.That((result.Verdict, result.Remedies[0].Kind), Is.EqualTo((Verdict.Strengthen, "shear-links")));
    }
}
