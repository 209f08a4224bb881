using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks;

/// <summary>One verification at one place, with its working.</summary>
/// <param name="Kind">
/// The key in results.json: <c>bending-bottom-x</c>, <c>anchorage</c>, <c>shear</c>, <c>punching</c>, <c>punching-crushing</c>.
/// </param>
/// <param name="Title">For people: <c>Punching at column B2</c>.</param>
/// <param name="Demand">Positive.</param>
/// <param name="Resistance">Positive.</param>
/// <param name="Unit">Of both.</param>
/// <param name="Clause">Of EN 1992-1-1:2004.</param>
/// <param name="Steps">How demand and resistance come about.</param>
internal sealed record Check(
    string Kind, string Title, double Demand, double Resistance, string Unit, string Clause, IReadOnlyList<Step> Steps)
{
    public double Utilisation => Demand / Resistance;

    /// <summary>The utilisation to two decimals, never showing a failure as 1.00.</summary>
    public string Ratio => RatioOf(Utilisation);

    /// <summary>At the same place, without the openings under check.</summary>
    public double UtilisationBefore { get; init; }

    /// <summary>For bending and shear: the section over which the demand is averaged.</summary>
    public Segment? Section { get; init; }

    public PunchingFigure? Punching { get; init; }

    public static string RatioOf(double utilisation) => FormattableString.Invariant($"{KeptFailing(utilisation, 2):0.00}");

    /// <summary>Raises a bare failure so that it stays above 1 when it is rounded.</summary>
    public static double KeptFailing(double utilisation, int decimals) =>
        utilisation > 1 ? Math.Max(utilisation, 1 + Math.Pow(10, -decimals)) : utilisation;
}
