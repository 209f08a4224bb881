using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>The one mesh of a floor, graded towards openings and supports. Sizes are in slab thicknesses.</summary>
internal static class FloorMesher
{
    private const double AtOpenings = 0.4;
    private const double AtColumns = 0.6;
    private const double AlongLines = 1.0;
    private const double Largest = 2.5;
    private const double Growth = 0.3;

    public static TriangleMesh Mesh(LocalFloor floor, Perforation before, Perforation after, CancellationToken token)
    {
        var removed = before.Concrete.Area.Minus(after.Concrete.Area).Polygons().Where(piece => piece.Area > 100).ToList();
        List<Segment> lines =
        [
            .. removed.SelectMany(Plan.Segments),
            .. after.Holes.Where(hole => hole.Effect == HoleEffect.Pocket).SelectMany(hole => hole.Outline.Segments()),
            .. Steps(floor),
            .. floor.SupportLines.Select(support => support.Line),
        ];

        var unit = floor.TypicalThicknessMm;
        var features = new STRtree<(Segment Line, double Size)>();
        foreach (var (line, size) in Features(floor, after))
            features.Insert(line.Bounds((Largest - size) * unit / Growth), (line, size * unit));
        features.Build();
        return Mesher.Mesh(before.Concrete.Area, lines, SizeAt, token);

        double SizeAt(Vec point)
        {
            var size = Largest * unit;
            foreach (var feature in features.Query(new Envelope(point.ToCoordinate())))
                size = Math.Min(size, feature.Size + Growth * feature.Line.DistanceTo(point));
            return size * (floor.Basis.MeshScale ?? 1);
        }
    }

    /// <summary>The edges of every part that is not of the typical thickness.</summary>
    public static IEnumerable<Segment> Steps(LocalFloor floor) =>
        floor.Parts.Where(part => Math.Abs(part.ThicknessMm - floor.TypicalThicknessMm) > 1).SelectMany(part => part.Plan.Segments());

    private static IEnumerable<(Segment Line, double Size)> Features(LocalFloor floor, Perforation after) =>
    [
        .. from hole in after.Holes
           where hole.Effect != HoleEffect.Small
           from edge in hole.Outline.Segments()
           select (edge, hole.Stage == Stage.Existing ? AlongLines : AtOpenings),
        .. floor.Columns.SelectMany(column => column.Footprint.Envelope.Segments()).Select(edge => (edge, AtColumns)),
        .. floor.Walls.SelectMany(wall => wall.Axis).SelectMany(line => new[] { line.Start, line.End }).Select(end => (new Segment(end, end), AtColumns)),
        .. floor.SupportLines.Select(support => (support.Line, AlongLines)),
        .. Steps(floor).Select(step => (step, AlongLines)),
    ];
}
