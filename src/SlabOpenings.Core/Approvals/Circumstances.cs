using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Approvals.Digest;

namespace SlabOpenings.Core.Approvals;

/// <summary>
/// What a decision on an opening rests on: the opening, its neighbours, its floor, and the basis as far as it applies there.
/// Names, ids and sentences are left out. Hashes are stored: a fact may be added only so that it is empty for older models.
/// </summary>
internal sealed class Circumstances(Structure structure, DesignBasis basis)
{
    /// <summary>In slab thicknesses. It reaches past the 6d within which an opening shortens a punching perimeter.</summary>
    private const double Neighbourhood = 10;

    private readonly Dictionary<string, SurveyedSlab> slabs = structure.Slabs.ToDictionary(slab => slab.Element.Id);
    private readonly ILookup<string?, Opening> openings = structure.Openings.ToLookup(opening => opening.SlabId);
    private readonly Dictionary<string, string> floorHashes = [];

    public string HashOf(OpeningResult result)
    {
        var opening = result.Opening;
        if (opening.SlabId is null || opening.Plan.IsEmpty || !slabs.TryGetValue(opening.SlabId, out var slab))
            return Hash(List(opening.Element.Id, Of(opening)));

        var neighbours = OpeningsWith(slab).Where(other =>
            result.JudgedWith.Contains(other.Element.Id)
            || (!other.Plan.IsEmpty && other.Plan.IsWithinDistance(opening.Plan, Neighbourhood * slab.ThicknessMm)));
        return Hash(List(Of(opening), Set(neighbours.Select(Of)), FloorHash(slab)));
    }

    /// <summary>Whether an assessment of the slab made in the earlier circumstances would come out the same now.</summary>
    public bool AreAs(Circumstances earlier, string slabId) => Everything(slabId) is { } now && now == earlier.Everything(slabId);

    private JObject WholeBuilding =>
        BasisFormat.Root.Write(basis with { Note = null, Slabs = [], Openings = [], Members = [] }, prompts: false);

    /// <summary>Rules for openings and members need no entry of their own: they show in what was idealised.</summary>
    private static string Of(Opening opening) => List(
        Shape(opening.Plan),
        opening.Stage.Value switch { Stage.Existing => "existing", Stage.Planned => "planned", _ => "cut" },
        Mm(opening.Recess is { } recess ? recess.DepthMm * (recess.FromTop ? 1 : -1) : null),
        Number(opening.EdgeLoadKnM));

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
        Shape(member.Footprint), Magnitude(member.PermanentKn), Magnitude(member.ImposedKn), member.CarriesUnknownLoad ? "?" : "");

    /// <summary>A later rule overrides an earlier one key by key, and bars zone by zone.</summary>
    private static string Of(IReadOnlyList<SlabRule> rules)
    {
        var plain = rules.Select(rule => rule with { Match = new(), Note = null, Zone = null, Bars = new Dictionary<BarLayer, Bars>() });
        var given = plain.SelectMany(rule => Values(BasisFormat.Root.Write(new DesignBasis { Slabs = [rule] }, prompts: false)));
        var bars = BarLayers.All.Select(layer => List(
            from rule in rules
            where rule.Bars.ContainsKey(layer)
            select List(Shape(rule.Zone), Number(rule.Bars[layer].DiameterMm), Mm(rule.Bars[layer].SpacingMm))));
        return List(Set(given.GroupBy(value => value.Path).Select(key => Entry(key.Last()))), List(bars));
    }

    private static IEnumerable<JValue> Values(JObject json) =>
        json.Descendants().OfType<JValue>().Where(value => value.Path != BasisFormat.VersionKey);

    private static string Entry(JValue value) =>
        $"{value.Path}={(value.Type is JTokenType.Float or JTokenType.Integer ? Number((double)value) : (string?)value)}";

    private string? Everything(string slabId) => slabs.TryGetValue(slabId, out var slab)
        ? List(
            FloorHash(slab),
            slab.SkipReason ?? "",
            Set(OpeningsWith(slab).Select(opening => $"{Of(opening)}{opening.Element}{opening.Hits}{opening.ReferReason}")),
            Set(FloorsWith(slab).SelectMany(floor => floor.ToConfirm.Append(Number(floor.MainSpanDeg)))))
        : null;

    private IEnumerable<Floor> FloorsWith(SurveyedSlab slab) =>
        structure.Floors.Where(floor => floor.Slabs.Any(other => other.Element.Id == slab.Element.Id));

    private IEnumerable<Opening> OpeningsWith(SurveyedSlab slab) =>
        FloorsWith(slab).SelectMany(floor => floor.Slabs).Append(slab)
            .Select(other => other.Element.Id).Distinct().SelectMany(id => openings[id]);

    private string FloorHash(SurveyedSlab slab)
    {
        if (floorHashes.TryGetValue(slab.Element.Id, out var hash))
            return hash;
        var floors = Set(FloorsWith(slab).Select(Of).DefaultIfEmpty(Skipped(slab)));
        return floorHashes[slab.Element.Id] = Hash(List(floors, Set(Values(WholeBuilding).Select(Entry))));
    }

    private string Of(Floor floor) => List(
        Set(floor.Parts.Select(part => List(Shape(part.Plan), Mm(part.ThicknessMm), Of(part.Slab)))),
        Set(floor.Columns.Concat<Support>(floor.Walls).Concat(floor.Beams).Select(Of)),
        Set(floor.Standing.Select(Of)));

    private string Skipped(SurveyedSlab slab) =>
        List(Set(slab.Plan.Polygons().Select(polygon => Shape(Plan.Factory.CreatePolygon(polygon.Shell)))), Of(slab));

    private string Of(SurveyedSlab slab) => List(
        Mm(slab.TopMm),
        Mm(slab.ThicknessMm),
        Number(slab.Concrete?.FckMpa),
        Number(slab.ModelledFinishesKnM2),
        Of([.. basis.Slabs.Where(rule => rule.Match.Matches(slab.Element))]));
}
