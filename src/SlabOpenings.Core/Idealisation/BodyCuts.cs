using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation;

/// <summary>Level cuts through bodies.</summary>
internal static class BodyCuts
{
    /// <summary>Levels that differ by less are one level.</summary>
    public const double LevelMm = 0.5;

    private const double LargestMarkerMm = 2.5;

    /// <summary>Whether a body is one of the specks that detailing programs write to give an assembly a main part.</summary>
    public static bool IsMarker(this Body body) =>
        body.Prisms.Count > 0 && body.TopMm - body.BottomMm < LargestMarkerMm
        && body.Shadow.EnvelopeInternal is { IsNull: false, MaxExtent: < LargestMarkerMm };

    /// <summary>Everything between two levels, seen from above.</summary>
    public static Geometry Between(this IEnumerable<Prism> prisms, double bottomMm, double topMm) =>
        Plan.Union(prisms.Where(prism => prism.CommonHeightMm(bottomMm, topMm) > LevelMm).Select(prism => prism.Plan));

    public static double CommonHeightMm(this Prism prism, double bottomMm, double topMm) =>
        Math.Min(prism.TopMm, topMm) - Math.Max(prism.BottomMm, bottomMm);

    /// <summary>The same solid as prisms that do not overlap, from the bottom up.</summary>
    public static IReadOnlyList<Prism> Slices(this IReadOnlyList<Prism> prisms)
    {
        var levels = prisms.SelectMany(prism => new[] { prism.BottomMm, prism.TopMm }).Distinct().OrderBy(level => level)
            .ToList();
        return
        [
            .. levels.Zip(levels.Skip(1), (bottom, top) => new Prism(prisms.Between(bottom, top), bottom, top))
                .Where(slice => !slice.Plan.IsEmpty),
        ];
    }

    public static double VolumeMm3(this IEnumerable<Prism> slices) => slices.Sum(slice => slice.Plan.Area * slice.HeightMm);

    /// <summary>
    /// Throws for a body that no rule could measure, so that it fails alone and not with the floor that it meets.
    /// </summary>
    public static void Verify(this Body body)
    {
        var shapes = body.Prisms.Select(prism => prism.Plan).Append(body.Shadow).Distinct();
        if (body.Prisms.Count == 0 || shapes.Any(shape => !shape.IsValid) || !body.Shadow.Pieces().Any())
            throw new ArgumentException("its plan is broken or has no area");
        if (body.TopMm - body.BottomMm is not (> LevelMm and < double.PositiveInfinity))
            throw new ArgumentException("it has no height");
    }
}
