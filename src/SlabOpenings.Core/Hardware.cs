using System.Numerics;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace SlabOpenings.Core;

/// <summary>The one place where the arithmetic differs between .NET Framework and later runtimes.</summary>
internal static class Hardware
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

#if NET
    /// <summary>Optimises a method from its first call: a solve is over before the runtime would get round to it.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>sum - a b, in one instruction where the processor has it.</summary>
    [MethodImpl(Inline)]
    public static Vector<double> LessProduct(Vector<double> sum, Vector<double> a, Vector<double> b) =>
        Fma.IsSupported && Vector<double>.Count == Vector256<double>.Count
            ? Fma.MultiplyAddNegated(a.AsVector256(), b.AsVector256(), sum.AsVector256()).AsVector()
            : sum - a * b;

    /// <summary>The greater of each pair, without the time that later runtimes spend on what is not a number.</summary>
    [MethodImpl(Inline)]
    public static Vector4 Max(Vector4 a, Vector4 b) =>
        Sse.IsSupported ? Sse.Max(a.AsVector128(), b.AsVector128()).AsVector4() : Vector4.Max(a, b);

    /// <summary>A large array that may hold anything.</summary>
    public static double[] Uncleared(int length) => GC.AllocateUninitializedArray<double>(length);

    /// <summary>The position of the lowest bit that is set.</summary>
    public static int LowestBit(long word) => BitOperations.TrailingZeroCount(word);
#else
    public const MethodImplOptions Hot = default;

    [MethodImpl(Inline)]
    public static Vector<double> LessProduct(Vector<double> sum, Vector<double> a, Vector<double> b) => sum - a * b;

    [MethodImpl(Inline)]
    public static Vector4 Max(Vector4 a, Vector4 b) => Vector4.Max(a, b);

    public static double[] Uncleared(int length) => new double[length];

    /// <summary>Reads the exponent of that bit alone, as a floating-point number.</summary>
    public static int LowestBit(long word) => (int)(BitConverter.DoubleToInt64Bits(word & -word) >> 52 & 0x7FF) - 1023;
#endif
}
