using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Calculators;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Analysis.Plates;
using SlabOpenings.Core.Tests.Assessment;
using SlabOpenings.Core.Tests.Codes;

namespace SlabOpenings.Core.Tests;

/// <summary>Faults that other programs for concrete and plates have had.</summary>
internal sealed class KnownTrapsTests
{
    private static readonly PlateSection Section = new(200, 33_000, 0);
    private static readonly Bars Light = new(10, 200);

    private static readonly object Punched = new { dMm = 200, rho = 0.01, fckMpa = 30, zeroMomentRadiusMm = 1500, forceKn = 400 };

    private static IEnumerable<string> Kinds => Calculator.All.Select(calculator => calculator.Kind);

    private static IEnumerable<string> Models => ["en2004", "en2023", "mc2010", "csct", "csn1986", "proposal2016", "draft2018"];

    /// <summary>The chord under a web opening is the only concrete that is checked in tension.</summary>
    [TestCase(10, "web-links-below")]
    [TestCase(500, "web-links-below")]
    [TestCase(50_000, "struts")]
    public void Axial_tension_gives_no_negative_shear_resistance(double momentKnm, string kind)
    {
        var checks = Web(momentKnm).Checks;

        Assert.That(checks.Select(check => check.Kind), Does.Contain(kind));
        Assert.That(checks.Select(check => check.Resistance), Is.All.Positive);
    }

    [TestCaseSource(nameof(Models))]
    public void Mirroring_an_eccentricity_changes_no_punching_check(string model)
    {
        Assert.That(Utilisation(-150, 80), Is.EqualTo(Utilisation(150, -80)).Within(1e-6));
        Assert.That(Utilisation(-150, -80), Is.EqualTo(Utilisation(150, 80)).Within(1e-6).And.AtLeast(Utilisation(0, 0)));

        double Utilisation(double x, double y) => Punching(model, 300, 700, x, y);
    }

    [TestCaseSource(nameof(Kinds))]
    public void No_result_depends_on_what_was_worked_out_before(string kind)
    {
        var (one, other) = (Example(kind), Example(kind));
        (other["fckMpa"], other["fykMpa"]) = (40, 550);

        var (forwards, backwards) = (Calc(kind, new JArray(one, other, one)), Calc(kind, new JArray(other, one)));

        Assert.That(forwards[2].Answers, Is.EqualTo(forwards[0].Answers).And.EqualTo(backwards[1].Answers));
        Assert.That(forwards[1].Answers, Is.EqualTo(backwards[0].Answers).And.Not.EqualTo(forwards[0].Answers));
    }

    [Test]
    public void A_turned_floor_has_its_places_in_the_models_axes_and_states_the_direction_of_its_moments()
    {
        var floor = Turned(xAxisDeg: 30).Assess().Floors.Single();

        var outline = Turn(Plan.Box(-100, 0, 4100, 3000));
        Assert.That(Plan.Hull(floor.Moments!.Mesh.Nodes).Likeness(outline), Is.EqualTo(1).Within(1e-4));
        Assert.That(floor.Inputs.Select(line => line.Value), Does.Contain("30° from the model's x axis"));
    }

    [Test]
    public void Moments_are_turned_to_the_bars_before_design()
    {
        var square = Mockup.OneWay(3000, 0, 4000).Request("hole", Plan.Rectangle(new Vec(2000, 1500), 400, 400)).Checked();
        var (along, across) = (Turned(xAxisDeg: 30).Checked(), Turned(xAxisDeg: 120).Checked());

        Assert.That(
            new[] { along.Check("bending-bottom-x").Demand, across.Check("bending-bottom-y").Demand },
            Is.All.EqualTo(square.Check("bending-bottom-x").Demand).Within(2).Percent);
    }

    /// <summary>With no Poisson's ratio it is a beam: q L² / 8 = 0.01 × 4000² / 8.</summary>
    [Test]
    public void A_skewed_mesh_of_either_winding_gives_the_beams_moment([Values(1e-6, 3, 15)] double skewMm, [Values] bool reverse)
    {
        var outline = Plan.Polygon([new(0, 0), new(4000, skewMm), new(4000, 1000), new(0, 1000 + skewMm)]);
        var slants = Enumerable.Range(1, 9).Select(i => TestPlate.Line(400 * i, -100, 400 * i + i * skewMm, 1100));
        var model = TestPlate.Meshed(reverse ? outline.Reverse() : outline, Section, 200, [.. slants]);

        Assert.That(TestPlate.UnderPressure(Hinged(model)).Mx(2000, 500), Is.EqualTo(20_000).Within(2).Percent);
    }

