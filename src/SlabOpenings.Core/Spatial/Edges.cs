using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial;

/// <summary>The straight edges of shapes, and stretches of lines.</summary>
internal static class Edges
{
    private const double StraightMm = 0.05;

    /// <summary>The edges of each ring in turn, with the area on their left and no corner in a straight run.</summary>
    public static IEnumerable<IReadOnlyList<Segment>> Rings(this Geometry area) =>
        area.Polygons().SelectMany(polygon => polygon.Holes
            .Select(hole => Straightened(hole, reverse: hole.IsCCW))
            .Prepend(Straightened(polygon.Shell, reverse: !polygon.Shell.IsCCW)));

    public static bool IsParallelTo(this Segment line, Segment other, double withinDeg) =>
        Math.Abs(line.Direction.Cross(other.Direction)) < Math.Sin(withinDeg * Math.PI / 180);

    /// <summary>The distance from the start to the foot of the point, along the endless line.</summary>
    public static double Along(this Segment line, Vec point) => (point - line.Start).Dot(line.Direction);

    /// <summary>The distance to the left of the endless line.</summary>
    public static double Across(this Segment line, Vec point) => line.Direction.Cross(point - line.Start);

    public static Segment Stretch(this Segment line, double fromMm, double toMm) =>
        new(line.Start + line.Direction * fromMm, line.Start + line.Direction * toMm);

    /// <summary>The stretch of the line that lies beside the other. It ends before it begins if there is none.</summary>
    public static (double From, double To) Beside(this Segment line, Segment other)
    {
        var (start, end) = (line.Along(other.Start), line.Along(other.End));
        return (Math.Max(0, Math.Min(start, end)), Math.Min(line.Length, Math.Max(start, end)));
    }

    public static IEnumerable<Segment> Inside(this Segment line, Geometry area) => Stretches(Plan.Line(line).Intersection(area));

    public static IEnumerable<Segment> Outside(this Segment line, Geometry area) => Stretches(Plan.Line(line).Difference(area));

    private static IEnumerable<Segment> Stretches(Geometry lines) =>
        lines.Lines()
            .Select(line => new Segment(Vec.Of(line.StartPoint.Coordinate), Vec.Of(line.EndPoint.Coordinate)))
            .Where(stretch => stretch.Length > 1);

    private static IReadOnlyList<Segment> Straightened(LinearRing ring, bool reverse)
    {
        var corners = ring.Coordinates.Skip(1).Select(Vec.Of).ToList();
        if (reverse)
            corners.Reverse();
        for (var i = corners.Count - 1; i >= 0 && corners.Count > 3; i--)
        {
            var chord = new Segment(corners[(i + corners.Count - 1) % corners.Count], corners[(i + 1) % corners.Count]);
            if (chord.DistanceTo(corners[i]) < StraightMm)
                corners.RemoveAt(i);
        }

        return [.. corners.Select((corner, i) => new Segment(corner, corners[(i + 1) % corners.Count]))];
    }
}
