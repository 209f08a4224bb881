using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>
/// Traces the area in which something holds, by marching squares. An estimate jumps, so its rim is not interpolated but bisected
/// for, and each corner of the outline lies within a hundredth of the pitch of a place where it was found to hold.
/// </summary>
internal sealed class Zone
{
    private const int Halvings = 4;
    private const int MostPlaces = 20_000_000;

    private readonly Func<Vec, bool> holds;
    private readonly Vec origin;
    private readonly double pitchMm;
    private readonly int columns;
    private readonly bool[] isIn;

    private Zone(Func<Vec, bool> holds, Envelope bounds, double pitchMm, ParallelOptions options)
    {
        (this.holds, this.pitchMm, origin) = (holds, pitchMm, new Vec(bounds.MinX - pitchMm, bounds.MinY - pitchMm));
        (columns, var rows) = ((int)(bounds.Width / pitchMm) + 4, (int)(bounds.Height / pitchMm) + 4);
        isIn = new bool[columns * rows];

        // The grid's border stays out, so that every ring closes.
        Parallel.For(1, rows - 1, options, row =>
        {
            for (var node = row * columns + 1; node < (row + 1) * columns - 1; node++)
                isIn[node] = holds(Place(node));
        });
    }

    /// <summary>The test is run on several threads. What is narrower than the pitch may be missed.</summary>
    public static Geometry Where(Func<Vec, bool> holds, Envelope bounds, double pitchMm, CancellationToken token)
    {
        if (bounds.Area / (pitchMm * pitchMm) > MostPlaces)
            throw new AnalysisException(FormattableString.Invariant($"Its map would need more than {MostPlaces:N0} places."));
        var options = new ParallelOptions { CancellationToken = token };
        var zone = new Zone(holds, bounds, pitchMm, options);
        var crossings = zone.Rings().ToList();
        var rings = new LinearRing[crossings.Count];
        Parallel.For(0, rings.Length, options, i => rings[i] = zone.Drawn(crossings[i], token));
        return Nested(rings);
    }

    /// <summary>Each clockwise ring is a hole in the smallest anticlockwise one around it.</summary>
    private static MultiPolygon Nested(LinearRing[] rings)
    {
        var shells = rings.Where(ring => ring.IsCCW).Select(ring => Plan.Factory.CreatePolygon(ring)).OrderBy(shell => shell.Area)
            .Select(shell => (shell.Shell, Region: new Region(shell))).ToList();
        var holes = rings.Where(ring => !ring.IsCCW)
            .ToLookup(ring => shells.FindIndex(shell => shell.Region.Contains(Vec.Of(ring.Coordinate))));
        return Plan.Factory.CreateMultiPolygon(
            [.. shells.Select((shell, i) => Plan.Factory.CreatePolygon(shell.Shell, [.. holes[i]]))]);
    }

    private Vec Place(int node) => origin + new Vec(node % columns, node / columns) * pitchMm;

    /// <summary>The grid's sides that each ring crosses, with the area on its left. Diagonal neighbours stay apart.</summary>
    private IEnumerable<List<(int In, int Out)>> Rings()
    {
        HashSet<(int, int)> seen = [];
        for (var node = 0; node < isIn.Length; node++)
        {
            List<(int In, int Out)> ring = [];
            if (!isIn[node] || isIn[node + 1])
                continue;
            for (var side = (node, node + 1); seen.Add(side); side = Next(side))
                ring.Add(side);
            if (ring.Count > 0)
                yield return ring;
        }
    }

    private (int In, int Out) Next((int In, int Out) side)
    {
        var outward = side.Out - side.In;
        var ahead = Math.Abs(outward) == 1 ? outward * columns : -outward / columns;
        return !isIn[side.In + ahead] ? (side.In, side.In + ahead)
            : isIn[side.Out + ahead] ? (side.Out + ahead, side.Out)
            : (side.In + ahead, side.Out + ahead);
    }

    /// <summary>Where the straight way across a cell cuts a corner of what is outside, it bends in around it.</summary>
    private LinearRing Drawn(List<(int In, int Out)> ring, CancellationToken token)
    {
        var (rim, corners) = (ring.ConvertAll(side => LastHolding(Place(side.In), Place(side.Out))), new List<Vec>());
        for (var i = 0; i < ring.Count; i++)
        {
            token.ThrowIfCancellationRequested();
            var next = (i + 1) % ring.Count;
            var middle = (rim[i] + rim[next]) / 2;
            corners.Add(rim[i]);
            if (!holds(middle))
                corners.Add(LastHolding(Behind(ring[i], ring[next]), middle));
        }

        return Plan.Polygon(corners).Shell;
    }

    /// <summary>In the cell of two sides: the corner opposite the only one that is out, or between those in.</summary>
    private Vec Behind((int In, int Out) side, (int In, int Out) next) =>
        side.Out == next.Out ? Place(side.In + next.In - side.Out) : (Place(side.In) + Place(next.In)) / 2;

    /// <summary>Never quite the start, so that rings do not touch.</summary>
    private Vec LastHolding(Vec inside, Vec outside)
    {
        inside += (outside - inside) / 100;
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (inside + outside) / 2;
            (inside, outside) = holds(middle) ? (middle, outside) : (inside, middle);
        }

        return inside;
    }
}
