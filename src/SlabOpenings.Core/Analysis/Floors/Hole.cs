using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>What an opening does to the plate.</summary>
internal enum HoleEffect
{
    /// <summary>Too small to change the plate's forces. It still takes concrete from sections and perimeters.</summary>
    Small,

    /// <summary>The plate is void there.</summary>
    Through,

    /// <summary>The plate is thinner there, and its bars run on.</summary>
    Pocket,
}

/// <summary>An opening as the analysis takes it, in the floor's axes.</summary>
internal sealed class Hole
{
    /// <summary>Bars can be pushed aside for an opening up to this size.</summary>
    public const double SmallMm = 150;

    /// <summary>Concrete narrower than this cannot be reinforced, and counts as part of the hole.</summary>
    public const double LeastBandMm = 100;

    /// <summary>The same with a tolerance: anything wider is checked, and anything narrower is taken away.</summary>
    public const double NeckMm = LeastBandMm - 5;

    /// <summary>Openings within this many slab thicknesses of each other share a strip.</summary>
    public const double Close = 2.5;

    private readonly Oblong oblong;
    private readonly Region exact;

    private Hole(Opening opening, Oblong oblong, HoleEffect effect, bool isAlone, bool isCore)
    {
        (Opening, this.oblong, Effect, IsAlone, IsCore) = (opening, oblong, effect, isAlone, isCore);
        Outline = TopologyPreservingSimplifier.Simplify(opening.Plan, Math.Min(10, oblong.WidthMm / 40));
        Region = new Region(Outline);
        exact = Outline.NumPoints == Plan.NumPoints ? Region : new Region(Plan);
    }

    public Opening Opening { get; }

    public HoleEffect Effect { get; }

    /// <summary>No other opening is close.</summary>
    public bool IsAlone { get; }

    /// <summary>It is small enough to be set out between the bars, or to take a whole number of them.</summary>
    public bool IsCore { get; }

    public Geometry Plan => Opening.Plan;

    /// <summary>The plan with its curves in fewer facets, for meshing.</summary>
    public Geometry Outline { get; }

    public Region Region { get; }

    /// <summary>The longer side.</summary>
    public double SizeMm => oblong.LengthMm;

    public Stage Stage => Opening.Stage.Value;

    public static bool IsSmall(Geometry plan) => IsSmall(Oblong.Around(plan));

    public static bool TakesConcrete(Opening opening) =>
        opening is { IsFilled: false, Plan.IsEmpty: false, Hits: null, Web: null };

    /// <summary>Whatever its size, it leaves the plate as it is, but takes concrete from sections and perimeters.</summary>
    public static Hole Unmeshed(Opening opening) =>
        new(opening, Oblong.Around(opening.Plan), HoleEffect.Small, isAlone: true, isCore: true);

    /// <summary>Classifies every opening that takes concrete from the floor.</summary>
    public static IReadOnlyList<Hole> In(LocalFloor floor) => In(floor, []);

    /// <summary>The same, but a known hole stands for itself if its opening is equal and its class has not changed.</summary>
    public static IReadOnlyList<Hole> In(LocalFloor floor, IEnumerable<Hole> known)
    {
        var openings = new PlanIndex<Opening>(
            floor.Openings.Where(TakesConcrete),
            opening => opening.Plan);
        var byId = known.ToLookup(hole => hole.Opening.Element.Id);
        return
        [
            .. openings.All.Select(opening =>
                Of(opening, byId[opening.Element.Id].FirstOrDefault(hole => hole.Opening == opening), openings, floor)),
        ];
    }

    /// <summary>Whether a line runs over its plan, or within a distance of it.</summary>
    public bool Meets(Segment line, double withinMm) => exact.Meets(line, withinMm);

    private static bool IsSmall(Oblong oblong) => oblong.LengthMm <= SmallMm + 1;

    private static Hole Of(Opening opening, Hole? known, PlanIndex<Opening> all, LocalFloor floor)
    {
        var oblong = known?.oblong ?? Oblong.Around(opening.Plan);
        var effect = opening.Recess is { } recess && !SeversBars(recess, opening, floor) ? HoleEffect.Pocket
            : IsSmall(oblong) && IsClear(LeastBandMm - 1) ? HoleEffect.Small
            : HoleEffect.Through;
        var isAlone = IsClear(Close * floor.TypicalThicknessMm);
        var isCore = effect == HoleEffect.Small;
        effect = isCore && floor.MeshesSmallHoles ? HoleEffect.Through : effect;
        return known?.Effect == effect && known.IsAlone == isAlone ? known : new Hole(opening, oblong, effect, isAlone, isCore);

        bool IsClear(double gapMm) =>
            !all.Near(opening.Plan, gapMm)
                .Any(other => !ReferenceEquals(other, opening) && other.Plan.Meets(opening.Plan, gapMm));
    }

    /// <summary>
    /// Bars can be stepped past a recess that is formed, if it leaves half the slab and room for both faces' bars.
    /// </summary>
    private static bool SeversBars(Recess recess, Opening opening, LocalFloor floor)
    {
        var centre = opening.Plan.Centre();
        var (thickness, cover) = (floor.PartAt(centre).ThicknessMm, floor.InputsAt(centre).CoverMm.Value);
        var left = thickness - recess.DepthMm;
        return recess.DepthMm > cover + 0.5
            && (opening.Stage.Value == Stage.Cut || left < Math.Max(thickness / 2, 2 * cover + 60));
    }
}
