using NetTopologySuite.Geometries;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Checks;

internal static class Sites
{
    public static Geometry WideSlab => Plan.Rectangle(default, 40_000, 40_000);

    public static PunchingSite Column(Geometry footprint) =>
        new(new ColumnSupport(new Element("c", "C"), footprint, 1, default), SiteKind.Column, "C", footprint, 250)
        {
            TransfersMoment = true,
        };
}
