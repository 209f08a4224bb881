using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis;

/// <summary>A floor that cannot be meshed or solved. It costs that floor only.</summary>
internal sealed class AnalysisException(string message, Vec? near = null) : Exception(message)
{
    /// <summary>Roughly where the trouble is, in the mesh's coordinates.</summary>
    public Vec? Near { get; } = near;
}
