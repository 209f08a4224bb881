using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Analysis.Plates.TestPlate;

namespace SlabOpenings.Core.Tests.Analysis.Plates;

/// <summary>A circular plate hinged round its rim, with a free central hole, under uniform load.</summary>
public sealed class AnnularPlateTests
{
    private const double Rim = 3000;
    private const double Hole = 750;
    private const double Nu = 0.2;

    [TestCase(6)]
    [TestCase(250)]
    public void Plate_matches_the_closed_form(double thickness)
    {
        var section = new PlateSection(thickness, 30_000, Nu);
        var disc = Plan.Circle(default, 2 * Rim, 96);
        var ring = disc.Minus(Plan.Circle(default, 2 * Hole, 160));
        var model = Meshed(ring, section, point => Math.Min(200, 30 + 0.15 * (point.Length - Hole)));
        var plate = UnderPressure(model with { Lines = [.. disc.Segments().Select(Hinged)] });

        // D w = q r⁴/64 + c1 r² ln r + c2 r² + c3 ln r + c4, with no shear at the hole and no radial moment at either edge.
        const double C1 = -Pressure * Hole * Hole / 8;
        var c3 = (Radial(Hole, 0, 0) - Radial(Rim, 0, 0)) / ((1 - Nu) * (1 / (Rim * Rim) - 1 / (Hole * Hole)));
        var c2 = Radial(Rim, 0, c3) / (2 * (1 + Nu));
        var shearing = Pressure * ((Rim * Rim - Hole * Hole) / 4 - Hole * Hole / 2 * Math.Log(Rim / Hole))
            / (5.0 / 6 * section.EMpa / (2 * (1 + Nu)) * thickness);

        using var all = Assert.EnterMultipleScope();
        Near("w at the hole", plate.W(Hole, 0), (Bending(Hole) - Bending(Rim)) / Rigidity(section) + shearing);
        Near("Mt at the hole", plate.My(Hole, 0), Tangential(Hole));
        Near("Mt at the hole, a quarter round", plate.Mx(0, Hole), Tangential(Hole));
        Near("Mt halfway", plate.My(1800, 0), Tangential(1800));
        Near("Mr halfway", plate.Mx(1800, 0), Radial(1800, c2, c3));

        double Bending(double r) => Pressure * Math.Pow(r, 4) / 64 + (C1 * r * r + c3) * Math.Log(r) + c2 * r * r;

        double Tangential(double r) => -(SlopeOverR(r, c2, c3) + Nu * Curvature(r, c2, c3));

        static double Radial(double r, double c2, double c3) => -(Curvature(r, c2, c3) + Nu * SlopeOverR(r, c2, c3));

        static double SlopeOverR(double r, double c2, double c3) =>
            Pressure * r * r / 16 + C1 * (2 * Math.Log(r) + 1) + 2 * c2 + c3 / (r * r);

        static double Curvature(double r, double c2, double c3) =>
            3 * Pressure * r * r / 16 + C1 * (2 * Math.Log(r) + 3) + 2 * c2 - c3 / (r * r);
    }
}
