using NetTopologySuite.Geometries;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Placement;

/// <summary>What a quick check makes of a place that a person has picked for an opening and its riser.</summary>
/// <param name="OpeningId">The one that was asked about.</param>
/// <param name="Shift">In the model's axes and in mm.</param>
/// <param name="CanBeMade">It passes there on every floor, if need be with works, and so do the others that it worsens.</param>
/// <param name="Text">In whole sentences for a coordinator.</param>
internal sealed record TriedMove(string OpeningId, Vec Shift, bool CanBeMade, string Text)
{
    /// <summary>Outlines that share no more than this only touch.</summary>
    private const double TouchMm2 = 10;

    public static TriedMove Of(
        BuildingAssessment assessment, DesignBasis basis, WarmFloors warm, string openingId, Vec shift,
        IProgress<RunProgress>? progress, CancellationToken token)
    {
        if (assessment.Openings.Any(result => result.Opening.Element.Id == openingId && result.Opening.Web is not null))
            return new TriedMove(openingId, shift, false, "It lies in a beam. Move it in the model, and check again.");
        if (Riser.Of(assessment, openingId) is not { } riser)
            return new TriedMove(openingId, shift, false, "It lies in no floor that was analysed, so no place can be tried.");
        if (riser.Members.Any(member => member.Opening.Form == OpeningForm.Notch))
            return new TriedMove(openingId, shift, false, "It is a notch in the slab's edge, and those are not moved.");

        var moved = riser.Members.ToDictionary(member => member.Opening.Element.Id, member => Moved(member.Opening, shift));
        List<Floor> floors = [.. assessment.Floors.Select(result => result.Floor).Where(floor => floor.Openings.Any(IsMoved))];
        var move = Reasons.MoveText(shift);
        if (floors.SelectMany(floor => Obstacles(Changed(floor), IsMoved)).FirstOrDefault() is { } obstacle)
            return new TriedMove(openingId, shift, false, $"{move}, and it would {obstacle}.");

        var results = FloorJobs.Each(floors, floor => $"Trying it on {floor.Name}", Checked, progress, token)
            .SelectMany(onFloor => onFloor).ToList();
        var worst = Assessor.WorstFirst(results.Where(result => IsMoved(result.Opening)))[0];
        var before = assessment.Openings.ToDictionary(result => result.Opening.Element.Id, result => result.Verdict);
        var spoilt = Assessor.WorstFirst(results.Where(result =>
            !IsMoved(result.Opening) && result.Verdict > Verdict.Adequate && result.Verdict > before[result.Opening.Element.Id]));
        var where = floors.Count > 1 ? Invariant($" on the worst of its {floors.Count} floors") : "";
        string?[] sentences =
        [
            $"{move}. By a quick check, its {(worst.Provisional ? "provisional " : "")}verdict{where} is then {Standing(worst)}.",
            worst.Verdict > Verdict.Adequate ? worst.Reason : null,
            .. spoilt.Select(other => $"That of {other.Opening.Element.Label} worsens to {Standing(other)}."),
            riser.Unchecked > 0 ? "It also passes through a slab that is not analysed, where this was not checked." : null,
        ];
        return new TriedMove(
            openingId, shift, spoilt.Append(worst).All(result => result.Verdict <= Verdict.Strengthen),
            string.Join(" ", sentences.OfType<string>()));

        bool IsMoved(Opening opening) => moved.ContainsKey(opening.Element.Id);

        Floor Changed(Floor floor) => floor with
        {
            Openings = [.. floor.Openings.Select(opening => IsMoved(opening) ? moved[opening.Element.Id] : opening)],
        };

        // The floors of a tall riser would only put each other out of memory.
        IReadOnlyList<OpeningResult> Checked(Floor floor) => floors.Count <= WarmFloors.Most
            ? warm.Recheck(floor, basis, Changed(floor).Openings, token)
            : FloorAssessment.Of(Changed(floor), basis, token).Openings;
    }

    private static Opening Moved(Opening opening, Vec shift) =>
        opening with { Plan = Riser.PlanOf(opening).Shifted(shift), Asked = opening.Asked?.Shifted(shift), Hits = null };

    private static string Standing(OpeningResult result) =>
        $"{result.Verdict}".ToLowerInvariant() + (result.Utilisation is { } ratio ? $", at {Check.RatioOf(ratio)}" : "");

    /// <summary>What rules the place out before any analysis, as the end of a sentence.</summary>
    private static IEnumerable<string> Obstacles(Floor floor, Func<Opening, bool> isMoved)
    {
        IEnumerable<(Geometry Plan, string Name)> taken = floor.Columns
            .Select(column => (column.Footprint, column.Element.Called("column")))
            .Concat(floor.Walls.Select(wall => (wall.Footprint, wall.Element.Called("wall"))))
            .Concat(floor.Beams.Select(beam => (beam.Footprint, beam.Element.Called("beam"))))
            .Concat(floor.Above.Concat(floor.Standing.Select(member => member.Footprint))
                .Select(plan => (plan, "a column or wall that stands on the slab")))
            .Concat(floor.Openings.Where(other => !isMoved(other) && other.Web is null)
                .Select(other => (other.Plan, other.Element.Called("opening"))));
        foreach (var plan in floor.Openings.Where(isMoved).Select(opening => opening.Plan))
        {
            foreach (var hit in taken.Where(other => other.Plan.And(plan).Area > TouchMm2))
                yield return $"run into {hit.Name} on {floor.Name}";
            if (plan.Minus(floor.Outline).Area > TouchMm2)
                yield return $"reach beyond the edge of {floor.Name}";
        }
    }
}
