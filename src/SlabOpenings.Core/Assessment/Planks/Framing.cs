using System.Collections.Concurrent;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>Tells which openings of a floor need nothing from its planks. Threads may share it.</summary>
internal sealed class Framing(Floor floor)
{
    private const double BearingMm = 60;

    /// <summary>Every opening asks about each of its neighbours, in each way in which the planks may lie.</summary>
    private readonly ConcurrentDictionary<(string Id, Vec Span), bool> known = new();

    /// <summary>Whether every edge on which planks would end rests on a support, or is the floor's own.</summary>
    public bool Surrounds(Opening opening, Vec span) => known.GetOrAdd((opening.Element.Id, span), _ => IsFramed(opening, span));

    private bool IsFramed(Opening opening, Vec span)
    {
        if (opening.EdgeLoadKnM is not (null or 0) || opening.Plan.Extent(span).Length <= 4 * BearingMm)
            return false;

        var supports = floor.Walls.Where(wall => MayBear(wall.Axis))
            .Concat<Support>(floor.Beams.Where(beam => MayBear(beam.Axis)))
            .Concat(floor.Columns)
            .Select(support => support.Footprint)
            .Where(footprint => footprint.Meets(opening.Plan, BearingMm))
            .ToList();
        var ends = opening.Plan.Segments()
            .Where(edge => Math.Abs(edge.Direction.Dot(span)) < 0.9)
            .SelectMany(edge => edge.Every(100))
            .Select(Plan.Point)
            .Where(point => !floor.Outline.Boundary.Meets(point, 1))
            .ToList();
        var carried = ends.Count(point => supports.Exists(footprint => footprint.Meets(point, BearingMm)));
        return ends.Count > 0 && carried >= 0.95 * ends.Count;

        bool MayBear(IEnumerable<Segment> axis) => axis.Any(line => Spanning.MayBear(line, span));
    }
}
