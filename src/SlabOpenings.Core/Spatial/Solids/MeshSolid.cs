using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>The space within a closed set of faces. Their winding is ignored, and they need not share their corners.</summary>
internal sealed class MeshSolid(IReadOnlyList<Face> faces) : Solid
{
    public override double BottomMm { get; } = faces.Min(face => face.BottomMm);

    public override double TopMm { get; } = faces.Max(face => face.TopMm);

    public override Geometry Outline => field ??= Plan.Union(Facets.Select(facet => facet.Area)).Tidied();

    public override IEnumerable<Facet> Facets => field ??= [.. faces.Select(face => face.ToFacet()).OfType<Facet>()];

    public override Geometry Section(Plane plane)
    {
        var z = plane.Through.Z;
        var reached = plane.IsLevel ? faces.Where(face => face.BottomMm <= z && z <= face.TopMm) : faces;
        return Rings.Enclosed(reached.SelectMany(face => face.Cut(plane)))
            ?? throw new BrokenSolidException("its faces do not close");
    }
}
