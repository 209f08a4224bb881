using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>The sections that the check would lay around a hole: its response, laid over the floor's survey.</summary>
/// <param name="survey">Of the floor.</param>
/// <param name="response">Of the hole.</param>
/// <param name="isCut">Whether it severs bars.</param>
/// <param name="doubtKnmPerM">Is added to every moment.</param>
internal sealed class NearSections(FloorSurvey survey, HoleResponse response, bool isCut, double doubtKnmPerM)
{
    private const double AnchorageStepMm = 25;

    /// <summary>The survey has the slab's own shear with all bays loaded, and from single elements.</summary>
    private const double OnShear = 1.05;

    /// <summary>Severed bars leave the concrete less resistance to shear as well.</summary>
    private const double OnShearIfCut = 1.25;

    /// <summary>What is credited of the relief to a section that the hole shields.</summary>
    private const double Relief = 0.985;

    /// <summary>The share of the hole's gain by which that credit falls.</summary>
    private const double ReliefLost = 0.25;

    /// <summary>
    /// In front of a cut the hole adds little, but an edge nearby raises the twist that is left: by this share of the gain.
    /// </summary>
    private const double GainOnCuts = 0.12;

    private readonly ConcurrentDictionary<int, double[]> anchoredShares = [];

    /// <summary>The design moment of a layer, or 0 where its face needs no bars.</summary>
    [MethodImpl(Hardware.Inline)]
    public static double Design(BarLayer layer, Tensor moment)
    {
        var (x, y, xy) = layer.IsTop() ? moment * -1 : moment;
        var design = layer.IsX() ? DesignMoments.WoodArmer(x, y, xy) : DesignMoments.WoodArmer(y, x, xy);
        return design > 0 ? design : 0;
    }

    /// <summary>The higher of their utilisations in bending and the worst so far. It stops at one above the most.</summary>
    [MethodImpl(Hardware.Hot)]
    public double Bending(in Placing hole, double worst, double most)
    {
        var (sizes, margin) = (hole.Patterns.Sizes + hole.Load.Sizes, isCut ? 1 + GainOnCuts * (hole.Gain - 1) : 1);
        for (var i = 0; i < response.Bending.Length && worst <= most; i++)
        {
            var section = response.Bending[i];
            var cell = new Cell(survey, hole.Centre + section.Middle);
            var greatest = hole.Gain * (sizes.Dot(section.Greatest) + Math.Abs(hole.Load.Means.X));
            for (var face = 0; face < 2; face++)
            {
                var layer = BarLayers.Of(top: face == 1, section.IsX);
                if (cell.In(layer) is not { } spot)
                    continue;
                var demand = Math.Max(spot.Demand, spot.Elastic) + doubtKnmPerM;
                var capacity = spot.Capacity * Anchored(i, spot) / margin;
                var spare = worst * capacity - demand;
                if (greatest > spare && Gained(MostRise(section, layer, hole), hole) > spare)
                    worst = Math.Max(worst, (demand + Gained(Rise(section, layer, hole), hole)) / capacity);
            }
        }

        return worst;
    }

    [MethodImpl(Hardware.Hot)]
    public double Shear(in Placing hole, double worst)
    {
        var (sizes, margin) = (hole.Patterns.Sizes + hole.Load.Sizes, isCut ? OnShearIfCut : OnShear);
        foreach (ref readonly var section in response.Shear.AsSpan())
        {
            if (new Cell(survey, hole.Centre + section.Middle).InShear(section.Normal) is not var (lowest, highest, resistance))
                continue;
            var capacity = resistance / margin;
            if (Math.Max(highest, -lowest) + hole.Gain * sizes.Dot(section.Added.Sizes) <= worst * capacity)
                continue;
            for (var i = 0; i < BarLayers.All.Count * Patterns.Twists; i++)
            {
                var forces = hole.Patterns.For((BarLayer)(i / Patterns.Twists), i % Patterns.Twists) + hole.Load;
                var added = hole.Gain * forces.Dot(section.Added);
                worst = Math.Max(worst, Math.Max(highest + added, -lowest - added) / capacity);
            }
        }

        return worst;
    }

    /// <summary>Where the hole shields a section, what is left of its moment is uncertain in proportion to what goes.</summary>
    [MethodImpl(Hardware.Inline)]
    private static double Gained(double rise, in Placing hole) =>
        rise * (rise > 0 ? hole.Gain : Relief - ReliefLost * (hole.Gain - 1));

    /// <summary>A quick bound on <see cref="Rise"/>: no design moment exceeds that along the bars plus the twist.</summary>
    [MethodImpl(Hardware.Inline)]
    private static double MostRise(BendingResponse section, BarLayer layer, in Placing hole)
    {
        var (before, after) = (0.0, 0.0);
        for (var twist = 0; twist < Patterns.Twists; twist++)
        {
            var own = hole.Patterns.For(layer, twist);
            var (forces, middle) = (own + hole.Load, own.At(section.Middle));
            var along = (section.IsX ? middle.X : middle.Y) + hole.Load.Means.X + forces.Dot(section.Along);
            var twisting = Math.Abs(middle.Xy) + Math.Abs(own.At(section.Line.Start).Xy - middle.Xy) / 2;
            var most = (layer.IsTop() ? -along : along) + twisting + forces.Sizes.Dot(section.Twist);
            var least = Design(layer, middle);
            (before, after) = (least > before ? least : before, most > after ? most : after);
        }

        return after - before;
    }

    /// <summary>Of the envelope's mean along the section.</summary>
    [MethodImpl(Hardware.Hot)]
    private static double Rise(BendingResponse section, BarLayer layer, in Placing hole)
    {
        var (one, other) = (hole.Patterns.For(layer, 0), hole.Patterns.For(layer, 1));
        var (loadedOne, loadedOther, sum) = (one + hole.Load, other + hole.Load, 0.0);
        for (var i = 0; i < BendingResponse.Steps; i++)
        {
            var at = section.Line.At((i + 0.5) / BendingResponse.Steps);
            ref readonly var added = ref section.Samples[i];
            sum += Math.Max(
                    Design(layer, loadedOne.At(at) + added.Under(loadedOne)),
                    Design(layer, loadedOther.At(at) + added.Under(loadedOther)))
                - Math.Max(Design(layer, one.At(at)), Design(layer, other.At(at)));
        }

        return sum / BendingResponse.Steps;
    }

    [MethodImpl(Hardware.Inline)]
    private double Anchored(int index, LayerSpot spot) => !isCut || spot.Strength.Bars.IsNone
        ? 1
        : SharesFor((int)Math.Ceiling(spot.Strength.AnchorageMm / AnchorageStepMm))[index];

    private double[] SharesFor(int steps) =>
        anchoredShares.TryGetValue(steps, out var known) ? known : anchoredShares[steps] = WorkOutShares(steps * AnchorageStepMm);

    private double[] WorkOutShares(double anchorageMm) => Array.ConvertAll(response.Bending, section => SeveredBars.AnchoredShare(
        response.Perforation, section.Line, Bars.None, anchorageMm, leastMm: Stations.NominalDepth(survey.Floor, default) / 2));
}
