using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Deflection;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits;

/// <summary>
/// The floor solved again with a retrofit's stiffness and weight, and checked wherever the openings answer or the retrofit
/// makes things noticeably worse. Deflection is slow, and is worked out only when <see cref="Checks"/> is asked for.
/// </summary>
internal sealed class Proof
{
    private readonly CutOpenings cut;
    private readonly Dictionary<Verification, double> utilisations = [];

    public Proof(CutOpenings cut, Works works)
    {
        (this.cut, Works) = (cut, works);
        var analysis = cut.Checks.Analysis;
        Added = works.Added with { Solved = cut.Solved(works.Added.Alteration) };
        var parts = works.Parts.SelectMany(part => part.Shapes).Select(analysis.Floor.Axes.ToLocal);
        var reach = Plan.Union(parts.Append(cut.Outline)).Bounds(analysis.Bays.SpanAt(cut.Outline.Centre()));
        List<Verification> worsened =
        [
            .. cut.Checks.All.Where(check =>
                check is not DeflectionCheck && reach.Contains(check.At.X, check.At.Y) && IsWorse(check)),
        ];
        Verifications =
        [
            .. cut.Group.Verifications.Where(check => check is not DeflectionCheck)
                .Union(worsened)
                .Union(worsened.OfType<BendingCheck>().SelectMany(check => check.InService).Where(IsWorse))
                .Concat(works.Added.Overlays.Count + works.Added.Strips.Count > 0 ? cut.ByRotation : [])
                .Where(check => !works.Supersedes(check))
                .Concat(works.Further),
        ];
        Failing = [.. Verifications.Where(check => UtilisationOf(check) > 1)];
    }

    public Works Works { get; }

    /// <summary>The retrofit's additions, with the floor solved again.</summary>
    public Additions Added { get; }

    /// <summary>All but those of deflection.</summary>
    public IReadOnlyList<Verification> Verifications { get; }

    /// <summary>Those of <see cref="Verifications"/> that fail.</summary>
    public IReadOnlyList<Verification> Failing { get; }

    public IReadOnlyList<Check> OwnChecks => field ??= [.. Works.OwnChecks(Added)];

    /// <summary>Whether everything but deflection passes.</summary>
    public bool IsStrongEnough => Failing.Count == 0 && OwnChecks.Pass();

    /// <summary>The governing check of each kind, worst first.</summary>
    public IReadOnlyList<Check> Checks => field ??=
        OpeningGroup.Governing(WorstOfEachKind().Concat(Deflections().Where(check => !check.IsOnlyRestoredBy(Added))), Added)
            .Concat(OwnChecks)
            .WorstOfEachKind();

    public bool Suffices => IsStrongEnough && Checks.Pass();

    /// <summary>See <see cref="Remedy.LeavesOldSag"/>.</summary>
    public bool LeavesOldSag => Deflections().Any(check => check.IsOnlyRestoredBy(Added));

    /// <summary>With the retrofit.</summary>
    public double UtilisationOf(Verification check) =>
        utilisations.TryGetValue(check, out var known) ? known : utilisations[check] = check.UtilisationWith(Added);

    private IEnumerable<Verification> WorstOfEachKind() =>
        Verifications.GroupBy(check => check.Kind, (_, same) => same.OrderByDescending(UtilisationOf).First());

    private IEnumerable<DeflectionCheck> Deflections() =>
        cut.Checks.Deflections.Where(check => cut.Group.Verifications.Contains(check) || IsWorse(check));

    private bool IsWorse(Verification check)
    {
        cut.Token.ThrowIfCancellationRequested();
        return check.MayFailIn(Added.Solved!) && UtilisationOf(check) - check.After.Utilisation > Verification.Noticeable;
    }
}
