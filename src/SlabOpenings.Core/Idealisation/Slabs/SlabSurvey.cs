using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation.Materials;
using SlabOpenings.Core.Idealisation.Systems;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Slabs;

/// <summary>Measures one slab, and judges it by what it says of itself.</summary>
internal static class SlabSurvey
{
    /// <summary>Not even the basis makes a floor of anything thinner.</summary>
    public const double ThinnestForcedMm = 49.5;

    private const double ThinnestConcreteMm = 79.5;
    private const double ThinnestUnknownMm = 119.5;
    private const double ThickestUnknownMm = 600.5;

    public static SlabSolid Survey(Slab slab, DesignBasis basis, UnreadElement? unreadOpening)
    {
        slab.Body.Verify();
        var (plain, system) = SystemSurvey.Of(slab, basis);
        return Survey(plain, system, basis, unreadOpening);
    }

    /// <summary>For a slab whose system is known, and whose body is plain.</summary>
    public static SlabSolid Survey(Slab slab, SlabSystem system, DesignBasis basis, UnreadElement? unreadOpening)
    {
        var solid = Measure(slab, system) with { UnreadOpening = unreadOpening };
        var analyse = basis.Slabs.Where(rule => rule.Zone is null).Given(slab.Element, rule => rule.Analyse);
        var finish = analyse == true && solid.ThicknessMm > ThinnestForcedMm ? null : AsFinish(solid);
        var reason = analyse switch
        {
            false => SkipReasons.ByBasis,
            true => finish ?? ByShape(solid) ?? ByTopping(solid),
            null when system.Kind != FloorSystem.Solid => ByUse(slab) ?? ByShape(solid) ?? ByTopping(solid),
            null => ByUse(slab) ?? ByMaterial(solid, finish) ?? ByShape(solid) ?? BySystem(solid),
        };
        if (finish is null && analyse != false)
            reason = ByTendons(slab, system, basis) ?? reason;
        reason ??= unreadOpening is null ? null : SkipReasons.UnreadOpening(unreadOpening);
        return reason is null ? solid with { IsForced = analyse == true }
            : solid.Skipped(reason, finish is null ? SlabRole.Structural : SlabRole.Finish);
    }

    public static SurveyedSlab Unread(Element element, string cause) =>
        new(element, Plan.Empty, 0, 0) { SkipReason = SkipReasons.Unread(cause) };

    private static SlabSolid Measure(Slab slab, SlabSystem system)
    {
        var buildUp = BuildUp.Of(slab.Element, slab.Materials);
        var levels = SlabLevels.Of(slab.Body, buildUp);
        var voids = OpeningElements.VoidsIn(slab, levels);
        var plan = slab.Body.Shadow.Minus(Plan.Union(voids.Where(cut => cut.Recess is null).Select(cut => cut.Plan)));
        var thicknessMm = Math.Round(Math.Min(levels.TopMm - levels.SoffitMm, system.Plank?.DepthMm ?? double.MaxValue), 3);
        var solid = new SlabSolid(slab, buildUp, levels, voids, new SurveyedSlab(slab.Element, plan, thicknessMm, levels.TopMm)
        {
            Concrete = buildUp.Concrete,
            IsKnownConcrete = buildUp.Kind == MaterialKind.Concrete,
            ModelledFinishesKnM2 = buildUp.HasOtherLayers ? buildUp.OtherLayersKnM2 : null,
            Stated = slab.Stated,
            System = system,
        });

        // The steps that stand for a slope are no recesses.
        return FloorSystems.IsSloping(solid) ? solid with { Levels = levels with { Pockets = [] } } : solid;
    }

    /// <summary>Tendons in a zone are tendons in the slab, but a zone without any says nothing of the rest.</summary>
    private static string? ByTendons(Slab slab, SlabSystem system, DesignBasis basis) =>
        slab.HoldsTendons && !(system.Kind.IsPlanks() && (system.Plank is not null || system.Evidence is null))
            ? SkipReasons.ModelledTendons
        : basis.Slabs.Where(rule => rule.Zone is null || rule.PostTensioned == true)
            .Given(slab.Element, rule => rule.PostTensioned) switch
        {
            true => SkipReasons.GivenTendons,
            null when FloorSystems.IsNamedPostTensioned(slab) => SkipReasons.NamedTendons,
            null when !system.Kind.IsPlanks() && FloorSystems.IsNamedPrestressed(slab) => SkipReasons.NamedTendons,
            _ => null,
        };

    private static string? ByUse(Slab slab) =>
        FloorSystems.IsLanding(slab) ? SkipReasons.Landing
        : FloorSystems.IsFoundation(slab) ? SkipReasons.Foundation
        : FloorSystems.IsNamedGroundBearing(slab) ? SkipReasons.NamedGroundBearing
        : null;

    /// <summary>Sheet decks and filigree planks are thin, yet they are the structure.</summary>
    private static string? AsFinish(SlabSolid slab) =>
        slab.System != FloorSystem.Solid || SystemNames.Other(slab.Model) is not null
            || FloorSystems.IsNamedPrestressed(slab.Model) ? null
        : slab.BuildUp.Kind is MaterialKind.Finish or MaterialKind.Insulation or MaterialKind.Drywall ? SkipReasons.Finish
        : slab.Model.Body.TopMm - slab.Model.Body.BottomMm is var depthMm
            && depthMm < (slab.BuildUp.Kind == MaterialKind.Unknown ? ThinnestUnknownMm : ThinnestConcreteMm)
            ? SkipReasons.Thin(depthMm)
        : null;

    private static string? ByMaterial(SlabSolid slab, string? finish) =>
        SystemNames.Other(slab.Model) is { } system ? SkipReasons.System(system, "name")
        : finish ?? slab.BuildUp.Kind switch
        {
            MaterialKind.Timber => SkipReasons.Material("timber"),
            MaterialKind.Steel => SkipReasons.Material("metal"),
            MaterialKind.Glass => SkipReasons.Material("glass"),
            MaterialKind.Masonry => SkipReasons.Material("blocks or bricks"),
            MaterialKind.LightweightConcrete => SkipReasons.Material("lightweight or aerated concrete"),
            _ => null,
        };

    private static string? ByShape(SlabSolid slab) =>
        FloorSystems.IsSloping(slab) ? SkipReasons.Sloping : FloorSystems.IsSplitLevel(slab) ? SkipReasons.SplitLevel : null;

    private static string? ByTopping(SlabSolid slab) =>
        slab.System == FloorSystem.Filigree && slab.ThicknessMm < SystemSurvey.ThickestPlankMm ? SkipReasons.NoTopping : null;

    private static string? BySystem(SlabSolid slab) =>
        slab.BuildUp.KindsAfter is [MaterialKind.Steel or MaterialKind.Masonry, ..]
            ? SkipReasons.System("composite floor", "layers")
        : FloorSystems.IsRibbed(slab) ? SkipReasons.System("floor with irregular ribs", "shape")
        : FloorSystems.IsHollow(slab) ? SkipReasons.System("floor with irregular voids", "shape")
        : slab.ThicknessMm < ThinnestConcreteMm ? SkipReasons.Thin(slab.ThicknessMm)
        : !slab.Surveyed.IsKnownConcrete && slab.ThicknessMm > ThickestUnknownMm ? SkipReasons.Thick(slab.ThicknessMm)
        : null;
}
