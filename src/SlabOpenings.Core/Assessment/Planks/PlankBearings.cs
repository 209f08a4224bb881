using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>The walls and beams of a floor, which divide its planks into spans.</summary>
internal sealed class PlankBearings(Floor floor)
{
    /// <summary>A bearing this near the end of a plank is that end's.</summary>
    public const double EndMm = 350;

    /// <summary>In depths. No plank spans further, so a support is missing from the model.</summary>
    private const double LongestSpan = 55;

    private readonly List<(Support Support, Segment Line)> bearings =
    [
        .. floor.Walls.SelectMany(wall => wall.Axis.Select(line => ((Support)wall, line))),
        .. floor.Beams.SelectMany(beam => beam.Axis.Select(line => ((Support)beam, line))),
    ];

    public static bool IsPlausible(Plank span) => span.Along.Length <= LongestSpan * span.Type.DepthMm;

    /// <summary>In order along the plank.</summary>
    public List<Plank> SpansOf(Plank whole)
    {
        var stops = StopsOf(whole);
        List<Plank> spans =
        [
            .. stops.Zip(stops.Skip(1), Between)
                .Where(span => span.Along.Length > EndMm)
                .Select(span => span with { IsSpanKnown = span is { Start: not null, End: not null } && IsPlausible(span) }),
        ];
        return [.. spans.Select((span, i) => span with { HasOverhang = spans.Count > 1 && IsAtLooseEnd(i) })];

        Plank Between(Stop start, Stop end) =>
            whole with { Along = new(start.AtMm, end.AtMm), Start = start.Support, End = end.Support };

        bool IsAtLooseEnd(int i) => (i < 2 && spans[0].Start is null) || (i > spans.Count - 3 && spans[^1].End is null);
    }

    /// <summary>Its two ends, with the bearings between them.</summary>
    private List<Stop> StopsOf(Plank whole)
    {
        var (along, normal) = (whole.Along, whole.Direction.Normal);
        List<Stop> crossing =
        [
            .. from bearing in bearings
               where Spanning.MayBear(bearing.Line, whole.Direction)
               let across = bearing.Line.Extent(normal)
               where across.Length > 300 && across.Grown(EndMm / 2).Contains(whole.Across.Middle)
               let run = bearing.Line.End - bearing.Line.Start
               let share = (whole.Across.Middle - bearing.Line.Start.Dot(normal)) / run.Dot(normal)
               let at = bearing.Line.At(share).Dot(whole.Direction)
               where along.Grown(EndMm).Contains(at)
               orderby at
               select new Stop(at, bearing.Support),
        ];
        return
        [
            crossing.FindLast(stop => stop.AtMm < along.From + EndMm) ?? new Stop(along.From, null),
            .. crossing.Where(stop => along.Grown(-EndMm).Contains(stop.AtMm)),
            crossing.Find(stop => stop.AtMm > along.To - EndMm) ?? new Stop(along.To, null),
        ];
    }

    private sealed record Stop(double AtMm, Support? Support);
}
