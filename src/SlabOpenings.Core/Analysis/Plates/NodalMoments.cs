using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SlabOpenings.Core.Analysis.Plates.Sparse;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>
/// The area-weighted mean of the elements' moments at each node, in Nmm/mm, sagging positive. A node is worked out when it is
/// first asked for; threads that do so together get the same values.
/// </summary>
internal sealed class NodalMoments(ActivePlate plate, CaseTable displacements, (int Case, Tensor[] ByTriangle)[] curvatures)
    : IDisposable
{
    /// <summary>More than all but the oddest nodes have.</summary>
    private const int UsualNodesAround = 24;

    // One table for all nodes, since the collector would move an array for each of them twice.
    private readonly CaseTable table = displacements.Blank();
    private readonly bool[] isKnown = new bool[plate.Nodes.Length];

    /// <summary>By load case. The components are Mx, My and Mxy.</summary>
    [MethodImpl(Hardware.Inline)]
    public ReadOnlySpan<double> At(int node, int component)
    {
        if (!Volatile.Read(ref isKnown[node]))
            WorkOut(node);
        return table[3 * node + component];
    }

    public void Dispose() => table.Dispose();

    /// <summary>
    /// At a corner, the slope changes along an edge by its difference between the ends plus the bulge of the edge's gap.
    /// Adds the moments that this causes, times the area, for a unit value of each unknown at the two ends.
    /// </summary>
    [MethodImpl(Hardware.Hot)]
    private static void AddEdge(Span<Triple> near, Span<Triple> far, in Vec edge, in Vec areaGradient, in PlateLaw law)
    {
        var x = Moments(law, Tensor.Curvature(new(1, 0), areaGradient));
        var y = Moments(law, Tensor.Curvature(new(0, 1), areaGradient));
        var gap = (x * edge.X + y * edge.Y) * law.Across(edge).Bulge;
        Triple gapX = gap * (-0.5 * edge.X), gapY = gap * (-0.5 * edge.Y);
        far[0] += gap;
        far[1] += gapX + x;
        far[2] += gapY + y;
        near[0] -= gap;
        near[1] += gapX - x;
        near[2] += gapY - y;
    }

    [MethodImpl(Hardware.Inline)]
    private static Triple Moments(in PlateLaw law, Tensor curvature)
    {
        var moment = law.Bending.Moment(curvature);
        return new(moment.X, moment.Y, moment.Xy);
    }

    [MethodImpl(Hardware.Inline)]
    private static int PlaceAmong(Span<int> nodes, ref int count, int node)
    {
        nodes[count] = node;
        var place = 0;
        while (nodes[place] != node)
            place++;
        count += place == count ? 1 : 0;
        return place;
    }

    [MethodImpl(Hardware.Hot)]
    private void WorkOut(int node)
    {
        var triangles = plate.Mesh.Adjacency.At(node);
        var room = 2 * triangles.Length + 1;
        var nodes = room <= UsualNodesAround ? stackalloc int[UsualNodesAround] : new int[room];
        var weights = room <= UsualNodesAround ? stackalloc Triple[3 * UsualNodesAround] : new Triple[3 * room];
        var (count, area) = Weigh(node, triangles, nodes, weights);
        Span<double> moments = stackalloc double[3 * displacements.Stride];
        if (area > 0)
        {
            Sum(MemoryMarshal.Cast<double, Slice>(moments), nodes.Slice(0, count), weights, area);
            foreach (var (loadCase, byTriangle) in curvatures)
                Relieve(moments.Slice(loadCase), triangles, byTriangle, area);
        }

        MemoryMarshal.Cast<double, Slice>(moments).CopyTo(table.Slices.Slice(3 * node * table.SlicesPerRow));
        Volatile.Write(ref isKnown[node], true);
    }

    /// <summary>Lists the node and those around it, each with the moments times the area that its unknowns cause.</summary>
    [MethodImpl(Hardware.Hot)]
    private (int Count, double Area) Weigh(int node, ReadOnlySpan<int> triangles, Span<int> nodes, Span<Triple> weights)
    {
        var points = plate.Nodes;
        var (count, area) = (1, 0.0);
        nodes[0] = node;
        foreach (var triangle in triangles)
        {
            if (plate.IsVoid(triangle))
                continue;
            var (a, b, c) = plate.Corners(triangle);
            var (next, last) = node == a ? (b, c) : node == b ? (c, a) : (a, b);
            Vec toNext = points[next] - points[node], toLast = points[last] - points[node];
            ref readonly var law = ref plate.Law(triangle);
            AddEdge(weights, weights.Slice(3 * PlaceAmong(nodes, ref count, next)), toNext, toLast.Normal * -0.5, law);
            AddEdge(weights, weights.Slice(3 * PlaceAmong(nodes, ref count, last)), toLast, toNext.Normal * 0.5, law);
            area += toNext.Cross(toLast) / 2;
        }

        return (count, area);
    }

    [MethodImpl(Hardware.Hot)]
    private void Sum(Span<Slice> moments, ReadOnlySpan<int> nodes, ReadOnlySpan<Triple> weights, double area)
    {
        var slices = displacements.Slices;
        var (batches, scale) = (displacements.SlicesPerRow, -1 / area);
        for (var batch = 0; batch < batches; batch++)
        {
            Slice x = default, y = default, xy = default;
            for (var i = 0; i < nodes.Length; i++)
            {
                var at = 3 * nodes[i] * batches + batch;
                foreach (ref readonly var weight in weights.Slice(3 * i, 3))
                {
                    var values = slices[at];
                    x.Subtract(weight.A, values);
                    y.Subtract(weight.B, values);
                    xy.Subtract(weight.C, values);
                    at += batches;
                }
            }

            x.Scale(scale);
            y.Scale(scale);
            xy.Scale(scale);
            moments[batch] = x;
            moments[batches + batch] = y;
            moments[2 * batches + batch] = xy;
        }
    }

    /// <summary>Initial curvatures are free of stress, so their moments are taken off.</summary>
    [MethodImpl(Hardware.Hot)]
    private void Relieve(Span<double> moments, ReadOnlySpan<int> triangles, Tensor[] byTriangle, double area)
    {
        Tensor sum = default;
        foreach (var triangle in triangles)
        {
            if (!plate.IsVoid(triangle))
                sum += plate.Law(triangle).Bending.Moment(byTriangle[triangle]) * plate.Area(triangle);
        }

        moments[0] -= sum.X / area;
        moments[displacements.Stride] -= sum.Y / area;
        moments[2 * displacements.Stride] -= sum.Xy / area;
    }
}
