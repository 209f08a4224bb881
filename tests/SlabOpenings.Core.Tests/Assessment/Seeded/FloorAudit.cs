using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Core.Tests.Assessment.Seeded;

/// <summary>A verdict that got better when things got worse. The cause is null unless the result itself gives one.</summary>
internal sealed record Improvement(string Change, OpeningResult From, OpeningResult To, string? Cause);

/// <summary>One seeded floor: as drawn, checked strictly, with a larger opening, and with a heavier load.</summary>
internal sealed class FloorAudit
{
    private const double Larger = 1.25;
    private const double Heavier = 1.3;

    public FloorAudit(int seed)
    {
        (Seed, Floor) = (seed, new SeededFloor(seed));
        Results = Floor.AsDrawn.Assess().Openings;
        Opinions = Results.Any(result => result.Verdict <= Verdict.Adequate)
            ? [.. new StrictRun(Floor.AsDrawn, Results).Opinions()]
            : [];
        Improvements = [.. Improved(nameof(Larger), Larger, 1, "O0"), .. Improved(nameof(Heavier), 1, Heavier, null)];
    }

    public int Seed { get; }

    public SeededFloor Floor { get; }

    public IReadOnlyList<OpeningResult> Results { get; }

    public IReadOnlyList<SecondOpinion> Opinions { get; }

    public IReadOnlyList<Improvement> Improvements { get; }

    public IEnumerable<string> Faults =>
    [
        .. from result in Results
           where result.Verdict <= Verdict.Adequate && Opinions.All(opinion => opinion.Passed != result)
           select $"Seed {Seed}: {Name(result)} was not checked again.",
        .. from result in Results
           where result.Reason.Contains("fault in this program", StringComparison.Ordinal)
           select $"Seed {Seed}: {result.Reason}",
        .. from opinion in Opinions
           where opinion.Utilisation > StrictRun.Allowed
           select $"Seed {Seed}: {Name(opinion.Passed)} fails {opinion.Check}.",
        .. from improvement in Improvements
           where improvement.Cause is null
           select $"Seed {Seed}, {improvement.Change}: {Name(improvement.From)} becomes {Name(improvement.To)}.",
    ];

    private static string Name(OpeningResult result) =>
        FormattableString.Invariant($"{result.Opening.Element.Id} ({result.Size}, {result.Verdict}, {result.Utilisation:0.000})");

    /// <summary>Neither of referring and relocating is the better.</summary>
    private static int Rank(OpeningResult result) => Math.Min((int)result.Verdict!.Value, (int)Verdict.Refer);

    private IEnumerable<Improvement> Improved(string change, double size, double load, string? only)
    {
        var improvable = Results.Where(result => Rank(result) > 0 && (only is null || only == result.Opening.Element.Id))
            .ToList();
        var changed = improvable.Count > 0 ? Floor.With(size, load).Assess() : null;
        return
            from result in improvable
            let after = changed!.Opening(result.Opening.Element.Id)
            where Rank(after) < Rank(result)
            select new Improvement(change, result, after, CauseOf(after, isHeavier: load > 1));
    }

    private static string? CauseOf(OpeningResult result, bool isHeavier) =>
        isHeavier && result.ToConfirm.Any(line => line.Contains("bars", StringComparison.OrdinalIgnoreCase))
            ? "heavier bars are assumed"
        : result.Reason.Contains("makes no noticeable difference", StringComparison.Ordinal) ? "the check fails regardless"
        : !isHeavier && result.Reason.Contains("counts as part of the hole", StringComparison.Ordinal) ? "a neck is gone"
        : null;
}
