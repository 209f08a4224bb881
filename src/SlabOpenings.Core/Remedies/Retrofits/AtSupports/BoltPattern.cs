using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Codes.Strengthening;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits.AtSupports;

/// <summary>Bolts as they are counted, and where each row is drilled.</summary>
internal sealed record BoltLayout(BoltRows Rows, IReadOnlyList<IReadOnlyList<Vec>> Positions);

/// <summary>Sets one size of bolt out to 9.4.3, on what the shadows leave of each perimeter and where its plate fits.</summary>
internal sealed class BoltPattern
{
    private const double PlateGapMm = 10;

    /// <summary>
    /// The last row lies within this many d, so that the outer perimeter meets only openings that cast a shadow.
    /// </summary>
    private const double Furthest = 4.5;

    private readonly ControlPerimeter perimeter;
    private readonly Geometry room;
    private readonly ShearBolt bolt;
    private readonly double d;
    private readonly double firstMm;
    private readonly double spacingMm;
    private readonly Dictionary<int, IReadOnlyList<LineString>> lines = [];

    /// <summary>The face is the concrete on which plates can lie.</summary>
    public BoltPattern(ControlPerimeter perimeter, Geometry face, ShearBolt bolt, double d)
    {
        (this.perimeter, this.bolt, this.d) = (perimeter, bolt, d);
        room = face.Buffer(-(bolt.Rod.PlateMm + PlateGapMm) / 2, 2);
        var clear = bolt.Fixing == BoltFixing.Bonded ? 0 : bolt.Rod.PlateMm / 2 + PlateGapMm;
        firstMm = Detailer.RoundedUp(Math.Max(ShearBolt.NearestCounted * d, clear), 5);

        // Without a plate at its far end, a second bolt needs concrete beyond the crack.
        var second = (bolt.Fixing == BoltFixing.Through ? 0.95 : 0.8) * d;
        spacingMm = Math.Max(PitchMm, Detailer.RoundedDown(second - firstMm, 5));
    }

    public bool Fits => firstMm <= 0.5 * d && spacingMm <= 0.75 * d && Lines(0).Count > 0 && Lines(1).Count > 0;

    /// <summary>The length on which the two rows that carry the force can be drilled.</summary>
    public double RoomMm => Lines(0).Concat(Lines(1)).Sum(line => line.Length);

    private double PitchMm => bolt.Rod.PlateMm + PlateGapMm;

    /// <summary>
    /// Every layout of the patterns that fit, with the fewest bolts first. Each has as many rows as it needs, or can have.
    /// </summary>
    public static IEnumerable<BoltLayout> Layouts(IEnumerable<BoltPattern> patterns, Func<BoltLayout, bool> reachesFarEnough) =>
        patterns.Where(pattern => pattern.Fits).SelectMany(pattern => pattern.Layouts(reachesFarEnough))
            .GroupBy(layout => (layout.Rows.Bolt, Total: layout.Rows.Counts.Sum()), (_, same) => same.First())
            .OrderBy(layout => layout.Rows.Counts.Sum());

    private IEnumerable<BoltLayout> Layouts(Func<BoltLayout, bool> reachesFarEnough)
    {
        var (most, rows) = (Math.Max(1, Lines(0).Sum(Most)), 2);
        while (firstMm + rows * spacingMm <= Furthest * d && Lines(rows).Count > 0 && !reachesFarEnough(Lay(most, rows)))
            rows++;
        return Enumerable.Range(1, most).Select(count => Lay(count, rows));
    }

    private int Most(LineString line) => (int)(line.Length / PitchMm);

    private BoltLayout Lay(int leastInRow, int rows)
    {
        List<IReadOnlyList<Vec>> positions = [.. Enumerable.Range(0, rows).Select(row => Row(row, leastInRow))];
        return new BoltLayout(new BoltRows(bolt, firstMm, spacingMm, [.. positions.Select(row => row.Count)]), positions);
    }

    private List<Vec> Row(int row, int least)
    {
        var widest = Detailer.WidestAlongPerimeter(firstMm + row * spacingMm, d);
        var gap = Math.Min(widest, Lines(row).Sum(line => line.Length) / least);
        return [.. Lines(row).SelectMany(line => line.Spread(Math.Min(Extents.Pieces(line.Length, gap), Most(line))))];
    }

    private IReadOnlyList<LineString> Lines(int row)
    {
        if (lines.TryGetValue(row, out var known))
            return known;
        var merger = new LineMerger();
        merger.Add(perimeter.Unshaded(perimeter.Drawn(bolt.DrilledAtMm(firstMm + row * spacingMm, d))).Intersection(room));
        return lines[row] = [.. merger.GetMergedLineStrings().SelectMany(Plan.Lines).Where(line => line.Length >= PitchMm)];
    }
}
