using System.Globalization;
using SlabOpenings.Core.Checks;

namespace SlabOpenings.Reports;

/// <summary>How figures are rounded and printed, whatever the culture.</summary>
internal static class Numbers
{
    /// <summary>Stands for any greater utilisation, or one that is not a number, and still reads as a failure.</summary>
    private const double GreatestUtilisation = 999;

    private const int SignificantDigits = 4;

    /// <summary>What follows a whole number for each count of thousandths: nothing, <c>.001</c>, ... <c>.25</c>, ...</summary>
    private static readonly string[] Decimals =
        [.. Enumerable.Range(0, 1000).Select(part => $".{part.ToString("D3", CultureInfo.InvariantCulture)}".TrimEnd('0', '.'))];

    /// <summary>To the nearest, except that a failing utilisation stays above 1.</summary>
    public static double RoundUtilisation(double utilisation, int decimals) =>
        utilisation < GreatestUtilisation ? Round(Check.KeptFailing(utilisation, decimals), decimals) : GreatestUtilisation;

    public static double Round(double value, int decimals)
    {
        var rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero);
        // Negative zero would print with its sign.
        return rounded == 0 ? 0 : rounded;
    }

    /// <summary>To four digits, but never coarser than a whole number.</summary>
    public static double RoundSignificant(double value)
    {
        if (value == 0 || !IsFinite(value))
            return Round(value, 0);
        var decimals = SignificantDigits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return Round(value, Math.Max(0, Math.Min(9, decimals)));
    }

    /// <summary>The least of 1, 2, 2.5 and 5 times a power of ten that reaches a positive value.</summary>
    public static double RoundStepAbove(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        double[] factors = [1, 2, 2.5, 5];
        return factors.Where(factor => factor * power >= value).DefaultIfEmpty(10).First() * power;
    }

    public static bool IsFinite(double value) => !double.IsNaN(value) && !double.IsInfinity(value);

    public static string Utilisation(double utilisation) => Fixed(RoundUtilisation(utilisation, 2), 2);

    public static string Fixed(double value, int decimals = 0) => Print(Round(value, decimals), $"F{decimals}");

    public static string Significant(double value) => Trimmed(RoundSignificant(value));

    /// <summary>To two digits, with its thousands apart.</summary>
    public static string Rough(double value)
    {
        var step = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(10, value))) - 1);
        return Print(Round(value / step, 0) * step, "N0").Replace(',', '\u00a0');
    }

    /// <summary>Without trailing zeros.</summary>
    public static string Short(double value, int decimals = 1) => Trimmed(Round(value, decimals));

    /// <summary>Drawings are full of figures, and whole numbers print far quicker than a format with decimals.</summary>
    private static string Trimmed(double rounded)
    {
        var thousandths = Math.Round(Math.Abs(rounded) * 1000);
        if (thousandths > 1e14 || thousandths / 1000 != Math.Abs(rounded))
            return Print(rounded, "0.#########");

        var (sign, whole, rest) = (rounded < 0 ? "-" : "", (long)thousandths / 1000, (int)((long)thousandths % 1000));
        return sign + whole.ToString(CultureInfo.InvariantCulture) + Decimals[rest];
    }

    private static string Print(double value, string format) =>
        IsFinite(value) ? value.ToString(format, CultureInfo.InvariantCulture) : "–";
}
