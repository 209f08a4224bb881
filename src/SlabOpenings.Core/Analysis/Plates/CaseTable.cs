using System.Numerics;
using System.Runtime.InteropServices;

namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>Rows of values with a column for each load case.</summary>
internal sealed class CaseTable(int rowCount, int caseCount)
{
    private readonly double[] values = new double[checked(rowCount * caseCount)];

    public int CaseCount => caseCount;

    public Span<double> this[int row] => values.AsSpan(row * caseCount, caseCount);

    /// <summary>Adds a multiple of one row to another.</summary>
    public static void Add(Span<double> sum, double factor, ReadOnlySpan<double> row)
    {
        var sums = MemoryMarshal.Cast<double, Vector<double>>(sum);
        var rows = MemoryMarshal.Cast<double, Vector<double>>(row);
        var factors = new Vector<double>(factor);
        for (var i = 0; i < sums.Length; i++)
            sums[i] += factors * rows[i];
        for (var i = sums.Length * Vector<double>.Count; i < sum.Length; i++)
            sum[i] += factor * row[i];
    }
}
