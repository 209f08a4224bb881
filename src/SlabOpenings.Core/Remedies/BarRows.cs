using SlabOpenings.Core.Model;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies;

/// <summary>Equal bars that lie side by side in a beam or rib.</summary>
internal readonly record struct BarRows(int Count, double DiameterMm)
{
    /// <summary>The links that they lie within.</summary>
    public const double LinkMm = 8;

    private static readonly double[] Diameters = [10, 12, 16, 20, 25, 32];

    public double AreaMm2 => Count * Bars.AreaOfOne(DiameterMm);

    /// <summary>How many fit across a width with the gaps of 8.2(2).</summary>
    public static int PerRow(double diameterMm, double widthMm, double coverMm) =>
        (int)((widthMm - 2 * (coverMm + LinkMm) + Gap(diameterMm)) / (diameterMm + Gap(diameterMm)));

    /// <summary>From the middle of a row to one of its bars, where the outermost lie this far to each side.</summary>
    public static double Offset(int bar, int count, double halfMm) => count == 1 ? 0 : halfMm * (2.0 * bar / (count - 1) - 1);

    /// <summary>From one row's centre to the next.</summary>
    public static double Pitch(double diameterMm) => diameterMm + Gap(diameterMm);

    /// <summary>What fits into some rows together with bars that are there already, the lightest first.</summary>
    public static IEnumerable<BarRows> Fitting(double widthMm, double coverMm, int rows, double takenMm2, int least = 2) =>
        from diameter in Diameters
        let places = rows * PerRow(diameter, widthMm, coverMm)
        let taken = (int)Math.Ceiling(takenMm2 / Bars.AreaOfOne(Math.Max(diameter, 20)) - 0.01)
        from count in Enumerable.Range(least, Math.Max(0, Math.Min(places - taken, 8) - least + 1))
        let bars = new BarRows(count, diameter)
        orderby Math.Round(bars.AreaMm2 * (1 + 0.03 * count)), count
        select bars;

    public override string ToString() => Invariant($"{Count} Ø{DiameterMm:0}");

    private static double Gap(double diameterMm) => Math.Max(diameterMm, 21);
}
