using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Reports.Reading;

namespace SlabOpenings.Cli.Files;

internal static class BasisFile
{
    /// <summary>A fault names the path as it was typed; reports, which get passed on, name only the file.</summary>
    public static DesignBasis Read(string? path) => path is null
        ? DesignBasis.Empty
        : BasisReader.Read(TextFile.Read(path), path) with { Source = Path.GetFileName(path) };
}
