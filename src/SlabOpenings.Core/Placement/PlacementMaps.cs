using SlabOpenings.Core.Analysis;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Placement.Estimates;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement;

/// <summary>Maps floors by tracing where the estimate for an opening stays within a limit.</summary>
internal static class PlacementMaps
{
    /// <summary>The full check scatters about the estimate by 0.01 with its mesh, and this leaves twice that.</summary>
    private const double FreeUpTo = 0.98;

    /// <summary>Past this estimate no remedy is likely to suffice.</summary>
    private const double WorksUpTo = 2.2;

    /// <summary>In slab thicknesses.</summary>
    private const double Pitch = 1;

    /// <summary>In the order of the floors.</summary>
    public static IReadOnlyList<PlacementMap> Of(
        IReadOnlyList<Floor> floors, DesignBasis basis, MapRequest request, IProgress<RunProgress>? progress,
        CancellationToken token) =>
        FloorJobs.Each(floors, floor => $"Mapping {floor.Name}", floor => Of(floor, basis, request, token), progress, token);

    private static PlacementMap Of(Floor floor, DesignBasis basis, MapRequest request, CancellationToken token)
    {
        var local = new LocalFloor(floor, basis);
        if (floor.System != FloorSystem.Solid)
            return Unmapped($"Only solid slabs are mapped, and this floor is of {floor.Slabs[0].System.Noun}.");
        try
        {
            // Unknown bars are those of the check, so they are designed on the check's mesh.
            var (analysis, bars) = Together.Both(
                () => FloorAnalysis.Of(local.ForMap(), token), () => AssumedBars.LayoutOf(local, token).Prepared());
            var checks = new FloorChecks(analysis, bars, token);
            var shape = request.At(default);
            var clear =
                Clearance.Centres(checks.Analysis, checks.Analysis.After.Perforation.Holes.Select(hole => hole.Plan), shape);
            var survey = new FloorSurvey(checks, token);
            var estimate = new Estimate(survey, shape, request.Stage, 0, token);
            var isInvolved = OtherOpenings.All(checks, survey).Involving(estimate.Footprint);
            var (bounds, pitch) = (local.Outline.EnvelopeInternal, Pitch * local.TypicalThicknessMm);
            var passing = Zone.Where(at => !isInvolved(at) && estimate.IsWithin(FreeUpTo, at), bounds, pitch, token);
            var mendable = Zone.Where(at => estimate.IsWithin(WorksUpTo, at), bounds, 2 * pitch, token);
            var (free, workable) = (passing.And(clear), Plan.Union([passing, mendable]).And(clear));
            return new PlacementMap(
                floor, request, local.XAxisDeg.Value, local.Axes.ToModel(free), local.Axes.ToModel(workable.Minus(passing)),
                local.Axes.ToModel(local.Outline.Minus(workable)))
            {
                IsProvisional = Caveats.RestsOnAssumptions(checks),
            };
        }
        catch (AnalysisException fault)
        {
            return Unmapped($"The floor could not be analysed. {fault.Message}");
        }

        PlacementMap Unmapped(string reason) =>
            new(floor, request, local.XAxisDeg.Value, Plan.Empty, Plan.Empty, floor.Outline) { Failure = reason };
    }
}
