using SlabOpenings.Core.Analysis.Floors;

namespace SlabOpenings.Core.Checks;

/// <summary>A floor's checks after a change.</summary>
/// <param name="Checks">All of the floor's, or those of a neighbourhood.</param>
/// <param name="Own">The groups that were asked about, with everything that they answer for.</param>
/// <param name="Others">The rest, with as much of that as lies in the neighbourhood.</param>
internal sealed record Rechecked(FloorChecks Checks, IReadOnlyList<OpeningGroup> Own, IReadOnlyList<OpeningGroup> Others)
{
    public bool IsWhole => Checks.Analysis.After.Outside is null;

    /// <summary>
    /// The cracked floor is slow to solve, so deflections are left out where they can neither govern nor fail. With
    /// <paramref name="stopsAtFailure"/>, a group that fails may lack any of its other checks.
    /// </summary>
    public static Rechecked Of(
        FloorChecks checks, FloorChange change, IEnumerable<Hole> holes, bool stopsAtFailure, CancellationToken token)
    {
        HashSet<string> ids = [.. holes.Select(hole => hole.Opening.Element.Id)];
        if (stopsAtFailure && Among([.. checks.Likeliest.Where(check => check.After.Utilisation > 1)]) is var failing
            && failing.Own.Any(group => group.Utilisation > 1))
            return failing;
        var found = Among(checks.Affected);
        var isSettled = (stopsAtFailure && found.Own.Any(group => group.Utilisation > 1))
            || (found.Own.Count > 0
                && found.Own.All(group => change.MostDeflection(group.Holes) <= Math.Min(1, group.Utilisation)));
        return isSettled ? found : Among([.. checks.Affected, .. checks.Deflections]);

        Rechecked Among(IReadOnlyList<Verification> verifications)
        {
            var groups = OpeningGroup.In(checks.Analysis, verifications, token)
                .ToLookup(group => group.Holes.Any(hole => ids.Contains(hole.Opening.Element.Id)));
            return new Rechecked(checks, [.. groups[true]], [.. groups[false]]);
        }
    }
}
