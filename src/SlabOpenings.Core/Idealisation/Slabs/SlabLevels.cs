using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation.Materials;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Slabs;

/// <summary>The top and soffit of a slab's structural layer, over the greater part of its plan and zone by zone.</summary>
/// <param name="TopMm">Over the greater part.</param>
/// <param name="SoffitMm">Over the greater part.</param>
/// <param name="Zones">Each with one top and soffit; recesses are filled.</param>
/// <param name="Pockets">Recesses and holes that the shape of the body makes in the structural layer.</param>
/// <param name="Faces">The body from its uppermost to its lowest face, place by place, with all its layers.</param>
internal sealed record SlabLevels(
    double TopMm, double SoffitMm, IReadOnlyList<Prism> Zones, IReadOnlyList<SlabVoid> Pockets, IReadOnlyList<Prism> Faces)
{
    /// <summary>Steps and skins of concrete up to this size do not count.</summary>
    public const double NegligibleMm = 10.5;

    private const double LargestRecessMm2 = 10.01 * Areas.Mm2PerM2;

    public static SlabLevels Of(Body body, BuildUp buildUp)
    {
        var tops = Visible(body, prism => prism.TopMm, fromAbove: true);
        var bottoms = Visible(body, prism => prism.BottomMm, fromAbove: false);
        List<Prism> faces =
        [
            .. from top in tops
               from bottom in bottoms
               let plan = Plan.Union(top.Plan.And(bottom.Plan).Pieces())
               where !plan.IsEmpty
               select new Prism(plan, bottom.LevelMm, top.LevelMm),
        ];
        var main = faces.OrderByDescending(face => face.Plan.Size()).ThenBy(face => face.HeightMm).First();
        var core = Core(main, buildUp);

        var (zones, pockets) = (new List<Prism>(), new List<SlabVoid>());
        foreach (var face in faces)
        {
            var layer = CoreAt(face, main, core);
            foreach (var piece in face.Plan.Polygons())
            {
                var pocket = PocketAt(layer with { Plan = piece }, core);
                zones.Add((pocket is null ? layer : core) with { Plan = piece });
                if (pocket is not null)
                    pockets.Add(pocket);
            }
        }

        if (!body.IsExact)
            RemoveBevels(pockets, body.Shadow, core.HeightMm);
        return new SlabLevels(core.TopMm, core.BottomMm, zones, pockets, faces);
    }

    /// <summary>The zone that holds most of a shape, or else the nearest.</summary>
    public static Prism ZoneAt(IReadOnlyList<Prism> zones, Geometry plan) =>
        zones.Count == 1 ? zones[0]
        : zones.OrderByDescending(zone => zone.Plan.And(plan).Size())
            .ThenBy(zone =>
                Areas.Whole(zone.Plan.EnvelopeInternal.Intersects(plan.EnvelopeInternal) ? zone.Plan.Distance(plan) : 1e9))
            .ThenBy(zone => zone.HeightMm).First();

    /// <summary>The steps that stand for a chamfered or leaning edge are no recesses.</summary>
    private static void RemoveBevels(List<SlabVoid> pockets, Geometry shadow, double thicknessMm)
    {
        var rim = shadow.Boundary.Buffer(thicknessMm / 4);
        var steps = Plan.Union(pockets.Where(pocket => pocket.Recess is not null).Select(pocket => pocket.Plan.Grown(1)));
        var bevels = Plan.Union(steps.Polygons().Where(rim.Covers));
        pockets.RemoveAll(pocket => pocket.Recess is not null && pocket.Plan.ShareIn(bevels) > 0.5);
    }

    private static List<(Geometry Plan, double LevelMm)> Visible(Body body, Func<Prism, double> level, bool fromAbove)
    {
        var seen = new List<(Geometry, double)>();
        Geometry covered = Plan.Empty;
        foreach (var group in body.Prisms.GroupBy(prism => Areas.Whole(level(prism)))
            .OrderBy(group => fromAbove ? -group.Key : group.Key))
        {
            var plan = Plan.Union(group.Select(prism => prism.Plan));
            seen.Add((plan.Less(covered), group.Min(level)));
            covered = Plan.Union([covered, plan]);
        }

        return seen;
    }

    /// <summary>A body that is thinner than its layers is one part of them, and never counts for more than the core.</summary>
    private static Prism Core(Prism main, BuildUp buildUp)
    {
        if (!buildUp.HasOtherLayers || buildUp.CoreMm is not { } coreMm || main.HeightMm <= coreMm)
            return main;
        var topMm = main.TopMm - Math.Min(buildUp.BeforeMm, main.HeightMm - coreMm);
        return main with { BottomMm = topMm - coreMm, TopMm = topMm };
    }

    /// <summary>Other layers follow a face that stands out or folds, and are lost first where it is set back.</summary>
    private static Prism CoreAt(Prism face, Prism main, Prism core)
    {
        var (rise, drop) = (face.TopMm - main.TopMm, main.BottomMm - face.BottomMm);
        var follows = rise > NegligibleMm || drop > NegligibleMm;
        var topMm = follows ? core.TopMm + rise : Math.Min(core.TopMm, face.TopMm);
        var bottomMm = follows ? core.BottomMm - drop : Math.Max(core.BottomMm, face.BottomMm);
        return face with
        {
            TopMm = Math.Abs(topMm - core.TopMm) < NegligibleMm ? core.TopMm : topMm,
            BottomMm = Math.Abs(bottomMm - core.BottomMm) < NegligibleMm ? core.BottomMm : bottomMm,
        };
    }

    private static SlabVoid? PocketAt(Prism layer, Prism core)
    {
        if (layer.HeightMm < Math.Min(NegligibleMm, core.HeightMm / 2))
            return new SlabVoid([], layer.Plan, null);
        var isWithin = layer.TopMm <= core.TopMm && layer.BottomMm >= core.BottomMm;
        if (!isWithin || layer.HeightMm >= core.HeightMm || layer.Plan.Area > LargestRecessMm2)
            return null;
        var fromTop = core.TopMm - layer.TopMm >= layer.BottomMm - core.BottomMm;
        return new SlabVoid([], layer.Plan, new Recess(core.HeightMm - layer.HeightMm, fromTop));
    }
}
