using SlabOpenings.Core.Analysis.Plates.Sparse;

namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>
/// Linear elastic analysis of a Mindlin plate on columns, walls and beams, in N and mm. An instance keeps what does not
/// depend on sections and loads, for one thread to solve the plate again and again.
/// </summary>
internal sealed class PlateSolver : IDisposable
{
    private readonly Surroundings? surroundings;
    private readonly SupportedPlate supported;
    private readonly Ordering ordering;
    private readonly BlockMatrix stiffness;
    private bool isUsed;

    /// <exception cref="AnalysisException">The plate is a mechanism, or a stiffness makes no sense.</exception>
    public PlateSolver(PlateModel model, CancellationToken token)
    {
        if (model.Ordering is { } given && given.NodeCount != model.Mesh.Nodes.Count)
            throw new ArgumentException("The ordering is that of another mesh.", nameof(model));
        if (model.Sections.Count != model.Mesh.Triangles.Count)
            throw new ArgumentException("Each triangle needs one section.", nameof(model));
        surroundings = model.Surroundings?.Outside;
        var plate = new ActivePlate(model, surroundings?.HeldAmong(model.Surroundings!.Value.RimNodes) ?? []);
        if (plate.Triangles.Length == 0)
            throw new AnalysisException("Nothing is left of the floor.");
        supported = new SupportedPlate(model, plate);
        Stability.Require(plate, supported.Springs);
        (stiffness, ordering) = supported.EmptyMatrix(model.Ordering, token);
    }

    /// <exception cref="AnalysisException">The plate is a mechanism, or a stiffness or load makes no sense.</exception>
    public static PlateSolution Solve(PlateModel model, IReadOnlyList<PlateLoad> loads, CancellationToken token)
    {
        var solver = new PlateSolver(model, token);

        // A factor that is kept lives on in the solver's memory.
        using (model.KeepsFactor ? null : solver)
            return solver.Solve(solver.supported.Plate, loads, model.KeepsFactor, token);
    }

    /// <summary>With other sections but the same voids. Earlier solutions stay valid. None keeps a factor.</summary>
    /// <exception cref="AnalysisException">A section or load makes no sense.</exception>
    public PlateSolution Solve(PlateSection[] sections, IReadOnlyList<PlateLoad> loads, CancellationToken token) =>
        Solve(supported.Plate.With(sections), loads, keepsFactor: false, token);

    public void Dispose() => stiffness.Dispose();

    private PlateSolution Solve(ActivePlate plate, IReadOnlyList<PlateLoad> loads, bool keepsFactor, CancellationToken token)
    {
        if (isUsed)
            stiffness.Clear();
        isUsed = true;
        StiffnessMatrix.Assemble(stiffness, plate, supported.Springs, token);
        var (table, totals) = PlateLoad.Table(loads, plate, isBorrowed: surroundings is not null);
        var factor = surroundings?.Factorise(stiffness, table, plate, token) ?? Cholesky.Factorise(stiffness, token);
        factor.Solve(table, token);
        var curvatures = PlateLoad.Curvatures(loads);
        return new(supported, ordering, totals, table, new(plate, table, curvatures), new(plate, table, curvatures))
        {
            Factorised = keepsFactor ? (supported, factor) : null,
        };
    }
}
