using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Checks.Deflection;

/// <summary>
/// The long-term deflection of a floor by 7.4.3. Each element bends, in each bar direction, between its uncracked and its
/// cracked state; the characteristic load decides how far, and the plate is solved again as cracks move the moments.
/// </summary>
internal sealed class CrackedPlate
{
    /// <summary>How much of each new ζ is taken. A fixed sequence keeps the floors before and after comparable.</summary>
    private static readonly double[] Relaxation = [1, 0.6, 0.5, 0.4, 0.3];

    private readonly FloorPlate plate;
    private readonly Loading loading;
    private readonly CrackedPlate? atWorks;

    // By element and direction, X first.
    private readonly ElementSection?[] sections;
    private readonly (double Sagging, double Hogging)[] zeta;
    private readonly (double Lasting, double Typical)[] moments;
    private readonly Compliance[] compliances;

    private readonly PlateSolution solution;

    /// <param name="plate">With its holes and any retrofit.</param>
    /// <param name="bays">For the load patterns.</param>
    /// <param name="loading">For the share of imposed load that lasts.</param>
    /// <param name="sectionOf">By triangle and direction, true for X.</param>
    /// <param name="atWorks">On the same mesh, the floor as it is when a retrofit is fixed.</param>
    /// <param name="token">Cancels.</param>
    public CrackedPlate(
        FloorPlate plate, Bays bays, Loading loading, Func<int, bool, ElementSection> sectionOf, CrackedPlate? atWorks,
        CancellationToken token)
    {
        (this.plate, this.loading, this.atWorks) = (plate, loading, atWorks);
        var (floor, count) = (plate.Floor, 2 * plate.Mesh.Triangles.Count);
        var model = plate.LongTermModel(floor.Inputs.Max(slab => slab.Creep(floor.TypicalThicknessMm)));
        sections =
            [.. Enumerable.Range(0, count).Select(i => model.Sections[i / 2].IsVoid ? null : sectionOf(i / 2, i % 2 == 0))];
        (zeta, moments, compliances) = (new (double, double)[count], new (double, double)[count], new Compliance[count]);

        var (plates, loads) = (model.Sections.ToArray(), FloorLoads.Of(plate, Bays.Alternations, bays.AlternationAt));
        foreach (var beams in plate.Alteration.Underpinnings)
            beams.Wedge(loads[0], plate, atWorks!.solution);
        using var solver = new PlateSolver(model, token);
        solution = Solve();
        foreach (var share in Relaxation)
        {
            if (!Crack(share))
                break;
            solution = Solve();
        }

        PlateSolution Solve()
        {
            loads[0].SetCurvatures(Soften(plates));
            return solver.Solve(plates, loads, token);
        }
    }

    public FloorPlate Plate => plate;

    /// <summary>Under the quasi-permanent load in its worst pattern, in mm.</summary>
    public double SagMm(int node) =>
        LastingMm(node) + Imposed.Imposed * LoadEnvelope.Imposed(solution.Deflection(node), solution.Deflection(node));

    /// <summary>Under permanent load and shrinkage, in mm.</summary>
    public double LastingMm(int node) => solution.Deflection(node)[0];

    /// <summary>The greater ζ of an element's two directions.</summary>
    public double CrackedShare(int triangle) => Math.Max(ZetaOf(2 * triangle), ZetaOf(2 * triangle + 1));

    private Combination Imposed => field ??= loading.In(Situation.QuasiPermanent)[0];

    /// <summary>The mean ζ of three points in a triangle.</summary>
    [MethodImpl(Hardware.Hot)]
    private static double Wanted(DesignMoments envelope, Triangle corners, BarLayer layer, ElementSection section)
    {
        double p = envelope.Envelope(corners.A, layer), q = envelope.Envelope(corners.B, layer);
        double r = envelope.Envelope(corners.C, layer), cracking = 6 * section.CrackingKnmPerM;
        return (Cracking.CrackedShare(4 * p + q + r, cracking) + Cracking.CrackedShare(p + 4 * q + r, cracking)
            + Cracking.CrackedShare(p + q + 4 * r, cracking)) / 3;
    }

    private double ZetaOf(int i) => moments[i].Typical >= 0 ? zeta[i].Sagging : zeta[i].Hogging;

