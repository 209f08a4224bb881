using SlabOpenings.Core.Assessment;
using SlabOpenings.Reports;

namespace SlabOpenings.Cli.Display;

/// <summary>The closing sentences of a run. An empty result must never read as a clean one.</summary>
internal static class Tally
{
    public static IEnumerable<string> Of(BuildingAssessment assessment)
    {
        yield return OfSlabs(assessment.Slabs);

        List<Verdict> verdicts = [.. assessment.Openings.Select(opening => opening.Verdict).OfType<Verdict>()];
        if (verdicts.Count > 0)
            yield return $"{Words.Count(verdicts.Count, "opening")}: {string.Join(", ", Counts(verdicts))}.";
        else if (assessment.Floors.Count > 0 && assessment.FilesWithoutCrossings.Count == 0)
            yield return "No openings to check were found.";

        foreach (var file in assessment.MisalignedFiles)
            yield return $"{file} does not line up with the structure, so nothing in it was checked.";
        if (ServiceWords.WithoutCrossings(assessment) is { } uncrossed)
            yield return uncrossed;
        if (ServiceWords.Tally(assessment) is { } services)
            yield return services;
        if (assessment.Openings.Count - verdicts.Count is > 0 and var existing)
            yield return $"{Words.Count(existing, "existing opening")} taken as part of the original design.";
        if (assessment.Openings.Count(opening => opening is { Verdict: not null, Provisional: true }) is > 0 and var provisional)
            yield return $"{Words.Count(provisional, "provisional verdict")}: the report names the assumptions to confirm.";
    }

    private static string OfSlabs(IReadOnlyList<SlabResult> slabs) => slabs.Count(slab => slab.Floor is not null) switch
    {
        _ when slabs.Count == 0 => "The model has no slabs, so nothing was checked. Give the structural model too.",
        0 => $"No slab could be analysed ({Numbers.Fixed(slabs.Count)} found), so nothing was checked.",
        var analysed => $"{Numbers.Fixed(analysed)} of {Words.Count(slabs.Count, "slab")} analysed.",
    };

    private static IEnumerable<string> Counts(IEnumerable<Verdict> verdicts) =>
        from verdict in verdicts
        group verdict by verdict into same
        orderby same.Key descending
        select $"{Numbers.Fixed(same.Count())} {same.Key.Key()}";
}
