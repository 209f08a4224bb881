using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Model;

/// <summary>What a model says of a slab's design. It ranks below the basis and above any assumption.</summary>
internal sealed record StatedDesign
{
    public static StatedDesign None { get; } = new();

    /// <summary>The larger of top and bottom.</summary>
    public double? CoverMm { get; init; }

    /// <summary>The direction of the span, anticlockwise from the model's x axis, from 0 to 180.</summary>
    public double? SpanDeg { get; init; }

    public IReadOnlyList<StraightBars> BarSets { get; init; } = [];

    public IReadOnlyList<SurfaceLoad> Loads { get; init; } = [];
}

/// <summary>Straight bars of one size at one level.</summary>
/// <param name="Element">Its identity.</param>
/// <param name="DiameterMm">Nominal.</param>
/// <param name="LevelMm">Of their axes.</param>
/// <param name="Bars">In plan. None where the reinforcement is of any other form.</param>
internal sealed record StraightBars(Element Element, double DiameterMm, double LevelMm, IReadOnlyList<Segment> Bars)
{
    public static StraightBars NotUnderstood(Element element) => new(element, 0, 0, []);
}

internal enum LoadKind
{
    /// <summary>Permanent, besides the slab's own weight.</summary>
    Dead,
    Live,

    /// <summary>Of another nature, or not downwards. It is not applied.</summary>
    Other,

    /// <summary>On a point or a line. It is not applied, and no surface load of the basis stands for it.</summary>
    Concentrated,
}

/// <summary>A characteristic load on an area, which may reach beyond the slab.</summary>
internal sealed record SurfaceLoad(Element Element, LoadKind Kind, Geometry Plan, double KnM2);