    [Test]
    public void Loads_of_opposite_signs_and_different_kinds_superpose()
    {
        var model = Hinged(TestPlate.Meshed(Plan.Box(0, 0, 4000, 1000), Section, 400));
        PlateLoad Load(double pressure, double curvature)
        {
            var load = TestPlate.Load(model, at => at.X < 1500 ? pressure : -pressure / 3);
            load.SetCurvatures([.. model.Mesh.Triangles.Select(_ => new Tensor(curvature, 0, 0))]);
            return load;
        }

        var (loaded, shrunk, both) = (Sag(Load(-0.02, 0)), Sag(Load(0, 1e-6)), Sag(Load(-0.02, 1e-6)));

        // κ L² / 8, downwards for a sagging curvature.
        Assert.That(shrunk, Is.EqualTo(2).Within(2).Percent);
        Assert.That(both, Is.EqualTo(loaded + shrunk).Within(1e-6).And.LessThan(shrunk));

        double Sag(PlateLoad load) => new TestPlate(model, load).W(2000, 500);
    }

    [Test]
    public void The_layers_of_an_overlaid_section_may_come_in_either_order()
    {
        Ply[] plies = [new(600, 190, YieldMpa: 435), new(520, 250, YieldMpa: 435) { InitialStrain = 0.001, StrainLimit = 0.008 }];
        var law = ConcreteLaw.ParabolaRectangle(new Materials(30, 500, NationalValues.Recommended));

        Assert.That(Figures([plies[1], plies[0]]), Is.EqualTo(Figures(plies)).Within(1e-6).Percent.And.All.Positive);

        double[] Figures(Ply[] layers) =>
        [
            ElasticSection.Uncracked(280, 33_000, layers).InertiaMm4, ElasticSection.Cracked(33_000, layers).InertiaMm4,
            new PlaneSection(law, layers).Resistance(),
        ];
    }

    [Test]
    public void A_cracking_moment_says_that_it_has_no_axial_force() =>
        Assert.That(Calc("section", Example("section"))[0].Notes, Has.Some.Contain("no axial force"));

    /// <summary>The arcs of a perimeter are faceted, and not alike both ways.</summary>
    [TestCaseSource(nameof(Models))]
    public void Width_and_depth_of_an_oblong_column_are_not_crossed(string model) => Assert.That(
        Punching(model, 300, 700, 150, 0), Is.EqualTo(Punching(model, 700, 300, 0, 150)).Within(1e-4));

    [Test]
    public void Beta_of_an_oblong_column_depends_on_the_side_along_the_eccentricity()
    {
        // (6.39) with u_1 = 4513: k = 0.45 and W_1 = 1.832e6 across the column, and k = 0.733 and W_1 = 2.215e6 along it.
        // So β is 1.166 and 1.224, on 400 kN against 0.12 × 2 × ∛30 × 4513 × 200 = 673.1 kN.
        Assert.That(Punching("en2004", 300, 700, 150, 0), Is.EqualTo(0.693).Within(0.003));
        Assert.That(Punching("en2004", 700, 300, 150, 0), Is.EqualTo(0.727).Within(0.003));
    }

    [Test]
    public void Each_national_value_acts_once_and_only_in_its_own_place()
    {
        var national = NationalValues.Recommended with { AlphaCc = 0.85, AlphaCt = 0.8, GammaC = 1.4, GammaS = 1.1 };
        var materials = new Materials(30, 500, national);

        // 200 × 450 × 0.528 × (0.85 × 30 / 1.4) / 2.9; 0.18 / 1.4 × 2 × ∛30; 0.8 × 0.7 × 2.896 / 1.4; 0.785 × 450 × 454.5 × 2.5.
        Assert.That(
            new[]
            {
                BeamShear.Struts(materials, 200, 450, 2.5), Shear.ConcreteResistance(materials, 200, 0.01, ""), materials.Fctd,
                BeamShear.Links(materials, Light, 450, 2.5),
            },
            Is.EqualTo(new[] { 298.5, 0.799, 1.158, 401.6 }).Within(0.1).Percent);
    }

