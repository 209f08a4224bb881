using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Checks.Webs;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Webs;

/// <summary>The sagging moment along a beam in each load case, in kNm. The first case is the permanent load.</summary>
/// <param name="moments">At least two, in order, each at its distance along <see cref="WebHole.Axis"/>.</param>
/// <param name="combinations">The ultimate ones.</param>
/// <param name="otherwise">With the loads on another path that they may take. The forces cover both.</param>
internal sealed class BeamDiagram(
    IReadOnlyList<(double AtMm, double[] Knm)> moments, IReadOnlyList<Combination> combinations, BeamDiagram? otherwise = null)
{
    /// <summary>In slab thicknesses on each side of the web: the flange whose own bending counts as the beam's.</summary>
    private const double Flange = 4;

    /// <summary>Without the slab's openings under check and the loads on their edges; null where that is the same.</summary>
    public BeamDiagram? AsDesigned { get; init; }

    /// <summary>From the curvature of a beam in a solved floor; null where the floor holds too little of the beam.</summary>
    public static BeamDiagram? Of(FloorAnalysis analysis, BeamSupport beam, WebHole web) =>
        Of(analysis.After, beam, web, analysis.Before == analysis.After ? null : Of(analysis.Before, beam, web, null));

    /// <summary>In the patterns that give the greatest shear either way, and the greatest moment either way.</summary>
    public List<WebForces> At(Interval opening, double depthMm)
    {
        var (reach, lengthM) = (depthMm / 2, opening.Length / 1000);
        var (middle, shear) = (MomentAt(opening.Middle), Slope(MomentAt, opening.Middle, Math.Max(reach, opening.Length / 2)));
        var load = Slope(at => Slope(MomentAt, at, reach), opening.Middle, Math.Max(reach, opening.Length / 2));
        return
        [
            .. (from driver in new[] { shear, middle }
                from sign in new[] { 1, -1 }
                from combination in combinations
                let pattern = Array.ConvertAll(driver, value => sign * value)
                let knM = Math.Max(0, -Combined(load, pattern, combination))
                let moment = Combined(middle, pattern, combination)
                select new WebForces(
                    Math.Abs(Combined(shear, pattern, combination)) + knM * lengthM / 2,
                    moment + (moment < 0 ? 0 : knM * lengthM * lengthM / 8),
                    knM)).Union(otherwise?.At(opening, depthMm) ?? []),
        ];
    }

    /// <summary>The envelope's greatest over a stretch, in one sense; zero if it has none.</summary>
    public double Greatest(Interval along, bool sagging) =>
        moments.Where(station => along.Contains(station.AtMm)).Select(station => station.Knm).Append(MomentAt(along.Middle))
            .Select(effect => Array.ConvertAll(effect, value => sagging ? value : -value))
            .SelectMany(effect => combinations.Select(combination => Combined(effect, effect, combination)))
            .Append(otherwise?.Greatest(along, sagging) ?? 0).Append(0).Max();

    private static BeamDiagram? Of(SolvedFloor state, BeamSupport beam, WebHole web, BeamDiagram? asDesigned)
    {
        var (floor, plate) = (state.Plate.Floor, state.Plate);
        var axis = floor.Axes.ToLocal(web.Axis);
        var (centre, direction) = (floor.Axes.ToLocal(web.Line.Middle), axis.Direction);
        var (h, modulus) = (floor.PartAt(centre).ThicknessMm, floor.InputsAt(centre).Materials.Ecm);
        var stiffness = beam.BendingNmm2 + (web.IsPrecast ? 0 : modulus * h * h * h / 12 * (beam.WidthMm + 2 * Flange * h));
        var nodes = beam.Axis.SelectMany(line => plate.Locator.NodesAlong(floor.Axes.ToLocal(line))).Distinct()
            .Where(node => plate.Locator.Find(plate.Mesh.Nodes[node]) is not null)
            .Select(node => (Node: node, At: axis.Along(plate.Mesh.Nodes[node]))).OrderBy(station => station.At).ToList();
        if (nodes.Count < 3 || nodes[^1].At - nodes[0].At < 0.9 * axis.Length)
            return null;
        var apart = nodes.Where((station, i) => i == 0 || station.At - nodes[i - 1].At > 20).ToList();
        return new BeamDiagram(
            [.. apart.Zip(apart.Skip(1), (from, to) => ((from.At + to.At) / 2, Moment(from.Node, to.Node, to.At - from.At)))],
            state.Loading.In(Situation.Ultimate))
        {
            AsDesigned = asDesigned,
        };

        double[] Moment(int from, int to, double lengthMm)
        {
            var (moment, factor) = (new double[state.Solution.CaseCount], stiffness / lengthMm / 1e6);
            foreach (var (node, sign) in new[] { (from, factor), (to, -factor) })
            {
                moment.Add(state.Solution.Displacement(Dof.SlopeX(node)), sign * direction.X);
                moment.Add(state.Solution.Displacement(Dof.SlopeY(node)), sign * direction.Y);
            }

            return moment;
        }
    }

    private static double Combined(double[] effect, double[] driver, Combination combination) =>
        combination.Of(effect[0], LoadEnvelope.Imposed(effect, driver));

    /// <summary>For each metre.</summary>
    private static double[] Slope(Func<double, double[]> effect, double atMm, double reachMm) =>
        [.. effect(atMm + reachMm).Zip(effect(atMm - reachMm), (ahead, behind) => 500 * (ahead - behind) / reachMm)];

    /// <summary>Past the outermost stations it runs straight on.</summary>
    private double[] MomentAt(double atMm)
    {
        var next = Math.Max(1, Math.Min(moments.Count - 1, moments.Count(station => station.AtMm < atMm)));
        var (from, to) = (moments[next - 1], moments[next]);
        var share = (atMm - from.AtMm) / (to.AtMm - from.AtMm);
        return [.. from.Knm.Zip(to.Knm, (a, b) => a + share * (b - a))];
    }
}
