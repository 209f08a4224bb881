using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>A characteristic force on a span, in kN.</summary>
internal readonly record struct SpanLoad(double AtMm, double PermanentKn, double ImposedKn)
{
    public static SpanLoad operator *(SpanLoad load, double factor) =>
        load with { PermanentKn = factor * load.PermanentKn, ImposedKn = factor * load.ImposedKn };

    public double In(Combination combination) => combination.Of(PermanentKn, ImposedKn);
}

/// <summary>The statics of a simple span. A load that is spread is taken as many forces.</summary>
internal sealed record SpanLoads(Interval Span, IReadOnlyList<SpanLoad> Loads)
{
    /// <summary>Even, so that the middle lies between two forces, where the moment of a uniform load is exact.</summary>
    private const int Pieces = 40;

    /// <summary>Evenly from one bearing to the other.</summary>
    public IEnumerable<double> Stations => Enumerable.Range(0, Pieces + 1).Select(i => Span.From + Span.Length * i / Pieces);

    public static IEnumerable<SpanLoad> Spread(Interval over, double permanentKn, double imposedKn, int pieces = Pieces) =>
        Enumerable.Range(0, pieces)
            .Select(i => new SpanLoad(over.From + (i + 0.5) * over.Length / pieces, permanentKn, imposedKn) * (1.0 / pieces));

    /// <summary>The reaction at one end, as a load there.</summary>
    public SpanLoad Reaction(bool atStart)
    {
        var shares = Loads.Select(load => load * (atStart ? 1 - Fraction(load) : Fraction(load))).ToList();
        return new SpanLoad(
            atStart ? Span.From : Span.To, shares.Sum(load => load.PermanentKn), shares.Sum(load => load.ImposedKn));
    }

    /// <summary>In kNm.</summary>
    public double Moment(double atMm, Combination combination) => Loads.Sum(load =>
    {
        var (here, there) = ((atMm - Span.From) / Span.Length, Fraction(load));
        return load.In(combination) * Math.Min(here, there) * (1 - Math.Max(here, there)) * Span.Length / 1000;
    });

    /// <summary>Its size, in kN.</summary>
    public double Shear(double atMm, Combination combination) =>
        Math.Abs(Loads.Sum(load => load.In(combination) * (load.AtMm > atMm ? 1 - Fraction(load) : -Fraction(load))));

    /// <summary>What lies past a bearing goes into it.</summary>
    private double Fraction(SpanLoad load) => Math.Max(0, Math.Min(1, (load.AtMm - Span.From) / Span.Length));
}
