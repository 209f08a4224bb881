using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Analysis.Plates.TestPlate;

namespace SlabOpenings.Core.Tests.Analysis.Plates;

/// <summary>An interior panel of an endless plate on a square grid of columns, modelled by one quarter.</summary>
public sealed class ColumnGridTests
{
    private const double Span = 6000;
    private const double Nu = 0.2;

    [Test]
    public void Point_supports_give_Timoshenkos_coefficients()
    {
        var section = new PlateSection(6, 30_000, Nu);
        var plate = Solve(section, columnMm: 2);

        using var all = Assert.EnterMultipleScope();
        Near("w centre", plate.W(Span / 2, Span / 2), 0.00581 * Pressure * Math.Pow(Span, 4) / Rigidity(section));
        Near("M centre", plate.Mx(Span / 2, Span / 2), 0.0331 * Pressure * Span * Span);
    }

    [TestCase(6)]
    [TestCase(250)]
    public void A_column_presses_evenly_over_its_footprint(double thickness)
    {
        const double Column = 600;
        var plate = Solve(new(thickness, 30_000, Nu), Column);

        using var all = Assert.EnterMultipleScope();
        Near("M centre", plate.Mx(Span / 2, Span / 2), SeriesMx(Column, Span / 2, Span / 2));
        Near("M along the column line", plate.Mx(Span / 2, 0), SeriesMx(Column, Span / 2, 0));
        Near("M across the column line", plate.My(Span / 2, 0), SeriesMx(Column, 0, Span / 2));
        Near("M over the column", plate.Mx(0, 0), SeriesMx(Column, 0, 0));
    }

    private static TestPlate Solve(PlateSection section, double columnMm)
    {
        var quarter = Plan.Box(0, 0, Span / 2, Span / 2);
        return UnderPressure(Meshed(quarter, section, point => Math.Min(100, 50 + 0.1 * point.Length)) with
        {
            Patches = [Pin(Plan.Rectangle(default, columnMm, columnMm))],
            Lines = [.. quarter.Segments().Select(Mirror)],
        });
    }

    /// <summary>The double cosine series for the load less the columns' even pressure. It holds for any thickness.</summary>
    private static double SeriesMx(double column, double x, double y)
    {
        return (
            from m in Enumerable.Range(0, 200)
            from n in Enumerable.Range(0, 200)
            where m + n > 0
            let p = 2 * Math.PI * m / Span
            let q = 2 * Math.PI * n / Span
            select -Pressure * Wave(p, x) * Wave(q, y) * (p * p + Nu * q * q) / Math.Pow(p * p + q * q, 2)).Sum();

        double Wave(double k, double at) => k == 0 ? 1 : 2 * Math.Sin(k * column / 2) / (k * column / 2) * Math.Cos(k * at);
    }
}
