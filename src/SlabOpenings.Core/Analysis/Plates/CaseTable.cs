using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SlabOpenings.Core.Analysis.Plates.Sparse;

namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>Rows of values with a column for each load case. Each row is padded with zeros to whole slices.</summary>
internal sealed class CaseTable : IDisposable
{
    private readonly bool isBorrowed;
    private double[] values;

    /// <summary>Of zeros. A table that is soon done with borrows its memory, and gives it back when disposed.</summary>
    public CaseTable(int rowCount, int caseCount, bool isBorrowed = false)
        : this(rowCount, caseCount, isBorrowed, isCleared: true)
    {
    }

    private CaseTable(int rowCount, int caseCount, bool isBorrowed, bool isCleared)
    {
        (RowCount, CaseCount, this.isBorrowed) = (rowCount, caseCount, isBorrowed);
        SlicesPerRow = (caseCount + 3 * Slice.Triples - 1) / (3 * Slice.Triples);
        Stride = 3 * Slice.Triples * SlicesPerRow;
        var length = checked(rowCount * Stride);
        values = isBorrowed ? ArrayPool<double>.Shared.Rent(length) : Hardware.Uncleared(length);

        // A fresh page that is read before it is written is fetched twice.
        if (isCleared)
            Array.Clear(values, 0, length);
    }

    public int RowCount { get; }

    public int CaseCount { get; }

    public int SlicesPerRow { get; }

    /// <summary>The length of a row with its padding.</summary>
    public int Stride { get; }

    /// <summary>Row after row.</summary>
    public Span<Slice> Slices
    {
        [MethodImpl(Hardware.Inline)]
        get => MemoryMarshal.Cast<double, Slice>(values.AsSpan(0, RowCount * Stride));
    }

    public Span<double> this[int row]
    {
        [MethodImpl(Hardware.Inline)]
        get => new(values, row * Stride, CaseCount);
    }

    /// <summary>Adds a multiple of one row to another.</summary>
    [MethodImpl(Hardware.Hot)]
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

    /// <summary>A table of the same shape, whose rows must be written before they are read.</summary>
    public CaseTable Blank() => new(RowCount, CaseCount, isBorrowed, isCleared: false);

    /// <summary>Any later use throws.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref values, []) is { Length: > 0 } used && isBorrowed)
            ArrayPool<double>.Shared.Return(used);
    }

    /// <summary>Adds to one case in a node's three rows.</summary>
    [MethodImpl(Hardware.Inline)]
    public void AddAt(int node, int loadCase, in Triple three)
    {
        this[3 * node][loadCase] += three.A;
        this[3 * node + 1][loadCase] += three.B;
        this[3 * node + 2][loadCase] += three.C;
    }
}
