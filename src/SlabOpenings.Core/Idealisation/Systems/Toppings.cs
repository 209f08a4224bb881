using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation.Materials;
using SlabOpenings.Core.Idealisation.Slabs;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Systems;

/// <summary>Makes one filigree slab of a topping and the planks that are modelled under it.</summary>
internal static class Toppings
{
    private const double GapMm = 15.5;
    private const double ThinnestMm = 49.5;

    public static IReadOnlyList<SlabSolid> Joined(IReadOnlyList<SlabSolid> slabs, DesignBasis basis)
    {
        var planks = new PlanIndex<SlabSolid>(
            slabs.Where(slab => slab.Surveyed.SkipReason == SkipReasons.NoTopping), slab => slab.Shadow);
        var replaced = new Dictionary<string, SlabSolid>();
        foreach (var topping in planks.All.Count == 0 ? [] : slabs.Where(MayBeTopping))
        {
            var under = planks.Near(topping.Shadow).Where(plank =>
                Math.Abs(plank.TopMm - topping.Model.Body.BottomMm) < GapMm && plank.Shadow.Overlap(topping.Shadow) > 0.1)
                    .ToList();
            if (under.Count == 0 || topping.Shadow.ShareIn(Plan.Union(under.Select(plank => plank.Shadow))) < 0.7)
                continue;
            var chief = under.OrderByDescending(plank => plank.Shadow.Size()).First();
            var whole = Deepened(topping.Model, chief.SoffitMm, topping.Model.Body.TopMm);
            var unread = under.Prepend(topping).Select(part => part.UnreadOpening).FirstOrDefault(opening => opening is not null);
            replaced[topping.Element.Id] = SlabSurvey.Survey(whole, chief.Surveyed.System, basis, unread);
            foreach (var plank in under)
                replaced[plank.Element.Id] = plank.Skipped(SkipReasons.PartOf(topping.Element), SlabRole.Duplicate);
        }

        return [.. slabs.Select(slab => replaced.TryGetValue(slab.Element.Id, out var other) ? other : slab)];
    }

    /// <summary>A slab with its concrete carried on to other levels. What went through it still does.</summary>
    public static Slab Deepened(Slab slab, double bottomMm, double topMm)
    {
        var body = slab.Body;
        var (addedMm, coreMm) =
            (topMm - bottomMm - (body.TopMm - body.BottomMm), BuildUp.Of(slab.Element, slab.Materials).CoreMm);
        var core = slab.Materials.LastOrDefault(layer => coreMm is not null && layer.ThicknessMm == coreMm);
        return slab with
        {
            Body = Stretched(body),
            Materials = [.. slab.Materials.Select(layer =>
                ReferenceEquals(layer, core) ? layer with { ThicknessMm = coreMm + addedMm } : layer)],
            Cutouts = [.. slab.Cutouts.Select(cutout => cutout with { Body = Stretched(cutout.Body) })],
        };

        Body Stretched(Body part) => part with
        {
            Prisms =
            [
                .. part.Prisms.Select(prism => prism with
                {
                    BottomMm = prism.BottomMm < body.BottomMm + 1 ? Math.Min(prism.BottomMm, bottomMm) : prism.BottomMm,
                    TopMm = prism.TopMm > body.TopMm - 1 ? Math.Max(prism.TopMm, topMm) : prism.TopMm,
                }),
            ],
        };
    }

    /// <summary>It may have been taken for a finish because it is thin, or for planks because of its name.</summary>
    private static bool MayBeTopping(SlabSolid slab) =>
        slab.BuildUp.Kind is MaterialKind.Concrete or MaterialKind.Unknown && slab.ThicknessMm > ThinnestMm
            && slab.System.IsSlab()
        && (!slab.IsSkipped || slab.Surveyed.SkipReason == SkipReasons.NoTopping
            || slab.Surveyed.SkipReason == SkipReasons.Thin(slab.Model.Body.TopMm - slab.Model.Body.BottomMm));
}
