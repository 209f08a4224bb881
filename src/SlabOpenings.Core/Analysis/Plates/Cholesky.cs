using System.Reflection;
using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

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
        var lower = LowerFactor(Factorise(stiffness, cancellation));
        var (starts, rows, values, dofs) = (lower.ColumnPointers, lower.RowIndices, lower.Values, stiffness.Dofs);
        for (var column = 0; column < dofs.Length; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            var known = loads[dofs[column]];
            Divide(known, values[starts[column]]);
            for (var entry = starts[column] + 1; entry < starts[column + 1]; entry++)
                CaseTable.Add(loads[dofs[rows[entry]]], -values[entry], known);
        }

        for (var column = dofs.Length - 1; column >= 0; column--)
        {
            cancellation.ThrowIfCancellationRequested();
            var unknown = loads[dofs[column]];
            for (var entry = starts[column] + 1; entry < starts[column + 1]; entry++)
                CaseTable.Add(unknown, -values[entry], loads[dofs[rows[entry]]]);
            Divide(unknown, values[starts[column]]);
        }
    }

    /// <summary>
    /// CSparse keeps its factor private and solves one case at a time, reading the whole factor twice for each.
    /// Substituting all cases together is several times quicker. Each column starts with its diagonal entry.
    /// </summary>
    private static CompressedColumnStorage<double> LowerFactor(SparseCholesky factorisation) =>
        typeof(SparseCholesky).GetField("L", BindingFlags.Instance | BindingFlags.NonPublic)?.GetValue(factorisation)
            as CompressedColumnStorage<double> ?? throw new NotSupportedException("This version of CSparse is not supported.");

    private static void Divide(Span<double> row, double divisor)
    {
        foreach (ref var value in row)
            value /= divisor;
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
