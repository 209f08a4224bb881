using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Meshing;

/// <summary>The wanted edge length over the plan, in mm.</summary>
internal sealed class SizeField(Func<Vec, double> sizeAt)
{
    public double At(Vec point) =>
        sizeAt(point) is > 0 and var size ? size : throw new AnalysisException("The mesh size must be positive.", point);
}
