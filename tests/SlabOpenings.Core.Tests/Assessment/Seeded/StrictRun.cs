using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Assessment.Seeded;

/// <summary>What a stricter run makes of one opening that passed.</summary>
internal sealed record SecondOpinion(OpeningResult Passed, double Utilisation, string Check);

/// <summary>
/// A floor checked again on the same bars: with half the mesh size, every hole as a void in the plate, and no section
/// passed over.
/// </summary>
internal sealed class StrictRun
{
    public const double Allowed = 1.03;

    private readonly FloorChecks checks;
    private readonly IReadOnlyList<OpeningGroup> groups;
    private readonly Dictionary<string, OpeningResult> results;

    public StrictRun(Mockup mockup, IReadOnlyList<OpeningResult> usual)
    {
        results = usual.ToDictionary(result => result.Opening.Element.Id);
        var floor = Idealiser.Idealise(mockup.Model, mockup.Basis, default).Floors.Single();
        var strict = new LocalFloor(floor, mockup.Basis with { MeshScale = 0.5 }) { MeshesSmallHoles = true };
        var bars = AssumedBars.LayoutOf(new LocalFloor(floor, mockup.Basis), default);
        checks = new FloorChecks(FloorAnalysis.Of(strict, default), bars, default);
        groups = OpeningGroup.In(checks.Analysis, checks.All, default);
    }

    /// <summary>
    /// Each passing opening with its worst check. A check that fails anyway counts by how much worse it gets. One that the
    /// openings make fail, and that none answers for, is laid on all that passed.
    /// </summary>
    public IEnumerable<SecondOpinion> Opinions()
    {
        HashSet<Verification> answered = [.. groups.SelectMany(group => group.Verifications)];
        var orphans = checks.All.Concat(checks.All.OfType<BendingCheck>().SelectMany(check => check.InService))
            .Where(check => !answered.Contains(check) && check.After.Utilisation > Allowed && check.Before.Utilisation <= 1)
            .ToList();
        var blame = new Blame(checks.Analysis);
        foreach (var (group, hole) in groups.SelectMany(group => group.Holes.Select(hole => (group, hole))))
        {
            var result = results[hole.Opening.Element.Id];

            // Cut openings that share one failing check become a group, whose other checks are not theirs.
            var own = group.Holes.Where(other => other == hole || result.JudgedWith.Contains(other.Opening.Element.Id)).ToList();
            var theirs = group.Verifications.Where(check =>
                own.Count == group.Holes.Count || check.Touched.Concat(blame.At(check.At)).Any(own.Contains));
            if (result.Verdict <= Verdict.Adequate && theirs.Concat(orphans).MaxBy(Counted) is { } worst)
                yield return new(result, Counted(worst), Describe(worst, orphans.Contains(worst)));
        }
    }

    private static double Counted(Verification check) =>
        check.After.Utilisation / (1 + Displaced(check)) / Math.Max(1, check.Before.Utilisation);

    private static string Describe(Verification check, bool isOrphan) => FormattableString.Invariant(
        $"{check.Kind} at ({check.At.X:0}, {check.At.Y:0}), {check.Before.Utilisation:0.000} to {check.After.Utilisation:0.000}")
        + (isOrphan ? ", which no opening answers for" : "");

    /// <summary>
    /// The bars that would cross a small hole are pushed aside or missed, so half of them are in a section that ends at it.
    /// </summary>
    private static double Displaced(Verification check) => check is SectionCheck { Line: var line }
        ? check.Touched.Distinct().Where(hole => hole.IsCore && hole.Meets(line, 10))
            .Sum(hole => hole.Plan.Extent(line.Direction).Length / 2 / line.Length)
        : 0;
}
