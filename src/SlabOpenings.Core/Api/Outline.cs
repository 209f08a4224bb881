using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Api;

/// <summary>A shape in plan, in mm. A broken one is refused by the check, which can name its element.</summary>
public sealed class Outline
{
    private const double SmallestMm2 = 10;

    private readonly Geometry? shape;

    private Outline(Geometry shape)
    {
        this.shape = shape;
        Fault = !shape.IsValid ? "its outline crosses or touches itself"
            : shape.Area < SmallestMm2 ? "its outline has next to no area; lengths are in mm"
            : null;
    }

    private Outline(string fault) => Fault = fault;

    /// <summary>Why it cannot be used, as a phrase about its element.</summary>
    internal string? Fault { get; }

    /// <summary>A polygon with straight sides.</summary>
    /// <param name="corners">Three or more, in order either way round. The first need not be repeated.</param>
    public static Outline Polygon(params (double XMm, double YMm)[] corners) =>
        corners is null || corners.Distinct().Count() < 3 ? new("its outline has fewer than three corners")
        : !corners.All(corner => Lengths.AreInRange(corner.XMm, corner.YMm)) ? new(Lengths.OutOfRange)
        : new(Plan.Polygon([.. corners.Select(corner => new Vec(corner.XMm, corner.YMm))]));

    /// <summary>A rectangle about its centre, with its width along x and its depth along y.</summary>
    public static Outline Rectangle(double centreXMm, double centreYMm, double widthMm, double depthMm) =>
        !Lengths.AreInRange(centreXMm, centreYMm, widthMm, depthMm) ? new(Lengths.OutOfRange)
        : widthMm <= 0 || depthMm <= 0 ? new("the width and depth of its outline must be positive")
        : new(Plan.Rectangle(new Vec(centreXMm, centreYMm), widthMm, depthMm));

    /// <summary>A circle about its centre.</summary>
    public static Outline Circle(double centreXMm, double centreYMm, double diameterMm) =>
        !Lengths.AreInRange(centreXMm, centreYMm, diameterMm) ? new(Lengths.OutOfRange)
        : diameterMm <= 0 ? new("the diameter of its outline must be positive")
        : new(Plan.Circle(new Vec(centreXMm, centreYMm), diameterMm));

    /// <summary>A copy, since shapes cache their bounds and one outline may serve several checks at once.</summary>
    internal Geometry ToPlan() => shape?.Copy() ?? throw new InvalidOperationException(Fault);
}
