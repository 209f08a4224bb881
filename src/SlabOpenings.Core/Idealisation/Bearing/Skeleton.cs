using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation.Slabs;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Bearing;

/// <summary>The members and structural slabs of the whole building, and what stands on what.</summary>
internal sealed class Skeleton(IEnumerable<MemberSolid> members, IEnumerable<SlabSolid> slabs, double? supportGapMm)
{
    /// <summary>What is lower than this is a foundation wall, an upstand or a downstand.</summary>
    public const double StoreyMm = 1799.5;

    public const double TightGapMm = 50.5;

    public const double UsualGapMm = 350;

    /// <summary>A member whose foot is further than this above the slab below does not stand on it.</summary>
    private const double FootGapMm = 500.5;

    private const double TallStoreyMm = 6000;

    private readonly PlanIndex<MemberSolid> members = new(members, member => member.Shadow);

    private readonly PlanIndex<SlabSolid> slabs = new(slabs.Where(slab => slab.Role == SlabRole.Structural), slab => slab.Shadow);

    /// <summary>How far short of a soffit the member may stop.</summary>
    public double GapMm(MemberSolid member) =>
        member.Kind == MemberKind.Column || (member.Kind == MemberKind.Wall && (member.IsConcrete || member.GivenBearing == true))
            ? (supportGapMm ?? UsualGapMm) + BodyCuts.LevelMm
            : TightGapMm;

    public IEnumerable<MemberSolid> Near(Geometry plan, double bottomMm, double topMm) =>
        members.Near(plan, Areas.TouchMm)
            .Where(member => member.TopMm > bottomMm && member.BottomMm < topMm && member.Shadow.Meets(plan));

    /// <summary>The member and those that it is stacked on, downwards until they reach a level.</summary>
    public List<MemberSolid> Stack(MemberSolid member, double downToMm)
    {
        List<MemberSolid> stack = [member];
        while (stack[^1].BottomMm > downToMm && Under(stack[^1]) is { } next)
            stack.Add(next);
        return stack;
    }

    /// <summary>Whether its foot ends in the air, above a slab that it would have stood on.</summary>
    public bool Hangs(MemberSolid member)
    {
        var footMm = member.BottomMm;
        var beneath = SlabsAt(member)
            .Where(slab => slab.SoffitMm < footMm + FootGapMm && slab.TopMm > member.TopMm - TallStoreyMm).ToList();
        return beneath.Count > 0 && beneath.All(slab => slab.Model.Body.TopMm < footMm - FootGapMm) && Under(member) is null;
    }

    /// <summary>The clear height of a stack below a soffit: down to its foot, or to the next slab that holds it.</summary>
    public double HeightBelowMm(MemberSolid member, double soffitMm)
    {
        var footMm = Stack(member, soffitMm - StoreyMm)[^1].BottomMm;
        return soffitMm - SlabsAt(member).Select(slab => slab.TopMm).Where(topMm => topMm < soffitMm - StoreyMm).Append(footMm)
            .Max();
    }

    public double HeightAboveMm(MemberSolid member, double topMm) =>
        SlabsAt(member).Select(slab => slab.SoffitMm)
            .Where(soffitMm => soffitMm > topMm + StoreyMm && soffitMm < member.TopMm + GapMm(member))
            .DefaultIfEmpty(member.TopMm).Min() - topMm;

    /// <summary>Whether it holds up a slab above the level, directly or through the members on its top.</summary>
    public bool CarriesAbove(MemberSolid member, double levelMm)
    {
        if (!member.CanBear)
            return false;
        var reachMm = member.TopMm + GapMm(member);
        return SlabsAt(member).Any(slab => slab.Model.Body.BottomMm < reachMm && slab.SoffitMm > levelMm + StoreyMm
                && !FloorSystems.IsLanding(slab.Model))
            || Near(member.Shadow, member.TopMm + TightGapMm, reachMm).Any(upper =>
                (upper.Kind == MemberKind.Beam || upper.BottomMm > member.TopMm - TightGapMm)
                && upper.Shadow.Overlap(member.Shadow) > 0.1 && CarriesAbove(upper, levelMm));
    }

    /// <summary>
    /// Whether there is a storey under the plan: another slab well below it, or a member that reaches as far down.
    /// </summary>
    public bool HasStoreyBelow(Geometry plan, double soffitMm) =>
        slabs.Near(plan).Any(slab => slab.TopMm < soffitMm - StoreyMm && slab.Shadow.Overlap(plan) > 0.1)
        || Near(plan, double.MinValue, soffitMm - StoreyMm).Any();

    private IEnumerable<SlabSolid> SlabsAt(MemberSolid member) =>
        slabs.Near(member.Shadow, Areas.TouchMm).Where(slab =>
            slab.Model.Body.TopMm > member.BottomMm - TallStoreyMm && slab.Model.Body.BottomMm < member.TopMm + TallStoreyMm
            && slab.Shadow.Meets(member.Shadow));

    private MemberSolid? Under(MemberSolid member) =>
        Near(member.Shadow, member.BottomMm - 2 * TightGapMm, member.BottomMm - TightGapMm)
            .Where(lower => lower.CanBear && (member.Kind == MemberKind.Column
                ? lower.Shadow.Overlap(member.Shadow) : member.Shadow.ShareIn(lower.Shadow)) > 0.45)
            .OrderBy(lower => Areas.Whole(lower.BottomMm)).FirstOrDefault();
}
