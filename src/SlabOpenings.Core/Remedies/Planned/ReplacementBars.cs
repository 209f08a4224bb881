using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Planned;

/// <summary>Puts the area of the bars that an opening interrupts back beside it, or under it if it is a recess.</summary>
internal static class ReplacementBars
{
    private const double PitchMm = 100;

    /// <summary>Leaves room for the edge bar.</summary>
    private const double BehindCoverMm = 50;

    private static readonly double[] Diameters = [10, 12, 16, 20, 25, 32];

    public static IEnumerable<Detail> Beside(Polygon hole, Detailer detailer) =>
        BarLayers.All.Select(layer => Beside(hole, layer, detailer)).OfType<Detail>();

    /// <summary>The checks already count the slab's own bars in a pocket; these are what makes that true.</summary>
    public static IEnumerable<Detail> Under(Hole pocket, Detailer detailer) =>
        from layer in pocket.Opening.Recess!.FromTop ? BarLayers.Top : BarLayers.Bottom
        let bars = Interrupted(pocket.Plan, layer, detailer)
        where !bars.IsNone
        let across = pocket.Plan.Extent(layer.Across())
        let count = Extents.Pieces(across.Length, bars.SpacingMm)
        let detail = detailer.InLayer(
            BarRole.Replacement,
            layer,
            bars with { SpacingMm = across.Length / count },
            Enumerable.Range(0, count).Select(i => across.From + (i + 0.5) * across.Length / count),
            pocket.Plan.Extent(layer.Along()),
            detailer.LapMm(bars.DiameterMm, layer.IsTop()) + Detailer.RoundedUp(pocket.Opening.Recess!.DepthMm),
            "stepped past the recess with full cover")
        where detail is not null
        select new Detail(detail.Set.Past(pocket.Opening.Recess!.DepthMm), Additions.None);

    public static Bars Interrupted(Geometry hole, BarLayer layer, Detailer detailer)
    {
        var (along, across) = (layer.Along(), layer.Across());
        var (length, width) = (hole.Extent(along), hole.Extent(across));
        return new[] { length.From, length.Middle, length.To }
            .Select(at => new Segment(along * at + across * width.From, along * at + across * width.To))
            .Select(section => detailer.Checks.Bars.Mean(section, layer))
            .OrderByDescending(bars => bars.AreaMm2PerM)
            .First();
    }

    private static Detail? Beside(Polygon hole, BarLayer layer, Detailer detailer)
    {
        var own = Interrupted(hole, layer, detailer);
        var (along, across) = (layer.Along(), layer.Across());
        var (length, width) = (hole.Extent(along), hole.Extent(across));
        var offset = detailer.CoverMm + BehindCoverMm;
        (double First, int Sign, int Places)[] sides = [Side(width.From - offset, -1), Side(width.To + offset, 1)];
        var places = sides.Sum(side => side.Places);
        if (own.IsNone || places == 0)
            return null;

        var area = own.AreaMm2PerM * width.Length / 1000;
        var largest = Math.Max(own.DiameterMm, Diameters.Last(size => size <= Math.Max(12, detailer.ThicknessMm / 10)));
        var diameter = Diameters.Where(size => size >= own.DiameterMm && size < largest && places * Bars.AreaOfOne(size) >= area)
            .DefaultIfEmpty(largest)
            .First();
        var positions = sides.SelectMany(side => Enumerable
            .Range(0, Math.Min(side.Places, (int)Math.Ceiling(area / Bars.AreaOfOne(diameter) * side.Places / places - 1e-6)))
            .Select(i => side.First + side.Sign * i * PitchMm));

        // The force of the furthest interrupted bar spreads to these at 45 degrees.
        var spread = sides.All(side => side.Places > 0) ? width.Length / 2 : width.Length;
        var beyond = Detailer.RoundedUp(detailer.AnchorageMm(diameter, layer.IsTop()) + Math.Max(spread, detailer.DepthMm));
        var whichSides = sides.All(side => side.Places > 0) ? "each side" : "the side";
        var where = FormattableString.Invariant($"from {offset:0} mm off {whichSides} of the opening");
        if (places * Bars.AreaOfOne(diameter) < area)
            where += FormattableString.Invariant($"; all that fit, of the {area:0} mm² interrupted");
        return detailer.InLayer(BarRole.Replacement, layer, new Bars(diameter, PitchMm), positions, length, beyond, where);

        (double, int, int) Side(double first, int sign)
        {
            var start = along * length.Middle + across * first;
            var limit = Math.Max(Section.Width * detailer.ThicknessMm, width.Length * 0.75) - offset;
            if (!detailer.Room.Contains(start))
                return (first, sign, 0);

            // The far edge has its own edge bar, and half of a band between two holes is the other hole's.
            var room = detailer.Room.Reach(start, across * sign, 2 * limit + PitchMm + BehindCoverMm) - BehindCoverMm;
            var isShared = detailer.Floor.Slab.Reach(start, across * sign, room + 2 * offset) > room + offset + 1;
            var usable = Math.Min(limit, isShared ? (room - PitchMm) / 2 : room);
            return (first, sign, usable < 0 ? 0 : 1 + (int)(usable / PitchMm));
        }
    }
}
