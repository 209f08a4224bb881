using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Reinforcement;

/// <summary>A floor's own bars: those that the basis gives, else those of the model, and elsewhere the assumed ones.</summary>
internal sealed class BarLayout
{
    private readonly LocalFloor floor;
    private readonly Func<Vec, BarLayer, Bars> assumed;
    private readonly Dictionary<SlabInputs, List<(SlabRule Rule, Region? Zone)>> latestFirst;
    private readonly ModelledBars modelled;
    private readonly bool hasRules;
    private readonly bool hasZones;

    public BarLayout(LocalFloor floor, Func<Vec, BarLayer, Bars> assumed)
    {
        (this.floor, this.assumed, modelled) = (floor, assumed, new ModelledBars(floor));
        latestFirst = floor.Inputs.ToDictionary(slab => slab, slab => floor.Basis.Slabs
            .Where(rule => rule.Bars.Count > 0 && rule.Match.Matches(slab.Slab.Element))
            .Select(rule => (rule, rule.Zone is null ? null : new Region(floor.Axes.ToLocal(rule.Zone))))
            .Reverse()
            .ToList());
        hasRules = latestFirst.Values.Any(rules => rules.Count > 0);
        hasZones = modelled.Any || latestFirst.Values.Any(rules => rules.Any(rule => rule.Zone is not null));
    }

    /// <summary>Whether any bars that were asked for so far are assumed.</summary>
    public bool HasAssumed { get; private set; }

    public IEnumerable<string> Notes => modelled.Notes;

    /// <summary>Where known bars may change: the edges of zones, and the joints between slabs.</summary>
    public IEnumerable<Segment> Edges =>
        latestFirst.Values.SelectMany(rules => rules).Select(rule => rule.Zone).OfType<Region>().Concat(modelled.Zones)
            .Select(zone => zone.Area).Concat(floor.Parts.Skip(1).Select(part => part.Plan))
            .SelectMany(Plan.Segments);

    /// <summary>Has the assumed bars designed now, if it is plain that some will be asked for.</summary>
    public BarLayout Prepared()
    {
        var isComplete = latestFirst.Values.All(rules =>
            BarLayers.All.All(layer => rules.Exists(given => given.Zone is null && given.Rule.Bars.ContainsKey(layer))));
        if (!isComplete && !modelled.Any)
            assumed(default, BarLayer.BottomX);
        return this;
    }

    public Input<Bars> At(Vec point, BarLayer layer)
    {
        if (hasRules)
        {
            foreach (var (rule, zone) in latestFirst[floor.InputsAt(point)])
            {
                if (rule.Bars.TryGetValue(layer, out var bars) && (zone is null || zone.Contains(point)))
                    return new(bars, Origin.Given);
            }
        }

        if (IsOnPlanks(point, layer))
            return new(Bars.None, Origin.Assumed);
        if (modelled.Any && modelled.At(point, layer) is { } read)
            return new(read, Origin.Read);
        if (!HasAssumed)
            HasAssumed = true;
        return new(assumed(point, layer), Origin.Assumed);
    }

    /// <summary>The bars of a strip. Known zones are averaged over it; assumed bars were chosen strip by strip.</summary>
    public Bars Across(Segment line, BarLayer layer) =>
        hasZones && IsPartlyKnown(line, layer) ? Mean(line, layer) : At(line.Middle, layer).Value;

    /// <summary>The largest bars that cross a line, at the spacing that gives the mean area.</summary>
    public Bars Mean(Segment line, BarLayer layer)
    {
        // A strip that is reported as read must not lean on assumed bars.
        var isRead = modelled.Any && At(line.Middle, layer).Origin == Origin.Read;
        List<Bars> samples =
        [
            .. line.Middles(20).Select(point => At(point, layer))
                .Select(bars => isRead && bars.Origin == Origin.Assumed ? Bars.None : bars.Value),
        ];
        if (samples.All(samples[0].Equals))
            return samples[0];
        var diameter = samples.Max(bars => bars.DiameterMm);
        return new Bars(diameter, 1000 * Bars.AreaOfOne(diameter) / samples.Average(bars => bars.AreaMm2PerM));
    }

    /// <summary>What lies between a face and a layer: the cover, and for Y bars the X bars or the planks.</summary>
    public double Beneath(Vec point, BarLayer layer, double addedOuterMm = 0) => Math.Max(
        CoverMm(point, layer) + (layer.IsX() ? 0 : Math.Max(addedOuterMm, OuterMm(point, layer))), PlankMm(point, layer));

    /// <summary>The depth that carries no tension in a layer's direction, since the joints of filigree planks cross it.</summary>
    public double PlankMm(Vec point, BarLayer layer) =>
        layer == BarLayer.BottomY ? floor.InputsAt(point).Filigree?.PlankMm.Value ?? 0 : 0;

    /// <summary>The slab's cover, or more where a layer is modelled deeper than that would put it.</summary>
    public double CoverMm(Vec point, BarLayer layer)
    {
        var coverMm = floor.InputsAt(point).CoverMm.Value;
        return modelled.Any && At(point, layer).Origin == Origin.Read
            ? Math.Max(coverMm, modelled.ClearMm(point, layer) - (layer.IsX() ? 0 : OuterMm(point, layer)))
            : coverMm;
    }

    /// <summary>Modelled bars may end at the joints, so only given ones count.</summary>
    private bool IsOnPlanks(Vec point, BarLayer layer) => PlankMm(point, layer) > 0;

    private bool IsPartlyKnown(Segment line, BarLayer layer) =>
        line.Middles(10).Any(point => At(point, layer).Origin != Origin.Assumed);

    private double OuterMm(Vec point, BarLayer layer) => At(point, BarLayers.Of(layer.IsTop(), x: true)).Value.DiameterMm;
}
