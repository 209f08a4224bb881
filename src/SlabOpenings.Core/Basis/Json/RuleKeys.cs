using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>The keys of the rules for slabs, openings and members.</summary>
internal static class RuleKeys
{
    private static readonly TextForm Text = new();

    private static readonly Keys<SlabRule> Layers = new Keys<SlabRule>()
        .Layer("bottomX", BarLayer.BottomX)
        .Layer("bottomY", BarLayer.BottomY)
        .Layer("topX", BarLayer.TopX)
        .Layer("topY", BarLayer.TopY);

    private static readonly Keys<SlabRule> Slab = Common<SlabRule>()
        .Key("analyse", new FlagForm(), rule => rule.Analyse, (rule, value) => rule with { Analyse = value },
            "True analyses the slab as solid suspended concrete, whatever its names suggest. False leaves it out.")
        .Key("concrete", new ConcreteForm(), rule => rule.Concrete, (rule, value) => rule with { Concrete = value },
            "The strength class, in place of the one in the material's name.", prompt: true)
        .Key("coresMpa", new CoresForm(), rule => rule.CoresMpa, (rule, value) => rule with { CoresMpa = value },
            "The cylinder strengths of at least three cores, in MPa. They give f_ck by EN 1990 D7.2, in place of any class.")
        .Key("aggregateMm", new NumberForm(4, 63), rule => rule.AggregateMm, (rule, value) => rule with { AggregateMm = value },
            "The size of the coarsest aggregate, in mm. Punching depends on it, except in EN 1992-1-1:2004.")
        .Key("fykMpa", new NumberForm(400, 600), rule => rule.FykMpa, (rule, value) => rule with { FykMpa = value },
            "The characteristic yield strength of the bars, in MPa.", prompt: true)
        .Key("coverMm", new NumberForm(10, 100), rule => rule.CoverMm, (rule, value) => rule with { CoverMm = value },
            "The cover to the outer layer on both faces, in mm.", prompt: true)
        .Key("finishesKnM2", new NumberForm(0, 100),
            rule => rule.FinishesKnM2, (rule, value) => rule with { FinishesKnM2 = value },
            "The characteristic permanent load other than the slab's own weight, in kN/m2.", prompt: true)
        .Key("imposedKnM2", new NumberForm(0, 100), rule => rule.ImposedKnM2, (rule, value) => rule with { ImposedKnM2 = value },
            "The characteristic imposed load, with any allowance for partitions, in kN/m2.", prompt: true)
        .Key("category", new ChoiceForm<UseCategory?>([.. EachOf<UseCategory>()]),
            rule => rule.Category, (rule, value) => rule with { Category = value },
            "The category of use in EN 1991-1-1: A homes, B offices, C assembly, D shops, E storage, F and G traffic, H roofs.",
            prompt: true)
        .Key("supports",
            new ChoiceForm<Fixity?>(("monolithic", Fixity.Monolithic), ("pinned", Fixity.Pinned), ("fixed", Fixity.Monolithic)),
            rule => rule.Supports, (rule, value) => rule with { Supports = value },
            "Whether concrete columns and walls restrain the slab with their own stiffness (monolithic) or not (pinned).",
            prompt: true)
        .Key("redistribution", new NumberForm(0.7, 1),
            rule => rule.Redistribution, (rule, value) => rule with { Redistribution = value },
            "The ratio delta of redistributed to elastic support moment, EN 1992-1-1 5.5(4). 1 is no redistribution.",
            prompt: true)
        .Key("xAxisDeg", new NumberForm(-360, 360), rule => rule.XAxisDeg, (rule, value) => rule with { XAxisDeg = value },
            "The direction of the X bars, in degrees anticlockwise from the model's x axis. Without it, X follows the structure.",
            prompt: true)
        .Key("exposure", new ChoiceForm<Exposure?>([.. EachOf<Exposure>()]),
            rule => rule.Exposure, (rule, value) => rule with { Exposure = value },
            "The exposure class of EN 1992-1-1 Table 4.1. It sets the crack width and the cover that are asked for.",
            prompt: true)
        .Key("humidityPercent", new NumberForm(40, 100),
            rule => rule.HumidityPercent, (rule, value) => rule with { HumidityPercent = value },
            "The relative humidity of the air, for creep and shrinkage, in percent.")
        .Key("loadedAtDays", new NumberForm(1, 365),
            rule => rule.LoadedAtDays, (rule, value) => rule with { LoadedAtDays = value },
            "The concrete's age when it first carried its own weight, in days.")
        .Key("cement", new ChoiceForm<Cement?>([.. EachOf<Cement>()]),
            rule => rule.Cement, (rule, value) => rule with { Cement = value },
            "The class of cement in EN 1992-1-1 3.1.2(6): S slow, N normal, R rapid.")
        .Key("deflectionRatio", new NumberForm(100, 1000),
            rule => rule.DeflectionRatio, (rule, value) => rule with { DeflectionRatio = value },
            "The span over the greatest long-term sag that is allowed, EN 1992-1-1 7.4.1.")
        .Key("fireMinutes", new NumberForm(30, 240), rule => rule.FireMinutes, (rule, value) => rule with { FireMinutes = value },
            "How long the slab must stand in a standard fire once its strips or plates are lost, in minutes.")
        .Key("pullOffMpa", new NumberForm(0.1, 6), rule => rule.PullOffMpa, (rule, value) => rule with { PullOffMpa = value },
            "The tested tensile strength of the surface that strips or plates are glued to, in MPa.")
        .Key("postTensioned", new FlagForm(), rule => rule.PostTensioned, (rule, value) => rule with { PostTensioned = value },
            "Whether the slab has tendons, whatever its names suggest. Openings in such a slab are always referred.")
        .Key("system",
            new ChoiceForm<FloorSystem?>([.. EachOf<FloorSystem>().Select(each => (each.Value!.Value.Word(), each.Value))]),
            rule => rule.System, (rule, value) => rule with { System = value },
            "How the floor is built, whatever its names and shape suggest. Its planks or ribs run along X.")
        .Key("moduleXMm", new NumberForm(-1e10, 1e10), rule => rule.ModuleXMm, (rule, value) => rule with { ModuleXMm = value },
            "The x of a point on a joint between planks, or on a rib's centre line, in the model's axes and in mm.")
        .Key("moduleYMm", new NumberForm(-1e10, 1e10), rule => rule.ModuleYMm, (rule, value) => rule with { ModuleYMm = value },
            "The y of that point. In a waffle slab, two ribs cross there.")
        .Group("ribs", SystemKeys.Ribs, rule => rule.Ribs, (rule, value) => rule with { Ribs = value },
            "The ribs of a ribbed, waffle or voided slab.")
        .Group("filigree", SystemKeys.Filigree, rule => rule.Filigree, (rule, value) => rule with { Filigree = value },
            "The planks of a filigree slab.")
        .Group("plank", SystemKeys.Plank, rule => rule.Plank, (rule, value) => rule with { Plank = value },
            "The maker's figures for a hollow-core or other prestressed plank.")
        .Key("zone", new ZoneForm(), rule => rule.Zone, (rule, value) => rule with { Zone = value },
            "Limits this rule's bars to a polygon, [[x, y], ...] in the model's axes and in mm. Such a rule may give only bars.")
        .Group("bars", Layers, "The bars as designed without the openings under check. X is the outer layer on both faces.");

