using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies;

/// <summary>A set of bars as it is listed, and as the checks count it.</summary>
internal sealed record Detail(BarSet Set, Additions Counted);

/// <summary>Fits bars into the concrete around one place, and gives them lengths that can be ordered.</summary>
internal sealed class Detailer
{
    /// <summary>The utilisation that added bars are sized for where they can be, which allows for the mesh.</summary>
    public const double Aim = 0.95;

    /// <summary>Bars may reach 5 m beyond the bounds.</summary>
    public Detailer(FloorChecks checks, Envelope bounds)
    {
        Checks = checks;
        Centre = Vec.Of(bounds.Centre);
        Slab = Floor.InputsAt(Centre);
        ThicknessMm = Floor.PartAt(Centre).ThicknessMm;
        var surroundings = Plan.Factory.ToGeometry(Plan.Factory.ToGeometry(bounds).Bounds(5000));
        Room = new Region(Concrete.Area.And(surroundings).Grown(-CoverMm));
    }

    public FloorChecks Checks { get; }

    public LocalFloor Floor => Checks.Analysis.Floor;

    public Region Concrete => Checks.Analysis.After.Perforation.Concrete;

    /// <summary>The concrete inside the cover.</summary>
    public Region Room { get; }

    public Vec Centre { get; }

    public SlabInputs Slab { get; }

    public double ThicknessMm { get; }

    public double CoverMm => Slab.CoverMm.Value;

    public double DepthMm => Stations.NominalDepth(Floor, Centre);

    public static double RoundedUp(double lengthMm, double step = 50) => Math.Ceiling(lengthMm / step - 1e-6) * step;

    public static double RoundedDown(double lengthMm, double step) => Math.Floor(lengthMm / step + 1e-6) * step;

    /// <summary>Between legs or bolts on a perimeter at a distance from the loaded area, 9.4.3(1), in mm.</summary>
    public static double WidestAlongPerimeter(double distanceMm, double d) =>
        (distanceMm <= Punching.ControlDistance * d ? 1.5 : 2) * d;

    /// <summary>l_bd at full stress, 8.4.4. Added bars lie close to others, so nothing is credited for cover.</summary>
    public double AnchorageMm(double diameter, bool top) =>
        RoundedUp(
            Anchorage.DesignLength(
                Slab.Materials, diameter, Anchorage.HasGoodBond(top, ThicknessMm), Slab.Materials.Fyd, diameter));

    /// <summary>l_0, 8.7.3.</summary>
    public double LapMm(double diameter, bool top) =>
        RoundedUp(Anchorage.LapLength(Slab.Materials, diameter, Anchorage.HasGoodBond(top, ThicknessMm)));

    /// <summary>
    /// The pieces of a bar that is needed along a line and runs on by a length at each end. Where it meets an edge first,
    /// it is bent round into the other face.
    /// </summary>
    public IEnumerable<FittedBar> Fit(Segment needed, double beyondMm)
    {
        var direction = needed.Direction;
        var wanted = new Segment(needed.Start - direction * beyondMm, needed.End + direction * beyondMm);
        var whole = wanted.Extent(direction);
        return
            from piece in wanted.Within(Room)
            let extent = piece.Extent(direction)
            where extent.And(needed.Extent(direction).Grown(CoverMm + 10)).Length > 0 && extent.Length > ThicknessMm / 2
            select new FittedBar(piece, extent.From > whole.From + 1, extent.To < whole.To - 1);
    }

    /// <summary>Lists bars that lie in the plane of the slab.</summary>
    public BarSet List(
        BarRole role, BarFace face, double diameter, IReadOnlyList<FittedBar> bars, double beyondMm, string position)
    {
        var anchorage = AnchorageMm(diameter, face != BarFace.Bottom);
        return new BarSet(
            role,
            face,
            diameter,
            bars.Count * (face == BarFace.Both ? 2 : 1),
            RoundedUp(bars.Max(bar => bar.Line.Length + bar.Bends * anchorage)),
            beyondMm,
            bars.Any(bar => bar.Bends > 0)
                ? FormattableString.Invariant($"{position}; at an edge, bend round for {anchorage:0} mm")
                : position,
            [.. bars.Select(bar => Floor.Axes.ToModel(bar.Line))])
        { Seats = [.. bars.Select(bar => this.Seat(role, diameter, bar, anchorage))] };
    }

    /// <summary>Parallel bars of one layer, which the checks count. Null if none of them fits.</summary>
    public Detail? InLayer(
        BarRole role, BarLayer layer, Bars bars, IEnumerable<double> positions, Interval needed, double beyondMm, string where)
    {
        var (along, across) = (layer.Along(), layer.Across());
        var wanted = positions.Select(at => new Segment(along * needed.From + across * at, along * needed.To + across * at));
        List<FittedBar> fitted = [.. wanted.SelectMany(line => Fit(line, beyondMm))];
        if (fitted.Count == 0)
            return null;

        var anchorage = AnchorageMm(bars.DiameterMm, layer.IsTop());
        var position = FormattableString.Invariant($"along {(layer.IsX() ? "X" : "Y")} at {bars.SpacingMm:0} mm, {where}");
        return new Detail(
            List(role, layer.IsTop() ? BarFace.Top : BarFace.Bottom, bars.DiameterMm, fitted, beyondMm, position),
            Additions.None with { Bars = [.. fitted.Select(Counted)] });

        AddedBar Counted(FittedBar bar) => new(
            layer,
            bars.DiameterMm,
            bar.Line,
            bars.SpacingMm,
            anchorage,
            new Interval(
                bar.Line.Start.Dot(along) + (bar.BentStart ? -2 * anchorage : DepthMm),
                bar.Line.End.Dot(along) - (bar.BentEnd ? -2 * anchorage : DepthMm)),
            role == BarRole.Replacement);
    }

    /// <summary>Upright legs that enclose the bars of both faces, with a hook of ten diameters at each end (8.5).</summary>
    public BarSet Legs(double diameter, IReadOnlyList<Vec> legs, string position) =>
        new(BarRole.Link,
            BarFace.Both,
            diameter,
            legs.Count,
            RoundedUp(ThicknessMm - 2 * CoverMm + 20 * diameter, 10),
            0,
            position,
            [.. legs.Select(leg => Floor.Axes.ToModel(new Segment(leg, leg)))])
        { Seats = [.. legs.Select(leg => this.LegSeat(diameter, leg))] };
}

/// <summary>The straight part of a bar, and which of its ends are bent round at an edge.</summary>
internal readonly record struct FittedBar(Segment Line, bool BentStart, bool BentEnd)
{
    public int Bends => (BentStart ? 1 : 0) + (BentEnd ? 1 : 0);
}
