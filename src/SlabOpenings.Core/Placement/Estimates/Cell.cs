using System.Runtime.CompilerServices;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>The four points of a survey around a place, between which it is interpolated.</summary>
internal readonly struct Cell
{
    private const int Corners = 4;

    private readonly FloorSurvey survey;
    private readonly int x;
    private readonly int y;
    private readonly Vec share;

    [MethodImpl(Hardware.Inline)]
    public Cell(FloorSurvey survey, Vec place)
    {
        var at = place / survey.PitchMm;
        (this.survey, x, y) = (survey, (int)Math.Floor(at.X), (int)Math.Floor(at.Y));
        share = at - new Vec(x, y);
    }

    /// <summary>Adds each corner's patterns by its weight, and returns the weight of those on the concrete.</summary>
    [MethodImpl(Hardware.Hot)]
    public double AddTo(ref Patterns sum)
    {
        var weights = 0.0;
        for (var corner = 0; corner < Corners; corner++)
        {
            if (survey[x + (corner & 1), y + (corner >> 1)] is not { } spot)
                continue;
            sum.Add(spot.Patterns, Weight(corner));
            weights += Weight(corner);
        }

        return weights;
    }

    /// <summary>With the weakest corner's bars; null off the concrete.</summary>
    [MethodImpl(Hardware.Hot)]
    public LayerSpot? In(BarLayer layer)
    {
        var (demand, elastic, weights, weakest) = (0.0, 0.0, 0.0, default(Strength));
        for (var corner = 0; corner < Corners; corner++)
        {
            if (survey[x + (corner & 1), y + (corner >> 1)] is not { } spot)
                continue;
            var (own, weight) = (spot.Layers[(int)layer], Weight(corner));
            (demand, elastic, weights) = (demand + weight * own.Demand, elastic + weight * own.Elastic, weights + weight);
            if (weakest is null || own.Capacity < weakest.MomentKnmPerM)
                weakest = own.Strength;
        }

        return weakest is null ? null : new LayerSpot(demand / weights, elastic / weights, weakest);
    }

    /// <summary>The range of the corners' shears in a direction, and their least capacity; null off the concrete.</summary>
    [MethodImpl(Hardware.Hot)]
    public (double Lowest, double Highest, double Capacity)? InShear(Vec direction)
    {
        var (lowest, highest, capacity) = (double.PositiveInfinity, double.NegativeInfinity, double.PositiveInfinity);
        for (var corner = 0; corner < Corners; corner++)
        {
            if (survey[x + (corner & 1), y + (corner >> 1)] is not { } spot)
                continue;
            var (shear, own) = (spot.Shear.Dot(direction), spot.ShearCapacity.Towards(direction));
            (lowest, highest) = (shear < lowest ? shear : lowest, shear > highest ? shear : highest);
            capacity = own < capacity ? own : capacity;
        }

        return lowest <= highest ? (lowest, highest, capacity) : null;
    }

    [MethodImpl(Hardware.Inline)]
    private double Weight(int corner) =>
        ((corner & 1) == 0 ? 1 - share.X : share.X) * (corner < 2 ? 1 - share.Y : share.Y) + 1e-6;
}