    private static readonly Keys<OpeningRule> Opening = Common<OpeningRule>()
        .Key("stage", new ChoiceForm<Stage?>(("existing", Stage.Existing), ("planned", Stage.Planned), ("cut", Stage.Cut)),
            rule => rule.Stage, (rule, value) => rule with { Stage = value },
            "Part of the original design (existing), formed before casting (planned), or cut into hardened concrete (cut).")
        .Key("edgeLoadKnM", new NumberForm(0, 200), rule => rule.EdgeLoadKnM, (rule, value) => rule with { EdgeLoadKnM = value },
            "A characteristic permanent load along the opening's edge, such as a shaft wall, in kN/m.")
        .Key("remedy", new ChoiceForm<string>([.. RemedyKinds.Retrofits.Select(kind => (kind, kind))]),
            rule => rule.Remedy, (rule, value) => rule with { Remedy = value },
            "The retrofit to detail and draw for a cut opening, in place of the best one.")
        .Key("propped", new FlagForm(), rule => rule.Propped, (rule, value) => rule with { Propped = value },
            "Whether the slab is propped throughout while an overlay hardens.")
        .Key("shearKn", new NumberForm(0, 20_000), rule => rule.ShearKn, (rule, value) => rule with { ShearKn = value },
            "For an opening in a beam: the design shear there, in kN. With momentKnm it replaces the floor's analysis.")
        .Key("momentKnm", new NumberForm(-50_000, 50_000), rule => rule.MomentKnm, (rule, value) =>
            rule with { MomentKnm = value },
            "The design moment in the middle of that opening, in kNm. Sagging is positive.");

