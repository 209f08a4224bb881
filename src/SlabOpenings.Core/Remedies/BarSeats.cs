using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies;

/// <summary>Gives bars their levels. Lines come in the floor's axes; seats are in the model's.</summary>
internal static class BarSeats
{
    private const double HookInDiameters = 10;

    /// <summary>X bars are outermost. Edge bars lie inside the U-bars that cross them, and diagonals inside everything.</summary>
    public static BarSeat Seat(this Detailer detailer, BarRole role, double diameter, Segment line)
    {
        var alongX = Math.Abs(line.End.X - line.Start.X) >= Math.Abs(line.End.Y - line.Start.Y);
        var tier = role switch
        {
            BarRole.Diagonal => 3,
            BarRole.Edge when alongX => 2,
            _ => alongX ? 0 : 1,
        };
        var (top, bottom) = Faces(detailer, line);
        return new BarSeat(detailer.Floor.Axes.ToModel(line), tier, top - Inset(top: true), bottom + Inset(top: false));

        double Inset(bool top) =>
            detailer.Checks.Bars.Beneath(line.Middle, BarLayers.Of(top, x: tier == 0))
            + (tier < 2 ? 0 : detailer.Checks.Bars.At(line.Middle, BarLayers.Of(top, x: false)).Value.DiameterMm)
            + diameter / 2;
    }

    public static BarSeat Seat(this Detailer detailer, BarRole role, double diameter, FittedBar bar, double bendMm) =>
        detailer.Seat(role, diameter, bar.Line) with
        {
            StartBendMm = bar.BentStart ? bendMm : 0,
            EndBendMm = bar.BentEnd ? bendMm : 0,
        };

    /// <summary>A leg reaches from cover to cover, with its hooks turned to where there is room.</summary>
    public static BarSeat LegSeat(this Detailer detailer, double diameter, Vec at)
    {
        Vec[] directions = [new(1, 0), new(0, 1), new(-1, 0), new(0, -1)];
        var hook = HookInDiameters * diameter;
        var roomiest = directions.OrderByDescending(direction => detailer.Room.Reach(at, direction, hook)).First();
        var (top, bottom) = Faces(detailer, new Segment(at, at));
        var inset = detailer.CoverMm + diameter / 2;
        return new BarSeat(detailer.Floor.Axes.ToModel(new Segment(at, at + roomiest * hook)), 0, top - inset, bottom + inset);
    }

    /// <summary>The same bars, lowered or raised past a recess.</summary>
    public static BarSet Past(this BarSet set, double depthMm) => set with
    {
        Seats =
        [
            .. set.Seats.Select(seat => set.Face == BarFace.Top
                ? seat with { TopMm = seat.TopMm - depthMm }
                : seat with { BottomMm = seat.BottomMm + depthMm }),
        ],
    };

    /// <summary>A bar that runs off a drop panel must stay within the thinner slab.</summary>
    private static (double TopMm, double BottomMm) Faces(Detailer detailer, Segment line)
    {
        var parts = line.Middles(8).Select(detailer.Floor.PartAt).ToList();
        return (parts.Min(part => part.Slab.TopMm), parts.Max(part => part.Slab.TopMm - part.ThicknessMm));
    }
}
