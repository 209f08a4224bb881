using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Perimeters;

/// <summary>The perimeter of a site at one effective depth, and the load pattern that gives it the greatest beta V.</summary>
internal sealed class PunchingAction
{
    private readonly Eccentricity? eccentricity;
    private readonly Combination combination;
    private readonly Vec offset;

    public PunchingAction(PunchingSite site, LocalFloor floor, SolvedFloor state, double d)
    {
        D = d;
        Cutting =
        [
            .. state.Perforation.Near(site.LoadedArea, Punching.OpeningReach * d).Where(hole => hole.Effect != HoleEffect.Pocket),
        ];
        var holes = Cutting.ToLookup(hole => IsEdge(hole, site, d));
        var outline = holes[true].Aggregate(floor.Outline, (slab, edge) => slab.Minus(Shadow.Behind(edge.Plan, site.Centre)));
        Perimeter = new ControlPerimeter(site, outline, holes[false].Select(hole => hole.Plan), d);
        if (Perimeter.Basic.Length > 1)
            eccentricity = new Eccentricity(site, Perimeter, floor.InputsAt(site.Centre).Materials.National);

        var worst = Patterns(site, state, d)
            .Where(pattern => pattern.ForceKn > 0)
            .DefaultIfEmpty(new Pattern(state.Envelope.Heaviest, 0, default))
            .OrderByDescending(pattern => pattern.ForceKn * (eccentricity?.Beta(pattern.Offset) ?? 1))
            .First();
        (combination, ForceKn, offset) = worst;
        Beta = eccentricity?.Beta(offset) ?? 1;
    }

    public double D { get; }

    /// <summary>The holes within 6d.</summary>
    public IReadOnlyList<Hole> Cutting { get; }

    public ControlPerimeter Perimeter { get; }

    public double ForceKn { get; }

    public double Beta { get; }

    /// <summary>v_Ed in MPa on a perimeter of the given length. One with nothing left counts as 1 mm, to give a number.</summary>
    public double Stress(string name, double lengthMm, Working? working = null) =>
        Punching.Stress(Beta, ForceKn, name, Math.Max(lengthMm, 1), D, working);

    public double BasicStress(Working? working = null) => Stress("u_1", Perimeter.Basic.Length, working);

    public void ExplainForce(Working? working) =>
        working?.Take("V_Ed", $"from the plate, {combination}, in the worst pattern", ForceKn, "kN");

    public void ExplainBeta(Working? working)
    {
        if (offset.Length >= 1)
            working?.Take("M_Ed", $"the column's moment in that pattern", ForceKn * offset.Length / 1000, "kNm");
        eccentricity?.Beta(offset, working);
    }

    /// <summary>
    /// The original design takes a column beside a stair or shaft as an edge column. A new opening earns no such relief.
    /// </summary>
    private static bool IsEdge(Hole hole, PunchingSite site, double d) =>
        hole.Stage == Stage.Existing
        && hole.Plan.IsWithinDistance(site.LoadedArea, Punching.ControlDistance * d)
        && !hole.Plan.ConvexHull().Contains(Plan.Point(site.Centre))
        && Shadow.Of(hole.Plan, site.Centre).Angles.Length >= 2 * Math.PI / 3;

    /// <summary>The greatest force, and the greatest sum of force and moment in each of eight directions.</summary>
    private static List<Pattern> Patterns(PunchingSite site, SolvedFloor state, double d)
    {
        var force = state.Reactions.AlongLines(site.LineShare);
        foreach (var column in site.Columns)
            force.Add(state.Reactions.Of(column));
        var (x, y) = site.TransfersMoment
            ? state.Reactions.MomentsOf(site.Columns[0])
            : (new double[force.Length], new double[force.Length]);

        // A moment of V times this arm about doubles the stress on the basic perimeter.
        var arm = site.LoadedArea.Length / 8 + 2.5 * d;
        var patterns = new List<Pattern>();
        var leans = Enumerable.Range(0, site.TransfersMoment ? 8 : 0).Select(i => Vec.AtAngle(i * Math.PI / 4) / arm);
        foreach (var lean in leans.Append(default))
        {
            double[] driver = [.. force.Select((v, i) => v + lean.Dot(new Vec(x[i], y[i])))];
            foreach (var combination in state.Envelope.Combinations)
            {
                var total = Combined(force);
                patterns.Add(new Pattern(combination, total / 1000, new Vec(Combined(x), Combined(y)) / total));

                double Combined(double[] effect) => combination.Of(effect[0], LoadEnvelope.Imposed(effect, driver));
            }
        }

        return patterns;
    }

    private readonly record struct Pattern(Combination Combination, double ForceKn, Vec Offset);
}
