using System.Runtime.CompilerServices;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>A small hole changes no force. It takes concrete from its sections, and if it is cut it may take bars.</summary>
internal static class SmallHole
{
    /// <summary>The survey has the shear with all bays loaded, and another pattern may give this much more.</summary>
    private const double PatternedShear = 1.1;

    /// <summary>What is left of the bars' lever arm when the hole narrows the compressed concrete.</summary>
    private const double LeverLeft = 0.985;

    /// <summary>The worst of the nine spots around it; infinite off the concrete.</summary>
    [MethodImpl(Hardware.Hot)]
    public static double At(Vec centre, double sizeMm, bool isCut, FloorSurvey survey)
    {
        var (worst, strip) = (double.NegativeInfinity, Section.Width * survey.Floor.TypicalThicknessMm);
        var concrete = Left(sizeMm);
        for (var i = 0; i < 9; i++)
        {
            if (survey.Nearest(centre + new Vec(i % 3 - 1, i / 3 - 1) * survey.PitchMm) is not { } spot)
                continue;
            worst = Math.Max(worst, PatternedShear * spot.Shear.Length / spot.ShearCapacity.Least / concrete);
            foreach (var layer in spot.Layers)
            {
                var bars = layer.Strength.Bars;
                var left = bars.IsNone
                    ? concrete
                    : LeverLeft * Left(isCut ? SeveredBars.LostWidthMm(sizeMm, bars, isAlone: true) : 0);
                worst = Math.Max(worst, layer.Demand / layer.Capacity / left);
            }
        }

        return Math.Abs(worst);

        double Left(double lostMm) => Math.Max(0.01, 1 - lostMm / strip);
    }
}
