using NetTopologySuite.Geometries;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation;

/// <summary>
/// The building as an engineer would take it, in the model's axes and in an order that the input's does not change.
/// </summary>
/// <param name="Slabs">Every slab of the model, in a floor or not.</param>
/// <param name="Floors">What can be analysed.</param>
/// <param name="Openings">Every hole, recess and request, in a floor or not.</param>
/// <param name="Notices">What was decided or left out that the user should know.</param>
internal sealed record Structure(
    IReadOnlyList<SurveyedSlab> Slabs,
    IReadOnlyList<Floor> Floors,
    IReadOnlyList<Opening> Openings,
    IReadOnlyList<Notice> Notices)
{
    /// <summary>The files that do not line up, of which nothing is used.</summary>
    public IReadOnlyList<TradeFile> SetAside { get; init; } = [];

    /// <summary>The other files with services, where none of those passes through a slab.</summary>
    public IReadOnlyList<string> FilesWithoutCrossings { get; init; } = [];
}

/// <summary>A slab, measured.</summary>
/// <param name="Element">Its identity.</param>
/// <param name="Plan">Seen from above, less its modelled through holes. Empty if its shape could not be read.</param>
/// <param name="ThicknessMm">Of the structural layer, over the greater part of the plan.</param>
/// <param name="TopMm">The level of the structural top.</param>
internal sealed record SurveyedSlab(Element Element, Geometry Plan, double ThicknessMm, double TopMm)
{
    /// <summary>Why it is in no floor, and what would settle it, in whole sentences.</summary>
    public string? SkipReason { get; init; }

    /// <summary>The class that its material's name or properties state.</summary>
    public ConcreteClass? Concrete { get; init; }

    /// <summary>False where the model names no material, so that concrete is itself an assumption.</summary>
    public bool IsKnownConcrete { get; init; }

    /// <summary>The estimated weight of its other layers and of finish slabs that lie on it; null if none are modelled.</summary>
    public double? ModelledFinishesKnM2 { get; init; }

    public StatedDesign Stated { get; init; } = StatedDesign.None;

    public SlabSystem System { get; init; } = SlabSystem.Solid;

    /// <summary>The direction of its span as the model states or shows it, anticlockwise from the model's x axis.</summary>
    public double? SpanDeg =>
        System.Direction is { } way
            ? Math.Round((Math.Atan2(way.Y, way.X) * 180 / Math.PI + 360.001) % 180 - 0.001, 6)
            : Stated.SpanDeg;
}
