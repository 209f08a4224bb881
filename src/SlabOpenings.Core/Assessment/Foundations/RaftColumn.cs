using NetTopologySuite.Geometries;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies.Retrofits.AtSupports;

namespace SlabOpenings.Core.Assessment.Foundations;

/// <summary>A column whose force the basis gives, on a foundation slab.</summary>
/// <param name="After">With every opening.</param>
/// <param name="Before">With the existing ones.</param>
/// <param name="PermanentKn">Characteristic.</param>
/// <param name="ForceKn">Design.</param>
/// <param name="Bars">The bottom bars under it, X first; null where the basis gives none.</param>
internal sealed record RaftColumn(
    RaftSupport After, RaftSupport Before, double PermanentKn, double ForceKn, IReadOnlyList<Bars?> Bars)
{
    public string Name => After.Support.Site.Name;

    public Geometry Footprint => After.Support.Site.LoadedArea;

    /// <summary>Null where the basis gives none.</summary>
    public double? SoilKnM2 { get; init; }
}
