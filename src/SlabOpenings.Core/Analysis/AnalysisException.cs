using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis;

/// <summary>A floor that cannot be meshed or solved. It costs that floor only.</summary>
internal sealed class AnalysisException(string message, Vec? near = null) : Exception(message)
{
    /// <summary>Roughly where the trouble is, in the mesh's coordinates.</summary>
    public Vec? Near { get; } = near;

    /// <summary>What the user can do about it, as a sentence.</summary>
    public string Advice { get; init; } = "Model what carries it, or name its bearing walls in the design basis.";
}
