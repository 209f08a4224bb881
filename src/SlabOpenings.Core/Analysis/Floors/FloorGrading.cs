using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>The sizes of a floor's elements, graded towards openings and supports. Sizes are in slab thicknesses.</summary>
internal sealed class FloorGrading
{
    /// <summary>Deflections settle on a coarser mesh than moments do, and the cracked plate is solved many times.</summary>
    public const double ForDeflections = 2.5;

    private const double AtCorners = 0.15;
    private const double AlongOpenings = 0.3;
    private const double Fine = 0.4;
    private const double Medium = 0.6;
    private const double Coarse = 1.0;
    private const double Largest = 2.5;
    private const double LargestForMap = 1.25;
    private const double Growth = 0.3;

    /// <summary>A ribbed floor is deep for its span, and each rib's strip needs elements of its own.</summary>
    private const double ForRibs = 0.6;

    /// <summary>
    /// Supports this close to an opening under check are meshed one grade finer, since it will answer for them.
    /// </summary>
    private const double Near = 8;

    private readonly LocalFloor floor;
    private readonly Perforation after;
    private readonly Region? window;
    private readonly double unit;

    /// <summary>A map's opening may lie anywhere, so every support is near it, and the moments count everywhere.</summary>
    private readonly bool isForMap;

    private FloorGrading(LocalFloor floor, Perforation after, Region? window, bool isForMap) =>
        (this.floor, this.after, this.window, this.isForMap, unit) =
            (floor, after, window, isForMap, floor.TypicalThicknessMm * (floor.InModel.System.HasRibs() ? ForRibs : 1));

    /// <summary>The sizes over the whole floor, or the same sizes over a window only.</summary>
    public static SizeField Of(LocalFloor floor, Perforation after, double coarsening, Region? window = null) =>
        new FloorGrading(floor, after, window, floor.IsForMap && coarsening == 1).Field(coarsening);

    private static Segment Spot(Vec point) => new(point, point);

    private SizeField Field(double coarsening)
    {
        var scale = floor.Basis.MeshScale ?? 1;
        var largest = (isForMap ? LargestForMap : Math.Min(coarsening, 1.4) * Largest) * unit;
        if (window is null)
            MeshLimits.Check(after.Concrete.Area, largest * scale);

        var holes = after.Holes.Where(hole => Matters(hole.Region.Bounds)).ToList();
        var columns = floor.Columns.Select(column => column.Footprint).Where(plan => Matters(PlanBox.Of(plan))).ToList();
        var small = holes.Where(hole => hole.Effect == HoleEffect.Small && hole.Stage != Stage.Existing)
            .Select(hole => hole.Plan.Centre()).ToList();
        var large = holes.Where(hole => hole.Effect != HoleEffect.Small).ToLookup(hole => hole.Stage == Stage.Existing);
        IEnumerable<(Segment Line, double Size)> features =
        [
            .. large[false].SelectMany(hole => hole.Region.Edges).Select(edge => (edge, AlongOpenings)),
            .. large[false]
                .SelectMany(hole => hole.Outline.Corners())
                .Where(corner => Math.Abs(corner.Turn) > 0.8)
                .Select(corner => (Spot(corner.At), AtCorners)),
            .. small.Select(centre => (Spot(centre), Medium)),
            .. columns.SelectMany(column => column.Envelope.Segments())
                .Concat(floor.Walls.SelectMany(wall => wall.Axis).SelectMany(line => new[] { Spot(line.Start), Spot(line.End) }))
                .Where(edge => Matters(PlanBox.Of(edge)))
                .Select(edge => (edge, IsNear(edge) ? Fine : Medium)),
            .. floor.SupportLines.Select(support => support.Line)
                .Concat(FloorMesher.Steps(floor))
                .Concat(large[true].SelectMany(hole => hole.Region.Edges))
                .Where(line => Matters(PlanBox.Of(line)))
                .SelectMany(line => line.Divided(Near * unit / 2))
                .Select(piece => (piece, IsNear(piece) ? Medium : Coarse)),
        ];

        var tree = new SizeTree(features.Select(feature => (feature.Line, feature.Size * unit)), Growth, Largest * unit);
        return new(point => Math.Min(tree.At(point) * coarsening, largest) * scale)
        {
            Seeds = [.. columns.Select(column => Vec.Of(column.EnvelopeInternal.Centre)), .. small],
            CutPitchMm = 2 * largest * scale,
        };
    }

    /// <summary>Whether a feature within the bounds may set the size anywhere in the window.</summary>
    private bool Matters(PlanBox bounds) => window?.MayMeet(bounds.Grown(Largest * unit / Growth)) ?? true;

    private bool IsNear(Segment line) => isForMap || after.Near(line, Near * unit).Any(hole => hole.Stage != Stage.Existing);
}
