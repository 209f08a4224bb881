using SlabOpenings.Core.Idealisation.Materials;
using SlabOpenings.Core.Idealisation.Systems;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Slabs;

/// <summary>Judges each slab by the slabs on, under, in and beside it.</summary>
internal static class SlabStacks
{
    /// <summary>Leaves room for layers between a finish and its slab that were not modelled.</summary>
    private const double BuildUpMm = 300.5;

    private const double ThinnestCoredMm = 139.5;
    private const double LargestDropPanelMm2 = 40 * Areas.Mm2PerM2;

    public static IReadOnlyList<SlabSolid> Sort(
        IReadOnlyList<SlabSolid> slabs, PlanIndex<Member> members, CancellationToken token)
    {
        Func<SlabSolid, IReadOnlyList<SlabSolid>, SlabSolid>[] passes =
            [AsDuplicate, (slab, near) => AsDropPanel(slab, near, members), AsPlank, AsLayer, Finishes.OnTo];
        foreach (var pass in passes)
        {
            var index = new PlanIndex<SlabSolid>(slabs, slab => slab.Shadow);
            slabs =
            [
                .. slabs.Select(slab =>
                {
                    token.ThrowIfCancellationRequested();
                    return Attempt.To(() => pass(slab, Neighbours(slab, index)), cause =>
                        slab.Skipped(SkipReasons.Failed(cause), slab.Role));
                }),
            ];
        }

        return slabs;
    }

    /// <summary>Whether the panel thickens the slab downwards, from its soffit or from within its body.</summary>
    public static bool Thickens(SlabSolid panel, SlabSolid slab) =>
        panel.SoffitMm < slab.SoffitMm - Areas.TouchMm && panel.TopMm > slab.SoffitMm - 2 * Areas.TouchMm
        && panel.TopMm < slab.TopMm + Areas.TouchMm && panel.Shadow.Area < 0.6 * slab.Shadow.Area;

    private static List<SlabSolid> Neighbours(SlabSolid slab, PlanIndex<SlabSolid> index) =>
    [
        .. index.Near(slab.Shadow, Areas.TouchMm).Where(other =>
            !ReferenceEquals(other, slab) && other.Role != SlabRole.Duplicate
            && other.Model.Body.BottomMm < slab.Model.Body.TopMm + BuildUpMm
            && slab.Model.Body.BottomMm < other.Model.Body.TopMm + BuildUpMm),
    ];

    private static SlabSolid AsDuplicate(SlabSolid slab, IReadOnlyList<SlabSolid> near)
    {
        if (slab.IsSkipped)
            return slab;
        var twins = near.Where(other => (!other.IsSkipped || LacksOnlyOpening(other))
            && slab.IsLevelWith(other) && slab.Shadow.Filled().Likeness(other.Shadow.Filled()) > 0.9).ToList();
        if (twins.Find(LacksOnlyOpening)?.UnreadOpening is { } unread)
            return slab.Skipped(SkipReasons.UnreadOpening(unread), slab.Role);
        var kept = twins.Append(slab)
            .OrderByDescending(twin => twin.IsForced).ThenByDescending(twin => twin.Surveyed.IsKnownConcrete)
            .ThenByDescending(twin => twin.Model.LoadBearing == true)
            .ThenBy(twin => Areas.Whole(twin.ThicknessMm)).ThenBy(twin => twin.Surveyed.Plan.Size())
            .ThenBy(twin => twin.Element.Id, StringComparer.Ordinal).First();
        return ReferenceEquals(kept, slab) ? slab : slab.Skipped(SkipReasons.Duplicate(kept.Element), SlabRole.Duplicate);
    }

    private static bool LacksOnlyOpening(SlabSolid slab) =>
        slab.UnreadOpening is { } opening && slab.Surveyed.SkipReason == SkipReasons.UnreadOpening(opening);

