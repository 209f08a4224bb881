using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Bearing;

/// <summary>The lines midway between the opposite faces of a wall or beam, whether straight, mitred, bent or curved.</summary>
internal static class CentreLine
{
    private const double FacingDeg = 16;
    private const double ShortestMm = 20.5;

    /// <summary>The usual distance between its faces.</summary>
    public static double ThicknessMm(Geometry footprint)
    {
        var piece = footprint.Pieces().OrderByDescending(polygon => polygon.Size()).First();
        return Straight(piece)?.WidthMm ?? MedianWidthMm(Pairs(piece)) ?? Oblong.Around(piece).WidthMm;
    }

    /// <summary>The lines stop short of corners; <see cref="Junctions"/> carries them on.</summary>
    public static IEnumerable<Segment> Of(Polygon piece)
    {
        if (Straight(piece) is null && Pairs(piece) is { Count: > 0 } pairs)
            return pairs.Select(pair => pair.Axis);
        var axis = Oblong.Around(piece).Axis;
        return axis.Stretch(-1, axis.Length + 1).Inside(piece.ConvexHull());
    }

    private static Oblong? Straight(Polygon piece) =>
        Oblong.Around(piece) is var box && piece.Area > 0.87 * box.WidthMm * box.LengthMm ? box : null;

    private static List<Oblong> Pairs(Polygon piece)
    {
        var widestMm = 3.1 * 2 * piece.Area / piece.Length;
        var edges = new PlanIndex<(Segment Line, int Number)>(
            piece.Rings().SelectMany(ring => ring).Select((line, number) => (line, number)), edge => Plan.Line(edge.Line));
        return
        [
            .. from edge in edges.All
               from other in edges.Near(Plan.Line(edge.Line), widestMm)
               where other.Number > edge.Number
               let pair = Between(edge.Line, other.Line, widestMm)
               where pair is not null && piece.Contains(Plan.Point(pair.Value.Axis.Middle))
               select pair.Value,
        ];
    }

    private static Oblong? Between(Segment face, Segment other, double widestMm)
    {
        if (face.Direction.Dot(other.Direction) > 0 || !face.IsParallelTo(other, FacingDeg))
            return null;
        var bisector = new Segment(face.Start, face.Start + (face.Direction - other.Direction).Unit * 1000);
        var from = Math.Max(0, bisector.Along(other.End));
        var to = Math.Min(bisector.Along(face.End), bisector.Along(other.Start));
        if (to - from < ShortestMm)
            return null;

        Vec On(Segment line, double at) =>
            line.At((at - bisector.Along(line.Start)) / (bisector.Along(line.End) - bisector.Along(line.Start)));
        var widthMm = bisector.Across(On(other, (from + to) / 2)) - bisector.Across(On(face, (from + to) / 2));
        var areEnds = Math.Max(face.Length, other.Length) < widthMm && widthMm > widestMm / 2;
        return widthMm <= 0 || widthMm > widestMm || areEnds ? null
            : new Oblong(new Segment((On(face, from) + On(other, from)) / 2, (On(face, to) + On(other, to)) / 2), widthMm);
    }

    private static double? MedianWidthMm(List<Oblong> pairs)
    {
        var remainingMm = pairs.Sum(pair => pair.LengthMm) / 2 - 0.5;
        foreach (var pair in pairs.OrderBy(pair => pair.WidthMm))
        {
            if ((remainingMm -= pair.LengthMm) <= 0)
                return pair.WidthMm;
        }

        return null;
    }
}
