using NetTopologySuite.Geometries;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Basis;

/// <summary>How a slab is joined to its columns and concrete walls.</summary>
internal enum Fixity
{
    Monolithic,
    Pinned,
}

internal abstract record Rule
{
    public Match Match { get; init; } = new();

    /// <summary>The user's own remark. It changes no result.</summary>
    public string? Note { get; init; }

    /// <summary>Where the rule stands in its file, for messages.</summary>
    public string Place { get; init; } = "";
}

internal sealed record SlabRule : Rule
{
    /// <summary>True has a slab analysed as solid suspended concrete whatever its names suggest; false leaves it out.</summary>
    public bool? Analyse { get; init; }

    public ConcreteClass? Concrete { get; init; }

    /// <summary>The strengths of cores. They take the place of any class.</summary>
    public TestedStrength? CoresMpa { get; init; }

    /// <summary>The size of the coarsest aggregate.</summary>
    public double? AggregateMm { get; init; }

    public double? FykMpa { get; init; }

    public double? CoverMm { get; init; }

    public double? FinishesKnM2 { get; init; }

    public double? ImposedKnM2 { get; init; }

    public UseCategory? Category { get; init; }

    public Fixity? Supports { get; init; }

    /// <summary>The ratio delta of EN 1992-1-1 5.5(4), from 0.7 to 1.</summary>
    public double? Redistribution { get; init; }

    public double? XAxisDeg { get; init; }

    public Exposure? Exposure { get; init; }

    public double? HumidityPercent { get; init; }

    /// <summary>The concrete's age when it first carried its own weight.</summary>
    public double? LoadedAtDays { get; init; }

    public Cement? Cement { get; init; }

    /// <summary>The span over the greatest long-term sag that is allowed.</summary>
    public double? DeflectionRatio { get; init; }

    /// <summary>How long the slab must stand in a fire once its strips are lost.</summary>
    public double? FireMinutes { get; init; }

    /// <summary>The tested tensile strength of the surface that strips are glued to.</summary>
    public double? PullOffMpa { get; init; }

    /// <summary>True refers every opening in the slab; false says that it has no tendons, whatever its names suggest.</summary>
    public bool? PostTensioned { get; init; }

    public FloorSystem? System { get; init; }

    /// <summary>With <see cref="ModuleYMm"/>, a point on a joint between planks, or on the centre line of a rib.</summary>
    public double? ModuleXMm { get; init; }

    public double? ModuleYMm { get; init; }

    public RibRule Ribs { get; init; } = new();

    public FiligreeRule Filigree { get; init; } = new();

    public PlankRule Plank { get; init; } = new();

    public IReadOnlyDictionary<BarLayer, Bars> Bars { get; init; } = new Dictionary<BarLayer, Bars>();

    /// <summary>
    /// Limits <see cref="Bars"/> to a part of the plan, in the model's axes. A rule with a zone gives only bars.
    /// </summary>
    public Polygon? Zone { get; init; }
}

internal sealed record OpeningRule : Rule
{
    public Stage? Stage { get; init; }

    /// <summary>A characteristic permanent load along the opening's edge.</summary>
    public double? EdgeLoadKnM { get; init; }

    /// <summary>The retrofit to draw in place of the best, as one of <see cref="RemedyKinds.Retrofits"/>.</summary>
    public string? Remedy { get; init; }

    /// <summary>Whether the slab is propped throughout while an overlay hardens.</summary>
    public bool? Propped { get; init; }

    /// <summary>For an opening in a beam: the design shear there, in place of the floor's analysis.</summary>
    public double? ShearKn { get; init; }

    /// <summary>The design moment that goes with it, in the opening's middle. Sagging is positive.</summary>
    public double? MomentKnm { get; init; }
}

/// <summary>A rule for columns, walls and beams.</summary>
internal sealed record MemberRule : Rule
{
    /// <summary>Whether the member carries the slab above it.</summary>
    public bool? Bearing { get; init; }

    /// <summary>The whole characteristic permanent load that the member puts on a slab with nothing beneath it.</summary>
    public double? PermanentKn { get; init; }

    /// <summary>The characteristic imposed load that goes with <see cref="PermanentKn"/>.</summary>
    public double? ImposedKn { get; init; }

    /// <summary>The least design pressure under a foundation slab around a column, net of the slab's own weight.</summary>
    public double? SoilPressureKnM2 { get; init; }

    /// <summary>The links or studs in the slab over the member.</summary>
    public GivenLinks? PunchingLinks { get; init; }

    /// <summary>A characteristic permanent force that unequal settlement adds to what punches the slab at the member.</summary>
    public double? SettlementKn { get; init; }

    public BeamRule Beam { get; init; } = new();
}

internal static class Rules
{
    /// <summary>The value of the last rule that matches the element and gives one.</summary>
    public static TValue? Given<TRule, TValue>(this IEnumerable<TRule> rules, Element element, Func<TRule, TValue?> value)
        where TRule : Rule =>
        rules.Where(rule => rule.Match.Matches(element)).Select(value).LastOrDefault(given => given is not null);
}
