using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.Strengthening;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Remedies.Retrofits;
using SlabOpenings.Core.Remedies.Retrofits.AtSupports;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Foundations;

/// <summary>Rods with bond and an expansion shell at the columns of a foundation slab that cut openings leave to punch.</summary>
internal static class RaftRods
{
    private static readonly PlanAxes ModelAxes = new(default, new Vec(1, 0), new Vec(0, 1));

    /// <summary>Null where the slab is too thin for them, or no plate fits.</summary>
    public static Remedy? Design(Raft raft, IReadOnlyList<RaftColumn> columns, Rates rates)
    {
        List<Works> each = [.. columns.Select(column => At(raft, column, rates)).OfType<Works>()];
        if (each.Count < columns.Count)
            return null;
        var works = Works.AllOf(each);
        var checks = works.OwnChecks(works.Added).WorstOfEachKind();
        return new Remedy(works.Kind, works.Summary, [], checks)
        {
            Parts = works.MarkedParts,
            Retrofit = new RetrofitFacts(
                works.Quantities, rates.Currency, works.AddedWeightKn, 0, "none",
                [
                    "Scan the slab for bars and cast-in services. Clear as much imposed load from the column as can be.",
                    .. works.Steps.Distinct(),
                    "Cut the opening with a saw or core drill, and seal it against the ground. Coat the ends of the cut bars.",
                ],
                [.. works.ToConfirm.Distinct()]),
            Failure = Phrases.Failure(checks),
        };
    }

    private static Works? At(Raft raft, RaftColumn column, Rates rates)
    {
        var (support, slab, force) = (column.After, column.After.Support.Slab, column.ForceKn);
        if (slab.H < Shear.LeastThicknessForLinksMm)
            return null;
        var face = raft.FreeFace.And(column.Footprint.Buffer(6 * slab.D));
        var patterns = ThreadedRod.All.Skip(1)
            .Select(rod => new BoltPattern(support.Case.Perimeter, face, new ShearBolt(rod, BoltFixing.Shell), slab.D));
        var limits = support.Limits(force);

        // The limits do not depend on the rods, so there is no use in being further within the others.
        var aim = Math.Max(Detailer.Aim, limits.Max(check => check.Utilisation));
        var layouts = BoltPattern.Layouts(patterns, layout => Bolted(layout).Outside(force).Utilisation <= Detailer.Aim);
        var best = SupportDesigner.FirstWithin(aim, layouts, Worst);
        return best is null ? null : BoltWorks.Of(best, column.Name, slab.H, slab.D, ModelAxes, rates) with
        {
            OwnChecks = _ => Bolted(best).Checks(force).Concat(limits),
        };

        double Worst(BoltLayout layout) => Bolted(layout).Checks(force).Max(check => check.Utilisation);

        BoltedSlab Bolted(BoltLayout layout) => support.Bolted(layout.Rows, column.PermanentKn);
    }
}
