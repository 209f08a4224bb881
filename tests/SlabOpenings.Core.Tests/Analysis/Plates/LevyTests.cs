using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Analysis.Plates.TestPlate;

namespace SlabOpenings.Core.Tests.Analysis.Plates;

/// <summary>A thin square plate hinged on two opposite sides under uniform load, against the single sine series.</summary>
public sealed class LevyTests
{
    private const double A = 6000;
    private const double Nu = 0.3;
    private static readonly PlateSection Thin = new(6, 30_000, Nu);

    [Test]
    public void Free_edges()
    {
        var plate = Solve([]);
        var series = new Series(IsClamped: false);

        using var all = Assert.EnterMultipleScope();
        Near("w centre", plate.W(A / 2, 0), series.W(0));
        Near("w edge", plate.W(A / 2, A / 2), series.W(A / 2));
        Near("Mx centre", plate.Mx(A / 2, 0), series.Mx(0));
        Near("My centre", plate.My(A / 2, 0), series.My(0));
        Near("Mx edge", plate.Mx(A / 2, A / 2), series.Mx(A / 2));
    }

    [Test]
    public void Clamped_edges()
    {
        var plate = Solve([Clamped(Line(0, -A / 2, A, -A / 2)), Clamped(Line(0, A / 2, A, A / 2))]);
        var series = new Series(IsClamped: true);

        using var all = Assert.EnterMultipleScope();
        Near("w centre", plate.W(A / 2, 0), series.W(0));
        Near("Mx centre", plate.Mx(A / 2, 0), series.Mx(0));
        Near("My centre", plate.My(A / 2, 0), series.My(0));
        Near("My edge", plate.My(A / 2, A / 2), series.My(A / 2));
    }

    private static TestPlate Solve(LineSpring[] otherSides) => UnderPressure(Meshed(Plan.Box(0, -A / 2, A, A / 2), Thin, 200) with
    {
        Lines = [Hinged(Line(0, -A / 2, 0, A / 2)), Hinged(Line(A, -A / 2, A, A / 2)), .. otherSides],
    });

    /// <summary>D w = Σ 4q/(a α⁵) Y sin αx with Y = 1 + P cosh αy + Q αy sinh αy, read at midspan.</summary>
    private sealed record Series(bool IsClamped)
    {
        public double W(double y) => Sum(y, (_, shape, _) => shape) / Rigidity(Thin);

        public double Mx(double y) => Sum(y, (alpha, shape, curvature) => alpha * alpha * (shape - Nu * curvature));

        public double My(double y) => Sum(y, (alpha, shape, curvature) => alpha * alpha * (Nu * shape - curvature));

        private double Sum(double y, Func<double, double, double, double> term) => Enumerable.Range(0, 30).Sum(i =>
        {
            var alpha = (2 * i + 1) * Math.PI / A;
            var (p, q) = Constants(alpha * A / 2);
            var t = alpha * y;
            var shape = 1 + p * Math.Cosh(t) + q * t * Math.Sinh(t);
            var curvature = p * Math.Cosh(t) + q * (2 * Math.Cosh(t) + t * Math.Sinh(t));
            return 4 * Pressure / (A * Math.Pow(alpha, 5)) * Math.Sin(alpha * A / 2) * term(alpha, shape, curvature);
        });

        /// <summary>
        /// From no deflection and slope at the edge, or no moment and effective shear: aP + bQ = e, cP + dQ = 0.
        /// </summary>
        private (double P, double Q) Constants(double t)
        {
            double ch = Math.Cosh(t), sh = Math.Sinh(t);
            var (a, b, e, c, d) = IsClamped
                ? (ch, t * sh, -1, sh, sh + t * ch)
                : ((1 - Nu) * ch, 2 * ch + (1 - Nu) * t * sh, Nu, (Nu - 1) * sh, (1 + Nu) * sh - (1 - Nu) * t * ch);
            return (e * d / (a * d - b * c), -e * c / (a * d - b * c));
        }
    }
}
