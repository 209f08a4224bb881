namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>
/// The upper triangle of the stiffness matrix in compressed columns. The nodes are put in an order that keeps its
/// factor sparse, and those outside the plate are left out.
/// </summary>
internal sealed class StiffnessMatrix
{
    private readonly int[] placeOf;

    public StiffnessMatrix(ActivePlate plate, IReadOnlyList<Spring> springs, CancellationToken cancellation)
    {
        var graph = NodeGraph(plate, springs);
        var order = Array.FindAll(Cholesky.Order(graph), plate.Has);
        placeOf = new int[graph.Length];
        for (var place = 0; place < order.Length; place++)
            placeOf[order[place]] = place;
        Dofs = [.. order.SelectMany(node => new[] { Dof.W(node), Dof.SlopeX(node), Dof.SlopeY(node) })];
        (ColumnStarts, Rows) = Pattern(graph, order);
        Values = new double[Rows.Length];

        AddElements(plate, cancellation);
        foreach (var spring in springs)
            Add(spring);
    }

    /// <summary>The unknown that each equation stands for.</summary>
    public int[] Dofs { get; }

    public int[] ColumnStarts { get; }

    public int[] Rows { get; }

    public double[] Values { get; }

    /// <summary>For each node, the nodes that it shares a triangle or a spring with, itself included.</summary>
    private static int[][] NodeGraph(ActivePlate plate, IReadOnlyList<Spring> springs)
    {
        var tied = (
            from spring in springs
            let nodes = spring.Terms.Select(term => Dof.Node(term.Dof)).Distinct().ToList()
            from node in nodes
            select (node, nodes)).ToLookup(tie => tie.node, tie => tie.nodes);
        var graph = new int[plate.Mesh.Nodes.Count][];
        HashSet<int> neighbours = [];
        for (var node = 0; node < graph.Length; node++)
        {
            neighbours.Clear();
            neighbours.Add(node);
            neighbours.UnionWith(plate.Neighbours(node));
            foreach (var nodes in tied[node])
                neighbours.UnionWith(nodes);
            graph[node] = [.. neighbours];
        }

        return graph;
    }

    private (int[] ColumnStarts, int[] Rows) Pattern(int[][] graph, int[] order)
    {
        var starts = new int[Dofs.Length + 1];
        List<int> rows = [];
        for (var place = 0; place < order.Length; place++)
        {
            var places = Array.ConvertAll(graph[order[place]], node => placeOf[node]);
            Array.Sort(places);
            for (var column = Dof.W(place); column < Dof.W(place + 1); column++)
            {
                foreach (var other in places)
                {
                    for (var row = Dof.W(other); row < Dof.W(other + 1) && row <= column; row++)
                        rows.Add(row);
                }

                starts[column + 1] = rows.Count;
            }
        }

        return (starts, [.. rows]);
    }

    private void AddElements(ActivePlate plate, CancellationToken cancellation)
    {
        var element = new DkmtElement();
        var equations = new int[DkmtElement.Size];
        foreach (var triangle in plate.Triangles)
        {
            cancellation.ThrowIfCancellationRequested();
            plate.Load(element, triangle);
            var nodes = plate.Corners(triangle);
            for (var i = 0; i < equations.Length; i++)
            {
                equations[i] = Equation(Dof.W(nodes[Dof.Node(i)]) + i % Dof.PerNode);
                for (var j = 0; j <= i; j++)
                    Add(equations[i], equations[j], element.Stiffness(i, j));
            }
        }
    }

    private void Add(Spring spring)
    {
        foreach (var row in spring.Terms)
        {
            foreach (var column in spring.Terms.Where(column => Equation(row.Dof) <= Equation(column.Dof)))
                Add(Equation(row.Dof), Equation(column.Dof), spring.Stiffness * row.Weight * column.Weight);
        }
    }

    private void Add(int one, int other, double value)
    {
        int row = Math.Min(one, other), column = Math.Max(one, other);
        Values[Array.BinarySearch(Rows, ColumnStarts[column], ColumnStarts[column + 1] - ColumnStarts[column], row)] += value;
    }

    private int Equation(int dof) => Dof.W(placeOf[Dof.Node(dof)]) + dof % Dof.PerNode;
}
