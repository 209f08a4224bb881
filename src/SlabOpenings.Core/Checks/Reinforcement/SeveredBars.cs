using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Reinforcement;

/// <summary>
/// What is left of bars that cut holes sever: nothing at the cut, and their full force one anchorage length away.
/// </summary>
internal static class SeveredBars
{
    /// <summary>The concrete that a core must leave on each side of it, between two bars.</summary>
    public const double ClearanceMm = 10;

    /// <summary>The largest core that passes between bars.</summary>
    public static double ClearCoreMm(Bars bars) => bars.SpacingMm - bars.DiameterMm - 2 * ClearanceMm;

    /// <summary>l_bd of bars that end without a bend, 8.4.4.</summary>
    public static double AnchorageMm(SlabInputs slab, Bars bars, BarLayer layer, double thicknessMm) =>
        Anchorage.DesignLength(
            slab.Materials, bars.DiameterMm, Anchorage.HasGoodBond(layer.IsTop(), thicknessMm), slab.Materials.Fyd,
            Math.Min(slab.CoverMm.Value, (bars.SpacingMm - bars.DiameterMm) / 2));

    /// <summary>
    /// The width over which a small hole takes bars. One alone is set out from a scan, and cuts only what it must; cores in
    /// a group cannot all be, and cut whatever lies in their way.
    /// </summary>
    public static double LostWidthMm(Hole hole, Bars bars, Vec across) =>
        bars.IsNone ? 0 : LostWidthMm(hole.Plan.Extent(across).Length, bars, hole.IsAlone);

    public static double LostWidthMm(double holeMm, Bars bars, bool isAlone)
    {
        var width = holeMm + bars.DiameterMm;
        var unavoidable = Math.Ceiling((width + 2 * ClearanceMm) / bars.SpacingMm - 1 - 1e-6) * bars.SpacingMm;
        return isAlone ? unavoidable : Math.Max(unavoidable, width);
    }

    /// <summary>The holes that may weaken the bars crossing a line.</summary>
    public static IEnumerable<Hole> Near(Perforation perforation, Segment line, Bars bars, double withinMm) =>
        perforation.Near(line, withinMm).Where(hole => hole.Stage == Stage.Cut
            && (hole.IsCore ? LostWidthMm(hole, bars, line.Direction) > 0 : hole.Effect == HoleEffect.Through));

    /// <summary>The mean share of their force that the bars crossing a line can develop.</summary>
    /// <param name="perforation">The holes.</param>
    /// <param name="line">The section.</param>
    /// <param name="bars">What crosses it.</param>
    /// <param name="anchorageMm">l_bd.</param>
    /// <param name="beyondMm">How far from the line their anchorage starts to count.</param>
    /// <param name="leastMm">How close a crack can come to a cut edge, where the moment across it vanishes.</param>
    public static double AnchoredShare(
        Perforation perforation, Segment line, Bars bars, double anchorageMm, double beyondMm = 0, double leastMm = 0)
    {
        const int samples = 40;
        var cuts = perforation.HasCuts ? Cuts(Near(perforation, line, bars, anchorageMm + beyondMm), line, bars) : [];
        if (cuts.Length == 0)
            return 1;
        var sum = 0.0;
        for (var i = 0; i < samples; i++)
        {
            var (point, embedded) = (line.At((i + 0.5) / samples), double.PositiveInfinity);
            foreach (var cut in cuts)
                embedded = Math.Min(embedded, Math.Max(cut.DistanceFrom(point), cut.IsSmall ? 0 : leastMm));
            sum += Math.Max(0, Math.Min(1, (embedded - beyondMm) / anchorageMm));
        }

        return sum / samples;
    }

    /// <summary>Along the bar through a point; infinite if that bar misses the hole.</summary>
    public static double DistanceToCut(Vec point, Vec along, Hole hole, Bars bars) =>
        new Cut(hole, along, bars).DistanceFrom(point);

    private static Cut[] Cuts(IEnumerable<Hole> holes, Segment line, Bars bars) =>
        [.. holes.Select(hole => new Cut(hole, line.Direction.Normal, bars))];

    /// <summary>A hole as the bars of one direction meet it.</summary>
    private readonly struct Cut
    {
        private const double FurthestMm = 1e6;

        private readonly Hole hole;
        private readonly Vec along;
        private readonly Vec centre;

        /// <summary>Around the centre: what a small hole takes, or what holds all of a larger one.</summary>
        private readonly (double Across, double Along) half;

        public Cut(Hole hole, Vec along, Bars bars)
        {
            (this.hole, this.along) = (hole, along);
            var bounds = hole.Outline.EnvelopeInternal;
            centre = IsSmall ? hole.Plan.Centre() : new Vec(bounds.MinX + bounds.MaxX, bounds.MinY + bounds.MaxY) / 2;
            half = IsSmall
                ? (LostWidthMm(hole, bars, along.Normal) / 2, hole.Plan.Extent(along).Length / 2)
                : (Half(along.Normal), Half(along));

            double Half(Vec way) => (Math.Abs(way.X) * bounds.Width + Math.Abs(way.Y) * bounds.Height) / 2 + 1;
        }

        public bool IsSmall => hole.IsCore;

        public double DistanceFrom(Vec point)
        {
            var (aside, past) = ((point - centre).Dot(along.Normal), (point - centre).Dot(along));
            if (Math.Abs(aside) >= half.Across)
                return double.PositiveInfinity;
            if (IsSmall)
                return Math.Max(0, Math.Abs(past) - half.Along);
            var distance = Math.Abs(past) > half.Along ? Reach(point, past > 0 ? -along : along)
                : hole.Region.Contains(point) ? 0
                : Math.Min(Reach(point, along), Reach(point, -along));
            return distance < FurthestMm ? distance : double.PositiveInfinity;
        }

        private double Reach(Vec point, Vec way) => hole.Region.Reach(point, way, FurthestMm);
    }
}
