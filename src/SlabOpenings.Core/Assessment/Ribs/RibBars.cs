using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>Lays bars and links into ribs and cross members. Lines come in the floor's axes; sets are in the model's.</summary>
internal sealed class RibBars(LocalFloor floor, RibField ribField)
{
    private readonly List<BarSet> sets = [];
    private readonly double coverMm = ribField.Slab.CoverMm.Value;

    /// <summary>In the order in which they were laid, which is that of their marks.</summary>
    public IReadOnlyList<BarSet> Sets => sets;

    /// <summary>An end that does not run on, or has no slab to run into, is bent round.</summary>
    public void Level(BarRows bars, bool top, BarRun run, double insetMm, string where)
    {
        if (bars.Count == 0)
            return;

        var (line, materials, levels) = (run.Line, ribField.Slab.Materials, Levels(coverMm + insetMm));
        var hasGoodBond = Anchorage.HasGoodBond(top, ribField.DepthMm);
        var anchorage =
            Detailer.RoundedUp(Anchorage.DesignLength(materials, bars.DiameterMm, hasGoodBond, materials.Fyd, bars.DiameterMm));
        var inner = line.Stretch(1, line.Length - 1);
        var before = run.PassesStart ? Room(inner.Start, -line.Direction) : 0;
        var beyond = run.PassesEnd ? Room(inner.End, line.Direction) : 0;
        var straight = line.Stretch(-before, line.Length + beyond);
        var half = Math.Max(0, run.WidthMm / 2 - coverMm - BarRows.LinkMm - bars.DiameterMm / 2);
        List<BarSeat> seats =
        [
            .. from i in Enumerable.Range(0, bars.Count)
               let shift = line.Direction.Normal * BarRows.Offset(i, bars.Count, half)
               select Seat(straight.Start + shift, straight.End + shift, levels) with
               {
                   StartBendMm = Math.Max(0, anchorage - Math.Max(0, before)),
                   EndBendMm = Math.Max(0, anchorage - Math.Max(0, beyond)),
               },
        ];
        var bends = seats[0].StartBendMm + seats[0].EndBendMm;
        var (face, lengthMm) = (top ? BarFace.Top : BarFace.Bottom, Detailer.RoundedUp(straight.Length + bends));
        var position = where + (bends > 0 ? "; bent round where it ends" : "");
        Add(BarSet.On(seats, BarRole.Additional, face, bars.DiameterMm, lengthMm, anchorage, position));

        double Room(Vec from, Vec way) => floor.Slab.Reach(from, way, anchorage + run.FurtherMm + coverMm) - coverMm;
    }

    public void Links(Bars links, BarRun run, string where)
    {
        if (links.IsNone)
            return;

        var half = run.Line.Direction.Normal * Math.Max(links.DiameterMm, run.WidthMm / 2 - coverMm);
        var levels = Levels(coverMm + links.DiameterMm / 2);
        List<BarSeat> seats = [.. run.Line.Every(links.SpacingMm).Select(at => Seat(at - half, at + half, levels))];
        var lengthMm = Detailer.RoundedUp(2 * levels.Length + 4 * half.Length + 20 * links.DiameterMm);
        var position = Invariant($"{where}, at {links.SpacingMm:0} mm");
        Add(BarSet.On(seats, BarRole.Stirrup, BarFace.Both, links.DiameterMm, lengthMm, 0, position));
    }

    private void Add(BarSet set) => sets.Add(set with { Mark = Remedy.Mark(sets.Count) });

    private BarSeat Seat(Vec start, Vec end, Interval levels) =>
        new(floor.Axes.ToModel(new Segment(start, end)), 0, levels.To, levels.From);

    private Interval Levels(double insetMm) =>
        new Interval(ribField.Slab.Slab.TopMm - ribField.DepthMm, ribField.Slab.Slab.TopMm).Grown(-insetMm);
}

/// <summary>A stretch of a rib or cross member that is given bars.</summary>
internal sealed record BarRun(Segment Line, double WidthMm)
{
    /// <summary>Whether bars may run on past the start.</summary>
    public bool PassesStart { get; init; }

    public bool PassesEnd { get; init; }

    /// <summary>How far they then run besides their anchorage.</summary>
    public double FurtherMm { get; init; }
}
