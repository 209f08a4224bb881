using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Analysis.Plates.TestPlate;

namespace SlabOpenings.Core.Tests.Analysis.Plates;

/// <summary>A rectangle hinged all round under uniform load, against the double sine series.</summary>
public sealed class NavierTests
{
    private const double A = 6000;
    private const double Nu = 0.3;

    [TestCase(6000, 6)]
    [TestCase(9000, 6)]
    [TestCase(6000, 200)]
    [TestCase(6000, 1200)]
    public void Plate_matches_the_series_from_very_thin_to_very_thick(double b, double thickness)
    {
        var section = new PlateSection(thickness, 30_000, Nu);
        var outline = Plan.Box(0, 0, A, b);

        // The series holds the section square along each edge, as a stiff beam does.
        var plate = UnderPressure(Meshed(outline, section, 250) with
        {
            Lines = [.. outline.Segments().Select(Hinged)],
            Beams = [.. outline.Segments().Select(side => new BeamLine(side, 1e7 * Rigidity(section)))],
        });

        var shearFlexibility = thickness * thickness / (5 * (1 - Nu));
        using var all = Assert.EnterMultipleScope();
        Near("w", plate.W(A / 2, b / 2), AtCentre(b, (p, q) => 1 + shearFlexibility * (p * p + q * q)) / Rigidity(section));
        Near("Mx", plate.Mx(A / 2, b / 2), AtCentre(b, (p, q) => p * p + Nu * q * q));
        Near("My", plate.My(A / 2, b / 2), AtCentre(b, (p, q) => q * q + Nu * p * p));
        Near("Mxy", plate.Mxy(A / 8, b / 8), Series(b, (p, q) => -(1 - Nu) * p * q * Math.Cos(p * A / 8) * Math.Cos(q * b / 8)));
    }

    private static double AtCentre(double b, Func<double, double, double> factor) =>
        Series(b, (p, q) => factor(p, q) * Math.Sin(p * A / 2) * Math.Sin(q * b / 2));

    private static double Series(double b, Func<double, double, double> term) => (
        from m in Enumerable.Range(0, 60)
        from n in Enumerable.Range(0, 60)
        let p = (2 * m + 1) * Math.PI / A
        let q = (2 * n + 1) * Math.PI / b
        select 16 * Pressure / (A * b * p * q * Math.Pow(p * p + q * q, 2)) * term(p, q)).Sum();
}
