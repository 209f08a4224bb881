using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Placement;

namespace SlabOpenings.Core.Api;

/// <summary>Checks the openings in a building's concrete floors to Eurocode 2.</summary>
public static class OpeningChecker
{
    /// <summary>
    /// Analyses every floor and judges every opening, on all cores. It takes seconds for a floor, keeps nothing, and may be
    /// called from several threads at once. A verdict is a calculation, not an approval.
    /// </summary>
    /// <param name="building">What is to be checked.</param>
    /// <param name="basisJson">The text of a design basis. With null, loads and bars are assumed.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="cancellationToken">Stops the check.</param>
    /// <exception cref="ArgumentNullException">The building is null.</exception>
    /// <exception cref="InvalidInputException">An element or the design basis is broken.</exception>
    /// <exception cref="OperationCanceledException">The check was cancelled.</exception>
    public static CheckedBuilding Check(
        Building building, string? basisJson, CheckOptions? options = null, CancellationToken cancellationToken = default)
    {
        if (building is null)
            throw new ArgumentNullException(nameof(building));
        try
        {
            return Run(building, basisJson, options ?? new CheckOptions(), cancellationToken);
        }
        catch (BadInputException fault)
        {
            throw new InvalidInputException(fault.Message);
        }
    }

    private static CheckedBuilding Run(Building building, string? basisJson, CheckOptions options, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        var model = BuildingReader.Read(building);
        var basis = basisJson is null ? DesignBasis.Empty : BasisReader.Read(basisJson, "Design basis");
        var progress = options.Progress is null ? null : new Relay(options.Progress);
        var assessment = options.FindMoves
            ? Alternatives.Assess(model, Idealiser.Idealise(model, basis, token), basis, progress, token)
            : Assessor.Assess(model, basis, progress, token);
        return new CheckedBuilding(assessment, [.. model.Requests.Select(request => request.Element.Id)]);
    }

    private sealed class Relay(IProgress<CheckProgress> caller) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) => caller.Report(new CheckProgress(value));
    }
}
