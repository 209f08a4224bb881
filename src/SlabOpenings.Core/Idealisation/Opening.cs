using NetTopologySuite.Geometries;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation;

/// <summary>How the model expresses an opening.</summary>
internal enum OpeningForm
{
    Request,
    OpeningElement,

    /// <summary>An inner loop, a mesh cut-out or a gap between the slabs of a floor.</summary>
    SlabShape,

    /// <summary>A bite out of the slab's outline.</summary>
    Notch,
}

/// <summary>A pocket that does not go through the slab.</summary>
internal sealed record Recess(double DepthMm, bool FromTop);

/// <summary>One hole or recess in one floor. A request that crosses three floors is three openings.</summary>
/// <param name="Element">Its identity, with an id that is unique among the openings.</param>
/// <param name="SlabId">The slab that holds most of it; null if it meets none.</param>
/// <param name="Plan">The concrete that it takes away. Empty if its shape could not be read.</param>
/// <param name="Form">How it was modelled.</param>
/// <param name="Stage">When it is made.</param>
internal sealed record Opening(Element Element, string? SlabId, Geometry Plan, OpeningForm Form, Input<Stage> Stage)
{
    public Recess? Recess { get; init; }

    /// <summary>
    /// Null unless it goes through a beam. It then takes nothing from the slab, and its plan is that of the beam there.
    /// </summary>
    public WebHole? Web { get; init; }

    /// <summary>
    /// The modelled elements that it stands for, such as the hole that a request matches. Rules for them apply to it.
    /// </summary>
    public IReadOnlyList<Element> Aliases { get; init; } = [];

    /// <summary>
    /// The whole plan of a request, with what lies off the slab or over an existing hole; null for a modelled hole.
    /// </summary>
    public Geometry? Asked { get; init; }

    /// <summary>The ducts, pipes, trays and conduits that pass through it.</summary>
    public IReadOnlyList<ServiceCrossing> Services { get; init; } = [];

    /// <summary>Services cross the building's slabs, and none passes through this hole.</summary>
    public bool IsUnused { get; init; }

    /// <summary>The worst of its services; null where services say nothing about it.</summary>
    public HoleFit? Fit => IsUnused ? HoleFit.Unused : Services.Max(service => (HoleFit?)service.Fit);

    /// <summary>A characteristic permanent load along its edge, where the basis gives one.</summary>
    public double? EdgeLoadKnM { get; init; }

    /// <summary>The retrofit that the basis chooses for it.</summary>
    public string? ChosenRemedy { get; init; }

    /// <summary>The basis has the slab propped throughout while an overlay hardens.</summary>
    public bool IsPropped { get; init; }

    /// <summary>A column or wall fills it, so the plate is solid there.</summary>
    public bool IsFilled { get; init; }

    /// <summary>The support, or bearing member above, that it runs into: <c>column B2</c>.</summary>
    public string? Hits { get; init; }

    /// <summary>Why it cannot be checked, and what would settle it, in whole sentences.</summary>
    public string? ReferReason { get; init; }

    /// <summary>The file that asks for it, where that does not line up with the structure. It is then referred.</summary>
    public string? MisalignedFile { get; init; }

    /// <summary>A recess in the top that reaches no web or rib.</summary>
    public bool IsShallow => Recess is { FromTop: true, DepthMm: <= 25 };

    /// <summary>False where it gets its answer without any check.</summary>
    public bool IsToBeChecked =>
        this is { IsFilled: false, Stage.Value: not Model.Stage.Existing, Hits: null, ReferReason: null, Plan.IsEmpty: false };

    /// <summary>Whether another makes no difference to any check. Its name and its services may differ.</summary>
    public bool ActsLike(Opening other) =>
        (Stage, Recess, EdgeLoadKnM, ChosenRemedy, IsPropped, IsFilled, Hits, ReferReason, Form, Web)
        == (other.Stage, other.Recess, other.EdgeLoadKnM, other.ChosenRemedy, other.IsPropped, other.IsFilled, other.Hits,
            other.ReferReason, other.Form, other.Web)
        && Plan.EqualsExact(other.Plan);
}
