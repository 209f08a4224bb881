using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>What a hole adds to the moments of a section beside it, at even steps along that section.</summary>
internal sealed class BendingResponse(Segment line, bool isX, Influence[] samples)
{
    public const int Steps = 10;

    public Segment Line => line;

    public Vec Middle { get; } = line.Middle;

    /// <summary>Whether the X bars cross it.</summary>
    public bool IsX => isX;

    public ReadOnlySpan<Influence> Samples => samples;

    /// <summary>The mean of what is added along those bars.</summary>
    public Forces Along { get; } = Mean(samples, sample => isX ? sample.X : sample.Y);

    /// <summary>The mean size of the added twist.</summary>
    public Forces Twist { get; } = Mean(samples, sample => sample.Xy.Sizes);

    /// <summary>The mean size of both together.</summary>
    public Forces Greatest { get; } = Mean(samples, sample => (isX ? sample.X : sample.Y).Sizes + sample.Xy.Sizes);

    private static Forces Mean(Influence[] samples, Func<Influence, Forces> part) =>
        samples.Aggregate(default(Forces), (sum, sample) => sum + part(sample)) * (1.0 / samples.Length);
}

/// <summary>What a hole adds to the shear across a section, along its normal.</summary>
internal readonly record struct ShearResponse(Vec Middle, Vec Normal, Forces Added);

/// <summary>How one hole disturbs a wide plate: in the sections that the check lays around it, and further off.</summary>
internal sealed class HoleResponse
{
    private const int Rings = 64;
    private const double OffEdgeMm = 5;

    private readonly MeshLocator locator;
    private readonly TriangleMesh mesh;
    private readonly Influence[] atNodes;
    private readonly Lazy<ShearResponse[]> shear;
    private readonly Forces[] bounds = new Forces[Rings + 1];

    /// <summary>The shape is drawn around the origin.</summary>
    public HoleResponse(Geometry shape, double thicknessMm, bool isCut, CancellationToken token)
    {
        var wide = new WidePlate(shape, thicknessMm, token);
        var depth = Stations.NominalDepth(wide.Plate.Floor, default);
        (RadiusMm, Perforation, locator, mesh) = (wide.RadiusMm, wide.Plate.Perforation, wide.Plate.Locator, wide.Plate.Mesh);
        atNodes = [.. Enumerable.Range(0, mesh.Nodes.Count).Select(wide.AtNode)];
        FindBounds();

        var pitch = Math.Max(Stations.Pitch(wide.Plate.Floor) / 3, Perforation.Holes[0].SizeMm / 16);
        double[] distances = isCut ? [OffEdgeMm, depth / 2, depth, 2 * depth] : [OffEdgeMm, depth];
        List<Vec> points = [.. Around(pitch, distances)];
        Bending =
        [
            .. from isX in (bool[])[true, false]
               from line in Through(points, Section.Axis(!isX), 5)
               let samples = line.Middles(BendingResponse.Steps).Select(point => At(point) ?? default)
               let section = new BendingResponse(line, isX, [.. samples])
               orderby isX ? section.Along.Means.X : section.Along.Means.Y descending
               select section,
        ];
        shear = new(() =>
        [
            .. from eighth in Enumerable.Range(0, 4)
               from line in Through(points, Vec.AtAngle(eighth * Math.PI / 4), thicknessMm / 2)
               let isBeside = Perforation.Near(line, 2).Any()
               let spread = isBeside ? Math.Min(depth, shape.Extent(line.Direction.Normal).Length / 2) : depth
               select new ShearResponse(line.Middle, line.Direction.Normal, wide.ShearAcross(line, spread, depth)),
        ]);
    }

    /// <summary>Of the plate, which is supported there.</summary>
    public double RadiusMm { get; }

    /// <summary>Past this the plate's rim shows more than the hole does.</summary>
    public double ReachMm => 0.7 * RadiusMm;

    /// <summary>The plate with the hole, taken as cut.</summary>
    public Perforation Perforation { get; }

    /// <summary>Those that the hole raises most are first.</summary>
    public BendingResponse[] Bending { get; }

    /// <summary>Worked out when first asked for, since most shapes that are tried fail in bending.</summary>
    public ShearResponse[] Shear => shear.Value;

    /// <summary>Null in the hole.</summary>
    [MethodImpl(Hardware.Hot)]
    public Influence? At(Vec offset) =>
        locator.Find(offset) is { } at && mesh.Triangles[at.Triangle] is var (a, b, c)
            ? atNodes[a] * at.A + atNodes[b] * at.B + atNodes[c] * at.C
            : null;

    /// <summary>From a distance from the centre on, no design moment rises by more than this for each unit of size.</summary>
    [MethodImpl(Hardware.Inline)]
    public ref readonly Forces BoundAt(double distanceMm) => ref bounds[Math.Min(Rings, (int)(Rings * distanceMm / ReachMm))];

    private void FindBounds()
    {
        for (var node = 0; node < atNodes.Length; node++)
        {
            var (ring, (x, y, xy)) = (Math.Min(Rings - 1, (int)(Rings * mesh.Nodes[node].Length / ReachMm)), atNodes[node]);
            bounds[ring] = Forces.Max(bounds[ring], Forces.Max(x.Sizes, y.Sizes) + xy.Sizes);
        }

        for (var ring = Rings - 1; ring > 0; ring--)
            bounds[ring - 1] = Forces.Max(bounds[ring - 1], bounds[ring]);
    }

    /// <summary>The check's stations, and the ends of long edges, where one of the floor's own may fall.</summary>
    private IEnumerable<Vec> Around(double pitch, double[] distances)
    {
        var outline = Perforation.Holes[0].Outline;
        var edges = outline.Rings().SelectMany(ring => ring).ToList();
        return
        [
            .. from distance in distances
               from edge in edges
               from point in edge.Every(pitch)
               select point - edge.Direction.Normal * distance,
            .. outline.Corners().Where(corner => corner.Turn > Math.PI / 4)
                .Select(corner => corner.At + corner.Outward * OffEdgeMm),
            .. from edge in edges
               where edge.Length > 2 * pitch
               from point in new[] { edge.At(0.04), edge.At(0.96) }
               select point - edge.Direction.Normal * OffEdgeMm,
        ];
    }

    /// <summary>Of sections whose middles lie closer together than a distance, the first.</summary>
    private List<Segment> Through(List<Vec> points, Vec direction, double apartMm)
    {
        List<Segment> lines = [];
        foreach (var point in points)
        {
            if (Section.Through(point, direction, Perforation) is { } line
                && lines.TrueForAll(other => other.Middle.DistanceTo(line.Middle) >= apartMm))
                lines.Add(line);
        }

        return lines;
    }
}
