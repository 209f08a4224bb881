using Autodesk.Revit.DB;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Building;
using Opening = SlabOpenings.Core.Idealisation.Opening;

namespace SlabOpenings.Revit.Session;

/// <summary>What came of a wish to change the building.</summary>
/// <param name="Messages">In whole sentences.</param>
/// <param name="SlabIds">Those that have changed, and must be checked again.</param>
internal sealed record Redesigned(IReadOnlyList<string> Messages, IReadOnlyList<string> SlabIds);

/// <summary>Changes the building on the strength of results that are current.</summary>
internal sealed class Redesign(Document document, Results results)
{
    /// <summary>Makes, or else proposes, a move that a check has confirmed: the suggested or the tried one.</summary>
    public Redesigned Move(string openingId, Vec shift, TriedMove? tried)
    {
        var finding = results.Find(openingId)?.Move is { } suggested && suggested.Shift == shift ? suggested.Text
            : tried is { CanBeMade: true } && tried.OpeningId == openingId && tried.Shift == shift ? tried.Text
            : null;
        if (finding is null || Riser.Of(results.All, openingId) is not { } riser)
            return new Redesigned(["That move has not been confirmed on the model as it is. Try the place again."], []);

        List<Opening> openings = [.. riser.Members.Select(member => member.Opening)];
        var mover = new Mover(document, results.Read, openings);
        if (mover.Hindrance() is { } hindrance)
            return Propose(openings, shift, finding, hindrance);
        var name = results.Find(openingId)!.Opening.Element.Label;
        return new Redesigned(
            [$"{name} was moved{(openings.Count > 1 ? " with its riser" : "")}.", .. mover.Move(shift)], SlabsOf(openings));
    }

    public Redesigned Cut(string openingId)
    {
        if (results.Find(openingId)?.Opening is not { Form: OpeningForm.Request } request)
            return new Redesigned(["Only a request can be cut."], []);
        var cutter = new Cutter(document, results.Read, results.Structure, request);
        var isApproved = results.Decisions(document).TryGetValue(openingId, out var status)
            && status is { HasLapsed: false, Approval.Decision: Decision.Approved };
        return (isApproved ? cutter.Hindrance() : "it has no approval that stands") is { } hindrance
            ? new Redesigned([$"{request.Element.Label} was not cut, because {hindrance}."], [])
            : new Redesigned([$"The hole for {request.Element.Label} was cut.", .. cutter.Cut()], SlabsOf([request]));
    }

    private Redesigned Propose(List<Opening> openings, Vec shift, string finding, string hindrance)
    {
        var replaced = ProjectStore.ReadProposals(document)
            .Where(old => openings.Any(opening => opening.Element.Id == old.OpeningId));
        var at = Shelf.After(replaced.Max(old => (DateTimeOffset?)old.At), DateTimeOffset.Now);
        var remarks = UndoStep.Remarking(document, "propose a move", () =>
        {
            foreach (var opening in openings.Where(opening => !opening.Plan.IsEmpty))
            {
                var id = opening.Element.Id;
                ProjectStore.AddProposal(document, new ProposedMove(
                    id, opening.Plan.Centre(), shift, finding, hindrance, document.Application.Username, at,
                    results.Fingerprints[id].Hash));
            }

            return ResultWriter.Rewrite(document, results.WholeOutcome(document)).Remarks;
        });
        var told = $"Nothing was moved, because {hindrance}. The move is now proposed to its owner, in the schedule and the BCF.";
        return new Redesigned([told, .. remarks], []);
    }

    /// <summary>With every other listed slab in which the same elements make an opening.</summary>
    private List<string> SlabsOf(List<Opening> openings)
    {
        HashSet<Reading.ElementKey> keys = [.. openings.SelectMany(results.Read.KeysOf)];
        var others = results.All.Openings.Select(result => result.Opening)
            .Where(other => results.Read.KeysOf(other).Any(keys.Contains));
        return [.. openings.Concat(others).Select(opening => opening.SlabId).OfType<string>().Distinct()];
    }
}
