using System.Globalization;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Assessment;

namespace SlabOpenings.Core.Tests.FloorSystems;

/// <summary>
/// The beam carries half of 3 m of planks on each side. Their joints lie at x = 1.0, 2.2, 3.4 m and so on.
/// </summary>
internal sealed class BeamUnderPlanksTests
{
    /// <summary>The middle of the first seat: 200 mm of the beam, and the 50 mm beyond its end that count as contact.</summary>
    private const double SeatM = (0.2 - 0.05) / 2;

    private const double SpanM = 8 - 2 * SeatM;
    private const double PermanentKnM = 1.35 * (3 * (3.5 + 1.5) + 25 * 0.3 * 0.6);
    private const double ImposedKnM = 1.5 * 3 * 3;

    /// <summary>The beam's share of 50 kN/m on a rim of 2 m, a third of the way along the planks.</summary>
    private const double EdgeKn = 1.35 * 50 * 2 * 2 / 3;

    [Test]
    public void Shear_and_moment_are_those_of_a_uniform_load_wherever_the_joints_lie([Values(1.5, 1.9, 2.5, 3.1)] double x)
    {
        var face = x - 0.15;

        var (shearKn, momentKnm) = Forces(Planks(imposedKnM2: 0), x);

        Assert.That(shearKn, Is.EqualTo(PermanentKnM * (4 - face)).Within(1).Percent);
        Assert.That(momentKnm, Is.EqualTo(PermanentKnM * (x - SeatM) * (8 - SeatM - x) / 2).Within(1).Percent);
    }

    [Test]
    public void At_mid_span_the_shear_comes_from_imposed_load_on_one_half()
    {
        var (shearKn, momentKnm) = Forces(Planks(imposedKnM2: 3), 4);

        // q l / 8 in the middle, and the permanent load from there to the face.
        var atFaceKn = ImposedKnM * SpanM / 8 + PermanentKnM * 0.15;
        Assert.That(shearKn, Is.EqualTo(atFaceKn).Within(1).Percent);
        Assert.That(momentKnm, Is.EqualTo((PermanentKnM + ImposedKnM) * SpanM * SpanM / 8).Within(1).Percent);
    }

    [Test]
    public void A_wall_on_the_beam_adds_its_weight()
    {
        // 0.2 × 2 × 3 m at 25 kN/m³, centred at x = 5.9 m.
        const double NearReactionKn = 1.35 * 30 * (8 - SeatM - 5.9) / SpanM;
        var wall = new Member(new Element("U", "U"), MemberKind.Wall, Body.Upright(Plan.Box(4900, -100, 6900, 100), 3200, 6200))
        {
            Materials = [new("Concrete C30/37")],
        };

        var (bare, loaded) = (Forces(Planks(0), 2.5), Forces(Planks(0).With(wall), 2.5));

        Assert.That(loaded.ShearKn - bare.ShearKn, Is.EqualTo(NearReactionKn).Within(2).Percent);
        Assert.That(loaded.MomentKnm - bare.MomentKnm, Is.EqualTo(NearReactionKn * (2.5 - SeatM)).Within(2).Percent);
    }

    [Test]
    public void A_load_on_the_edge_of_a_hole_in_the_planks_reaches_the_beam([Values(-1000, 1000)] double yMm)
    {
        const double NearReactionKn = EdgeKn * (8 - SeatM - 4) / SpanM;

        var (bare, loaded) = (Forces(Planks(0), 1.5), Forces(WithLoadedHole(4000, yMm), 1.5));

        Assert.That(loaded.ShearKn - bare.ShearKn, Is.EqualTo(NearReactionKn).Within(1).Percent);
        Assert.That(loaded.MomentKnm - bare.MomentKnm, Is.EqualTo(NearReactionKn * (1.5 - SeatM)).Within(1).Percent);
    }

    [Test]
    public void An_edge_load_that_would_relieve_the_shear_may_be_handed_on_past_the_opening()
    {
        // Half goes to the only plank on the left. On the right a third goes to the first, and a sixth to the second.
        const double NearReactionKn = EdgeKn * ((8 - SeatM - 0.4) / 2 + (8 - SeatM - 2.8) / 3 + (8 - SeatM - 4) / 6) / SpanM;
        const double BeforeFaceKn = EdgeKn * (0.5 + 0.45 / 1.2 / 3);

        var (bare, loaded) = (Forces(Planks(0), 2.8), Forces(WithLoadedHole(1600, 1000), 2.8));

        Assert.That(loaded.ShearKn - bare.ShearKn, Is.EqualTo(NearReactionKn - BeforeFaceKn).Within(3).Percent);
    }

    [Test]
    public void Only_the_edge_load_of_an_existing_hole_earns_the_beam_bars_and_links()
    {
        var original = WithLoadedHole(4000, 1000).With(new OpeningRule { Match = new(Name: "H"), Stage = Stage.Existing });

        Assert.That(Assumed(WithLoadedHole(4000, 1000)), Is.EqualTo(Assumed(Planks(0))));
        Assert.That(Assumed(original), Is.Not.EqualTo(Assumed(Planks(0))));

        static List<InputLine> Assumed(Mockup floor) =>
        [
            .. floor.Through("A", 1500, 2700, 300, 150).Assess().Opening("A").Inputs
                .Where(line => line.Name is "Bottom bars" or "Links"),
        ];
    }

    [Test]
    public void A_beam_that_is_no_simple_span_is_referred()
    {
        var propped = Planks(3).Column("M", Plan.Rectangle(new Vec(5000, 0), 400, 400));

        var opening = propped.Through("A", 2500, 2700, 300, 150).Opening();

        Assert.That(opening.Verdict, Is.EqualTo(Verdict.Refer));
        Assert.That(opening.Reason, Does.Contain("openings: shearKn, momentKnm"));
    }

    private static Mockup Planks(double imposedKnM2) => Floors.OnBeam().With(new SlabRule
    {
        System = FloorSystem.HollowCore,
        XAxisDeg = 90,
        ModuleXMm = 1000,
        ModuleYMm = 0,
        ImposedKnM2 = imposedKnM2,
        Plank = new() { WeightKnM2 = 3.5 },
    });

    private static Mockup WithLoadedHole(double xMm, double yMm) =>
        Planks(0).Hole(xMm, yMm, 400, 600, "H").With(new OpeningRule { Match = new(Name: "H"), EdgeLoadKnM = 50 });

    /// <summary>The greatest that the sheet states for an opening 300 mm long.</summary>
    private static (double ShearKn, double MomentKnm) Forces(Mockup floor, double xM)
    {
        var inputs = floor.Through("A", 1000 * xM, 2700, 300, 150).Assess().Opening("A").Inputs;
        return (Figure("Shear V_Ed"), Figure("Moment M_Ed"));

        double Figure(string name) =>
            double.Parse(inputs.Single(line => line.Name == name).Value.Split(' ')[^2], CultureInfo.InvariantCulture);
    }
}
