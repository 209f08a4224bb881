using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Analysis.Plates.Sparse;

namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>A solved plate, safe to share between threads. Spans run over the load cases, and hold zeros in a void.</summary>
internal sealed class PlateSolution(
    SupportedPlate supported, Ordering ordering, double[] appliedLoad, CaseTable displacements, NodalMoments moments,
    ElementShears shears) : IDisposable
{
    private readonly Lazy<List<PatchReaction>> patches =
        new(() => supported.Patches.ConvertAll(patch => patch.Reaction(displacements)));

    private readonly Lazy<List<IReadOnlyList<NodalForce>>> lines =
        new(() => supported.Lines.ConvertAll(line => NodalForce.Of(line, displacements)));

    private readonly Lazy<List<IReadOnlyList<NodalForce>>> beams =
        new(() => supported.Beams.ConvertAll(beam => NodalForce.Of(beam, displacements)));

    public int CaseCount => appliedLoad.Length;

    /// <summary>For <see cref="PlateModel.Ordering"/>.</summary>
    public Ordering Ordering => ordering;

    /// <summary>If the model asked for it to be kept.</summary>
    public (SupportedPlate Plate, Factor Factor)? Factorised { get; init; }

    /// <summary>By <see cref="Dof"/>.</summary>
    public ReadOnlySpan<double> Displacement(int dof) => displacements[dof];

    /// <summary>The total load on the plate, in N.</summary>
    public ReadOnlySpan<double> AppliedLoad => appliedLoad;

    /// <summary>In mm, downwards.</summary>
    public ReadOnlySpan<double> Deflection(int node) => displacements[Dof.W(node)];

    /// <summary>In mm, downwards, by case.</summary>
    public double[] DeflectionAt(MeshPoint at) => ForceIn(new(1, Interpolation.Deflection(supported.Plate.Mesh, at)));

    /// <summary>Stiffness times stretch, by case.</summary>
    public double[] ForceIn(Spring spring) => spring.Force(displacements);

    /// <summary>The moment that stresses bars along x, in Nmm/mm, sagging positive.</summary>
    public ReadOnlySpan<double> Mx(int node) => moments.At(node, 0);

    public ReadOnlySpan<double> My(int node) => moments.At(node, 1);

    /// <summary>Signed so that the moment in the direction (c, s) is Mx c² + My s² + 2 Mxy c s.</summary>
    public ReadOnlySpan<double> Mxy(int node) => moments.At(node, 2);

    /// <summary>dMx/dx + dMxy/dy, in N/mm, pointing away from the supports. Band averages are in equilibrium.</summary>
    public ReadOnlySpan<double> Vx(int triangle) => shears.In(triangle, 0);

    public ReadOnlySpan<double> Vy(int triangle) => shears.In(triangle, 1);

    /// <summary>In N, upwards.</summary>
    public ReadOnlySpan<double> PatchForce(int patch) => patches.Value[patch].Force;

    /// <summary>The force times its eccentricity in x from the centroid of the whole footprint, in Nmm.</summary>
    public ReadOnlySpan<double> PatchMomentX(int patch) => patches.Value[patch].MomentX;

    /// <summary>The force times its eccentricity in y.</summary>
    public ReadOnlySpan<double> PatchMomentY(int patch) => patches.Value[patch].MomentY;

    /// <summary>What a wall puts on the plate, from its start to its end.</summary>
    public IReadOnlyList<NodalForce> LineForces(int line) => lines.Value[line];

    /// <summary>What a beam puts on the plate, from its start to its end. The forces sum to zero.</summary>
    public IReadOnlyList<NodalForce> BeamForces(int beam) => beams.Value[beam];

    /// <summary>Frees a window's memory for the next. Without this it is left to the collector.</summary>
    public void Dispose()
    {
        displacements.Dispose();
        moments.Dispose();
    }
}
