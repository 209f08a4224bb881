using SlabOpenings.Core.Remedies;

namespace SlabOpenings.Core.Api;

/// <summary>Reinforcement or a retrofit that was designed for an opening. It may not suffice.</summary>
public sealed class DesignedRemedy
{
    internal DesignedRemedy(Remedy remedy) => (Kind, Summary, Utilisation) = (remedy.Kind, remedy.Summary, remedy.Utilisation);

    /// <summary>As in results.json: <c>trimming-bars</c>, <c>cfrp</c>. Later releases may add kinds.</summary>
    public string Kind { get; }

    /// <summary>One line for a list.</summary>
    public string Summary { get; }

    /// <summary>The highest of the opening's checks with it. Above 1 it does not suffice.</summary>
    public double Utilisation { get; }
}
