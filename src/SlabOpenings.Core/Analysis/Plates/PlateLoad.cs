using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Meshing;

namespace SlabOpenings.Core.Analysis.Plates;

/// <summary>One load case, positive downwards.</summary>
internal sealed class PlateLoad
{
    private readonly List<(int Triangle, double NPerMm2)> pressures = [];
    private readonly List<(MeshPoint At, double N)> pointLoads = [];
    private readonly List<Term> forces = [];
    private Tensor[]? curvatures;

    /// <summary>The nodal loads, and the total force of each case.</summary>
    public static (CaseTable Table, double[] Totals) Table(
        IReadOnlyList<PlateLoad> loads, ActivePlate plate, bool isBorrowed = false)
    {
        var table = new CaseTable(Dof.PerNode * plate.Nodes.Length, loads.Count, isBorrowed);
        return (table, [.. loads.Select((load, loadCase) => load.Enter(table, loadCase, plate))]);
    }

    /// <summary>The cases that have initial curvatures.</summary>
    public static (int Case, Tensor[] ByTriangle)[] Curvatures(IReadOnlyList<PlateLoad> loads) =>
        [.. Enumerable.Range(0, loads.Count).Where(i => loads[i].curvatures is not null).Select(i => (i, loads[i].curvatures!))];

    /// <summary>A pressure on a void is ignored, so one load serves the plate with and without its openings.</summary>
    public void AddPressure(int triangle, double nPerMm2) => pressures.Add((triangle, nPerMm2));

    /// <summary>A point load in a void is ignored.</summary>
    public void AddPointLoad(MeshPoint at, double n) => pointLoads.Add((at, n));

    /// <summary>Forces and moments on single unknowns, whose nodes must not be in a void.</summary>
    public void AddForces(IEnumerable<Term> terms) => forces.AddRange(terms);

    /// <summary>
    /// The curvature in 1/mm, sagging positive, that each triangle takes free of stress. It is ignored in a void. Solutions
    /// keep the array, so it must not change.
    /// </summary>
    public void SetCurvatures(Tensor[] byTriangle) => curvatures = byTriangle;

    /// <summary>Enters the nodal loads as one case of a table, and returns the total force.</summary>
    [MethodImpl(Hardware.Hot)]
    public double Enter(CaseTable table, int loadCase, ActivePlate plate)
    {
        var total = 0.0;
        foreach (var (triangle, pressure) in pressures)
            total += EnterForce(new(triangle, 1.0 / 3, 1.0 / 3, 1.0 / 3), pressure * plate.Area(triangle));
        foreach (var (at, force) in pointLoads)
            total += EnterForce(at, force);
        foreach (var (dof, force) in forces)
        {
            table[dof][loadCase] += force;
            total += Dof.IsDeflection(dof) ? force : 0;
        }

        var element = new DkmtElement();
        foreach (var triangle in curvatures is null ? [] : plate.Triangles)
        {
            var curvature = curvatures![triangle];
            RequireFinite(curvature.Dot(curvature), triangle);
            plate.Load(element, triangle);
            for (var corner = 0; corner < 3; corner++)
                table.AddAt(plate.Corners(triangle)[corner], loadCase, element.Forces(corner, curvature));
        }

        return total;

        [MethodImpl(Hardware.Inline)]
        double EnterForce(MeshPoint at, double force)
        {
            if (plate.IsVoid(at.Triangle))
                return 0;
            RequireFinite(force, at.Triangle);
            var (a, b, c) = plate.Corners(at.Triangle);
            table[Dof.W(a)][loadCase] += at.A * force;
            table[Dof.W(b)][loadCase] += at.B * force;
            table[Dof.W(c)][loadCase] += at.C * force;
            return force;
        }

        [MethodImpl(Hardware.Inline)]
        void RequireFinite(double value, int triangle)
        {
            if (!(Math.Abs(value) < double.PositiveInfinity))
                throw new AnalysisException("A load is not a finite number.", plate.Mesh.Centroid(triangle));
        }
    }
}
