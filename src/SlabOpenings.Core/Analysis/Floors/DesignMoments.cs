using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>
/// The moments that each layer of bars must carry at the nodes in one situation, by Wood and Armer (1968), in kNm/m. A node is
/// worked out when it is first asked for, from any thread.
/// </summary>
internal sealed class DesignMoments(PlateSolution solution, int nodes, IReadOnlyList<Combination> combinations)
{
    private const int Layers = 4;

    private readonly (double Permanent, double Imposed)[] factors =
        [.. combinations.Select(combination => (combination.Permanent / 1000, combination.Imposed / 1000))];

    private readonly double[] moments = new double[nodes * Layers];
    private readonly bool[] isKnown = new bool[nodes];

    /// <summary>
    /// The sagging design moment along one direction, from the plate's moments along it, across it and in twist. It is
    /// negative where that face needs no bars. Pass all three negated for hogging.
    /// </summary>
    [MethodImpl(Hardware.Inline)]
    public static double WoodArmer(double along, double across, double twist) =>
        across + Math.Abs(twist) >= 0 ? along + Math.Abs(twist) : along + twist * twist / Math.Abs(across);

    /// <summary>Over the combinations, and the patterns that are worst for the moment alone and with either twist.</summary>
    [MethodImpl(Hardware.Inline)]
    public double Envelope(int node, BarLayer layer)
    {
        if (!Volatile.Read(ref isKnown[node]))
            WorkOut(node);
        return moments[node * Layers + (int)layer];
    }

    /// <summary>The envelope at a point of a triangle.</summary>
    [MethodImpl(Hardware.Inline)]
    public double Between(Triangle corners, MeshPoint at, BarLayer layer) =>
        at.A * Envelope(corners.A, layer) + at.B * Envelope(corners.B, layer) + at.C * Envelope(corners.C, layer);

    /// <summary>The sums over the bays in which the moment along, plus a multiple of the twist, sags.</summary>
    [MethodImpl(Hardware.Hot)]
    private static Tensor Sagging(ReadOnlySpan<double> along, ReadOnlySpan<double> across, ReadOnlySpan<double> twist, int side)
    {
        var alongs = MemoryMarshal.Cast<double, Vector<double>>(along);
        var acrosses = MemoryMarshal.Cast<double, Vector<double>>(across);
        var twists = MemoryMarshal.Cast<double, Vector<double>>(twist);
        Vector<double> x = default, y = default, xy = default, sides = new(side), one = Vector<double>.One;
        for (var i = 0; i < alongs.Length; i++)
        {
            var isLoaded = Vector.GreaterThan<double>(alongs[i] + sides * twists[i], default);
            x += isLoaded & alongs[i];
            y += isLoaded & acrosses[i];
            xy += isLoaded & twists[i];
        }

        var sum = new Tensor(Vector.Dot(x, one), Vector.Dot(y, one), Vector.Dot(xy, one));
        for (var i = alongs.Length * Vector<double>.Count; i < along.Length; i++)
        {
            if (along[i] + side * twist[i] > 0)
                sum += new Tensor(along[i], across[i], twist[i]);
        }

        return sum;
    }

    [MethodImpl(Hardware.Hot)]
    private void WorkOut(int node)
    {
        ReadOnlySpan<double> mx = solution.Mx(node), my = solution.My(node), mxy = solution.Mxy(node);
        var all = new Tensor(LoadEnvelope.Imposed(mx), LoadEnvelope.Imposed(my), LoadEnvelope.Imposed(mxy));
        var own = moments.AsSpan(node * Layers, Layers);
        (own[(int)BarLayer.BottomX], own[(int)BarLayer.TopX]) = Faces(mx, my, mxy, all);
        (own[(int)BarLayer.BottomY], own[(int)BarLayer.TopY]) = Faces(my, mx, mxy, new Tensor(all.Y, all.X, all.Xy));
        Volatile.Write(ref isKnown[node], true);
    }

    /// <summary>
    /// The tensors' X is along the bars. The bays that are worst for the top are those left over from the bottom.
    /// </summary>
    [MethodImpl(Hardware.Hot)]
    private (double Bottom, double Top) Faces(
        ReadOnlySpan<double> along, ReadOnlySpan<double> across, ReadOnlySpan<double> twist, Tensor allImposed)
    {
        var (permanent, bottom, top) = (new Tensor(along[0], across[0], twist[0]), 0.0, 0.0);
        for (var side = -1; side <= 1; side++)
        {
            var sagging = Sagging(along.Slice(1), across.Slice(1), twist.Slice(1), side);
            foreach (var (onPermanent, onImposed) in factors)
            {
                var down = permanent * onPermanent + sagging * onImposed;
                var up = permanent * -onPermanent + allImposed * -onImposed + sagging * onImposed;
                var (below, above) = (WoodArmer(down.X, down.Y, down.Xy), WoodArmer(up.X, up.Y, up.Xy));
                (bottom, top) = (below > bottom ? below : bottom, above > top ? above : top);
            }
        }

        return (bottom, top);
    }
}
