using NetTopologySuite.Geometries;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation.Floors;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Bearing;

/// <summary>Finds what loads a floor: members that stand on it or hang from it with no column or wall beneath.</summary>
internal sealed class StandingMembers
{
    /// <summary>How far above the structural top a member may begin, for finishes and loose modelling.</summary>
    public const double FootMm = 350.5;

    private const double ShortestStretchMm = 300.5;
    private const double Mm3PerM3 = 1e9;

    private readonly Deck deck;
    private readonly Skeleton skeleton;
    private readonly PlanIndex<Bearer> uprights;

    public StandingMembers(Deck deck, Skeleton skeleton, SupportPlan supports)
    {
        (this.deck, this.skeleton) = (deck, skeleton);
        uprights = new PlanIndex<Bearer>(supports.Uprights, upright => upright.Section);
        var bearing = new HashSet<MemberSolid>(
            supports.Beams.Select(run => run.Owner).Concat(uprights.All).Select(bearer => bearer.Member));
        Members =
        [
            .. skeleton.Near(supports.Outline, deck.SoffitMm - Skeleton.TightGapMm, deck.TopMm + FootMm)
                .Where(member =>
                    bearing.Contains(member) ? member.Kind != MemberKind.Beam && Stands(member) : Stands(member) || Hangs(member))
                .OrderByDescending(member => member.CanBear).ThenByDescending(member => Math.Round(WeightKn(member), 2)),
        ];
    }

    /// <summary>Everything that stands on the floor, goes through it or hangs from it, whatever lies beneath.</summary>
    public IReadOnlyList<MemberSolid> Members { get; }

    /// <summary>The columns and walls above that an opening must not undercut.</summary>
    public IEnumerable<MemberSolid> BearingAbove =>
        Members.Where(member => member.Kind != MemberKind.Beam && member.CanBear && member.TopMm > deck.TopMm + Skeleton.StoreyMm
            && (member.IsConcrete || skeleton.CarriesAbove(member, deck.TopMm)));

    /// <param name="basis">May give a member's load.</param>
    /// <param name="solid">The floor less its existing holes.</param>
    public IReadOnlyList<StandingMember> Loads(DesignBasis basis, Geometry solid)
    {
        var index = new PlanIndex<int>(Enumerable.Range(0, Members.Count), i => Members[i].Shadow);
        var loads = new List<StandingMember>();
        for (var i = 0; i < Members.Count; i++)
        {
            var member = Members[i];
            var twins = index.Near(member.Shadow).Where(j => j < i && Repeats(member, Members[j])).Select(j => Members[j].Shadow);
            var stretch = Unsupported(member, Plan.Union(twins));
            if (stretch.ClippedTo(solid) is not { IsEmpty: false } footprint)
                continue;
            var givenKn = basis.Members.Given(member.Element, rule => rule.PermanentKn);
            var carried = member.Kind == MemberKind.Column ? stretch : stretch.And(footprint.Grown(member.ThicknessMm));
            loads.Add(new StandingMember(
                member.Element, footprint, givenKn ?? WeightKn(member) * carried.Area / PlanOf(member).Area,
                basis.Members.Given(member.Element, rule => rule.ImposedKn) ?? 0,
                givenKn is null && skeleton.CarriesAbove(member, deck.TopMm)));
        }

        return [.. loads.OrderBy(load => load.Element.Id, StringComparer.Ordinal)];
    }

    private static Geometry PlanOf(MemberSolid member) =>
        member.Kind == MemberKind.Column ? member.Shadow.ConvexHull() : member.Shadow;

    private static bool Repeats(MemberSolid member, MemberSolid other) =>
        member.Kind == other.Kind && member.Shadow.Overlap(other.Shadow) > 0.45
        && Math.Min(member.TopMm, other.TopMm) - Math.Max(member.BottomMm, other.BottomMm) > (member.TopMm - member.BottomMm) / 2;

    /// <summary>A member that comes from below and ends within the finishes is a support that was drawn too long.</summary>
    private bool Stands(MemberSolid member) =>
        member.TopMm > deck.TopMm + (member.BottomMm < deck.SoffitMm - FootMm ? FootMm : Skeleton.TightGapMm);

    private bool Hangs(MemberSolid member) =>
        member.Kind == MemberKind.Wall && member.BottomMm < deck.SoffitMm - Skeleton.TightGapMm
        && skeleton.Stack(member, deck.SoffitMm - Skeleton.StoreyMm)[^1] is var foot
        && (foot.BottomMm > deck.SoffitMm - Skeleton.StoreyMm || skeleton.Hangs(foot));

    /// <summary>Of one storey of it: the next floor takes the rest.</summary>
    private double WeightKn(MemberSolid member)
    {
        var topMm = deck.TopMm + skeleton.HeightAboveMm(member, deck.TopMm);
        var lowestMm = member.BottomMm < deck.SoffitMm - Skeleton.StoreyMm && Stands(member) ? deck.TopMm : member.BottomMm;
        var volumeMm3 = member.Slices.Sum(slice => slice.Plan.Area
            * (Math.Max(0, slice.CommonHeightMm(deck.TopMm, topMm))
                + Math.Max(0, slice.CommonHeightMm(lowestMm, deck.SoffitMm))));
        return volumeMm3 * member.UnitWeightKnM3 / Mm3PerM3;
    }

    /// <summary>A load within half the slab's depth of a support goes straight into it.</summary>
    private Geometry Unsupported(MemberSolid member, Geometry counted)
    {
        var spreadMm = deck.Chief.ThicknessMm / 2 + BodyCuts.LevelMm;
        var plan = PlanOf(member);
        var held = Plan.Union(uprights.Near(plan, spreadMm).Select(upright => upright.Section.Grown(spreadMm)));
        if (member.Kind == MemberKind.Column)
            return !counted.IsEmpty || plan.ShareIn(held) > 0.45 ? Plan.Empty : plan;

        // Where cladding or a thicker wall overhangs the wall below, only a narrow strip is left.
        return Plan.Union(plan.Less(held).Less(counted).WiderThan(member.ThicknessMm * 0.55).Pieces()
            .Where(piece => piece.Area > Math.Min(ShortestStretchMm * member.ThicknessMm, 0.9 * plan.Area)));
    }
}
