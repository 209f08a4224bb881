using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Remedies;

internal enum PartKind
{
    CfrpStrip,
    SteelPlate,
    SteelBeam,
    Overlay,

    /// <summary>Dowels, anchors and ties.</summary>
    Dowel,
    ShearBolt,

    /// <summary>An added concrete head.</summary>
    Head,
    Collar,
    Jacket,
}

/// <summary>Parts of a retrofit that are of one size and purpose.</summary>
/// <param name="Kind">What they are.</param>
/// <param name="Face">Where they lie; <see cref="BarFace.Both"/> for what goes through the slab.</param>
/// <param name="Name">As one would order it: <c>CFRP strip 50 × 1.2</c>, <c>HEB 200</c>, <c>60 mm C40/50</c>.</param>
/// <param name="Count">The number to order.</param>
/// <param name="LengthMm">Of the longest; zero for what is cast.</param>
/// <param name="Position">In words.</param>
/// <param name="Shapes">Each one's outline in plan, in the model's axes: a polygon, or a point for a bolt or dowel.</param>
internal sealed record PartSet(
    PartKind Kind, BarFace Face, string Name, int Count, double LengthMm, string Position, IReadOnlyList<Geometry> Shapes)
{
    /// <summary>Its letter on the sketch and in the list.</summary>
    public string Mark { get; init; } = "";
}