    /// <summary>Gives the sections the stiffness that their cracks leave, and returns their curvatures from shrinkage.</summary>
    [MethodImpl(Hardware.Hot)]
    private Tensor[] Soften(PlateSection[] plates)
    {
        var (shrinkage, isJointed) = (new Tensor[plates.Length], plate.Floor.InModel.System == FloorSystem.Filigree);
        for (var triangle = 0; triangle < plates.Length; triangle++)
        {
            if (plates[triangle].IsVoid)
                continue;
            var (i, j) = (2 * triangle, 2 * triangle + 1);
            var (x, y) = (compliances[i], compliances[j]) = (ComplianceOf(i), ComplianceOf(j));

            // Cracks end the Poisson effect. The twisting stiffness is Huber's mean of the two directions.
            var poisson = Materials.Poisson * (1 - ZetaOf(i)) * (1 - ZetaOf(j));
            var (dx, dy) = (1 / (x.Flexibility * (1 - poisson * poisson)), 1 / (y.Flexibility * (1 - poisson * poisson)));
            if (isJointed)
                dy *= plate.Floor.PartAt(plate.Mesh.Centroid(triangle)).Profile?.Y ?? 1;
            var (mean, h) = (Math.Sqrt(dx * dy), plates[triangle].ThicknessMm);
            plates[triangle] = plates[triangle] with
            {
                EMpa = 12 / (sections[i]!.Own.Uncracked.Flexibility * h * h * h),
                Bending = new Rigidity(dx, dy, poisson * mean, (1 - poisson) * mean),
            };
            shrinkage[triangle] = new Tensor(x.Shrinkage, y.Shrinkage, 0);
        }

        return shrinkage;
    }

    /// <summary>What a retrofit adds resists only the curvature that comes after it is fixed.</summary>
    [MethodImpl(Hardware.Hot)]
    private Compliance ComplianceOf(int i)
    {
        var (section, sags) = (sections[i]!, moments[i].Typical >= 0);
        var own = section.Own.Between(sags, ZetaOf(i));
        if (section.Strengthened is not { } strengthened || atWorks is null)
            return own;
        var flexibility = strengthened.Between(sags, ZetaOf(i)).Flexibility;
        var earlier = atWorks.compliances[i];
        var whenFixed = earlier.Flexibility * atWorks.moments[i].Lasting * section.CastingFactor + earlier.Shrinkage;
        var oldShare = flexibility / own.Flexibility;
        return new Compliance(flexibility, oldShare * own.Shrinkage + (1 - oldShare) * whenFixed + section.OverlayShrinkage);
    }

    /// <summary>Moves ζ towards what the latest moments call for; false if nothing would change.</summary>
    [MethodImpl(Hardware.Hot)]
    private bool Crack(double share)
    {
        var envelope = new DesignMoments(solution, plate.Mesh.Nodes.Count, loading.In(Situation.Characteristic));
        var atNodes = NodeMoments();
        var hasMoved = false;
        for (var i = 0; i < sections.Length; i++)
        {
            if (sections[i] is not { } section)
                continue;
            var (direction, corners) = (i % 2, plate.Mesh.TriangleSpan[i / 2]);
            var (a, b, c) = (2 * corners.A + direction, 2 * corners.B + direction, 2 * corners.C + direction);
            var (p, q, r) = (atNodes[a], atNodes[b], atNodes[c]);
            var (earlier, (sagging, hogging)) = (ZetaOf(i), zeta[i]);
            moments[i] = ((p.Lasting + q.Lasting + r.Lasting) / 3, (p.Typical + q.Typical + r.Typical) / 3);
            zeta[i] = (
                sagging + share * (Wanted(envelope, corners, BarLayers.Of(top: false, direction == 0), section) - sagging),
                hogging + share * (Wanted(envelope, corners, BarLayers.Of(top: true, direction == 0), section) - hogging));
            hasMoved |= Math.Abs(ZetaOf(i) - earlier) > 1e-3;
        }

        return hasMoved;
    }

    /// <summary>By node and direction, X first.</summary>
    [MethodImpl(Hardware.Hot)]
    private (double Lasting, double Typical)[] NodeMoments()
    {
        var atNodes = new (double, double)[2 * plate.Mesh.Nodes.Count];
        for (var i = 0; i < atNodes.Length; i++)
        {
            var byCase = i % 2 == 0 ? solution.Mx(i / 2) : solution.My(i / 2);
            atNodes[i] = (byCase[0], Imposed.Of(byCase[0], LoadEnvelope.Imposed(byCase)));
        }

        return atNodes;
    }
}
