using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SlabOpenings.Core.Analysis.Plates.Sparse;

namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>
/// All of a floor but a window, condensed to a stiffness and loads on the window's rim. With them, a changed window alone
/// gives what the whole changed floor would. They are the whole floor's, condensed to the rim, less the old window's.
/// Threads may share them.
/// </summary>
internal sealed class Surroundings : IDisposable
{
    /// <summary>A pivot that is a smaller share of its diagonal entry is only rounding.</summary>
    private const double LeastPivot = 1e-9;

    private readonly int rimCount;
    private readonly int cases;

    /// <summary>The places on the rim of the nodes that something outside the window holds.</summary>
    private readonly int[] held;

    /// <summary>A row for each of their unknowns: its stiffnesses, of which the lower blocks count, and then its loads.</summary>
    private readonly CaseTable equations;

    private Surroundings(int rimCount, int[] held, int cases)
    {
        (this.rimCount, this.held, this.cases) = (rimCount, held, cases);
        equations = new(Size, Size + cases, isBorrowed: true);
    }

    private int Size => Dof.PerNode * held.Length;

    /// <param name="whole">Solved with <see cref="PlateModel.KeepsFactor"/>.</param>
    /// <param name="window">Some of the whole's triangles, with the same sections and supports.</param>
    /// <param name="windowLoads">The whole's loads on them, case by case.</param>
    /// <param name="wholeNodeOf">For each node of the window.</param>
    /// <param name="rim">The window's nodes that triangles outside it share.</param>
    /// <param name="cancellation">Cancels.</param>
    /// <returns>Null if a support joins the inside to the outside past the rim, as a beam does over a void.</returns>
    public static Surroundings? Of(
        PlateSolution whole, PlateModel window, IReadOnlyList<PlateLoad> windowLoads, int[] wholeNodeOf, int[] rim,
        CancellationToken cancellation)
    {
        var (floor, factor) = whole.Factorised ?? throw new ArgumentException("The factor was not kept.", nameof(whole));
        if (windowLoads.Count != whole.CaseCount)
            throw new ArgumentException("The window needs the load cases of the whole.", nameof(windowLoads));
        if (WindowRim.Held(floor, window, wholeNodeOf, rim) is not { } places)
            return null;

        int[] held = [.. places.OrderBy(place => factor.Matrix.PlaceOf(wholeNodeOf[rim[place]]))];
        var rest = new Surroundings(rim.Length, held, whole.CaseCount);
        var nodes = rest.HeldAmong(rim);
        rest.SetToWhole(whole, factor, Array.ConvertAll(nodes, node => wholeNodeOf[node]), cancellation);

        var old = new SupportedPlate(window, new(window, nodes));
        using var stiffness = old.EmptyMatrix(null, cancellation).Matrix;
        StiffnessMatrix.Assemble(stiffness, old.Plate, old.Springs, cancellation);
        using var loads = PlateLoad.Table(windowLoads, old.Plate, isBorrowed: true).Table;
        Cholesky.Condense(stiffness, nodes.Length, cancellation).Condense(loads, cancellation);
        rest.Subtract(stiffness, loads, nodes);
        return rest;
    }

    /// <summary>Frees the memory for the next window. Without this it is left to the collector.</summary>
    public void Dispose() => equations.Dispose();

    /// <summary>Those of a window's rim nodes that these surroundings act on.</summary>
    public int[] HeldAmong(int[] rim) => rim.Length == rimCount
        ? Array.ConvertAll(held, place => rim[place])
        : throw new ArgumentException("The rim is that of another window.", nameof(rim));

    /// <summary>Adds the surroundings to a window's stiffness and loads, and factorises the sum.</summary>
    /// <exception cref="AnalysisException">The window no longer holds up some part of the surroundings.</exception>
    public Factor Factorise(BlockMatrix stiffness, CaseTable loads, ActivePlate window, CancellationToken cancellation)
    {
        if (loads.CaseCount != cases)
            throw new ArgumentException("The window needs the load cases of the whole.", nameof(loads));
        AddTo(stiffness, loads, window.Rim);
        var diagonals = Array.ConvertAll(window.Rim, stiffness.Diagonal);
        var factor = Cholesky.Factorise(stiffness, cancellation);
        for (var i = 0; i < diagonals.Length; i++)
        {
            if (factor.Pivots[stiffness.PlaceOf(window.Rim[i])].LeastShareOf(diagonals[i]) < LeastPivot)
                throw new AnalysisException(Pivot.Refusal, window.Nodes[window.Rim[i]]);
        }

        return factor;
    }

    /// <summary>The stiffness is the inverse of the flexibility, and the loads are those that give the displacements.</summary>
    private void SetToWhole(PlateSolution whole, Factor factor, int[] nodes, CancellationToken cancellation)
    {
        for (var row = 0; row < Size; row++)
        {
            equations[row][row] = 1;
            whole.Displacement(Dof.W(nodes[Dof.Node(row)]) + row % Dof.PerNode).CopyTo(equations[row].Slice(Size));
        }

        using var flexibility = Flexibility.Among(nodes, factor, cancellation);
        Cholesky.Factorise(flexibility, cancellation).Solve(equations, cancellation);
    }

    [MethodImpl(Hardware.Hot)]
    private void Subtract(BlockMatrix stiffness, CaseTable loads, int[] nodes)
    {
        for (var row = 0; row < Size; row++)
        {
            var (node, unknown) = (nodes[Dof.Node(row)], row % Dof.PerNode);
            var equation = equations[row];
            CaseTable.Add(equation.Slice(Size), -1, loads[Dof.W(node) + unknown]);
            for (var other = 0; other <= Dof.Node(row); other++)
            {
                var block = MemoryMarshal.Cast<Triple, double>(stiffness.Block(node, nodes[other]));
                for (var i = 0; i < Dof.PerNode; i++)
                    equation[Dof.W(other) + i] -= block[Dof.PerNode * i + unknown];
            }
        }
    }

    [MethodImpl(Hardware.Hot)]
    private void AddTo(BlockMatrix stiffness, CaseTable loads, int[] nodes)
    {
        for (var row = 0; row < Size; row++)
        {
            var (node, unknown) = (nodes[Dof.Node(row)], row % Dof.PerNode);
            var equation = equations[row];
            CaseTable.Add(loads[Dof.W(node) + unknown], 1, equation.Slice(Size));
            for (var other = 0; other <= Dof.Node(row); other++)
            {
                var block = MemoryMarshal.Cast<Triple, double>(stiffness.Block(node, nodes[other]));
                for (var i = 0; i < Dof.PerNode; i++)
                    block[Dof.PerNode * i + unknown] += equation[Dof.W(other) + i];
            }
        }
    }
}
