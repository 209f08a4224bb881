using System.Runtime.CompilerServices;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>What a hole does to its span as a whole: it sags more, and loses its redistribution.</summary>
internal sealed class SpanEffects(FloorSurvey survey, Footprint footprint, bool isCut, double edgeLoadKn)
{
    /// <summary>
    /// A basin sags more by up to this many times the hole's share of it, which is high because a hole may start the cracking.
    /// </summary>
    private const double Softening = 10;

    /// <summary>The same where bars are lost too.</summary>
    private const double SofteningIfCut = 14;

    /// <summary>A load on the edge counts as the area of floor that would weigh as much.</summary>
    private const double TypicalLoadKnM2 = 10;

    /// <summary>A hole raises the moments over its span's supports by up to this share.</summary>
    private const double SupportRise = 0.02;

    /// <summary>And by this much more for each span of its size.</summary>
    private const double SupportRiseBySize = 0.2;

    /// <summary>0 where it answers for neither.</summary>
    public double At(Vec centre) =>
        Math.Max(Sag(centre), survey.Floor.InputsAt(centre).Redistribution.Value < 1 ? Unredistributed(centre) : 0);

    [MethodImpl(Hardware.Hot)]
    private double Sag(Vec centre)
    {
        var (worst, half) = (0.0, footprint.Half);
        var areaMm2 = footprint.SizeMm * footprint.SizeMm + edgeLoadKn / TypicalLoadKnM2 * Areas.Mm2PerM2;
        for (var i = 0; i < 4; i++)
        {
            if (survey.Nearest(centre + new Vec(half.X * (i % 2 - 0.5), half.Y * (i / 2 - 0.5)))?.Sag is not { } sag)
                continue;
            var rise = sag.Uncambered * areaMm2 / (sag.SpanMm * sag.SpanMm) * (isCut ? SofteningIfCut : Softening);
            worst = Math.Max(worst, rise > TightSection.Noticed ? sag.Utilisation + rise : 0);
        }

        return worst;
    }

    /// <summary>Over the supports of the strips through the hole, up to a quarter into the next spans.</summary>
    private double Unredistributed(Vec centre)
    {
        var (thickness, worst) = (survey.Floor.TypicalThicknessMm, 0.0);
        foreach (var layer in BarLayers.Top)
        {
            var isX = layer.IsX();
            var (along, across, grid) = (Section.Axis(isX), Section.Axis(!isX), survey.Bays.Along(isX));
            var (length, width) = (Extent(along), Extent(across));
            if (width.Length <= thickness)
                continue;
            var (first, last) = (grid.Span(grid.SpanAt(length.From)), grid.Span(grid.SpanAt(length.To)));
            width = width.Grown(Section.Width * thickness + survey.PitchMm / 2);
            var strips = new Segment(
                along * (first.From - first.Length / 4) + across * width.From,
                along * (last.To + last.Length / 4) + across * width.To);
            var raised = 1 + SupportRise + SupportRiseBySize * footprint.SizeMm / last.Length;
            foreach (var section in survey.Tight.Within(strips.Bounds()))
            {
                if (section.Layer == layer && section.Spot is var spot && spot.Elastic > spot.Demand)
                    worst = Math.Max(worst, raised * spot.Elastic / spot.Capacity);
            }
        }

        return worst;

        Interval Extent(Vec axis) => new Interval(centre.Dot(axis), centre.Dot(axis)).Grown(footprint.Half.Dot(axis));
    }
}
