using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Deflection;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1990;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies.Retrofits;

/// <summary>Whether a cut opening would pass as it is, under a finer combination or a lower imposed load.</summary>
/// <param name="TwinUtilisation">Under EN 1990 (6.10a) and (6.10b); null if the basis already uses them.</param>
/// <param name="ImposedKnM2">As it was checked.</param>
/// <param name="HighestImposedKnM2">Under the basis's combination; null if it fails with no imposed load at all.</param>
/// <param name="Category">Of the slab's use.</param>
internal sealed record NoWorks(double? TwinUtilisation, double ImposedKnM2, double? HighestImposedKnM2, UseCategory Category)
{
    private const double StepKnM2 = 0.05;

    /// <summary>Whether it rests on assumed bars, which lighter loads in the basis would lighten too.</summary>
    public bool HasAssumedBars { get; init; }

    /// <summary>In whole sentences.</summary>
    public string Advice =>
        TwinUtilisation switch
        {
            null => "",
            <= 1 => $"Under (6.10a) and (6.10b) it passes without works, at {Check.RatioOf(TwinUtilisation.Value)}; "
                + "set \"combination\": \"6.10ab\" if the national annex allows them. ",
            _ => $"Under (6.10a) and (6.10b) it still fails, at {Check.RatioOf(TwinUtilisation.Value)}. ",
        }
        + (HighestImposedKnM2 is { } highest
            ? Invariant($"Without works the slab here carries an imposed load of {highest:0.0#} kN/m², ")
                + Invariant($"against the {ImposedKnM2:0.0#} kN/m² (category {Category}) that it was checked for.")
            : "No lower imposed load will do: it fails under the permanent load alone.")
        + (HasAssumedBars && (TwinUtilisation <= 1 || HighestImposedKnM2 is not null)
            ? " Give the bars in the basis before you change either, or lighter ones will be assumed."
            : "");

    /// <summary>Every imposed load of the floor is lowered in the same proportion.</summary>
    public static NoWorks Of(CutOpenings cut)
    {
        var (after, slab) = (cut.Checks.Analysis.After, cut.Slab);
        var imposed = slab.ImposedKnM2.Value;
        var twin = after.Loading.Rule == CombinationRule.Twin
            ? (double?)null
            : cut.Group.Verifications.Max(UtilisationUnder(after.Loading with { Rule = CombinationRule.Twin }));

        // The whole steps of load that pass and that fail close in on each other. What passes now passes with less.
        var (passing, failing) = (-1, (int)Math.Ceiling(imposed / StepKnM2 - 1e-6));
        foreach (var checks in cut.Failing.GroupBy(check => check is DeflectionCheck).OrderBy(slow => slow.Key))
        {
            if (checks.Key && cut.Failing.Count > checks.Count() && (passing < 0 || Passes(checks, passing)))
                break;
            (passing, failing) = (-1, passing >= 0 ? passing : failing);
            while (failing - passing > 1)
            {
                var middle = (passing + failing) / 2;
                (passing, failing) = Passes(checks, middle) ? (middle, failing) : (passing, middle);
            }
        }

        return new NoWorks(twin, imposed, passing < 0 ? null : Math.Round(passing * StepKnM2, 2), slab.Category.Value)
        {
            HasAssumedBars = cut.Checks.Bars.HasAssumed,
        };

        bool Passes(IEnumerable<Verification> checks, int steps) =>
            checks.Select(UtilisationUnder(after.Loading with { ImposedShare = steps * StepKnM2 / imposed }))
                .All(ratio => ratio <= 1);

        Func<Verification, double> UtilisationUnder(Loading loading)
        {
            var loaded = Additions.None with { Solved = after.Under(loading) };
            return check =>
                check is DeflectionCheck && loading.ImposedShare == 1 ? check.After.Utilisation : check.UtilisationWith(loaded);
        }
    }
}
