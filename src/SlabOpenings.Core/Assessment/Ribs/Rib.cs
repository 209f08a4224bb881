using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>What a remedy adds to one rib.</summary>
internal readonly record struct RibAdditions(BarRows Bottom, BarRows Top, Bars Links);

/// <summary>One span of one rib near an opening, with its bars, and its checks in bending and shear.</summary>
internal sealed class Rib
{
    /// <summary>From a face to the centre of its bars, besides the cover: a link and half a bar.</summary>
    private const double InsetMm = 14;

    /// <summary>Added bars lie in a second row, which lowers the depth of all by about this.</summary>
    private const double SecondRowMm = 15;

    private readonly RibField ribField;
    private readonly Interval? cutAlong;

    /// <param name="analysis">The floor.</param>
    /// <param name="known">The bars that are given or modelled.</param>
    /// <param name="hole">The opening.</param>
    /// <param name="cut">The ribs of one direction at it.</param>
    /// <param name="number">Which of those.</param>
    public Rib(FloorAnalysis analysis, BarLayout known, RibbedHole hole, RibCut cut, int number)
    {
        (ribField, Set, AcrossMm) = (hole.Field!, cut.Set, cut.RibAt(number));
        var grid = analysis.Bays.Along(Set.IsX);
        Span = new Interval(grid.Span(grid.SpanAt(cut.Along.From)).From, grid.Span(grid.SpanAt(cut.Along.To)).To);
        (IsCut, IsNeighbour) = (number >= 0 && number < cut.Count, number == -1 || number == cut.Count);
        cutAlong = IsCut && hole.Openings.Any(opening => opening.Stage.Value == Stage.Cut) ? cut.Along : null;

        // A sawn rib rests on its header, and is checked from there on.
        var ends = cut.Along.Grown(cutAlong is null ? 0 : RibbedHole.CrossWidthMm);
        var (forces, gathers) = (new RibForces(analysis, ribField, Set, AcrossMm), IsNeighbour && cut.Count > 0);
        Stations = forces.Over(Span, IsCut && cutAlong is null ? [] : [ends.From, ends.Middle, ends.To])
            .FindAll(station => cutAlong is null || !ends.Grown(-1).Contains(station.AtMm))
            .ConvertAll(station => gathers ? forces.Gathering(station, number < 0 ? -1 : 1) : station);
        (Bottom, Top) = (Own(top: false), Own(top: true));

        Func<RibStation, Input<double>> Own(bool top)
        {
            var layer = BarLayers.Of(top, Set.IsX);
            var first = Lightest(top, station => !top || station.AtMm < Span.Middle);
            var second = Lightest(top, station => !top || station.AtMm >= Span.Middle);
            return station => known.At(Set.Point(station.AtMm, AcrossMm), layer) is { Origin: not Origin.Assumed } bars
                ? new(bars.Value.AreaMm2PerM * Set.SpacingMm / 1000, bars.Origin)
                : new(station.AtMm < Span.Middle ? first : second, Origin.Assumed);
        }
    }

    public RibSet Set { get; }

    public double AcrossMm { get; }

    public Interval Span { get; }

    public Geometry Outline => Set.Box(Span, new Interval(AcrossMm, AcrossMm).Grown(Set.WidthMm / 2));

    public bool IsCut { get; }

    /// <summary>It is the first whole rib on one side.</summary>
    public bool IsNeighbour { get; }

    public IReadOnlyList<RibStation> Stations { get; }

    /// <summary>
    /// Its own bars, in mm². Assumed ones are constant over the span at the bottom, and over each half at the top.
    /// </summary>
    public Func<RibStation, Input<double>> Bottom { get; }

    public Func<RibStation, Input<double>> Top { get; }

    /// <summary>Whether the floor without the openings needs links here, and none are given.</summary>
    public bool HasAssumedLinks => ribField.Sizes.Links is null
        && Stations.Any(station => station.Before.ShearKn > ConcreteShear(station, station.Before, null));

    public Materials Materials => ribField.Slab.Materials;

    /// <summary>9.2.1.1(3).</summary>
    public double MostMm2 => 0.04 * Set.WidthMm * ribField.DepthMm;

    /// <summary>The bars that ribs are given, from the lightest.</summary>
    public static IReadOnlyList<BarRows> Ordinary { get; } =
    [
        new(1, 10), new(1, 12), new(2, 10), new(1, 16), new(2, 12), new(1, 20),
        new(2, 16), new(2, 20), new(2, 25), new(4, 20), new(4, 25),
    ];

    /// <summary>d.</summary>
    public double Depth(bool isAddedTo = false) =>
        ribField.DepthMm - ribField.Slab.CoverMm.Value - InsetMm - (Set.IsX ? 0 : 12) - (isAddedTo ? SecondRowMm : 0);

    public IEnumerable<Check> Checks(RibAdditions added) =>
        new[] { Bending(top: false, added.Bottom), Bending(top: true, added.Top), Shear(added.Links) }.OfType<Check>();

    /// <summary>In its worst section; null where it has no such moment.</summary>
    public Check? Bending(bool top, BarRows added) => Worst(
        top ? "rib-bending-top" : "rib-bending-bottom", top ? "Hogging" : "Sagging", "kNm", "6.1",
        effects => top ? effects.HoggingKnm : effects.SaggingKnm,
        (station, isAfter, working) => BendingResistance(station, top, isAfter, isAfter ? added.AreaMm2 : 0, working));

    public Check? Shear(Bars added) => Worst(
        "rib-shear", "Shear", "kN", "6.2",
        effects => effects.ShearKn,
        (station, isAfter, working) => ShearResistance(station, isAfter, isAfter ? added : Bars.None, working));

