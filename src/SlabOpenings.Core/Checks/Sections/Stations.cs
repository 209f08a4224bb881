using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Sections;

/// <summary>Where a floor is checked: everywhere on a grid, and exactly where forces peak.</summary>
internal static class Stations
{
    /// <summary>Keeps a station on the concrete's side of an edge.</summary>
    private const double OffEdgeMm = 5;

    /// <summary>Sections across the X bars or across the Y bars.</summary>
    public static IReadOnlyList<Segment> ForBending(LocalFloor floor, Perforation perforation, bool x)
    {
        var pitch = Pitch(floor);
        IEnumerable<Vec> points =
        [
            .. perforation.Concrete.Area.EnvelopeInternal.Grid(pitch),
            .. floor.SupportLines.SelectMany(support => support.Line.Every(pitch).Concat([support.Line.Start, support.Line.End])),
            .. floor.Columns.Select(column => column.Footprint.Centre()),
            .. floor.Columns.SelectMany(column => column.Footprint.Envelope.Segments()).Select(face => face.Middle),
            .. FloorMesher.Steps(floor).SelectMany(step => Beside(step, OffEdgeMm, pitch)),
            .. AroundOpenings(floor, perforation),
        ];
        return Distinct(points.Select(point => Section.Through(point, Section.Axis(!x), perforation)));
    }

    /// <summary>
    /// Sections at d from the faces of walls and beams (6.2.1(8)), and in four directions around the openings under check.
    /// Closer than d the strut to the support needs its whole width and depth, so an opening there gets sections too.
    /// </summary>
    public static IReadOnlyList<Segment> ForShear(LocalFloor floor, Perforation perforation)
    {
        var supports = new Region(Plan.Union(floor.SupportLines.Select(support =>
            Plan.Line(support.Line).Buffer(support.WidthMm / 2 + NominalDepth(floor, support.Line.Middle) - OffEdgeMm, 4))));
        IEnumerable<Segment?> sections =
        [
            .. from support in floor.SupportLines
               from point in Beside(support.Line, support.WidthMm / 2 + NominalDepth(floor, support.Line.Middle), Pitch(floor))
               select Section.Through(point, support.Line.Direction, perforation),
            .. from point in AroundOpenings(floor, perforation)
               from eighth in Enumerable.Range(0, 4)
               select Section.Through(point, Vec.AtAngle(eighth * Math.PI / 4), perforation),
        ];
        var atSupports =
            from point in AroundOpenings(floor, perforation).Where(supports.Contains)
            from support in floor.SupportLines
            let clear = support.Line.DistanceTo(point) - support.WidthMm / 2
            where clear > 0 && clear < NominalDepth(floor, point)
            select Section.Through(point, support.Line.Direction, perforation);
        return Distinct(
            sections.Where(section => section is { } line && !line.Middles(5).Any(supports.Contains)).Concat(atSupports));
    }

    /// <summary>The effective depth before the bars are known, for placing things.</summary>
    public static double NominalDepth(LocalFloor floor, Vec point) =>
        floor.PartAt(point).ThicknessMm - floor.InputsAt(point).CoverMm.Value - 12;

    /// <summary>Half a strip, so that neighbouring sections overlap.</summary>
    public static double Pitch(LocalFloor floor) => Section.Width * floor.TypicalThicknessMm / 2;

    private static IEnumerable<Vec> AroundOpenings(LocalFloor floor, Perforation perforation)
    {
        var pitch = Pitch(floor) / 3;
        foreach (var hole in perforation.Holes.Where(hole => hole.Stage != Stage.Existing))
        {
            yield return hole.Plan.Centre();
            if (hole.Effect == HoleEffect.Small)
                continue;
            foreach (var corner in hole.Outline.Corners().Where(corner => corner.Turn > Math.PI / 4))
                yield return corner.At + corner.Outward * OffEdgeMm;
            foreach (var edge in hole.Outline.Segments())
            {
                var depth = NominalDepth(floor, edge.Middle);
                foreach (var point in Beside(edge, OffEdgeMm, pitch).Concat(Beside(edge, depth, pitch)))
                    yield return point;
            }
        }
    }

    private static IEnumerable<Vec> Beside(Segment line, double distance, double pitch) =>
        line.Every(pitch)
            .SelectMany(point => new[] { point + line.Direction.Normal * distance, point - line.Direction.Normal * distance });

    private static List<Segment> Distinct(IEnumerable<Segment?> sections) =>
        [.. sections.OfType<Segment>()
            .GroupBy(line => (Math.Round(line.Start.X), Math.Round(line.Start.Y), Math.Round(line.End.X), Math.Round(line.End.Y)))
            .Select(same => same.First())];
}
