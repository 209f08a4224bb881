using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Deflection;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Planned;

/// <summary>Bars that stiffen a span whose deflection fails.</summary>
internal static class DeflectionBars
{
    /// <summary>Few, since each trial solves the cracked floor again.</summary>
    private static readonly Bars[] Lightest = [new(10, 250), new(12, 200), new(16, 200), new(20, 150)];

    /// <summary>The lightest bars that make it pass; none if none do.</summary>
    public static IEnumerable<Detail> Design(FloorChecks checks, DeflectionCheck check, Additions added)
    {
        var detailer = new Detailer(checks, Plan.Point(check.At).Bounds(check.Basin.SpanMm / 2));
        var bands = StiffenedBand.Through(check.Basin).ToList();
        foreach (var bars in Lightest)
        {
            List<Detail> details =
                [.. bands.Select(band => AdditionalBars.Over(detailer, band.Layer, bars, band.Along, band.Across))
                    .OfType<Detail>()];
            var with = details.Aggregate(added, (sum, detail) => sum.And(detail.Counted));
            if (!bands.All(band => HasRoom(band, with)))
                break;
            if (check.IsMendedBy(with))
                return details;
        }

        return [];

        bool HasRoom(StiffenedBand band, Additions with) =>
            checks.All.OfType<BendingCheck>()
                .Where(section => section.Layer == band.Layer
                    && band.Along.Contains(section.At.Dot(band.Layer.Along()))
                    && band.Across.Contains(section.At.Dot(band.Layer.Across())))
                .All(section => section.Strip.HasRoomFor(with));
    }
}
