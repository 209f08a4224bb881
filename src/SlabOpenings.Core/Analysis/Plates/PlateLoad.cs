using SlabOpenings.Core.Analysis.Meshing;

namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>One load case, positive downwards.</summary>
internal sealed class PlateLoad
{
    private readonly List<(int Triangle, double NPerMm2)> pressures = [];
    private readonly List<(MeshPoint At, double N)> pointLoads = [];

    /// <summary>A pressure on a void is ignored, so one load serves the plate with and without its openings.</summary>
    public void AddPressure(int triangle, double nPerMm2) => pressures.Add((triangle, nPerMm2));

    /// <summary>A point load in a void is ignored.</summary>
    public void AddPointLoad(MeshPoint at, double n) => pointLoads.Add((at, n));

    /// <summary>The load as forces at points of the plate.</summary>
    public IEnumerable<(MeshPoint At, double N)> Forces(PlateModel model) =>
        pressures
            .Select(load => (At: Centroid(load.Triangle), load.NPerMm2 * model.Mesh.Area(load.Triangle)))
            .Concat(pointLoads)
            .Where(force => !model.Sections[force.At.Triangle].IsVoid);

    private static MeshPoint Centroid(int triangle) => new(triangle, 1.0 / 3, 1.0 / 3, 1.0 / 3);
}
