using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;

namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>The one place that uses CSparse.</summary>
internal static class Cholesky
{
    /// <summary>An approximate minimum degree order of a graph, given as each node's neighbours.</summary>
    public static int[] Order(int[][] graph)
    {
        var starts = new int[graph.Length + 1];
        for (var node = 0; node < graph.Length; node++)
            starts[node + 1] = starts[node] + graph[node].Length;
        int[] rows = [.. graph.SelectMany(neighbours => neighbours.OrderBy(node => node))];
        var pattern = new SparseMatrix(graph.Length, graph.Length, new double[rows.Length], rows, starts);
        return [.. CSparse.Ordering.AMD.Generate(pattern, ColumnOrdering.MinimumDegreeAtPlusA).Take(graph.Length)];
    }

    /// <summary>Factorises once, and replaces the loads of every case by its displacements.</summary>
    public static void Solve(StiffnessMatrix stiffness, CaseTable loads, CancellationToken cancellation)
    {
        var factor = Factorise(stiffness, cancellation);
        var dofs = stiffness.Dofs;
        double[] load = new double[dofs.Length], displacement = new double[dofs.Length];
        for (var loadCase = 0; loadCase < loads.CaseCount; loadCase++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var i = 0; i < dofs.Length; i++)
                load[i] = loads[dofs[i]][loadCase];
            factor.Solve(load, displacement);
            for (var i = 0; i < dofs.Length; i++)
                loads[dofs[i]][loadCase] = displacement[i];
        }
    }

    private static SparseCholesky Factorise(StiffnessMatrix stiffness, CancellationToken cancellation)
    {
        var size = stiffness.Dofs.Length;
        var matrix = new SparseMatrix(size, size, stiffness.Values, stiffness.Rows, stiffness.ColumnStarts);
        try
        {
            return SparseCholesky.Create(matrix, ColumnOrdering.Natural, new CancellingProgress(cancellation));
        }
        catch (Exception failure) when (failure.GetType() == typeof(Exception))
        {
            // CSparse throws the base type for a matrix that is not positive definite.
            throw new AnalysisException("The floor is so near to a mechanism that it cannot be solved.");
        }
    }

    /// <summary>CSparse takes no cancellation token, but reports progress as it goes.</summary>
    private sealed class CancellingProgress(CancellationToken cancellation) : IProgress<double>
    {
        public void Report(double value) => cancellation.ThrowIfCancellationRequested();
    }
}