    private static readonly Keys<MemberRule> Member = Common<MemberRule>()
        .Key("bearing", new FlagForm(), rule => rule.Bearing, (rule, value) => rule with { Bearing = value },
            "Whether the member carries the slab above it.")
        .Key("permanentKn", new NumberForm(0, 100_000),
            rule => rule.PermanentKn, (rule, value) => rule with { PermanentKn = value },
            "The whole characteristic permanent load that the member puts on a slab with nothing beneath it, in kN.",
            prompt: true)
        .Key("imposedKn", new NumberForm(0, 100_000), rule => rule.ImposedKn, (rule, value) => rule with { ImposedKn = value },
            "The characteristic imposed load that goes with permanentKn, in kN.", prompt: true)
        .Key("soilPressureKnM2", new NumberForm(0, 2000),
            rule => rule.SoilPressureKnM2, (rule, value) => rule with { SoilPressureKnM2 = value },
            "For a column on a foundation slab: the least design soil pressure around it, less the slab's weight, in kN/m2.")
        .Key("settlementKn", new NumberForm(0, 10_000),
            rule => rule.SettlementKn, (rule, value) => rule with { SettlementKn = value },
            "A characteristic permanent force that unequal settlement adds to the punching force at the member, in kN.")
        .Key("punchingLinks", new LinksForm(), rule => rule.PunchingLinks, (rule, value) => rule with { PunchingLinks = value },
            "The links or studs in the slab over the member, as designed without the openings under check.")
        .Group("beam", SystemKeys.Beam, rule => rule.Beam, (rule, value) => rule with { Beam = value },
            "A concrete beam as designed without the openings in its web.");

    public static RulesForm<SlabRule> Slabs { get; } = new(Slab, FaultOfSlab);

    public static RulesForm<OpeningRule> Openings { get; } = new(Opening, FaultOfForces);

    public static RulesForm<MemberRule> Members { get; } = new(Member);

    private static Keys<TRule> Common<TRule>()
        where TRule : Rule
    {
        var match = new Keys<TRule>()
            .Pattern("id", match => match.Id, (match, value) => match with { Id = value },
                "The IFC GlobalId, or the id in results.json.")
            .Pattern("name", match => match.Name, (match, value) => match with { Name = value }, "The element's name.")
            .Pattern("type", match => match.Type, (match, value) => match with { Type = value },
                "The name of the element's type.")
            .Pattern("storey", match => match.Storey, (match, value) => match with { Storey = value }, "The name of its storey.");
        return new Keys<TRule>()
            .Group("match", match,
                "Which elements the rule is for; all of them if left out. Every pattern must fit, and * stands for any text.")
            .Key("note", Text, rule => rule.Note, (rule, value) => (TRule)((Rule)rule with { Note = value }),
                "Your own remark. It changes no result.");
    }

    private static Keys<TRule> Pattern<TRule>(
        this Keys<TRule> keys, string name, Func<Match, string?> get, Func<Match, string, Match> set, string description)
        where TRule : Rule =>
        keys.Key(
            name,
            Text,
            rule => get(rule.Match),
            (rule, value) => (TRule)((Rule)rule with { Match = set(rule.Match, value) }),
            description);

    private static Keys<SlabRule> Layer(this Keys<SlabRule> keys, string name, BarLayer layer) =>
        keys.Key(
            name,
            new BarsForm(),
            rule => rule.Bars.TryGetValue(layer, out var bars) ? bars : null,
            (rule, bars) => rule with
            {
                Bars = rule.Bars.Append(new(layer, bars!.Value)).ToDictionary(pair => pair.Key, pair => pair.Value),
            },
            $"The {layer.Label()} bars as diameter/spacing in mm, or none.",
            prompt: true);

    /// <summary>By name, since a native build cannot make an array of the values.</summary>
    public static IEnumerable<(string Name, T? Value)> EachOf<T>()
        where T : struct, Enum =>
        typeof(T).GetEnumNames().Select(name => (name, Enum.TryParse<T>(name, out var value) ? value : (T?)null));

    private static string? FaultOfForces(OpeningRule rule) =>
        rule.ShearKn is null == rule.MomentKnm is null ? null : "give both \"shearKn\" and \"momentKnm\", or neither";

    private static string? FaultOfSlab(SlabRule rule)
    {
        if (rule.ModuleXMm is null != rule.ModuleYMm is null)
            return "give both \"moduleXMm\" and \"moduleYMm\", or neither";
        if (rule.Zone is null)
            return null;
        var bare = new SlabRule { Match = rule.Match, Note = rule.Note, Place = rule.Place };
        if (rule != bare with { Zone = rule.Zone, Bars = rule.Bars })
            return "a rule with a zone may give only bars; move its other values to a rule of their own";
        return rule.Bars.Count == 0 ? "a rule with a zone must give bars" : null;
    }
}
