using SlabOpenings.Core.Checks.Deflection;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies;

/// <summary>A band through a sagging span in which one layer is stiffened. Its extents are in the floor's axes.</summary>
internal sealed record StiffenedBand(BarLayer Layer, Interval Along, Interval Across)
{
    /// <summary>
    /// Through the lowest point, in each direction in which it spans. The top layer is carried through from support to support,
    /// where it checks creep and shrinkage, and on over them.
    /// </summary>
    public static IEnumerable<StiffenedBand> Through(Basin basin)
    {
        var span = new Segment(basin.Near, basin.Far ?? basin.Lowest);
        var isTwoWay = span.Length > 0 && Math.Min(Math.Abs(span.Direction.X), Math.Abs(span.Direction.Y)) > 0.35;
        return
            from layer in BarLayers.All
            let along = span.Extent(layer.Along())
            where along.Length > 0.35 * span.Length
            let middle = basin.Lowest.Dot(layer.Across())
            let across = isTwoWay ? span.Extent(layer.Across()) : new Interval(middle, middle).Grown(basin.SpanMm / 2)
            select new StiffenedBand(layer, along.Grown(along.Length / (layer.IsTop() ? 8 : -8)), across);
    }
}
