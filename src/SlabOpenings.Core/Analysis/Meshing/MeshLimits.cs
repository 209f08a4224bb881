using NetTopologySuite.Geometries;
using static System.FormattableString;

namespace SlabOpenings.Core.Analysis.Meshing;

/// <summary>How large a mesh may be. A floor past a limit is referred, and the rest of the building is checked.</summary>
internal static class MeshLimits
{
    public const int MostNodes = 400_000;

    private const int MostCorners = 200_000;

    /// <summary>In squares of the size. It is what a node has when every edge is as long as refinement allows.</summary>
    private const double MostAreaOfNode = 1.7;

    /// <summary>Refuses, before any work is done, an area that could only end in <see cref="TooManyNodes"/>.</summary>
    /// <exception cref="AnalysisException">The mesh would be too large.</exception>
    public static void Check(Geometry area, double largestSizeMm)
    {
        if (Math.Max(area.Area / largestSizeMm, area.Length) / largestSizeMm > MostAreaOfNode * MostNodes)
            throw TooManyNodes();
        if (area.NumPoints > MostCorners)
        {
            throw new AnalysisException(Invariant($"Its edges have more than {MostCorners:N0} corners."))
            {
                Advice = "Export its curves as arcs, or with fewer facets.",
            };
        }
    }

    public static AnalysisException TooManyNodes() => new(Invariant($"The mesh would need more than {MostNodes:N0} nodes."))
    {
        Advice = "See that its size and thickness are right. If so, raise meshScale in the design basis, or check it in parts.",
    };
}
