using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation.Openings;

internal static class OpeningRules
{
    /// <summary>The last value that a rule gives to any of the elements that an opening stands for.</summary>
    public static T? GivenToAny<T>(
        this IEnumerable<OpeningRule> rules, IReadOnlyList<Element> names, Func<OpeningRule, T?> value) =>
        rules.Where(rule => names.Any(rule.Match.Matches)).Select(value).LastOrDefault(given => given is not null);
}
