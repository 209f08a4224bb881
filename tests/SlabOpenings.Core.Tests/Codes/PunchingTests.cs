using NetTopologySuite.Geometries;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Checks;

namespace SlabOpenings.Core.Tests.Codes;

internal sealed class PunchingTests
{
    private static readonly NationalValues Unfactored = new() { GammaC = 1, GammaS = 1 };

    [Test]
    public void Resistance_matches_the_peer_libraries()
    {
        var rows = Vectors.Read("ec2_2004_punching");
        Assert.That(rows, Is.Not.Empty);
        foreach (var row in rows)
        {
            // A plate has no axial force, so the term k1 sigma_cp of (6.47) is added here.
            var resistance = Punching.ConcreteResistance(row.Materials, row["d_mm"], row["rho_ly"], row["rho_lz"])
                + 0.1 * row["sigma_cp_MPa"];
            Assert.That(resistance, Is.EqualTo(row["out_vRdc_MPa"]).Within(Vectors.Percent).Percent);
        }
    }

    [Test]
    public void Beta_from_the_drawn_perimeter_matches_the_closed_form()
    {
        var rows = Vectors.Read("ec2_2004_punching_beta");
        Assert.That(rows, Is.Not.Empty);
        foreach (var row in rows)
        {
            var (c1, c2) = (row["c1_mm_along_eccentricity"], row["c2_mm"]);
            var site = Sites.Column(Plan.Rectangle(default, c1, c2));
            var perimeter = new ControlPerimeter(site, Sites.WideSlab, [], row["d_mm"]);
            var beta = new Eccentricity(site, perimeter, new NationalValues { BetaInner = 1 })
                .Beta(new Vec(-1000 * row["MEd_kNm"] / row["VEd_kN"], 0));

            // The arcs are drawn in 16 facets a quarter, which shortens them by 0.04 %.
            Assert.That(Punching.MomentShare(c1, c2), Is.EqualTo(row["out_k"]).Within(Vectors.Percent).Percent);
            Assert.That(perimeter.Basic.Length, Is.EqualTo(row["out_u1_mm"]).Within(0.04).Percent);
            Assert.That(
                Eccentricity.ShearModulus(perimeter.Basic, new Vec(1, 0)),
                Is.EqualTo(row["out_W1_mm2"]).Within(0.12).Percent);
            Assert.That(beta, Is.EqualTo(row["out_beta"]).Within(0.04).Percent);
        }
    }

    // Novacek (2018), recomputed: a 260 column, alone and in a 150 jacket, d = 210. The ratio 0.75 % is given to two digits.
    [TestCase(260, 0.01496, 27.6, 949)]
    [TestCase(260, 0.0025, 40.5, 594)]
    [TestCase(260, 0.0075, 31.5, 786)]
    [TestCase(260, 0.01496, 34.0, 1018)]
    [TestCase(560, 0.01496, 27.6, 1260)]
    [TestCase(560, 0.0025, 40.5, 788)]
    [TestCase(560, 0.0075, 31.5, 1042)]
    public void Resistance_of_the_test_slabs_matches_the_published_values(
        double column, double rho, double fc, double expectedKn) =>
        Assert.That(ResistanceKn(Plan.Rectangle(default, column, column), rho, fc), Is.EqualTo(expectedKn).Within(0.5).Percent);

    [TestCase(0.01496, 27.6, 2230)]
    [TestCase(0.0025, 40.5, 1395)]
    [TestCase(0.0075, 31.5, 1846)]
    public void Resistance_outside_a_head_matches_the_published_values(double rho, double fc, double expectedKn) =>
        Assert.That(ResistanceKn(Plan.Rectangle(default, 1500, 1500), rho, fc), Is.EqualTo(expectedKn).Within(2).Percent);

    [TestCase(600, 0.45 + 0.375)] // 1.5 x 600 x 300 / (150 x 4800)
    [TestCase(2000, 0.9)] // k_max governs
    public void Links_add_to_three_quarters_of_the_concrete_up_to_k_max(double area, double expected) =>
        Assert.That(
            Punching.ReinforcedResistance(new Materials(30, 500, NationalValues.Recommended), 0.6, area, 150, 4800, 200, 240),
            Is.EqualTo(expected).Within(1e-9));

    [TestCase(200, 1.4)]
    [TestCase(450, 1.55)]
    [TestCase(900, 1.7)]
    public void The_Czech_k_max_grows_with_thickness(double h, double expected) =>
        Assert.That(Punching.KMax(NationalValues.Czech, h), Is.EqualTo(expected).Within(1e-9));

    [Test]
    public void Crushing_resistance_is_0_4_nu_fcd() =>
        Assert.That(
            Punching.CrushingResistance(new Materials(30, 500, NationalValues.Recommended)),
            Is.EqualTo(4.224).Within(1e-9));

    private static double ResistanceKn(Geometry column, double rho, double fc) =>
        Punching.ConcreteResistance(new Materials(fc, 500, Unfactored), 210, rho, rho)
        * new ControlPerimeter(Sites.Column(column), Sites.WideSlab, [], 210).Basic.Length * 210 / 1000;
}
