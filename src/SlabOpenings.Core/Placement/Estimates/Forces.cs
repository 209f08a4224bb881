using System.Numerics;
using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>The state of a small part of a plate, in eight numbers; or some effect for a unit of each of the eight.</summary>
/// <param name="means">m_x, m_y and m_xy in kNm/m, and the load in kN/m².</param>
/// <param name="slopes">dm_x/dx, dm_y/dy, dm_xy/dx and dm_xy/dy, in kN/m. They fix a cubic deflection.</param>
internal readonly struct Forces(Vector4 means, Vector4 slopes)
{
    public const int Count = 8;

    public readonly Vector4 Means = means;
    public readonly Vector4 Slopes = slopes;

    public Tensor Moment => new(Means.X, Means.Y, Means.Z);

    /// <summary>In kN/m.</summary>
    public Vec Shear => new(Slopes.X + Slopes.W, Slopes.Y + Slopes.Z);

    public Forces Sizes
    {
        [MethodImpl(Hardware.Inline)]
        get => new(Vector4.Abs(Means), Vector4.Abs(Slopes));
    }

    [MethodImpl(Hardware.Inline)]
    public static Forces operator +(in Forces a, in Forces b) => new(a.Means + b.Means, a.Slopes + b.Slopes);

    [MethodImpl(Hardware.Inline)]
    public static Forces operator -(in Forces a, in Forces b) => new(a.Means - b.Means, a.Slopes - b.Slopes);

    [MethodImpl(Hardware.Inline)]
    public static Forces operator *(in Forces a, double factor) => new(a.Means * (float)factor, a.Slopes * (float)factor);

    public static Forces Of(ReadOnlySpan<double> values) => new(
        new((float)values[0], (float)values[1], (float)values[2], (float)values[3]),
        new((float)values[4], (float)values[5], (float)values[6], (float)values[7]));

    public static Forces Unit(int index)
    {
        Span<double> values = stackalloc double[Count];
        values[index] = 1;
        return Of(values);
    }

    [MethodImpl(Hardware.Inline)]
    public static Forces Max(in Forces a, in Forces b) => new(Vector4.Max(a.Means, b.Means), Vector4.Max(a.Slopes, b.Slopes));

    [MethodImpl(Hardware.Inline)]
    public double Dot(in Forces other) => Vector4.Dot(Means * other.Means + Slopes * other.Slopes, Vector4.One);

    /// <summary>The moments that the means and slopes give at an offset in mm. Compatibility sets the other two slopes.</summary>
    [MethodImpl(Hardware.Inline)]
    public Tensor At(Vec offset)
    {
        const double nu = Materials.Poisson;
        var (x, y) = (offset.X * 0.001, offset.Y * 0.001);
        return new(
            Means.X + Slopes.X * x + (nu * Slopes.Y + (1 + nu) * Slopes.Z) * y,
            Means.Y + Slopes.Y * y + (nu * Slopes.X + (1 + nu) * Slopes.W) * x,
            Means.Z + Slopes.Z * x + Slopes.W * y);
    }
}

/// <summary>The moments that a hole adds at a point, in kNm/m, for a unit of each of the <see cref="Forces"/> on it.</summary>
internal readonly record struct Influence(Forces X, Forces Y, Forces Xy)
{
    [MethodImpl(Hardware.Inline)]
    public static Influence operator +(in Influence a, in Influence b) => new(a.X + b.X, a.Y + b.Y, a.Xy + b.Xy);

    [MethodImpl(Hardware.Inline)]
    public static Influence operator *(in Influence a, double factor) => new(a.X * factor, a.Y * factor, a.Xy * factor);

    [MethodImpl(Hardware.Inline)]
    public Tensor Under(in Forces forces) => new(X.Dot(forces), Y.Dot(forces), Xy.Dot(forces));
}
