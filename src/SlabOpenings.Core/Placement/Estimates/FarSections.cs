using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>
/// The floor's own tight sections around a hole. It answers for those that it lies beside, severs or raises noticeably. The load
/// that it takes away is credited only within the slab's thickness of it, since further off that depends on the supports.
/// </summary>
/// <param name="survey">Of the floor.</param>
/// <param name="response">Of the hole.</param>
/// <param name="footprint">Of the hole.</param>
/// <param name="isCut">Whether it severs bars.</param>
/// <param name="doubtKnmPerM">Is added to every moment.</param>
internal sealed class FarSections(
    FloorSurvey survey, HoleResponse response, Footprint footprint, bool isCut, double doubtKnmPerM)
{
    /// <summary>To go higher than this, a hole must be so close that the near sections do so first.</summary>
    private const double Highest = 1.5;

    /// <summary>What is credited of a relief, since the supports in between take some of it.</summary>
    private const double Relief = 0.9;

    /// <summary>In slab thicknesses. The check puts a crack at least d / 2 from a cut.</summary>
    private const double LeastEmbedded = 0.35;

    /// <summary>In slab thicknesses: more than any anchorage length.</summary>
    private const double Severed = 6;

    /// <summary>A section closer to the hole than this is one of the near ones, or is shifted to where one lies.</summary>
    private const double NearMm = 5;

    private readonly Vec half = footprint.Half;
    private readonly double thicknessMm = survey.Floor.TypicalThicknessMm;

    /// <summary>The higher of their utilisations and the worst so far. It stops at one above the most.</summary>
    [MethodImpl(Hardware.Hot)]
    public double Bending(in Placing hole, double worst, double most)
    {
        if (worst > Math.Min(most, Highest))
            return worst;
        var (side, sizes, reach) = (survey.Tight.TileMm, hole.Patterns.Sizes * hole.Gain, new Vec(1, 1) * response.ReachMm);
        var (from, to) = ((hole.Centre - reach) / side, (hole.Centre + reach) / side);
        for (var x = Math.Round(from.X); x <= Math.Round(to.X); x++)
        {
            for (var y = Math.Round(from.Y); y <= Math.Round(to.Y) && worst <= most; y++)
            {
                var nearest = Gap(new Vec(x, y) * side - hole.Centre, new Vec(1, 1) * (side / 2 + survey.PitchMm)).Length;
                var bound = isCut && nearest < half.Length + Severed * thicknessMm
                    ? double.PositiveInfinity
                    : sizes.Dot(response.BoundAt(nearest)) + doubtKnmPerM;
                foreach (var section in survey.Tight[x, y])
                {
                    if (section.Spare > bound)
                        break;
                    worst = Math.Max(worst, Of(section, hole, sizes, worst));
                }
            }
        }

        return worst;
    }

    /// <summary>From the origin to a box, along each axis.</summary>
    [MethodImpl(Hardware.Inline)]
    private static Vec Gap(Vec middle, Vec extent)
    {
        var (x, y) = (Math.Abs(middle.X) - extent.X, Math.Abs(middle.Y) - extent.Y);
        return new(x > 0 ? x : 0, y > 0 ? y : 0);
    }

    [MethodImpl(Hardware.Hot)]
    private double Of(TightSection section, in Placing hole, in Forces sizes, double worst)
    {
        var (line, spot) = (new Segment(section.Line.Start - hole.Centre, section.Line.End - hole.Centre), section.Spot);
        var extent = Gap(line.End - line.Start, default) / 2;
        var anchored = Anchored(section, line.Middle, extent);
        var gap = Gap(line.Middle, extent + half).Length;
        if (gap < NearMm && footprint.DistanceTo(line) < NearMm)
            return 0;
        var isTouched = anchored < 1 || gap <= Section.Width * thicknessMm / 2;
        var demand = isTouched ? Math.Max(spot.Demand, spot.Elastic) : spot.Demand;
        var most = With(sizes.Dot(response.BoundAt(Gap(line.Middle, extent).Length)));
        return most > worst && Rise(section, line, hole, gap) is { } rise ? With(rise * (rise > 0 ? hole.Gain : Relief)) : 0;

        double With(double rise) => isTouched || (rise + doubtKnmPerM) / spot.Capacity + section.Raised > TightSection.Noticed
            ? (demand + rise + doubtKnmPerM) / (spot.Capacity * anchored)
            : 0;
    }

    /// <summary>The share of the bars' force that a cut leaves, with the hole taken as its bounding box.</summary>
    [MethodImpl(Hardware.Inline)]
    private double Anchored(TightSection section, Vec middle, Vec extent)
    {
        var anchorage = section.Spot.Strength.AnchorageMm;
        if (!isCut || anchorage <= 0)
            return 1;
        var (along, across) = (Section.Axis(section.Layer.IsX()), Section.Axis(!section.Layer.IsX()));
        var embedded = Math.Max(LeastEmbedded * thicknessMm, Gap(middle, half).Dot(along));
        var own = new Interval(middle.Dot(across), middle.Dot(across)).Grown(extent.Dot(across));
        var severed = own.And(default(Interval).Grown(half.Dot(across))).Length / own.Length;
        return severed > 0 && embedded < anchorage ? 1 - severed * (1 - embedded / anchorage) : 1;
    }

    /// <summary>
    /// Null if the section meets the hole, since the check then shifts it to where a near one lies. The pattern that is worst
    /// for the section may be the layer's own at the hole, or load the hole's bay too.
    /// </summary>
    [MethodImpl(Hardware.Hot)]
    private double? Rise(TightSection section, Segment line, in Placing hole, double gapMm)
    {
        if (survey.Nearest(section.Line.Middle) is not { } spot)
            return null;

        // What the hole adds peaks at its corners, and is smooth from a strip's width on.
        var steps = gapMm < thicknessMm / 4 ? BendingResponse.Steps : gapMm < Section.Width * thicknessMm ? 5 : 2;
        var (layer, load) = (section.Layer, gapMm < thicknessMm ? hole.Load : default);
        var (one, other) = (spot.Patterns.For(layer, 0).Moment, spot.Patterns.For(layer, 1).Moment);
        var (atHole, otherAtHole) = (hole.Patterns.For(layer, 0) + load, hole.Patterns.For(layer, 1) + load);
        var (allLoaded, before, own, loaded) = (hole.Patterns.AllLoaded + load, Envelope(layer, one, other), 0.0, 0.0);
        (one, other) = (one + load.Moment, other + load.Moment);
        for (var i = 0; i < steps; i++)
        {
            if (response.At(line.At((i + 0.5) / steps)) is not { } added)
                return null;
            own += Envelope(layer, one + added.Under(atHole), other + added.Under(otherAtHole));
            loaded += Envelope(layer, one + added.Under(allLoaded), other + added.Under(allLoaded));
        }

        return Math.Max(own, loaded) / steps - before;
    }

    [MethodImpl(Hardware.Inline)]
    private static double Envelope(BarLayer layer, Tensor one, Tensor other) =>
        Math.Max(NearSections.Design(layer, one), NearSections.Design(layer, other));
}
