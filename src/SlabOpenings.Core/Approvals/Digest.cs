using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Approvals;

/// <summary>Puts values into words that rounding noise and order do not change. Stored fingerprints rest on every one.</summary>
internal static class Digest
{
    /// <summary>Models are full of halves, so rounding up starts at a fraction that nobody draws.</summary>
    private const double RoundUpFrom = 0.4637;

    private const double NoiseMm = 0.02;

    /// <summary>To the millimetre.</summary>
    public static string Mm(double? length) => length is { } mm ? Whole(mm) : "";

    /// <summary>To a thousandth: for loads, strengths and angles.</summary>
    public static string Number(double? value) => Mm(value * 1000);

    /// <summary>To one per cent, whatever its size: for stiffnesses.</summary>
    public static string Magnitude(double value) => value > 0 && !double.IsInfinity(value) ? Whole(100 * Math.Log(value)) : "";

    public static string Point(Vec point) => $"{Mm(point.X)} {Mm(point.Y)}";

    /// <summary>By its corners, wherever its rings start, whichever way they run and however its sides are divided.</summary>
    public static string Shape(Geometry? area) =>
        Set(area?.Polygons().SelectMany(polygon => polygon.Holes.Prepend(polygon.Shell)).Select(ring => Set(Sides(ring))) ?? []);

    public static string List(params IEnumerable<string> items) => $"({string.Join(",", items)})";

    public static string Set(IEnumerable<string> items) => List(items.OrderBy(item => item, StringComparer.Ordinal));

    /// <summary>A set, or nothing at all if it is empty.</summary>
    public static string IfAny(IEnumerable<string> items) => items.ToList() is [_, ..] some ? Set(some) : "";

    public static string Hash(string text)
    {
#if NET
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(text));
#else
        using var sha = SHA256.Create();
        var hash = sha.ComputeHash(Encoding.UTF8.GetBytes(text));
#endif
        return string.Concat(hash.Take(16).Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
    }

    private static string Whole(double value) =>
        ((long)Math.Floor(value + 1 - RoundUpFrom)).ToString(CultureInfo.InvariantCulture);

    private static IEnumerable<string> Sides(LinearRing ring)
    {
        List<Vec> points = [.. ring.Coordinates.Skip(1).Select(Vec.Of)];
        for (var i = points.Count - 1; i >= 0 && points.Count > 3; i--)
        {
            var chord = new Segment(points[(i + points.Count - 1) % points.Count], points[(i + 1) % points.Count]);
            if (chord.DistanceTo(points[i]) < NoiseMm)
                points.RemoveAt(i);
        }

        List<string> corners = [.. points.Select(Point)];
        return corners.Select((corner, i) => Set([corner, corners[(i + 1) % corners.Count]]));
    }
}
