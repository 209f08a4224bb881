using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>The members on which cut ribs end, whether they are cast or of steel.</summary>
internal static class RibHeaders
{
    /// <summary>A rib's greatest shear within this of the member is what it brings.</summary>
    private const double NearMm = 800;

    /// <summary>From each neighbour's centre to the other's. A cut rib brings its shear, and the floor over the member.</summary>
    public static List<Header> Of(FloorAnalysis analysis, RibbedHole hole, IReadOnlyList<Rib> ribs)
    {
        var (cut, slab, heaviest) = (hole.Cuts[0], hole.Field!.Slab, analysis.After.Envelope.Heaviest);
        var (set, first, last) = (cut.Set, cut.RibAt(-1), cut.RibAt(cut.Count));
        var loadKnM2 = heaviest.Of(hole.Field.SolidKnM2 + slab.FinishesKnM2.Value, slab.ImposedKnM2.Value);
        var edgeKn = heaviest.Of(hole.Openings.Max(opening => opening.EdgeLoadKnM ?? 0), 0) * set.SpacingMm / 1000;
        return [.. hole.CrossMembers.Select(On)];

        Header On(Interval band) => new(
            analysis.Floor.Axes.ToModel(new Segment(set.Point(band.Middle, first), set.Point(band.Middle, last))),
            [.. ribs.Where(rib => rib.IsCut).Select(rib => (rib.AcrossMm - first, ForceKn(rib, band)))]);

        double ForceKn(Rib rib, Interval band)
        {
            var outwards = Math.Sign(band.Middle - cut.Along.Middle);
            var shear = rib.Stations.Where(station => outwards * (station.AtMm - band.Middle) is > 0 and < NearMm)
                .Select(station => station.After.ShearKn)
                .DefaultIfEmpty()
                .Max();
            return shear + edgeKn + loadKnM2 * set.SpacingMm * (band.Length + 300) / Areas.Mm2PerM2;
        }
    }
}
