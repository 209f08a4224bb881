using SlabOpenings.Core.Analysis;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>
/// The ribs of one slab: given if the basis says, else measured, else usual ones that are on the weak side. In mm.
/// </summary>
internal sealed class RibSizes
{
    /// <summary>Real troughs taper and have rounded corners, so a slab is heavier than its least rib would make it.</summary>
    private const double Taper = 0.1;

    /// <exception cref="AnalysisException">The sizes do not fit each other.</exception>
    public RibSizes(SurveyedSlab slab, DesignBasis basis)
    {
        var (ribs, kind, h) = (slab.System.Ribs, slab.System.Kind, slab.ThicknessMm);
        var (spacing, width, topping) = kind switch
        {
            FloorSystem.Ribbed => (600.0, 100.0, 50.0),
            FloorSystem.Waffle => (900, 125, 50),
            _ => (Math.Round(0.85 * h), Math.Round(0.25 * h), 50),
        };
        SpacingMm = Input.Of(Given(rule => rule.SpacingMm), ribs?.Main.SpacingMm, spacing);
        WidthMm = Input.Of(Given(rule => rule.WidthMm), ribs?.Main.WidthMm, width);
        ToppingMm = Input.Of(Given(rule => rule.ToppingMm), ribs?.ToppingMm, topping);
        BottomFlangeMm = ribs?.BottomFlangeMm ?? (kind == FloorSystem.Voided ? ToppingMm.Value : 0);
        (Links, SolidMm) = (Given(rule => rule.Links), Given(rule => rule.SolidMm));
        var main = new RibSize(SpacingMm.Value, WidthMm.Value);
        Directions = kind == FloorSystem.Ribbed ? [main] : [main, SpacingMm.Origin == Origin.Read ? ribs?.Cross ?? main : main];
        var hollowMm = h - ToppingMm.Value - BottomFlangeMm;
        if (hollowMm < 30 || WidthMm.Value > 0.9 * SpacingMm.Value)
            throw new AnalysisException($"The ribs of {slab.Element.Label} do not fit its depth or their spacing.");

        var open = Directions.Aggregate(1.0, (share, size) => share * (1 - size.WidthMm / size.SpacingMm));
        WeightShare = 1 - open / h * (ribs is null ? (kind == FloorSystem.Voided ? 0.6 : 1 - Taper) * hollowMm : MeanDepth(ribs));

        T? Given<T>(Func<RibRule, T?> value) => basis.Slabs.Given(slab.Element, rule => value(rule.Ribs));
    }

    public Input<double> SpacingMm { get; }

    public Input<double> WidthMm { get; }

    public Input<double> ToppingMm { get; }

    public double BottomFlangeMm { get; }

    /// <summary>Null where the basis does not say.</summary>
    public Bars? Links { get; }

    /// <summary>How far the slab is solid around a column; null where the basis does not say.</summary>
    public double? SolidMm { get; }

    /// <summary>The main ribs, and then any across them.</summary>
    public IReadOnlyList<RibSize> Directions { get; }

    /// <summary>Of a solid slab's.</summary>
    public double WeightShare { get; }

    /// <summary>The troughs' volume over the rectangles around them.</summary>
    private static double MeanDepth(MeasuredRibs ribs) =>
        ribs.MissingMm3 / ribs.Troughs.Polygons().Select(Oblong.Around).Sum(size => size.LengthMm * size.WidthMm);
}
