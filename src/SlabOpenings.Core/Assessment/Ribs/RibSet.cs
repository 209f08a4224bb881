using NetTopologySuite.Geometries;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>Parallel ribs, in the floor's axes and in mm.</summary>
/// <param name="IsX">Their direction.</param>
/// <param name="SpacingMm">Between their centres.</param>
/// <param name="WidthMm">The least.</param>
/// <param name="OffsetMm">The place across of any one; null where that is not known.</param>
internal sealed record RibSet(bool IsX, double SpacingMm, double WidthMm, double? OffsetMm)
{
    public Vec Along => Section.Axis(IsX);

    public Vec Across => Section.Axis(!IsX);

    public Vec Point(double along, double across) => Along * along + Across * across;

    public Segment Line(Interval along, double across) => new(Point(along.From, across), Point(along.To, across));

    public Polygon Box(Interval along, Interval across) =>
        IsX ? Plan.Box(along.From, across.From, along.To, across.To) : Plan.Box(across.From, along.From, across.To, along.To);
}
