using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation.Openings;

/// <summary>Decides when an opening is made: by the basis, else by the phases, else by whether it is asked for.</summary>
internal sealed class Staging(BuildingModel model, DesignBasis basis, bool hasCrossings, ICollection<Notice> notices)
{
    private readonly PhaseStages phases = new(model);

    private readonly bool holdsProvisions =
        model.Requests.Any(request => !request.IsImplied) || model.Unread.Any(unread => unread.Kind == UnreadKind.Request);

    /// <param name="hole">In a slab.</param>
    /// <param name="names">The elements that it stands for.</param>
    public Input<Stage> Of(Hole hole, IReadOnlyList<Element> names) =>
        hole.IsFilled || hole.IsCourtyard
            ? new Input<Stage>(Stage.Existing, Origin.Read)
            : Of(names, IsAskedFor(hole), ByPhase(names, hole.Slab.Model));

    public Input<Stage> Of(IReadOnlyList<Element> names, bool isAskedFor, Stage? byPhase = null) =>
        Given(names) is { } given ? new Input<Stage>(given, Origin.Given)
        : byPhase is { } read ? new Input<Stage>(read, Origin.Read)
        : new Input<Stage>((holdsProvisions || hasCrossings) && !isAskedFor ? Stage.Existing : Stage.Planned, Origin.Assumed);

    /// <summary>Whether the basis or the phases say that it is existing.</summary>
    public bool IsOriginal(Hole hole)
    {
        IReadOnlyList<Element> names = [hole.Element, .. hole.Aliases];
        return (Given(names) ?? phases.Of(names, hole.Slab.Model)) == Stage.Existing;
    }

    /// <summary>
    /// A hole that services use matches a request, and is checked. But beside provisions it was existing without the
    /// services, and a shaft or stair does not become a request because a pipe runs in it.
    /// </summary>
    private bool IsAskedFor(Hole hole) =>
        hole.Form == OpeningForm.Request
        || (hole.ServedMm2 > 0 && (!holdsProvisions || hole.Plan.Area < Requests.MuchLarger * hole.ServedMm2));

    private Stage? ByPhase(IReadOnlyList<Element> names, Slab slab)
    {
        var stage = phases.Of(names, slab);
        if (stage == Stage.Existing && !phases.IsDated(names) && Given(names) is null)
        {
            notices.Add(new Notice(
                slab.Element.Source,
                $"{slab.Element.Label} is of an earlier phase, so the holes in its own shape are taken as existing. "
                + "Model a new hole as an opening of the new phase, or give its stage in the design basis."));
        }

        return stage;
    }

    private Stage? Given(IReadOnlyList<Element> names) => basis.Openings.GivenToAny(names, rule => rule.Stage);
}
