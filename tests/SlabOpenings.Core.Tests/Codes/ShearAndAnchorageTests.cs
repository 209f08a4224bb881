using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;

namespace SlabOpenings.Core.Tests.Codes;

internal sealed class ShearAndAnchorageTests
{
    [Test]
    public void Shear_resistance_matches_the_peer_libraries()
    {
        var rows = Vectors.Read("ec2_2004_shear");
        Assert.That(rows, Is.Not.Empty);
        foreach (var row in rows)
        {
            var (b, d) = (row["bw_mm"], row["d_mm"]);
            var axial = row["NEd_kN_compression_positive"] * 1000 / (b * row["h_mm"]);

            // A plate has no axial force, so the term k1 sigma_cp of (6.2) is added here.
            var stress = Shear.ConcreteResistance(row.Materials, d, row["Asl_mm2"] / (b * d), "")
                + 0.15 * Math.Min(axial, 0.2 * row.Materials.Fcd);
            Assert.That(Math.Max(0, stress) * b * d / 1000, Is.EqualTo(row["out_VRdc_kN"]).Within(Vectors.Percent).Percent);
        }
    }

    [TestCase(0.002, 1.565)] // 0.9 x 0.002 x 434.8 x 2
    [TestCase(0.02, 3.802)] // 0.9 x 0.528 x 20 / 2.5
    public void Links_carry_the_lesser_of_their_own_force_and_the_struts(double ratio, double expected) =>
        Assert.That(
            Shear.LinkResistance(new Materials(30, 500, NationalValues.Recommended), ratio),
            Is.EqualTo(expected).Within(1e-3));

    [Test]
    public void Anchorage_matches_the_peer_libraries()
    {
        var rows = Vectors.Read("ec2_2004_anchorage");
        Assert.That(rows, Is.Not.Empty);
        foreach (var row in rows)
        {
            var (bar, good, stress) = (row["bar_mm"], row.Text("bond") == "good", row["sigma_sd_MPa"]);
            Assert.That(
                Anchorage.BondStrength(row.Materials, bar, good),
                Is.EqualTo(row["out_fbd_MPa"]).Within(Vectors.Percent).Percent);
            Assert.That(
                Anchorage.BasicLength(row.Materials, bar, good, stress),
                Is.EqualTo(row["out_lb_rqd_mm"]).Within(Vectors.Percent).Percent);
            Assert.That(
                Anchorage.DesignLength(row.Materials, bar, good, stress, row["cd_mm"]),
                Is.EqualTo(row["out_lbd_mm"]).Within(Vectors.Percent).Percent);
        }
    }
}
