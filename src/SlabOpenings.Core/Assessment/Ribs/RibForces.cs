using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>The ultimate envelope in one section of a rib, in kNm and kN, and the flange that it has there.</summary>
internal readonly record struct RibEffects(double SaggingKnm, double HoggingKnm, double ShearKn, double FlangeMm);

/// <summary>A section of a rib, without and with the openings under check.</summary>
internal sealed record RibStation(double AtMm, Segment Line, RibEffects Before, RibEffects After)
{
    /// <summary>The sagging moment after, over what the plate has in the rib's own strip.</summary>
    public double Gathered { get; init; } = 1;

    public RibEffects In(bool isAfter) => isAfter ? After : Before;
}

/// <summary>Gathers the plate's forces over the strip of one rib.</summary>
internal sealed class RibForces(FloorAnalysis analysis, RibField field, RibSet set, double acrossMm)
{
    private const double PitchMm = 200;

    /// <summary>The ribs over which a plate spreads what it should not.</summary>
    private const int Spread = 3;

    /// <summary>
    /// A plate spreads a cut rib's load further than a grillage does, so a neighbour is also given what the ribs beyond it gain.
    /// </summary>
    /// <param name="station">One of this rib's.</param>
    /// <param name="side">Away from the hole: 1 or -1.</param>
    public RibStation Gathering(RibStation station, int side)
    {
        var gains = Enumerable.Range(1, Spread)
            .Select(i => new RibForces(analysis, field, set, acrossMm + side * i * set.SpacingMm))
            .TakeWhile(further => further.Holds(station.AtMm))
            .Select(rib => (Before: rib.In(analysis.Before, station.AtMm), After: rib.In(analysis.After, station.AtMm)))
            .ToList();
        var after = new RibEffects(
            With(effects => effects.SaggingKnm), With(effects => effects.HoggingKnm), With(effects => effects.ShearKn),
            station.After.FlangeMm);
        return station with { After = after, Gathered = after.SaggingKnm / Math.Max(1e-9, station.After.SaggingKnm) };

        double With(Func<RibEffects, double> effect) =>
            effect(station.After) + Math.Max(0, gains.Sum(rib => effect(rib.After) - effect(rib.Before)));
    }

    /// <summary>Those in its field where it is not cut, in order.</summary>
    public List<RibStation> Over(Interval span, IEnumerable<double> alsoAt) =>
    [
        .. from at in set.Line(span, acrossMm).Within(field.Zone).SelectMany(PlacesOn).Concat(alsoAt.Where(span.Contains))
           orderby at
           where Holds(at)
           select new RibStation(at, Strip(analysis.After, at), In(analysis.Before, at), In(analysis.After, at)),
    ];

    private IEnumerable<double> PlacesOn(Segment piece)
    {
        var ends = piece.Extent(set.Along).Grown(-5);
        return [.. piece.Every(PitchMm).Select(point => point.Dot(set.Along)), ends.From, ends.To];
    }

    private bool Holds(double at) => set.Point(at, acrossMm) is var point
        && field.Zone.Contains(point + set.Across * 10) && field.Zone.Contains(point - set.Across * 10)
        && !IsCut(analysis.After, point);

    private bool IsCut(SolvedFloor state, Vec point) =>
        state.Plate.Floor.Slab.Contains(point) && state.Plate.Floor.PartAt(point).Profile is { } profile
        && (set.IsX ? profile.X : profile.Y) <= RibField.Weak;

    /// <summary>Nodes share their moments with a cut strip that lies beside, so the section takes in half of that.</summary>
    private Segment Strip(SolvedFloor state, double at)
    {
        return new Segment(End(-1), End(1));

        Vec End(int side)
        {
            var (middle, way) = (set.Point(at, acrossMm), set.Across * side);
            var reach = IsCut(state, middle + way * set.SpacingMm) ? set.SpacingMm : set.SpacingMm / 2;
            return middle + way * state.Perforation.Concrete.Reach(middle, way, reach);
        }
    }

    /// <summary>Shear within d of a support's face goes straight into it, 6.2.1(8).</summary>
    private RibEffects In(SolvedFloor state, double at)
    {
        var (line, point) = (Strip(state, at), set.Point(at, acrossMm));
        var (metres, d) = (line.Length / 1000, Stations.NominalDepth(analysis.Floor, point));
        var isAtSupport =
            analysis.Floor.SupportLines.Any(support => support.Line.DistanceTo(point) < support.WidthMm / 2 + d - PitchMm);
        var toSupport =
            analysis.Floor.SupportLines.Select(support => support.Line.DistanceTo(point)).Append(field.DepthMm / 2).Min();
        var own = new Interval(acrossMm, acrossMm).Grown(set.SpacingMm / 2).And(line.Extent(set.Across));
        var lost = state.Perforation.Near(line, field.Sizes.ToppingMm.Value)
            .Select(hole => hole.Plan.Extent(set.Across).And(own));
        return new RibEffects(
            state.MeanMoment(line, BarLayers.Of(top: false, set.IsX)) * metres,
            state.MeanMoment(line, BarLayers.Of(top: true, set.IsX)) * metres,
            isAtSupport ? 0 : state.MeanShear(line, Math.Max(50, toSupport), set.SpacingMm / 4) * metres,
            Math.Max(set.WidthMm, own.Length - Interval.Covered(lost)));
    }
}
