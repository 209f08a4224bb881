using SlabOpenings.Core.Checks;

namespace SlabOpenings.Core.Api;

/// <summary>One verification at one place.</summary>
public sealed class DesignCheck
{
    internal DesignCheck(Check check)
    {
        (Kind, Title, Clause) = (check.Kind, check.Title, check.Clause);
        (Demand, Resistance, Unit) = (check.Demand, check.Resistance, check.Unit);
        (Utilisation, UtilisationBefore) = (check.Utilisation, check.UtilisationBefore);
    }

    /// <summary>As in results.json: <c>bending-bottom-x</c>, <c>punching</c>. Later releases may add kinds.</summary>
    public string Kind { get; }

    /// <summary>For people: <c>Punching at column B2</c>.</summary>
    public string Title { get; }

    /// <summary>The clause that it follows.</summary>
    public string Clause { get; }

    /// <summary>The effect of the loads, never negative.</summary>
    public double Demand { get; }

    /// <summary>The resistance, or the limit.</summary>
    public double Resistance { get; }

    /// <summary>Of demand and resistance, such as <c>kNm/m</c>.</summary>
    public string Unit { get; }

    /// <summary>Demand over resistance, not rounded. Above 1 it fails.</summary>
    public double Utilisation { get; }

    /// <summary>At the same place, without the openings under check.</summary>
    public double UtilisationBefore { get; }
}