    private double BendingResistance(RibStation station, bool top, bool isAfter, double addedMm2, Working? working)
    {
        var (own, flangeMm) = ((top ? Top : Bottom)(station), station.In(isAfter).FlangeMm);
        var (area, d) = (own.Value * (isAfter ? Anchored(station, top) : 1) + addedMm2, Depth(addedMm2 > 0));
        var (section, origin) = (ribField.SectionOf(Set, flangeMm), own.Origin.ToString().ToLowerInvariant());
        working?.Take("b", $"the flange that is left", flangeMm, "mm");
        working?.Take("A_s", $"{own.Value:0} mm² ({origin}) as far as anchored, and {addedMm2:0} added", area, "mm²");
        working?.Take("d", $"to their centre", d, "mm");
        return (top ? section.Flipped : section).Resistance(Materials, area, d, working: working);
    }

    private double ShearResistance(RibStation station, bool isAfter, Bars added, Working? working)
    {
        var (z, concrete) = (0.9 * Depth(), ConcreteShear(station, station.In(isAfter), working));
        var assumed = AssumedLinksKn(station);
        if (assumed > 0)
            working?.Take("V_Rd,s", $"of assumed links: what the rib needs without the openings", assumed, "kN");
        var links = new[] { ribField.Sizes.Links ?? Bars.None, added }.Where(each => !each.IsNone)
            .Sum(each => BeamShear.Links(Materials, each, z, 2, working));
        return links + assumed <= concrete
            ? concrete
            : Math.Max(concrete, Math.Min(links + assumed, BeamShear.Struts(Materials, Set.WidthMm, z, 2, working)));
    }

    /// <summary>Unknown links are what the floor needs without the openings, with no more to spare than goes unnoticed.</summary>
    private double AssumedLinksKn(RibStation station)
    {
        var isInFirstHalf = station.AtMm < Span.Middle;
        var needed = Stations
            .Where(other => other.AtMm < Span.Middle == isInFirstHalf && Math.Abs(other.AtMm - station.AtMm) < 500)
            .Max(other => other.Before.ShearKn);
        return ribField.Sizes.Links is null && needed > ConcreteShear(station, station.Before, null)
            ? needed * (1 + Verification.Noticeable)
            : 0;
    }

    private double ConcreteShear(RibStation station, RibEffects effects, Working? working)
    {
        var (d, top) = (Depth(), effects.HoggingKnm > effects.SaggingKnm);
        var area = (top ? Top : Bottom)(station).Value * (effects == station.After ? Anchored(station, top) : 1);
        var stress = Codes.En1992.Edition2004.Shear.ConcreteResistance(Materials, d, area / (Set.WidthMm * d), "(6.2)", working);
        var resistance = stress * Set.WidthMm * d / 1000;
        working?.Add("V_Rd,c", "v_Rd,c b_w d", $"{stress:0.000} × {Set.WidthMm:0} × {d:0} / 1000", resistance, "kN", "(6.2)");
        return resistance;
    }

    /// <summary>Sawn bars have no force at the cut, 8.4.4.</summary>
    private double Anchored(RibStation station, bool top)
    {
        if (cutAlong is not { } along)
            return 1;

        var hasGoodBond = Anchorage.HasGoodBond(top, ribField.DepthMm);
        var needed = Anchorage.DesignLength(Materials, top ? 12 : 16, hasGoodBond, Materials.Fyd, ribField.Slab.CoverMm.Value);
        return Math.Min(1, Math.Max(along.From - station.AtMm, station.AtMm - along.To) / needed);
    }

    /// <summary>The top always has the mesh of (9.1N) in its topping.</summary>
    private double Lightest(bool top, Func<RibStation, bool> among)
    {
        var (section, d) = (ribField.SectionOf(Set, Set.SpacingMm), Depth());
        var moment = Stations.Where(among).Select(station => top ? station.Before.HoggingKnm : station.Before.SaggingKnm)
            .DefaultIfEmpty().Max();
        var (depthMm, widthMm) = top ? (ribField.Sizes.ToppingMm.Value, Set.SpacingMm) : (d, Set.WidthMm);
        var least = Codes.En1992.Edition2004.Bending.MinimumArea(Materials, depthMm) * widthMm / 1000;
        var needed = Math.Max(least, (top ? section.Flipped : section).AreaFor(Materials, moment, d));
        return top && needed == least
            ? least
            : Ordinary.Select(bars => bars.AreaMm2).Where(area => area >= needed).DefaultIfEmpty(needed).First();
    }

    private Check? Worst(
        string kind, string what, string unit, string clause,
        Func<RibEffects, double> demand, Func<RibStation, bool, Working?, double> resistance)
    {
        var station = Stations.Where(each => demand(each.After) > 0.05)
            .OrderByDescending(each => Math.Round(demand(each.After) / Resisted(each, true, null), 4)).FirstOrDefault();
        if (station is null)
            return null;
        var working = new Working();
        working.Take(
            "E_d", $"the plate's envelope over the rib's strip of {station.Line.Length:0} mm", demand(station.After), unit);
        var which = IsCut ? "a cut rib" : IsNeighbour ? "a rib beside it" : "a rib further off";
        var title = $"{what} of {which} ({(Set.IsX ? "X" : "Y")})";
        return new Check(kind, title, demand(station.After), Resisted(station, true, working), unit, clause, working.Steps)
        {
            UtilisationBefore = Stations.Max(each => demand(each.Before) / Resisted(each, false, null)),
            Section = station.Line,
        };

        double Resisted(RibStation at, bool isAfter, Working? steps) =>
            Math.Max(BendingCheck.Nothing, resistance(at, isAfter, steps));
    }
}
