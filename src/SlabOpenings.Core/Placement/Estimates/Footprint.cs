using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>A shape around the origin, taken as its hull, that is measured at many places without being drawn there.</summary>
internal sealed class Footprint
{
    private readonly Contour contour;
    private readonly Vec[] corners;

    public Footprint(Geometry shape)
    {
        var hull = shape.ConvexHull();
        (contour, corners) = (new Contour(hull), [.. hull.Coordinates.Skip(1).Select(Vec.Of)]);
        (SizeMm, RadiusMm, IsSmall) = (Oblong.Around(hull).LengthMm, corners.Max(corner => corner.Length), Hole.IsSmall(hull));
        Half = new Vec(corners.Max(corner => Math.Abs(corner.X)), corners.Max(corner => Math.Abs(corner.Y)));
    }

    /// <summary>The longer side.</summary>
    public double SizeMm { get; }

    /// <summary>To the furthest corner.</summary>
    public double RadiusMm { get; }

    /// <summary>Of the box around the origin that holds it.</summary>
    public Vec Half { get; }

    public bool IsSmall { get; }

    /// <summary>Whether another, with its origin at an offset, comes within a distance that is large beside both.</summary>
    [MethodImpl(Hardware.Inline)]
    public bool IsWithin(double distance, Footprint other, Vec offset) =>
        offset.Length <= distance + RadiusMm + other.RadiusMm
        && (offset.Length <= distance || Reaches(distance, other, offset) || other.Reaches(distance, this, -offset));

    public double DistanceTo(Vec point) => contour.DistanceTo(point);

    /// <summary>From a line that does not cross it.</summary>
    [MethodImpl(Hardware.Hot)]
    public double DistanceTo(Segment line)
    {
        var least = Math.Min(contour.DistanceTo(line.Start), contour.DistanceTo(line.End));
        foreach (var corner in corners)
            least = Math.Min(least, line.DistanceTo(corner));
        return least;
    }

    /// <summary>The angle that it takes from a perimeter around a point; infinite if it half surrounds that.</summary>
    [MethodImpl(Hardware.Hot)]
    public double ShadowFrom(Vec point)
    {
        var radial = -point.Unit;
        double near = double.MaxValue, far = 0, left = 0, right = 0, leftSlope = 0, rightSlope = 0;
        foreach (var corner in corners)
        {
            var (along, across) = (radial.Dot(corner - point), radial.Cross(corner - point));
            (near, far) = (Math.Min(near, along), Math.Max(far, along));
            (left, right) = (Math.Max(left, across), Math.Min(right, across));
            (leftSlope, rightSlope) = (Math.Max(leftSlope, across / along), Math.Min(rightSlope, across / along));
        }

        if (!(near > 0))
            return double.PositiveInfinity;

        // One that points at the support is widened, as in Figure 6.14.
        var (length, width, middle) = (far - near, left - right, (left + right) / 2);
        var half = length > 1.01 * width ? Math.Sqrt(length * width) / 2 : 0;
        return Math.Atan(Math.Max(leftSlope, (middle + half) / near)) - Math.Atan(Math.Min(rightSlope, (middle - half) / near));
    }

    [MethodImpl(Hardware.Hot)]
    private bool Reaches(double distance, Footprint other, Vec offset)
    {
        foreach (var corner in other.corners)
        {
            if (contour.LeastDistanceTo(corner + offset) <= distance && contour.DistanceTo(corner + offset) <= distance)
                return true;
        }

        return false;
    }
}
