using NetTopologySuite.Geometries;
using NetTopologySuite.Noding;
using NetTopologySuite.Noding.Snap;
using NetTopologySuite.Noding.Snapround;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Meshing;

/// <summary>Cuts a domain's boundary and the lines over it into pieces that meet only at their ends.</summary>
internal static class Linework
{
    private const double SnapMm = 1;

    /// <summary>Snapping bends pieces, which can bring them near other points; a later pass joins those.</summary>
    private const int SnapPasses = 3;

    public static IReadOnlyList<Constraint> Noded(Geometry domain, IEnumerable<Segment> lines)
    {
        var reach = domain.EnvelopeInternal.Copy();
        reach.ExpandBy(SnapMm);
        var boundary = domain.Areas().Segments().Select(side => new Constraint(side.Start, side.End, EdgeKind.Boundary));
        var inner = lines
            .Select(Finite)
            .Where(line => reach.Intersects(line.Start.ToCoordinate(), line.End.ToCoordinate()))
            .Select(line => new Constraint(line.Start, line.End, EdgeKind.Line));
        var input = Merged(boundary.Concat(inner));

        // Snapping keeps the given corners where they are, but only rounding to a grid is sure to leave no crossing.
        var snapped = Snapped(input);
        return new FastNodingValidator(Strings(snapped)).IsValid
            ? snapped
            : Noded(input, new SnapRoundingNoder(new PrecisionModel(1 / SnapMm)));
    }

    private static Segment Finite(Segment line) =>
        line.Length < double.PositiveInfinity ? line : throw new AnalysisException("A line to mesh along has no finite position.");

    private static List<Constraint> Snapped(List<Constraint> pieces)
    {
        for (var pass = 0; pass < SnapPasses; pass++)
        {
            var snapped = Noded(pieces, new SnappingNoder(SnapMm));
            if (snapped.SequenceEqual(pieces))
                break;
            pieces = snapped;
        }

        return pieces;
    }

    private static List<Constraint> Noded(List<Constraint> pieces, INoder noder)
    {
        noder.ComputeNodes(Strings(pieces));
        return Merged(
            from part in noder.GetNodedSubstrings()
            from i in Enumerable.Range(1, part.Count - 1)
            select new Constraint(Vec.Of(part.Coordinates[i - 1]), Vec.Of(part.Coordinates[i]), (EdgeKind)part.Context));
    }

    private static List<ISegmentString> Strings(List<Constraint> pieces) =>
        [.. pieces.Select(piece => new NodedSegmentString([piece.Start.ToCoordinate(), piece.End.ToCoordinate()], piece.Kind))];

    /// <summary>Each piece once, in an order that the input's does not affect. The boundary is first, so lines snap to it.</summary>
    private static List<Constraint> Merged(IEnumerable<Constraint> pieces) =>
    [
        .. pieces
            .Where(piece => piece.Start != piece.End)
            .GroupBy(piece => Key(piece.Start).CompareTo(Key(piece.End)) < 0 ? (piece.Start, piece.End) : (Start: piece.End, End: piece.Start))
            .Select(same => new Constraint(same.Key.Start, same.Key.End, same.Select(piece => piece.Kind).Aggregate(Constraint.Merge)))
            .OrderByDescending(piece => piece.Kind)
            .ThenBy(piece => (Key(piece.Start), Key(piece.End))),
    ];

    private static (double, double) Key(Vec point) => (point.X, point.Y);
}