    [Test]
    public void Shear_has_no_sign_and_gains_nothing_from_the_bars_in_compression()
    {
        var heavy = new Bars(12, 60);
        var (hogging, sagging) = (Beside(4600, Light, Light), Beside(600, Light, Light));

        Assert.That(Beside(3400, Light, Light), Is.Positive.And.EqualTo(hogging).Within(3).Percent);
        Assert.That(Beside(4600, bottom: heavy, top: Light), Is.EqualTo(hogging).Within(3).Percent);
        Assert.That(Beside(600, bottom: Light, top: heavy), Is.EqualTo(sagging).Within(3).Percent);

        // Bars that do count move it by more than that.
        Assert.That(Beside(4600, heavy, heavy), Is.LessThan(0.94 * hogging));

        static double Beside(double x, Bars bottom, Bars top) =>
            Mockup.OneWay(3000, 0, 4000, 8000).WithBars(bottom, Light, top, Light)
                .Request("hole", Plan.Rectangle(new Vec(x, 1500), 400, 600)).Checked().Check("shear").Utilisation;
    }

    [TestCaseSource(nameof(Kinds))]
    public void A_figure_for_a_metre_never_has_the_unit_of_a_whole_one(string kind)
    {
        (string Ending, string Unit)[] units = [("KnmM", "kNm/m"), ("Knm", "kNm"), ("KnM", "kN/m"), ("Kn", "kN")];
        var answers = Calc(kind, Example(kind))[0].Answers;

        Assert.That(answers, Is.Not.Empty);
        foreach (var (ending, unit) in units)
        {
            Assert.That(
                answers.Where(answer => answer.Key.EndsWith(ending, StringComparison.Ordinal)),
                Is.EqualTo(answers.Where(answer => answer.Unit == unit)));
        }
    }

    [Test]
    public void A_slabs_moments_are_for_a_metre() => Assert.That(
        Turned(30).Checked().Checks.Where(check => check.Kind.StartsWith("bending", StringComparison.Ordinal))
            .Select(check => check.Unit),
        Is.Not.Empty.And.All.EqualTo("kNm/m"));

    [TestCase("section", "fckMpa", 95)]
    [TestCase("section", "fykMpa", 390)]
    [TestCase("section", "humidityPercent", 30)]
    [TestCase("section", "ultimateKnmM", -42)]
    [TestCase("cfrp", "fireMinutes", 300)]
    [TestCase("punching", "fckMpa", 10)]
    [TestCase("web-opening", "fckMpa", 100)]
    public void Input_outside_a_formulas_range_is_refused_and_not_clamped(string kind, string key, double value)
    {
        var input = Example(kind);
        input[key] = value;

        Assert.That(
            () => Calc(kind, input), Throws.TypeOf<BadInputException>().With.Message.Contain($"{key}: expected a number"));
    }

    private static JObject Example(string kind) =>
        JToken.Parse(File.ReadAllText(Path.Combine(Folders.Repository, "samples", "calc", $"{kind}.json"))) is var json
        && json is JObject only ? only : (JObject)json[0]!;

    private static List<CalcResult> Calc(string kind, JToken input) =>
        [.. Calculator.All.Single(each => each.Kind == kind).Run(input.ToString(), "in.json").Cases.Select(one => one.Result)];

    private static CalcResult Web(double momentKnm) => Calc("web-opening", JObject.FromObject(new
    {
        fckMpa = 30,
        shearKn = 80,
        momentKnm,
        beam = new { depthMm = 700, webMm = 250, coverMm = 25, bottomMm2 = 1500, links = "8/200" },
        opening = new { lengthMm = 600, heightMm = 200, aboveMm = 250 },
    }))[0];

    /// <summary>The utilisation. A model that only predicts tests has no checks.</summary>
    private static double Punching(string model, double widthMm, double depthMm, double x, double y)
    {
        var result =
            PunchingCalc.Run(Punched, new { model, column = new { widthMm, depthMm }, eccentricityXMm = x, eccentricityYMm = y });
        return result.Utilisation ?? 400 / result.Answer();
    }

    private static PlateModel Hinged(PlateModel model) => model with
    {
        Lines = [TestPlate.Hinged(TestPlate.Line(0, 0, 0, 1100)), TestPlate.Hinged(TestPlate.Line(4000, 0, 4000, 1100))],
    };

    private static Geometry Turn(Geometry plan) => AffineTransformation.RotationInstance(Math.PI / 6).Transform(plan);

    /// <summary>A span of 4 m that runs at 30° to the model's x axis.</summary>
    private static Mockup Turned(double xAxisDeg) => Mockup.Slab(Turn(Plan.Box(-100, 0, 4100, 3000)), 200)
        .Wall("W0", Turn(Plan.Box(-100, 0, 100, 3000)), "Masonry").Wall("W1", Turn(Plan.Box(3900, 0, 4100, 3000)), "Masonry")
        .Request("hole", Turn(Plan.Rectangle(new Vec(2000, 1500), 400, 400))).With(new SlabRule { XAxisDeg = xAxisDeg });
}
