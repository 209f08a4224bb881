using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Reinforcement;

/// <summary>A floor's own bars: those that the basis gives, and elsewhere the assumed ones.</summary>
internal sealed class BarLayout
{
    private readonly LocalFloor floor;
    private readonly Func<Vec, BarLayer, Bars> assumed;
    private readonly Dictionary<SlabInputs, List<(SlabRule Rule, Region? Zone)>> latestFirst;
    private readonly bool hasZones;

    public BarLayout(LocalFloor floor, Func<Vec, BarLayer, Bars> assumed)
    {
        (this.floor, this.assumed) = (floor, assumed);
        latestFirst = floor.Inputs.ToDictionary(slab => slab, slab => floor.Basis.Slabs
            .Where(rule => rule.Bars.Count > 0 && rule.Match.Matches(slab.Slab.Element))
            .Select(rule => (rule, rule.Zone is null ? null : new Region(floor.Axes.ToLocal(rule.Zone))))
            .Reverse()
            .ToList());
        hasZones = latestFirst.Values.Any(rules => rules.Any(rule => rule.Zone is not null));
    }

    public Input<Bars> At(Vec point, BarLayer layer)
    {
        foreach (var (rule, zone) in latestFirst[floor.InputsAt(point)])
        {
            if (rule.Bars.TryGetValue(layer, out var bars) && (zone is null || zone.Contains(point)))
                return new(bars, Origin.Given);
        }

        return new(assumed(point, layer), Origin.Assumed);
    }

    /// <summary>The bars of a strip. Given zones are averaged over it; assumed bars were chosen strip by strip.</summary>
    public Bars Across(Segment line, BarLayer layer) =>
        hasZones && line.Middles(10).Any(point => At(point, layer).Origin == Origin.Given)
            ? Mean(line, layer)
            : At(line.Middle, layer).Value;

    /// <summary>The largest bars that cross a line, at the spacing that gives the mean area.</summary>
    public Bars Mean(Segment line, BarLayer layer)
    {
        List<Bars> samples = [.. line.Middles(20).Select(point => At(point, layer).Value)];
        if (samples.All(samples[0].Equals))
            return samples[0];
        var diameter = samples.Max(bars => bars.DiameterMm);
        return new Bars(diameter, 1000 * Bars.AreaOfOne(diameter) / samples.Average(bars => bars.AreaMm2PerM));
    }

    /// <summary>What lies between a face and a layer: the cover, and for Y bars the X bars.</summary>
    public double Beneath(Vec point, BarLayer layer, double addedOuterMm = 0) =>
        floor.InputsAt(point).CoverMm.Value
        + (layer.IsX() ? 0 : Math.Max(addedOuterMm, At(point, BarLayers.Of(layer.IsTop(), x: true)).Value.DiameterMm));
}
