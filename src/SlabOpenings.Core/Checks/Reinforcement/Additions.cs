using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Bands;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Reinforcement;

/// <summary>What a remedy adds, as the checks count them, in the floor's axes.</summary>
internal sealed record Additions(IReadOnlyList<AddedBar> Bars, IReadOnlyList<Leg> ShearLegs, IReadOnlyList<PunchingLinks> Links)
{
    /// <summary>The points along a section at which added concrete is looked for.</summary>
    private const int Samples = 8;

    private readonly AddedBars bars = new(Bars);

    public static Additions None { get; } = new([], [], []);

    public IReadOnlyList<AddedBar> Bars { get => bars.All; init => bars = new(value); }

    public IReadOnlyList<BandCage> Cages { get; init; } = [];

    public IReadOnlyList<StripBand> Strips { get; init; } = [];

    public IReadOnlyList<Overlay> Overlays { get; init; } = [];

    /// <summary>What a retrofit does to the plate.</summary>
    public Alteration Alteration { get; init; } = Alteration.None;

    /// <summary>The floor to check in place of the one with the openings alone: solved again, or under other loads.</summary>
    public SolvedFloor? Solved { get; init; }

    private bool AreCastIn => Solved is null && Strips.Count + Overlays.Count == 0 && Alteration == Alteration.None;

    public Additions And(Additions more) =>
        new([.. Bars, .. more.Bars], [.. ShearLegs, .. more.ShearLegs], [.. Links, .. more.Links])
        {
            Cages = [.. Cages, .. more.Cages],
            Strips = [.. Strips, .. more.Strips],
            Overlays = [.. Overlays, .. more.Overlays],
            Alteration = more.Alteration == Alteration.None ? Alteration : Alteration.And(more.Alteration),
            Solved = more.Solved ?? Solved,
        };

    public IReadOnlyList<CrossingStrips> StripsAcross(Segment line, BarLayer layer)
    {
        List<CrossingStrips>? crossing = null;
        for (var i = 0; i < Strips.Count; i++)
        {
            if (Strips[i].Layer == layer)
                (crossing ??= []).AddRange(Strips[i].Across(line));
        }

        return crossing ?? (IReadOnlyList<CrossingStrips>)[];
    }

    public Overlay? OverlayOver(Segment line)
    {
        for (var i = 0; i < Overlays.Count; i++)
        {
            for (var sample = 0; sample < Samples; sample++)
            {
                if (Overlays[i].Region.Contains(line.At((sample + 0.5) / Samples)))
                    return Overlays[i];
            }
        }

        return null;
    }

    /// <summary>The mean depth of concrete that is added to the face opposite a layer.</summary>
    public double DeepenedMm(Segment line, BarLayer layer)
    {
        var sum = 0.0;
        for (var i = 0; i < Samples && Alteration.Thickenings.Count > 0; i++)
            sum += Alteration.AddedMm(line.At((i + 0.5) / Samples), !layer.IsTop());
        return sum / Samples;
    }

    /// <inheritdoc cref="AddedBars.AreaAcross"/>
    public double AreaAcross(Segment line, BarLayer layer, bool withReplacements = true) =>
        bars.AreaAcross(line, layer, withReplacements);

    /// <inheritdoc cref="AddedBars.DiameterNear"/>
    public double DiameterNear(Segment line, BarLayer layer) => bars.DiameterNear(line, layer);

    /// <summary>
    /// False only where a verification is sure to come out the same with these as without. Bars count in the sections that they
    /// cross, and outer ones lower the inner layer there; in shear, only legs count.
    /// </summary>
    public bool MayChange(Verification check) => !AreCastIn || check switch
    {
        IBandCheck => true,
        SectionCheck { Line: var line, Layer: var layer } =>
            bars.AreNear(line, layer) || (!layer.IsX() && bars.AreNear(line, BarLayers.Of(layer.IsTop(), x: true))),
        ShearSection => ShearLegs.Count > 0,
        _ => true,
    };
}

/// <summary>An upright leg of a link.</summary>
internal readonly record struct Leg(Vec At, double DiameterMm);

/// <summary>Perimeters of upright legs around a support, from the inside out.</summary>
internal sealed record PunchingLinks(
    PunchingSite Site, double DiameterMm, double FirstMm, double RadialSpacingMm, IReadOnlyList<IReadOnlyList<Vec>> Perimeters)
{
    public ShearReinforcement Counted =>
        new(LinkSystem.Links, DiameterMm, Perimeters.Min(legs => legs.Count), FirstMm, RadialSpacingMm, Perimeters.Count);
}
