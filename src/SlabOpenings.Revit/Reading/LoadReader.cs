using Autodesk.Revit.DB.Structure;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>
/// Reads loads. Their hosts are analytical elements or nothing, so their place tells which slab they are on.
/// </summary>
internal static class LoadReader
{
    /// <summary>Pressure is kept in newtons and feet.</summary>
    private const double PerKnM2 = 304.8;

    /// <summary>An analytical floor may lie at the finished level, above the structure.</summary>
    private const double WithinMm = 500;

    /// <summary>How far beside a slab a point or line load still counts as being on it.</summary>
    private const double BesideMm = 50;

    public static readonly DB.BuiltInCategory[] Categories =
        [DB.BuiltInCategory.OST_AreaLoads, DB.BuiltInCategory.OST_LineLoads, DB.BuiltInCategory.OST_PointLoads];

    public static List<(SurfaceLoad Load, double LevelMm)> ReadAll(Source source, Findings findings)
    {
        List<(SurfaceLoad, double)> loads = [];
        foreach (var load in source.Collect(Categories).OfType<LoadBase>().Where(load => !load.IsReaction))
        {
            var identity = findings.Identities.Of(source, load);
            findings.Attempt(() => loads.AddRange(Read(source, identity, load)), cause =>
            {
                findings.Notices.Add(new Notice(identity.Source, $"The load {identity.Label} could not be read: {cause}."));
                findings.ToConfirm.Add($"that the unread load {identity.Label} is not on this floor");
            });
        }

        return loads;
    }

    public static Slab Loaded(Slab slab, IEnumerable<(SurfaceLoad Load, double LevelMm)> loads)
    {
        var levels = new Interval(slab.Body.BottomMm, slab.Body.TopMm).Grown(WithinMm);
        var on = loads.Where(found => levels.Contains(found.LevelMm) && found.Load.Plan.And(slab.Body.Shadow).Pieces().Any());
        return slab with { Stated = slab.Stated with { Loads = [.. on.Select(found => found.Load)] } };
    }

    private static IEnumerable<(SurfaceLoad, double)> Read(Source source, Element identity, LoadBase load) => load switch
    {
        AreaLoad area => OnArea(source, identity, area),
        LineLoad line => Concentrated(source, identity, line.GetCurve().Tessellate()),
        PointLoad point => Concentrated(source, identity, [point.Point]),
        _ => [],
    };

    /// <summary>Only where it acts, since it is not applied.</summary>
    private static IEnumerable<(SurfaceLoad, double)> Concentrated(Source source, Element identity, IList<DB.XYZ> points)
    {
        var along = points.Select(source.Point).ToList();
        var plan = Plan.Hull(along.Select(point => point.InPlan)).Buffer(BesideMm);
        return [(new SurfaceLoad(identity, LoadKind.Concentrated, plan, 0), along.Average(point => point.Z))];
    }

    /// <summary>Nothing for a load on a wall or a slope, as those are not analysed.</summary>
    private static IEnumerable<(SurfaceLoad, double)> OnArea(Source source, Element identity, AreaLoad load)
    {
        List<DB.Curve> edges = [.. load.GetLoops().SelectMany(loop => loop)];
        List<double> levels = [.. edges.Select(edge => source.Point(edge.GetEndPoint(0)).Z)];
        if (levels.Count > 0 && Interval.Of(levels).Length > WithinMm)
            return [];

        // The z axis of a host or work plane may point either way. A load that varies is taken at its greatest.
        var knM2 = new[] { load.ForceVector1, load.ForceVector2, load.ForceVector3 }.Take(Math.Max(1, load.NumRefPoints))
            .Max(force => load.OrientTo == LoadOrientTo.Project ? -force.Z : Math.Abs(force.Z)) / PerKnM2;
        var kind = knM2 > 0 ? KindOf(source.Document.GetElement(load.LoadCaseId) as LoadCase) : LoadKind.Other;
        return [(new SurfaceLoad(identity, kind, source.Enclosed(edges), Math.Round(knM2, 6)), levels.Average())];
    }

    private static LoadKind KindOf(LoadCase? loadCase)
    {
        return Is(DB.BuiltInCategory.OST_LoadCasesDead) ? LoadKind.Dead
            : Is(DB.BuiltInCategory.OST_LoadCasesLive) || Is(DB.BuiltInCategory.OST_LoadCasesRoofLive) ? LoadKind.Live
            : LoadKind.Other;

        bool Is(DB.BuiltInCategory category) => loadCase?.SubcategoryId == new DB.ElementId(category);
    }
}
