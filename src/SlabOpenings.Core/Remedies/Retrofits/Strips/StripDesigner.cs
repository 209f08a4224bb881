using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits.Strips;

/// <summary>Finds the cheapest and shortest band of strips for one need, and fits it to the free face of the slab.</summary>
internal sealed class StripDesigner
{
    /// <summary>How far strips may run on past the place that needs them, in mm.</summary>
    private static readonly double[] Beyond = [550, 750, 1000, 1300, 1700, 2200, 3000];

    private const double ShortestMm = 1000;
    private const double EdgeMm = 10;

    private readonly CutOpenings cut;
    private readonly StripNeed need;
    private readonly Additions earlier;
    private readonly Geometry face;
    private readonly double[] sides;
    private readonly Dictionary<double, Region> rooms = [];

    /// <summary>The earlier additions hold the forces to design for, and the bands that are already laid.</summary>
    public StripDesigner(CutOpenings cut, StripNeed need, Additions earlier)
    {
        (this.cut, this.need, this.earlier) = (cut, need, earlier);
        var bounds = new Segment(Point(need.Along.From, need.Across.From), Point(need.Along.To, need.Across.To))
            .Bounds(Beyond[^1] + 500);
        var taken = earlier.Strips.Where(band => band.Layer == need.Layer)
            .SelectMany(band => band.Strips.Select(strip => Plan.Line(strip.Line).Grown(band.Laminate.WidthMm / 2)));
        face = cut.Face(need.Layer.IsTop(), bounds).Minus(Plan.Union(taken));
        sides = [.. Sides().Where(need.Across.Contains).Append(need.Across.From).Append(need.Across.To).OrderBy(at => at)];
    }

    /// <summary>If none suffices, the one that comes nearest; null if no strip fits.</summary>
    public StripBand? Design(IReadOnlyList<StripChoice> stock)
    {
        var worstFirst = need.Sections.OrderByDescending(check => check.UtilisationWith(earlier)).ToList();
        var longest = stock.Where(choice => choice.AxialNPerMm >= need.LeastNPerMm)
            .Select(choice => (Choice: choice, Band: Lay(choice, Beyond[^1])))
            .Where(trial => trial.Band is not null)
            .ToList();
        foreach (var limit in new[] { Detailer.Aim, 1 })
        {
            var passing =
                from trial in longest
                where Mends(trial.Band!, limit)
                from beyond in Beyond
                let band = Lay(trial.Choice, beyond)
                where band is not null && Mends(band, limit) && new BondChecks(cut, band, With(band)).Utilisation <= limit
                select band;
            if (passing.FirstOrDefault() is { } found)
                return found;
        }

        var nearest = longest.OrderBy(trial => Math.Round(Left(trial.Band!), 1));
        return nearest.Select(trial => Lay(trial.Choice, Beyond[3])).FirstOrDefault();

        double Left(StripBand band) => worstFirst.Take(8).Select(check => check.UtilisationWith(With(band))).Append(1).Max();

        bool Mends(StripBand band, double limit)
        {
            cut.Token.ThrowIfCancellationRequested();
            var with = With(band);
            return worstFirst.All(check => check.UtilisationWith(with) <= limit);
        }
    }

    public StripBand? Lay(StripChoice choice, double beyondMm)
    {
        var (laminate, along) = (choice.Laminate, need.Layer.Along());
        if (!rooms.TryGetValue(laminate.WidthMm, out var room))
            rooms[laminate.WidthMm] = room = new Region(face.Grown(-laminate.WidthMm / 2 - EdgeMm));
        var wanted = need.Along.Grown(beyondMm);
        List<LaidStrip> strips =
        [
            .. from lane in Lanes(laminate.WidthMm + StripStock.ClearMm + 1)
            let count = Math.Min(
                Extents.Pieces(lane.Length, choice.SpacingMm), (int)(lane.Length / (laminate.WidthMm + StripStock.ClearMm)))
            from i in Enumerable.Range(0, count)
            let spacing = lane.Length / count
            let at = lane.From + (i + 0.5) * spacing
            from piece in new Segment(Point(wanted.From, at), Point(wanted.To, at)).Within(room)
            let length = Detailer.RoundedDown(piece.Length, 50)
            let extent = new Interval(piece.Middle.Dot(along), piece.Middle.Dot(along)).Grown(length / 2)
            where length >= ShortestMm && need.IsServedBy(new Interval(at, at).Grown(spacing / 2), extent)
            select new LaidStrip(new Segment(Point(extent.From, at), Point(extent.To, at)), spacing),
        ];
        return strips.Count == 0 ? null : new StripBand(need.Layer, laminate, strips, cut.SurfaceMpa);
    }

    private Additions With(StripBand band) => earlier with { Strips = [.. earlier.Strips, band] };

    /// <summary>
    /// The band's width, parted at the sides of holes and columns so that strips pass them closely. Each outer lane has room for
    /// one.
    /// </summary>
    private IEnumerable<Interval> Lanes(double leastMm)
    {
        List<double> limits = [.. sides];
        if (limits.Count > 2)
            (limits[0], limits[^1]) = (Math.Min(limits[0], limits[1] - leastMm), Math.Max(limits[^1], limits[^2] + leastMm));
        return limits.Zip(limits.Skip(1), (from, to) => new Interval(from, to));
    }

    private IEnumerable<double> Sides()
    {
        var (along, across) = (need.Layer.Along(), need.Layer.Across());
        return cut.Checks.Analysis.After.Perforation.Holes.Where(hole => hole.Effect == HoleEffect.Through)
            .Select(hole => hole.Plan)
            .Concat(cut.Floor.Columns.Select(column => column.Footprint))
            .Where(shape => shape.Extent(along).And(need.Along.Grown(Beyond[0])).Length > 0)
            .Select(shape => shape.Extent(across))
            .SelectMany(extent => new[] { extent.From, extent.To });
    }

    private Vec Point(double along, double across) => need.Layer.IsX() ? new(along, across) : new(across, along);
}
