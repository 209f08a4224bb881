using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>
/// One plank against its maker's capacities. These fall with the share of its strands that are cut or not yet anchored, or with
/// the share of its top flange that is gone, whichever is more. Holes in cores take nothing.
/// </summary>
internal sealed class PlankCapacity(PlankRow row, int number)
{
    /// <summary>10.9.3(12), for a very smooth joint, in MPa.</summary>
    private const double JointMpa = 0.1;

    private static readonly Combination Characteristic = new("6.14b", 1, 1);

    private readonly Plank plank = row.Planks[number];
    private readonly SpanLoads loads = row.LoadsOn(number);
    private readonly List<PlankCut> cuts = [.. row.Cuts[number].Where(cut => !cut.IsInCore)];

    /// <summary>The design resistance in bending that a whole plank would need, in kNm.</summary>
    public double NeededKnm => Worst(row.Ultimate, loads.Moment).Needed;

    /// <summary>The same in shear, in kN.</summary>
    public double NeededKn => Worst(row.Ultimate, loads.Shear).Needed;

    /// <param name="role">Empty for the plank that is cut, and else a word for the kinds and titles.</param>
    public IEnumerable<Check> Checks(string role)
    {
        var (type, name) = (plank.Type, role.Length == 0 ? "the cut plank" : "a plank beside it");
        var prefix = role.Length == 0 ? "plank" : $"plank-{role}";
        if (type.MomentKnm is { } moment)
            yield return Of($"{prefix}-bending", $"Bending of {name}", row.Ultimate, loads.Moment, moment, "kNm");
        if (type.ShearKn is { } shear)
            yield return Of($"{prefix}-shear", $"Shear of {name}", row.Ultimate, loads.Shear, shear, "kN");
        if (type.ServiceKnm is { } service)
            yield return Of($"{prefix}-service", $"Moment in service of {name}", [Characteristic], loads.Moment, service, "kNm");
        if (row.ShedKnM(number) is > 0 and var shed)
            yield return Joints(shed);
    }

    private Check Joints(double shedKnM)
    {
        var (type, working) = (plank.Type, new Working());
        var resistance = JointMpa * 0.8 * type.DepthMm;
        working.Take("v_Ed", $"the load of the cut {type.WebNoun}s that crosses each joint", shedKnM, "kN/m");
        working.Add("v_Rd", "0.1 MPa × 0.8 h", $"{JointMpa} × 0.8 × {type.DepthMm:0}", resistance, "kN/m", "10.9.3(12)");
        return new Check("plank-joint", "Shear in the grouted joints", shedKnM, resistance, "kN/m", "10.9.3", working.Steps);
    }

    private Check Of(
        string kind, string title, IReadOnlyList<Combination> combinations, Func<double, Combination, double> effect,
        double whole, string unit)
    {
        var ((at, force, _), working) = (Worst(combinations, effect), new Working());
        var (left, total) = (Left(at), combinations.Max(combination => loads.Loads.Sum(load => load.In(combination))));
        working.Take("l", $"the span", plank.Along.Length, "mm");
        working.Take("F", $"its load, with what it takes from other planks or sheds to them", total, "kN");
        working.Take("E_d", $"at {at - plank.Along.From:0} mm from one bearing, as a simple span", force, unit);
        working.Take("η", $"the share of a whole plank's strands and flange that acts there", left, "");
        working.Add("R_d", "η R_maker", $"{left:0.000} × {whole}", left * whole, unit, "");
        return new Check(kind, title, force, left * whole, unit, "maker's table", working.Steps)
        {
            Section = plank.SectionAt(at),
        };
    }

    private (double At, double Force, double Needed) Worst(
        IReadOnlyList<Combination> combinations, Func<double, Combination, double> effect) =>
        loads.Stations
            .Concat(cuts.SelectMany(cut => new[] { cut.Along.From, cut.Along.To }).Where(plank.Along.Contains))
            .Select(at => (At: at, Force: combinations.Max(combination => effect(at, combination))))
            .Select(station => (station.At, station.Force, Needed: station.Force / Left(station.At)))
            .OrderByDescending(station => Math.Round(station.Needed, 6)).First();

    private double Left(double at)
    {
        var strands = Enumerable.Range(0, plank.Webs.Count).Average(web =>
            cuts.Where(cut => cut.Webs.Contains(web)).Select(cut => Distance(cut) / PlankCut.AnchorageMm).Append(1).Min());
        var lost = cuts.Where(cut => Distance(cut) <= plank.Type.DepthMm).Select(cut => cut.Across);
        var flange = 1 - Interval.Covered(lost) / plank.Across.Length;
        return plank.Share * Math.Max(0.01, Math.Min(strands, flange));

        double Distance(PlankCut cut) => Math.Max(0, Math.Max(cut.Along.From - at, at - cut.Along.To));
    }
}
