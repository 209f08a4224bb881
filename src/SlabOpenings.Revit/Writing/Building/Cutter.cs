using Autodesk.Revit.DB;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Reading;
using SlabOpenings.Revit.Storage;
using Floor = Autodesk.Revit.DB.Floor;
using Opening = SlabOpenings.Core.Idealisation.Opening;

namespace SlabOpenings.Revit.Writing.Building;

/// <summary>
/// Cuts the hole that a request asks for, in every slab of its floor that it meets. The hole is the user's from then on. It has
/// the very outline that was checked, facets and all, since any other would lapse the approval.
/// </summary>
internal sealed class Cutter(Document document, ReadModel read, Structure structure, Opening request)
{
    /// <summary>Less concrete than this is rounding.</summary>
    private const double SliverMm = 2;

    private readonly List<SurveyedSlab> slabs =
    [
        .. structure.Floors.Where(floor => floor.Slabs.Any(slab => slab.Element.Id == request.SlabId))
            .SelectMany(floor => floor.Slabs).Concat(structure.Slabs.Where(slab => slab.Element.Id == request.SlabId))
            .GroupBy(slab => slab.Element.Id, (_, same) => same.First())
            .Where(slab => !slab.Plan.And(request.Plan).WiderThan(SliverMm).IsEmpty),
    ];

    /// <summary>Why it cannot be cut, as a clause; null if it can, and its slabs have then been borrowed.</summary>
    /// <exception cref="ChangeRefusedException">The central model does not answer.</exception>
    public string? Hindrance() =>
        request.SlabId is null || request.Plan.IsEmpty ? "it takes no concrete from any slab"
        : request.Web is not null ? "it lies in a beam, and only floors are cut"
        : request.Recess is not null ? "it is a recess, and an opening would go right through"
        : slabs.Count == 0 ? "its hole is there already"
        : slabs.Any(slab => read.Keys[slab.Element.Id].LinkUniqueId is not null) ? "its slab is in a link"
        : !slabs.All(slab => HostOf(slab) is Floor) ? "its slab is not modelled as a floor"
        : Locks.Borrow(document, [.. slabs.Select(HostOf)]).Values.Select(why => $"its slab is {why}").FirstOrDefault();

    /// <summary>As one undo step.</summary>
    /// <returns>Revit's warnings.</returns>
    /// <exception cref="ChangeRefusedException">Revit refused, and the model is as it was.</exception>
    public IReadOnlyList<string> Cut() => UndoStep.Edit(document, "Cut a slab opening", () =>
    {
        var phase = document.Phases.Cast<Phase>().Last();
        List<Element> holes = [.. slabs.Select(Cut)];
        foreach (var hole in holes.Where(hole => hole.HasPhases() && hole.ArePhasesModifiable()))
            hole.CreatedPhaseId = phase.Id;
        ProjectStore.AddCut(document, new CutRecord(request.Element, [.. holes.Select(hole => hole.UniqueId)], phase.UniqueId));
    });

    private static CurveArray Profile(Geometry plan, double levelMm)
    {
        var profile = new CurveArray();
        foreach (var line in Outlines.Lines(plan, levelMm).SelectMany(ring => ring))
            profile.Append(line);
        return profile;
    }

    private Element HostOf(SurveyedSlab slab) => document.GetElement(read.Keys[slab.Element.Id].UniqueId)!;

    private Element Cut(SurveyedSlab slab)
    {
        try
        {
            return document.Create.NewOpening(HostOf(slab), Profile(request.Plan, slab.TopMm), bPerpendicularFace: false);
        }
        catch (Autodesk.Revit.Exceptions.ApplicationException refusal)
        {
            throw new ChangeRefusedException($"Revit would not take the outline, so nothing was cut. {refusal.Message}");
        }
    }
}
