using NetTopologySuite.Geometries;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Idealisation.Slabs;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Approvals.Digest;

namespace SlabOpenings.Core.Approvals;

/// <summary>
/// What matters about each thing, without names, ids or sentences. Hashes of these texts are stored, so a fact may be added
/// only in such a way that it is empty where a model lacks it.
/// </summary>
internal static class Facts
{
    public static string OfBuilding(DesignBasis basis) =>
        Set(Values(basis with { Note = null, Slabs = [], Openings = [], Members = [] }).Select(Entry));

    public static string Of(Floor floor, DesignBasis basis) => List(
        Set(floor.Parts.Select(part => List(Shape(part.Plan), Mm(part.ThicknessMm), Of(part.Slab, basis)))),
        Set(floor.Supports.Select(support => Of(support) + Given(support, basis))),
        Set(floor.Standing.Select(Of)));

    public static string OfSkipped(SurveyedSlab slab, DesignBasis basis) =>
        List(Set(slab.Plan.Polygons().Select(polygon => Shape(Plan.Factory.CreatePolygon(polygon.Shell)))), Of(slab, basis))
        + (slab.SkipReason == SkipReasons.Foundation ? OfColumnForces(basis) : "");

    /// <summary>Rules for openings and members need no entry of their own: they show in what was idealised.</summary>
    public static string Of(Opening opening) => List(
        Shape(opening.Plan),
        opening.Stage.Value switch { Stage.Existing => "existing", Stage.Planned => "planned", _ => "cut" },
        Mm(opening.Recess is { } recess ? recess.DepthMm * (recess.FromTop ? 1 : -1) : null),
        Number(opening.EdgeLoadKnM))
        + IfAny(new[] { opening.ChosenRemedy, opening.IsPropped ? "propped" : null, Of(opening.Web) }.OfType<string>());

    /// <summary>One text for each bar, or for as much of it as lies within a box.</summary>
    public static IEnumerable<string> Of(StraightBars bars, Envelope? within) => bars.Bars.Count == 0 ? ["not understood"] :
        from bar in bars.Bars.Select(Plan.Line)
        where within?.Intersects(bar.EnvelopeInternal) != false
        from piece in (within is null ? bar : bar.Intersection(Plan.Factory.ToGeometry(within))).Segments()
        select List(Number(bars.DiameterMm), Mm(bars.LevelMm), Set([Point(piece.Start), Point(piece.End)]));

    private static string? Of(WebHole? web) => web is null ? null : List(
        Mm(web.Levels.From), Mm(web.Levels.To), web.IsRound ? "round" : "", web.IsPrecast ? "precast" : "", Shape(web.Section),
        Number(web.Concrete?.FckMpa), Number(web.Forces?.ShearKn), Number(web.Forces?.MomentKnm),
        Set(Values(new DesignBasis { Members = [new MemberRule { Beam = web.Given }] }).Select(Entry)));

    private static string[] Of(SlabSystem system) => system.Kind == FloorSystem.Solid ? [] :
    [
        List(system.Kind.Word(), Mm(system.PlankMm), Mm(system.Plank?.MeanMm), Number(system.Plank?.Webs.NumGeometries)),
        List(Shape(system.Ribs?.Troughs), Mm(system.Ribs?.ToppingMm), Mm(system.Ribs?.BottomFlangeMm)),
    ];

    /// <summary>Nothing is idealised on a foundation slab, so every rule that could give a column's force counts.</summary>
    private static string OfColumnForces(DesignBasis basis) => IfAny(
        basis.Members.Where(rule => (rule.PermanentKn ?? rule.ImposedKn ?? rule.SoilPressureKnM2) is not null)
            .Select(rule =>
                FormattableString.Invariant($"{rule.Match}{rule.PermanentKn};{rule.ImposedKn};{rule.SoilPressureKnM2}")));

    private static string Of(SurveyedSlab slab, DesignBasis basis) =>
        List(
            Mm(slab.TopMm),
            Mm(slab.ThicknessMm),
            Number(slab.Concrete?.FckMpa),
            Number(slab.ModelledFinishesKnM2),
            Of([.. basis.Slabs.Where(rule => rule.Match.Matches(slab.Element))]))
        + IfAny(Of(slab.Stated))
        + IfAny(Of(slab.System))
        + Number(basis.Slabs.Given(slab.Element, rule => rule.CoresMpa)?.Characteristic);

    /// <summary>What rules say of a support that does not show in how it was idealised.</summary>
    private static string Given(Support support, DesignBasis basis)
    {
        var given = new MemberRule
        {
            SettlementKn = basis.Members.Given(support.Element, rule => rule.SettlementKn),
            PunchingLinks = basis.Members.Given(support.Element, rule => rule.PunchingLinks),
        };
        return given is { SettlementKn: null, PunchingLinks: null } ? ""
            : IfAny(Values(new DesignBasis { Members = [given] }).Select(Entry));
    }

    private static IEnumerable<string> Of(StatedDesign stated)
    {
        if (stated.CoverMm is { } cover)
            yield return List("cover", Mm(cover));
        if (stated.SpanDeg is { } span)
            yield return List("span", Number(Math.Cos(span * Math.PI / 90)), Number(Math.Sin(span * Math.PI / 90)));
        foreach (var load in stated.Loads)
        {
            var kind = load.Kind switch { LoadKind.Dead => "dead", LoadKind.Live => "live", _ => "other" };
            yield return List(kind, Shape(load.Plan), Number(load.KnM2));
        }
    }

    private static string Of(Support support) => List(
        Shape(support.Footprint),
        support.IsConcrete ? "concrete" : "",
        support switch
        {
            ColumnSupport column => List(
                "column", Magnitude(column.AxialNPerMm), Magnitude(column.Rotation.AlongNmm + column.Rotation.AcrossNmm)),
            WallSupport wall => List("wall", Mm(wall.ThicknessMm), Magnitude(wall.AxialNPerMm2), Magnitude(wall.RotationalN)),
            BeamSupport beam => List("beam", Magnitude(beam.BendingNmm2), Number(beam.WeightKnM)),
            _ => "",
        });

    private static string Of(StandingMember member) => List(
        Shape(member.Footprint),
        Magnitude(member.PermanentKn),
        Magnitude(member.ImposedKn),
        member.CarriesUnknownLoad ? "unknown" : "");

    /// <summary>A later rule overrides an earlier one key by key, and bars zone by zone.</summary>
    private static string Of(IReadOnlyList<SlabRule> rules)
    {
        var plain =
            rules.Select(rule => rule with { Match = new(), Note = null, Zone = null, Bars = new Dictionary<BarLayer, Bars>() });
        var given = plain.SelectMany(rule => Values(new DesignBasis { Slabs = [rule] }));
        var bars = BarLayers.All.Select(layer => List(
            from rule in rules
            where rule.Bars.ContainsKey(layer)
            select List(Shape(rule.Zone), Number(rule.Bars[layer].DiameterMm), Mm(rule.Bars[layer].SpacingMm))));
        return List(Set(given.GroupBy(value => value.Path).Select(key => Entry(key.Last()))), List(bars));
    }

    private static IEnumerable<JValue> Values(DesignBasis basis) =>
        BasisFormat.Root.Write(basis, prompts: false).Descendants().OfType<JValue>()
            .Where(value => value.Path != BasisFormat.VersionKey);

    private static string Entry(JValue value) =>
        $"{value.Path}={(value.Type is JTokenType.Float or JTokenType.Integer ? Number((double)value) : (string?)value)}";
}
