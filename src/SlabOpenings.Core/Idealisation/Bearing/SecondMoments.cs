using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Bearing;

/// <summary>The integrals of x², y² and xy over a section, about its centroid, or a multiple of them.</summary>
internal readonly record struct SecondMoments(double Xx, double Yy, double Xy)
{
    public static SecondMoments operator +(SecondMoments a, SecondMoments b) => new(a.Xx + b.Xx, a.Yy + b.Yy, a.Xy + b.Xy);

    public static SecondMoments operator *(SecondMoments a, double factor) => new(a.Xx * factor, a.Yy * factor, a.Xy * factor);

    public static SecondMoments Of(Geometry section)
    {
        if (section.IsEmpty)
            return default;
        var centre = section.Centre();
        return section.Rings().SelectMany(ring => ring)
            .Aggregate(default(SecondMoments), (sum, edge) => sum + OfTriangle(edge.Start - centre, edge.End - centre));
    }

    public RotationalStiffness Principal()
    {
        var (mean, radius) = ((Xx + Yy) / 2, new Vec((Xx - Yy) / 2, Xy).Length);
        var angle = radius <= 1e-6 * mean ? 0 : Math.Atan2(2 * Xy, Xx - Yy) / 2;
        return new RotationalStiffness(Vec.AtAngle(angle), mean + radius, mean - radius);
    }

    private static SecondMoments OfTriangle(Vec a, Vec b) =>
        new SecondMoments(
            a.X * a.X + a.X * b.X + b.X * b.X,
            a.Y * a.Y + a.Y * b.Y + b.Y * b.Y,
            a.X * a.Y + b.X * b.Y + (a.X * b.Y + b.X * a.Y) / 2) * (a.Cross(b) / 12);
}
