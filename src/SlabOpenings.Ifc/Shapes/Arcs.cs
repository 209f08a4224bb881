using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Replaces arcs with chords.</summary>
internal static class Arcs
{
    public const double FullTurn = 2 * Math.PI;

    private const double SmallRadiusMm = 500;
    private const double DeepestSagMm = 2;

    /// <summary>Both ends and the corners between. A positive sweep turns anticlockwise.</summary>
    public static IEnumerable<Vec> Elliptic(Vec semiAxes, double startRadians, double sweepRadians)
    {
        var chords = Chords(Math.Max(semiAxes.X, semiAxes.Y), sweepRadians);
        return from i in Enumerable.Range(0, chords + 1)
               let direction = Vec.AtAngle(startRadians + sweepRadians * i / chords)
               select new Vec(direction.X * semiAxes.X, direction.Y * semiAxes.Y);
    }

    public static IEnumerable<Vec> Circular(Vec centre, double radiusMm, double startRadians, double sweepRadians) =>
        Elliptic(new Vec(radiusMm, radiusMm), startRadians, sweepRadians).Select(corner => centre + corner);

    public static List<Vec> Ellipse(Vec semiAxes) => [.. Elliptic(semiAxes, 0, FullTurn).Skip(1)];

    public static IEnumerable<Vec> Through(Vec start, Vec middle, Vec end)
    {
        var (a, b) = (middle - start, end - start);
        if (b.Length < 1e-9 * a.Length)
            return Circular(start + a / 2, a.Length / 2, Angle(-a), FullTurn);
        var turn = a.Cross(b);
        if (Math.Abs(turn) <= 1e-9 * a.Length * b.Length)
            return [start, middle, end];
        var centre = start + (b.Normal * -a.Dot(a) + a.Normal * b.Dot(b)) / (2 * turn);
        var (from, to) = (Angle(start - centre), Angle(end - centre));
        List<Vec> corners = [.. Circular(centre, centre.DistanceTo(start), from, Sweep(from, to, anticlockwise: turn > 0))];
        (corners[0], corners[^1]) = (start, end);
        return corners;
    }

    /// <summary>The turn from one angle to another, which is a full one where they coincide.</summary>
    public static double Sweep(double fromRadians, double toRadians, bool anticlockwise)
    {
        var sign = anticlockwise ? 1 : -1;
        var turn = sign * (toRadians - fromRadians) % FullTurn;
        return sign * (turn > 1e-9 ? turn : turn + FullTurn);
    }

    public static double Angle(Vec direction) => Math.Atan2(direction.Y, direction.X);

    /// <summary>A small circle gets 48 sides. A larger one gets 96 or more, which lose under 0.1 % of its area.</summary>
    public static int Chords(double radiusMm, double sweepRadians)
    {
        var forSag = 4 * Math.Ceiling(FullTurn / Math.Sqrt(8 * DeepestSagMm / radiusMm) / 4);
        var sides = radiusMm <= SmallRadiusMm ? 48 : Math.Min(1440, Math.Max(96, forSag));
        return Math.Max(2, (int)Math.Ceiling(sides * Math.Abs(sweepRadians) / FullTurn - 1e-6));
    }
}
