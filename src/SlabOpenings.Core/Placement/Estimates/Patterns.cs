using System.Numerics;
using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>
/// The ultimate forces at a place in the load patterns that matter: for each layer, those that are worst with either twist.
/// </summary>
internal struct Patterns
{
    public const int Twists = 2;

    private Forces permanent;
    private Forces imposed;

    // From the bays that make m_x + m_xy, m_x − m_xy, m_y + m_xy and m_y − m_xy sag. The other bays are worst for the top.
    private Forces xPlus;
    private Forces xMinus;
    private Forces yPlus;
    private Forces yMinus;

    public readonly Forces AllLoaded => permanent + imposed;

    /// <summary>The greatest size that each of the forces has in any pattern.</summary>
    public readonly Forces Sizes
    {
        [MethodImpl(Hardware.Hot)]
        get
        {
            var sizes = AllLoaded.Sizes;
            for (var layer = BarLayer.BottomX; layer <= BarLayer.TopY; layer++)
                sizes = Forces.Max(sizes, Forces.Max(For(layer, 0).Sizes, For(layer, 1).Sizes));
            return sizes;
        }
    }

    /// <summary>With no load on the place itself, and all zero off the concrete.</summary>
    [MethodImpl(Hardware.Hot)]
    public static Patterns At(Vec point, SolvedFloor state)
    {
        var patterns = default(Patterns);
        if (state.Plate.Locator.Find(point) is not { } at)
            return patterns;
        var (solution, nodes, (a, b, c)) = (state.Solution, state.Plate.Mesh.Nodes, state.Plate.Mesh.Triangles[at.Triangle]);
        var twiceArea = (nodes[b] - nodes[a]).Cross(nodes[c] - nodes[a]);
        var (atA, atB, atC) = (Weights(at.A, b, c), Weights(at.B, c, a), Weights(at.C, a, b));
        ReadOnlySpan<double> xa = solution.Mx(a), ya = solution.My(a), xya = solution.Mxy(a);
        ReadOnlySpan<double> xb = solution.Mx(b), yb = solution.My(b), xyb = solution.Mxy(b);
        ReadOnlySpan<double> xc = solution.Mx(c), yc = solution.My(c), xyc = solution.Mxy(c);
        var (_, onPermanent, onImposed) = state.Envelope.Heaviest;
        for (var i = 0; i < xa.Length; i++)
        {
            var forces = Share(atA, xa[i], ya[i], xya[i]) + Share(atB, xb[i], yb[i], xyb[i]) + Share(atC, xc[i], yc[i], xyc[i]);
            if (i == 0)
                patterns.permanent = forces * onPermanent;
            else
                patterns.AddBay(forces * onImposed);
        }

        return patterns;

        // A node's share in the moments, and its shape function's slopes, from the edge opposite.
        Forces Weights(double share, int from, int to)
        {
            var (slope, mean) = ((nodes[to] - nodes[from]).Normal / twiceArea, (float)share / 1000);
            return new(new(mean, mean, mean, 0), new((float)slope.X, (float)slope.Y, (float)slope.X, (float)slope.Y));
        }
    }

    /// <param name="layer">What it is worst for.</param>
    /// <param name="twist">0 or 1.</param>
    [MethodImpl(Hardware.Inline)]
    public readonly Forces For(BarLayer layer, int twist)
    {
        var sagging = layer.IsX() ? twist == 0 ? xPlus : xMinus : twist == 0 ? yPlus : yMinus;
        return permanent + (layer.IsTop() ? imposed - sagging : sagging);
    }

    [MethodImpl(Hardware.Hot)]
    public void Add(in Patterns other, double factor)
    {
        permanent += other.permanent * factor;
        imposed += other.imposed * factor;
        xPlus += other.xPlus * factor;
        xMinus += other.xMinus * factor;
        yPlus += other.yPlus * factor;
        yMinus += other.yMinus * factor;
    }

    [MethodImpl(Hardware.Inline)]
    private static Forces Share(in Forces weights, double x, double y, double xy)
    {
        var moments = new Vector4((float)x, (float)y, (float)xy, (float)xy);
        return new(weights.Means * moments, weights.Slopes * moments);
    }

    [MethodImpl(Hardware.Inline)]
    private void AddBay(in Forces bay)
    {
        var (x, y, xy) = (bay.Means.X, bay.Means.Y, bay.Means.Z);
        imposed += bay;
        xPlus += bay * (x + xy > 0 ? 1 : 0);
        xMinus += bay * (x - xy > 0 ? 1 : 0);
        yPlus += bay * (y + xy > 0 ? 1 : 0);
        yMinus += bay * (y - xy > 0 ? 1 : 0);
    }
}
