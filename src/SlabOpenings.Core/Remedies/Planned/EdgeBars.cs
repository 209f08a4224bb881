using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Planned;

/// <summary>What every formed hole gets: edge bars, corner diagonals and U-bars (9.3.1.4). No check counts them.</summary>
internal static class EdgeBars
{
    /// <summary>An outline with more corners than this, none of them sharp, is a curve.</summary>
    private const int MostCorners = 8;

    public static IEnumerable<Detail> Around(Polygon hole, Detailer detailer)
    {
        // Normalised rings run clockwise, so the left of every edge is the concrete's side.
        var rim = (Polygon)Plan.Factory.CreatePolygon(hole.Shell).Normalized();
        var isRound = rim.NumPoints > MostCorners + 1 && rim.Corners().All(corner => corner.Turn < 0.9);
        var diameter = detailer.ThicknessMm >= 250 && Oblong.Around(rim).LengthMm > 1000 ? 16 : 12;
        BarSet?[] sets =
        [
            Straight(isRound ? rim.Envelope.Normalized() : rim, diameter, detailer),
            Diagonals(
                isRound
                    ? QuarterPoints(rim)
                    : rim.Corners().Where(corner => corner.Turn > 0.5).Select(corner => (corner.At, corner.Outward)),
                detailer),
            UBars(rim, isRound, detailer),
        ];
        return sets.OfType<BarSet>().Select(set => new Detail(set, Additions.None));
    }

    private static BarSet? Straight(Geometry rim, double diameter, Detailer detailer)
    {
        var (offset, beyond) = (detailer.CoverMm + diameter, detailer.AnchorageMm(diameter, top: true));
        List<FittedBar> bars =
        [
            .. from edge in rim.Segments()
               where edge.Length >= detailer.CoverMm
               let shift = edge.Direction.Normal * offset
               from bar in detailer.Fit(new Segment(edge.Start + shift, edge.End + shift), beyond)
               select bar,
        ];
        return bars.Count == 0
            ? null
            : detailer.List(BarRole.Edge, BarFace.Both, diameter, bars, beyond, "along each edge, in the corners of the U-bars");
    }

    private static BarSet? Diagonals(IEnumerable<(Vec At, Vec Outward)> corners, Detailer detailer)
    {
        const double diameter = 12;
        var (offset, beyond) = (detailer.CoverMm + 2 * diameter, detailer.AnchorageMm(diameter, top: true));
        List<FittedBar> bars =
        [
            .. from corner in corners
               let middle = corner.At + corner.Outward * offset
               from bar in detailer.Fit(new Segment(middle - corner.Outward.Normal, middle + corner.Outward.Normal), beyond - 1)
               select bar,
        ];
        return bars.Count == 0 ? null : detailer.List(
            BarRole.Diagonal,
            BarFace.Both,
            diameter,
            bars,
            beyond,
            FormattableString.Invariant($"at 45°, {offset:0} mm from each corner"));
    }

    /// <summary>They match the heaviest interrupted bars and lap with them, which anchors those bars at the edge.</summary>
    private static BarSet? UBars(Polygon rim, bool isRound, Detailer detailer)
    {
        var (layer, own) = BarLayers.All.Select(layer => (layer, Bars: ReplacementBars.Interrupted(rim, layer, detailer)))
            .OrderByDescending(pair => pair.Bars.AreaMm2PerM)
            .First();
        var spacing = own.IsNone ? 200 : Math.Min(200, Detailer.RoundedDown(own.SpacingMm, 5));
        var bars = new Bars(Math.Max(8, own.DiameterMm), spacing);
        var leg = Math.Max(Detailer.RoundedUp(2 * detailer.ThicknessMm), detailer.LapMm(bars.DiameterMm, layer.IsTop()));
        List<Segment> lines =
        [
            .. from edge in (isRound ? Evenly(rim, bars.SpacingMm) : rim).Segments()
               let outward = edge.Direction.Normal
               from point in edge.Every(bars.SpacingMm)
               let start = point + outward * (detailer.CoverMm + (isRound ? 25 : 2))
               where detailer.Room.Contains(start)
               select new Segment(start, start + outward * detailer.Room.Reach(start, outward, leg)),
        ];
        return lines.Count == 0 ? null : new BarSet(
            BarRole.UBar,
            BarFace.Both,
            bars.DiameterMm,
            lines.Count,
            Detailer.RoundedUp(2 * leg + detailer.ThicknessMm - 2 * detailer.CoverMm),
            leg,
            FormattableString.Invariant($"square to each edge at {bars.SpacingMm:0} mm or less, legs {leg:0} mm; ")
                + "closed links where the concrete is narrower",
            [.. lines.Select(detailer.Floor.Axes.ToModel)])
        { Seats = [.. lines.Select(line => detailer.Seat(BarRole.UBar, bars.DiameterMm, line))] };
    }

    private static IEnumerable<(Vec At, Vec Outward)> QuarterPoints(Polygon rim) =>
        from i in Enumerable.Range(0, 4)
        let outward = Vec.AtAngle((i + 0.5) * Math.PI / 2)
        let centre = rim.Centre()
        select (centre + outward * (rim.Extent(outward).To - centre.Dot(outward)), outward);

    private static Polygon Evenly(Polygon rim, double spacing)
    {
        var (line, count) = (new LengthIndexedLine(rim.Shell), Math.Max(6, Extents.Pieces(rim.Length, spacing)));
        return Plan.Polygon([.. Enumerable.Range(0, count).Select(i => Vec.Of(line.ExtractPoint(rim.Length * i / count)))]);
    }
}
