using SlabOpenings.Core.Assessment.Foundations;
using SlabOpenings.Core.Assessment.Webs;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Assessment;

/// <summary>The way from a model and a design basis to a verdict for every opening.</summary>
internal static class Assessor
{
    /// <summary>Floors are worked on in parallel, so progress may be reported from several threads.</summary>
    public static BuildingAssessment Assess(
        BuildingModel model, DesignBasis basis, IProgress<RunProgress>? progress, CancellationToken token)
    {
        progress?.Report(new RunProgress("Finding floors, supports and openings", 0, 1));
        return Assess(model, Idealiser.Idealise(model, basis, token), basis, progress, token);
    }

    /// <summary>Assesses what was idealised from the model, or a <see cref="Scope"/> of it.</summary>
    public static BuildingAssessment Assess(
        BuildingModel model, Structure structure, DesignBasis basis, IProgress<RunProgress>? progress, CancellationToken token)
    {
        var floors = FloorJobs.Each(
            structure.Floors,
            floor => $"Checking {floor.Name}",
            floor => FloorAssessment.Of(floor, basis, token),
            progress,
            token);
        return Of(model, structure, basis, floors, token);
    }

    /// <summary>Puts the building together from the assessments of its floors.</summary>
    public static BuildingAssessment Of(
        BuildingModel model, Structure structure, DesignBasis basis, IReadOnlyList<FloorAssessment> floors,
        CancellationToken token)
    {
        var kept = model.Without(structure.SetAside);
        var judged = floors.SelectMany(floor => floor.Openings).Concat(RaftVerdicts.Of(kept, structure, basis, token))
            .ToDictionary(result => result.Opening.Element.Id);
        var loose = structure.Openings.Where(opening => !judged.ContainsKey(opening.Element.Id)).ToList();
        foreach (var result in new WebVerdicts(null, basis, (_, _) => null).Of(loose))
            judged[result.Opening.Element.Id] = result;
        return new BuildingAssessment(
            model.Name,
            basis.Source is null ? model.Sources : [.. model.Sources, basis.Source],
            InputLines.OfBuilding(basis),
            [.. structure.Slabs.Select(slab => ResultOf(slab, floors))],
            [.. floors.Select(floor => floor.Result).OfType<FloorResult>()],
            WorstFirst(structure.Openings.Select(opening =>
                judged.TryGetValue(opening.Element.Id, out var result) ? result : Verdicts.WithoutAnalysis(opening))),
            [
                .. model.Notices.Concat(structure.Notices)
                    .Concat(floors.Select(floor => floor.Failure).OfType<Notice>())
                    .Distinct(),
            ])
        {
            Grid = kept.Grid,
            FilesWithoutCrossings = structure.FilesWithoutCrossings,
        };
    }

    public static IReadOnlyList<OpeningResult> WorstFirst(IEnumerable<OpeningResult> openings) =>
    [
        .. openings.OrderByDescending(result => result.Verdict)
            .ThenByDescending(result => Math.Round(result.Utilisation ?? 0, 3))
            .ThenBy(result => result.Opening.Element.Id, StringComparer.Ordinal),
    ];

    private static SlabResult ResultOf(SurveyedSlab slab, IEnumerable<FloorAssessment> floors)
    {
        var own = floors.Where(floor => floor.Floor.Slabs.Any(other => other.Element.Id == slab.Element.Id)).ToList();
        return own.Select(floor => floor.Result).FirstOrDefault(result => result is not null) is { } analysed
            ? new SlabResult(slab, analysed, null)
            : new SlabResult(slab, null, slab.SkipReason ?? own.Select(floor => floor.Failure?.Text).FirstOrDefault());
    }
}