    private static SlabSolid AsDropPanel(SlabSolid slab, IReadOnlyList<SlabSolid> near, PlanIndex<Member> members)
    {
        var isOnlyThin = slab.Role == SlabRole.Finish && slab.Surveyed.SkipReason != SkipReasons.ByBasis;
        if ((slab.IsSkipped && !isOnlyThin) || slab.UnreadOpening is not null || slab.System != FloorSystem.Solid
            || slab.BuildUp.Kind is not (MaterialKind.Concrete or MaterialKind.Unknown))
            return slab;
        var above = near.Where(other => other.Role == SlabRole.Structural && Thickens(slab, other));
        if (slab.Shadow.ShareIn(Plan.Union(above.Select(other => other.Shadow))) < 0.49)
            return slab;
        var isPanel = slab.Shadow.Polygons().All(piece => piece.Area < LargestDropPanelMm2 && members.Near(piece).Any(member =>
            member.Kind == MemberKind.Column && member.Body.BottomMm < slab.SoffitMm - BuildUpMm
            && member.Body.TopMm > slab.SoffitMm - 2 * BuildUpMm && member.Body.Shadow.Meets(piece)));
        return isPanel || (slab.Surveyed.IsKnownConcrete && !slab.IsSkipped)
            ? slab with { Role = SlabRole.DropPanel, Surveyed = slab.Surveyed with { SkipReason = null } }
            : slab;
    }

    private static SlabSolid AsPlank(SlabSolid slab, IReadOnlyList<SlabSolid> near)
    {
        if (!IsOpenToDoubt(slab) || slab.Surveyed.System is not { Kind: FloorSystem.Solid, IsStated: false } || !IsStrip(slab))
            return slab;
        var lengthMm = Oblong.Around(slab.Shadow).LengthMm;
        var hasTwin = near.Any(other => other.Role == SlabRole.Structural && slab.IsLevelWith(other) && IsStrip(other)
            && slab.Shadow.Grown(Areas.TouchMm).And(other.Shadow.Grown(Areas.TouchMm)).Length > lengthMm);
        var system = new SlabSystem(slab.ThicknessMm > ThinnestCoredMm ? FloorSystem.HollowCore : FloorSystem.Plank, "shape");
        return hasTwin && SystemSurvey.AsOnePlank(slab.Model, system) is var (_, plank)
            ? slab with { Surveyed = slab.Surveyed with { System = plank } }
            : slab;
    }

    private static SlabSolid AsLayer(SlabSolid slab, IReadOnlyList<SlabSolid> near)
    {
        if (!IsOpenToDoubt(slab))
            return slab;
        var structure = near.Where(other => other.Role == SlabRole.Structural).ToList();
        var under = structure.Where(other =>
            IsOn(slab, other) && (other.IsSkipped || other.System.IsPlanks() || !Outranks(slab, other))).ToList();
        if (IsCoveredBy(slab, under) && !slab.System.IsPlanks())
            return slab.Skipped(SkipReasons.LiesOn(under[0].Element), SlabRole.Finish);
        var over = structure.Where(other => IsOn(other, slab) && !other.IsSkipped && Outranks(other, slab)).ToList();
        return IsCoveredBy(slab, over) && !slab.System.IsPlanks()
            ? slab.Skipped(SkipReasons.LiesUnder(over[0].Element), SlabRole.Finish)
            : slab;
    }

    private static bool IsOpenToDoubt(SlabSolid slab) => slab is { IsSkipped: false, IsForced: false, Role: SlabRole.Structural };

    private static bool IsStrip(SlabSolid slab) =>
        Oblong.Around(slab.Shadow) is { WidthMm: < PlankShapes.WidestCoredMm } strip && strip.LengthMm > 2.01 * strip.WidthMm;

    private static bool IsOn(SlabSolid upper, SlabSolid lower) => upper.TopMm > lower.TopMm && !upper.IsLevelWith(lower);

    private static bool Outranks(SlabSolid upper, SlabSolid lower) =>
        upper.Surveyed.IsKnownConcrete == lower.Surveyed.IsKnownConcrete
            ? upper.ThicknessMm > lower.ThicknessMm + BodyCuts.LevelMm && upper.Shadow.Area > lower.Shadow.Area / 2
            : upper.Surveyed.IsKnownConcrete && upper.Shadow.Area > lower.Shadow.Area / 2;

    private static bool IsCoveredBy(SlabSolid slab, List<SlabSolid> others) =>
        slab.Shadow.ShareIn(Plan.Union(others.Select(other => other.Shadow))) > 0.79;
}
