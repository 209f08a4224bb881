using SlabOpenings.Core.Analysis;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Assessment.Planks;
using SlabOpenings.Core.Assessment.Ribs;
using SlabOpenings.Core.Assessment.Webs;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.HandChecks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment;

/// <summary>What became of one floor: its result, or the failure for which its openings are referred.</summary>
internal sealed record FloorAssessment(Floor Floor, FloorResult? Result, IReadOnlyList<OpeningResult> Openings, Notice? Failure)
{
    public static FloorAssessment Of(Floor floor, DesignBasis basis, CancellationToken token) =>
        Of(floor, basis, KeptFactors.None, token).Assessment;

    /// <summary>With the solved floor, on which changes can be tried; null if no solid plate was solved.</summary>
    public static (FloorAssessment Assessment, FloorChecks? Checks) Keeping(
        Floor floor, DesignBasis basis, CancellationToken token) =>
        Of(floor, basis, KeptFactors.After, token);

    private static (FloorAssessment Assessment, FloorChecks? Checks) Of(
        Floor floor, DesignBasis basis, KeptFactors kept, CancellationToken token)
    {
        LocalFloor? local = null;
        try
        {
            if (floor.System.IsPlanks())
                return (OfPlanks(floor, basis, token), null);
            local = new LocalFloor(floor, basis);
            if (floor.System.HasRibs())
                return (OfRibs(local, token), null);
            var checks = FloorChecks.Of(local, token, kept);
            var (openings, result) = Together.Both(
                () => OfEveryOpening(checks.Analysis, new Verdicts(checks).OfAll(token)),
                () => ResultOf(checks) with { HandCheck = HandCheck.Of(checks.Analysis, token) });
            return (new FloorAssessment(floor, result, openings, null), checks);
        }
        catch (AnalysisException fault)
        {
            var near = fault.Near is { } point && local?.Axes.ToModel(point) / 1000 is { } at
                ? FormattableString.Invariant($" Look near x = {at.X:0.0}, y = {at.Y:0.0} m.")
                : "";
            return Failed(floor, $"The floor could not be analysed. {fault.Message}{near} {fault.Advice}");
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            // One floor's geometry must not cost the user the rest of the building.
            return Failed(
                floor,
                "The floor could not be analysed because of a fault in this program "
                    + $"({fault.GetType().Name}: {fault.Message}). Please report it with the model.");
        }
    }

    private static FloorAssessment OfPlanks(Floor floor, DesignBasis basis, CancellationToken token)
    {
        var planks = new PlankFloor(floor, basis);
        var openings = OfEveryOpening(floor, basis, planks.OfAll(token), planks.Reactions.ForcesIn);
        return new FloorAssessment(floor, planks.Result(), openings, null);
    }

    private static FloorAssessment OfRibs(LocalFloor local, CancellationToken token)
    {
        var ribbed = new RibbedAnalysis(local, token);
        var checks = new FloorChecks(ribbed.Analysis, AssumedBars.LayoutOf(ribbed.Analysis, token), token);
        var openings = OfEveryOpening(ribbed.Analysis, new RibVerdicts(ribbed, checks).OfAll(token));
        var result = ResultOf(checks) with { Inputs = [.. ribbed.Fields[0].Lines] };
        return new FloorAssessment(local.InModel, result, openings, null);
    }

    private static IReadOnlyList<OpeningResult> OfEveryOpening(FloorAnalysis analysis, IEnumerable<OpeningResult> inSlab) =>
        OfEveryOpening(
            analysis.Floor.InModel, analysis.Floor.Basis, inSlab, (beam, web) => BeamDiagram.Of(analysis, beam, web));

    /// <summary>Adds those in the floor's beams and those that no check is run for, all in the floor's order.</summary>
    private static IReadOnlyList<OpeningResult> OfEveryOpening(
        Floor floor, DesignBasis basis, IEnumerable<OpeningResult> inSlab, Func<BeamSupport, WebHole, BeamDiagram?> forcesIn)
    {
        var judged = inSlab.Concat(new WebVerdicts(floor, basis, forcesIn).Of(floor.Openings))
            .ToDictionary(result => result.Opening.Element.Id);
        return MeetingWorks.Noted(
        [
            .. from opening in floor.Openings
               let result = judged.TryGetValue(opening.Element.Id, out var found) ? found : Verdicts.WithoutAnalysis(opening)
               select result.InFloor(floor),
        ]);
    }

    private static (FloorAssessment, FloorChecks?) Failed(Floor floor, string reason) => (new(
        floor,
        null,
        [
            .. floor.Openings.Select(opening =>
                Verdicts.WithoutAnalysis(opening with { ReferReason = opening.ReferReason ?? reason })),
        ],
        new Notice(floor.Slabs[0].Element.Source, reason)), null);

    private static FloorResult ResultOf(FloorChecks checks)
    {
        var (floor, after, mesh) = (checks.Analysis.Floor, checks.Analysis.After, checks.Analysis.Mesh);
        List<SupportResult> supports = [.. floor.Supports.Select(support => ResultOf(support, checks))];
        return new FloorResult(
            floor.InModel with
            {
                Notes =
                [
                    .. Limits.MissingSupports(checks.Analysis), .. floor.InModel.Notes, .. checks.Bars.Notes,
                    .. LoadNotes.Overridden(floor),
                ],
            },
            floor.XAxisDeg.Value,
            after.LoadKn,
            supports.Sum(support => support.ReactionKn),
            supports,
            new MomentMaps(
                new TriangleMesh([.. mesh.Nodes.Select(floor.Axes.ToModel)], mesh.Triangles),
                MapOf(checks.Analysis.Before),
                MapOf(after)),
            InputLines.OfFloor(checks.Analysis));

        MomentMap MapOf(SolvedFloor state) => new(
            floor.Axes.ToModel(state.Perforation.Concrete.Area),
            BarLayers.All.ToDictionary(layer => layer, state.Moments));
    }

    private static SupportResult ResultOf(Support support, FloorChecks checks)
    {
        var (floor, after) = (checks.Analysis.Floor, checks.Analysis.After);
        return new SupportResult(
            floor.InModelAxes(support),
            floor.PartAt(support.Footprint.Centre()).Slab.Element.Id,
            after.Envelope.AllLoaded(after.Reactions.Of(support)) / 1000,
            checks.Punching.Where(check => ReferenceEquals(check.Site.Support, support))
                .OrderByDescending(check => check.After.Utilisation)
                .FirstOrDefault()?.Explain(Additions.None));
    }
}
