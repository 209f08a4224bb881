using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>A load on a part of a slab, in the model's axes.</summary>
internal sealed record LoadPatch(LoadKind Kind, Geometry Plan, double KnM2);

/// <summary>The modelled loads of one kind on a slab, added up where they overlap.</summary>
internal sealed class LoadMap
{
    /// <summary>Loads are often drawn to the centre lines of the supports, and not to the slab's edge.</summary>
    private const double MarginMm = 300.5;

    private readonly List<LoadPatch> cells = [];

    public LoadMap(SurveyedSlab slab, LoadKind kind)
    {
        var loads = slab.Stated.Loads.Where(load => load.Kind == kind);
        foreach (var load in loads.OrderBy(load => load.Element.Id, StringComparer.Ordinal))
            cells = [.. With(load).Where(cell => cell.Plan.Pieces().Any())];
        if (cells.Count == 0)
            return;
        var inner = slab.Plan.Grown(-MarginMm);
        if (inner.ShareIn(Plan.Union(cells.Select(cell => cell.Plan))) > 0.999)
            EverywhereKnM2 = cells.Where(cell => cell.Plan.Intersects(inner)).Min(cell => cell.KnM2);
    }

    /// <summary>The least load on the slab; null unless the loads cover all of it.</summary>
    public double? EverywhereKnM2 { get; }

    /// <summary>Where the loads exceed a value, and by how much.</summary>
    public IEnumerable<LoadPatch> Above(double knM2) =>
        cells.Select(cell => cell with { KnM2 = cell.KnM2 - knM2 }).Where(cell => cell.KnM2 > 1e-6);

    private IEnumerable<LoadPatch> With(SurfaceLoad load)
    {
        yield return new LoadPatch(load.Kind, load.Plan.Minus(Plan.Union(cells.Select(cell => cell.Plan))), load.KnM2);
        foreach (var cell in cells)
        {
            yield return cell with { Plan = cell.Plan.Minus(load.Plan) };
            yield return cell with { Plan = cell.Plan.And(load.Plan), KnM2 = cell.KnM2 + load.KnM2 };
        }
    }
}
