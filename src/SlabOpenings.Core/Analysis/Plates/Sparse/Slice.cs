using System.Numerics;
using System.Runtime.CompilerServices;
using static SlabOpenings.Core.Hardware;

namespace SlabOpenings.Core.Analysis.Plates.Sparse;

/// <summary>
/// Three vector registers' worth of one column: the rows of a few nodes, or a few load cases. A run of slices is a strip
/// of a matrix, laid out in the order in which a product reads it.
/// </summary>
internal struct Slice
{
    public Vector<double> A;
    public Vector<double> B;
    public Vector<double> C;

    /// <summary>How many <see cref="Triple"/>s a slice holds.</summary>
    public static int Triples => Vector<double>.Count;

    public readonly bool IsZero
    {
        [MethodImpl(Inline)]
        get => A == Vector<double>.Zero && B == Vector<double>.Zero && C == Vector<double>.Zero;
    }

    [MethodImpl(Inline)]
    public static void SubtractProduct(Span<Slice> three, ReadOnlySpan<Slice> strip, ReadOnlySpan<Triple> factors) =>
        SubtractProduct(ref three[0], ref three[1], ref three[2], strip, factors);

    /// <summary>
    /// Takes a strip times a matrix of three columns from three slices. Nearly all of a solve's arithmetic is here.
    /// The nine sums stay in registers, and are enough to keep the multipliers busy.
    /// </summary>
    [MethodImpl(Hot)]
    public static void SubtractProduct(
        ref Slice first, ref Slice second, ref Slice third, ReadOnlySpan<Slice> strip, ReadOnlySpan<Triple> factors)
    {
        Vector<double> a0 = first.A, b0 = first.B, c0 = first.C;
        Vector<double> a1 = second.A, b1 = second.B, c1 = second.C;
        Vector<double> a2 = third.A, b2 = third.B, c2 = third.C;
        factors = factors.Slice(0, strip.Length);
        for (var k = 0; k < strip.Length; k++)
        {
            ref readonly var slice = ref strip[k];
            ref readonly var triple = ref factors[k];
            Vector<double> a = slice.A, b = slice.B, c = slice.C, factor = new(triple.A);
            a0 = LessProduct(a0, a, factor);
            b0 = LessProduct(b0, b, factor);
            c0 = LessProduct(c0, c, factor);
            factor = new(triple.B);
            a1 = LessProduct(a1, a, factor);
            b1 = LessProduct(b1, b, factor);
            c1 = LessProduct(c1, c, factor);
            factor = new(triple.C);
            a2 = LessProduct(a2, a, factor);
            b2 = LessProduct(b2, b, factor);
            c2 = LessProduct(c2, c, factor);
        }

        (first.A, first.B, first.C) = (a0, b0, c0);
        (second.A, second.B, second.C) = (a1, b1, c1);
        (third.A, third.B, third.C) = (a2, b2, c2);
    }

    /// <summary>The same with the matrix given as blocks that are transposed, and lie a stride apart.</summary>
    [MethodImpl(Hot)]
    public static void SubtractTransposed(Span<Slice> three, ReadOnlySpan<Slice> strip, ReadOnlySpan<Triple> blocks, int stride)
    {
        Slice first = three[0], second = three[1], third = three[2];
        for (int k = 0, at = 0; k < strip.Length; k += 3, at += stride)
        {
            var block = blocks.Slice(at, 3);
            var slices = strip.Slice(k, 3);
            var slice = slices[0];
            first.Subtract(block[0].A, slice);
            second.Subtract(block[1].A, slice);
            third.Subtract(block[2].A, slice);
            slice = slices[1];
            first.Subtract(block[0].B, slice);
            second.Subtract(block[1].B, slice);
            third.Subtract(block[2].B, slice);
            slice = slices[2];
            first.Subtract(block[0].C, slice);
            second.Subtract(block[1].C, slice);
            third.Subtract(block[2].C, slice);
        }

        three[0] = first;
        three[1] = second;
        three[2] = third;
    }

    [MethodImpl(Inline)]
    public void Subtract(double factor, in Slice other)
    {
        var factors = new Vector<double>(factor);
        A = LessProduct(A, other.A, factors);
        B = LessProduct(B, other.B, factors);
        C = LessProduct(C, other.C, factors);
    }

    [MethodImpl(Inline)]
    public void Scale(double factor)
    {
        var factors = new Vector<double>(factor);
        A *= factors;
        B *= factors;
        C *= factors;
    }
}
