namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>An upward force on the plate at a node, in N, for each load case.</summary>
internal sealed record NodalForce(int Node, double[] ByCase)
{
    /// <summary>What springs put on the plate, by node in the order in which they name them.</summary>
    public static IReadOnlyList<NodalForce> Of(IEnumerable<Spring> springs, CaseTable displacements)
    {
        var shares =
            from spring in springs
            let force = spring.Force(displacements)
            from term in spring.Terms
            where Dof.IsDeflection(term.Dof)
            group (term.Weight, force) by Dof.Node(term.Dof);
        return [.. shares.Select(node => new NodalForce(node.Key, Sum(node, displacements.CaseCount)))];
    }

    private static double[] Sum(IEnumerable<(double Weight, double[] Force)> shares, int caseCount)
    {
        var sum = new double[caseCount];
        foreach (var (weight, force) in shares)
            CaseTable.Add(sum, weight, force);
        return sum;
    }
}
