using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Reports;

/// <summary>How services and their holes are put, in every output.</summary>
internal static class ServiceWords
{
    private const int MostSystems = 2, LongestSystem = 28;

    public static string Key(this HoleFit fit) => fit switch
    {
        HoleFit.NoHole => "no-hole",
        HoleFit.TooSmall => "too-small",
        HoleFit.Unused => "unused",
        _ => "fits",
    };

    public static string Finding(this HoleFit fit) => fit switch
    {
        HoleFit.NoHole => "no hole",
        HoleFit.TooSmall => "hole too small",
        HoleFit.Unused => "hole unused",
        _ => "hole fits",
    };

    /// <summary>Null where every file of services has a crossing.</summary>
    public static string? WithoutCrossings(BuildingAssessment assessment) => assessment.FilesWithoutCrossings is [_, ..] files
        ? $"No service in {string.Join(" or ", files)} was found to pass through a slab. If some should, see the notices."
        : null;

    /// <summary>A sentence for each service in an opening; none where the run has no crossings.</summary>
    public static IReadOnlyList<string> Of(Opening opening, bool withFitting = true) =>
        opening.IsUnused ? ["Hole unused: no service passes through it."]
        : [.. opening.Services.Where(service => withFitting || service.Fit != HoleFit.Fits).Select(Sentence)];

    /// <summary>Of the services in an opening, each once, where known.</summary>
    public static IEnumerable<string> Trades(Opening opening) =>
        opening.Services.Where(service => service.Trade != Trade.Unknown).Select(service => service.Trade.Key()).Distinct();

    public static IEnumerable<string> Systems(Opening opening) =>
        opening.Services.Select(service => service.System).Where(system => system.Length > 0).Distinct();

    /// <summary>Whose an opening is, short enough for a label: <c>ventilation, Supply air</c>. Empty where unknown.</summary>
    public static string Owners(Opening opening)
    {
        List<string> systems = [.. Systems(opening)];
        IEnumerable<string> named = systems.Count > MostSystems ? [Words.Count(systems.Count, "system")] : systems.Select(Brief);
        return string.Join(", ", Trades(opening).Concat(named));

        static string Brief(string system) => system.Length <= LongestSystem ? system : system[..(LongestSystem - 1)] + "…";
    }

    /// <summary>The counts for a whole run; null where no service crosses a slab.</summary>
    public static string? Tally(BuildingAssessment assessment)
    {
        var fits = assessment.Openings.SelectMany(result => result.Opening.Services).Select(service => service.Fit).ToList();
        var unused = assessment.Openings.Count(result => result.Opening.IsUnused);
        return fits.Count == 0 ? null
            : $"{Words.Count(fits.Count, "service crossing")}: {Count(HoleFit.NoHole)} with no hole, "
                + $"{Count(HoleFit.TooSmall)} with a hole too small, {Count(HoleFit.Fits)} with one that fits. "
                + $"{Words.Count(unused, "hole")} unused.";

        string Count(HoleFit fit) => Numbers.Fixed(fits.Count(other => other == fit));
    }

    /// <summary><c>No hole: duct D1 (ventilation, Supply air, 30 mm insulation) needs 600 × 400.</c></summary>
    private static string Sentence(ServiceCrossing service)
    {
        string[] facts =
        [
            service.Trade == Trade.Unknown ? "" : service.Trade.Key(),
            service.System,
            service.InsulationMm > 0 ? $"{Numbers.Fixed(service.InsulationMm)} mm insulation" : "",
        ];
        var known = string.Join(", ", facts.Where(fact => fact.Length > 0));
        var described = known.Length > 0 ? $"{service.Label} ({known})" : service.Label;
        return $"{service.Fit.Finding().Capitalised()}: {described} needs {service.Needs}.";
    }
}
