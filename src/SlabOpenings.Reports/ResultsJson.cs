using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Json;
using static SlabOpenings.Reports.Json.JsonValues;

namespace SlabOpenings.Reports;

/// <summary>Writes results.json. Other programs read it: a key may be added, but never renamed or removed.</summary>
internal static class ResultsJson
{
    private const int FormatVersion = 1;

    public static void Write(BuildingAssessment assessment, TextWriter writer, History? history = null)
    {
        var (register, past) = (new Register(assessment, history), history ?? History.None);
        using var json = new JsonStream(writer);
        json.Add("formatVersion", FormatVersion);
        json.Add("name", assessment.Name);
        json.Add("sources", new JArray(assessment.Sources));
        json.AddList("slabs", assessment.Slabs.Select(slab => Slab(slab, register.FloorsOf(slab))));
        json.AddList("supports", assessment.Floors.SelectMany(floor => floor.Supports).Select(Support));
        json.AddList("openings", register.Entries.Select(Opening));
        json.Add("revisions", HistoryJson.Revisions(past));
        json.AddList("handChecks", HandCheckJson.Of(assessment.Floors));
        json.AddList("notices", assessment.Notices.Select(Notice));
        json.End();
    }

    private static JObject Slab(SlabResult result, IReadOnlyList<FloorResult> floors) => new()
    {
        ["id"] = result.Slab.Element.Id,
        ["name"] = result.Slab.Element.Name,
        ["storey"] = result.Slab.Element.Storey,
        ["status"] = result.Floor is null ? "skipped" : "analysed",
        ["reason"] = result.Reason,
        ["system"] = result.Floor is null ? null : result.Slab.System.Kind.Word(),
        ["systemAssumed"] = result.Floor is null ? null : result.Slab.System.Evidence is not null,
        ["thicknessMm"] = Fixed(result.Slab.ThicknessMm, 1),
        ["areaM2"] = Fixed(result.Slab.Plan.Area / 1e6, 4),
        ["loadKn"] = result.Floor is null ? null : Fixed(floors.Sum(floor => floor.LoadKn), 3),
        ["reactionKn"] = result.Floor is null ? null : Fixed(floors.Sum(floor => floor.ReactionKn), 3),
    };

    private static JObject Support(SupportResult result) => new()
    {
        ["id"] = result.Support.Element.Id,
        ["slabId"] = result.SlabId,
        ["name"] = result.Support.Element.Name,
        ["kind"] = result.Support.Kind(),
        ["reactionKn"] = result.Support is BeamSupport ? null : Fixed(result.ReactionKn, 2),
        ["punching"] = result.Punching is { Punching: { } figure } check ? Punching(check, figure) : null,
    };

    private static JObject Punching(Check check, PunchingFigure figure) => new()
    {
        ["model"] = figure.Model,
        ["perimeterMm"] = Fixed(figure.PerimeterMm, 1),
        ["perimeterBeforeMm"] = Fixed(figure.PerimeterBeforeMm, 1),
        ["resistanceMpa"] = Significant(figure.ResistanceMpa),
        ["utilisation"] = Utilisation(check.Utilisation),
        ["utilisationBefore"] = Utilisation(check.UtilisationBefore),
    };

    private static JObject Opening(Entry entry) => new()
    {
        ["id"] = entry.Opening.Element.Id,
        ["slabId"] = entry.Opening.SlabId,
        ["name"] = entry.Opening.Element.Name,
        ["storey"] = entry.Storey,
        ["centre"] = entry.Opening.Plan.IsEmpty ? null : Point(entry.Opening.Plan.Centre()),
        ["levelMm"] = Fixed(entry.Slab?.TopMm, 1),
        ["size"] = entry.Result.Size,
        ["directionDeg"] = Fixed(Direction.DegOf(entry.Opening.Plan), 1),
        ["beam"] = entry.Opening.Web is { } web ? Beam(web) : null,
        ["fit"] = entry.Opening.Fit?.Key(),
        ["services"] = ServicesJson.Of(entry.Opening),
        ["stage"] = entry.Opening.Stage.Value.Key(),
        ["verdict"] = entry.Result.Verdict?.Key(),
        ["reason"] = entry.Result.Reason,
        ["provisional"] = entry.Result.Provisional,
        ["toConfirm"] = new JArray(entry.Result.ToConfirm),
        ["notChecked"] = new JArray(entry.Result.NotChecked),
        ["stripRule"] = HandCheckJson.Advice(entry),
        ["judgedWith"] = new JArray(entry.Result.JudgedWith),
        ["utilisation"] = entry.Result.Utilisation is { } utilisation ? Utilisation(utilisation) : null,
        ["checks"] = new JArray(entry.Result.Checks.Select(check => CheckJson.Of(check, check.UtilisationBefore))),
        ["detailing"] = new JArray(entry.Result.Detailing.Select(check => CheckJson.Of(check, check.UtilisationBefore))),
        ["stages"] = new JArray(entry.Result.Stages.Select(check => CheckJson.Of(check, null))),
        ["instructions"] = new JArray(entry.Result.Instructions),
        ["remedies"] = new JArray(entry.Result.Remedies.Select(remedy => RemedyJson.Of(remedy, entry))),
        ["noWorks"] = entry.Result.NoWorks is { } noWorks ? RemedyJson.Of(noWorks) : null,
        ["coring"] = entry.Result.Coring,
        ["warnings"] = new JArray(entry.Result.Warnings),
        ["topic"] = HistoryJson.Topic(entry.Topic),
        ["approval"] = HistoryJson.Approval(entry.Approval),
        ["move"] = entry.Result.Move is { } move ? Alternative(move) : null,
        ["noMove"] = entry.Result.NoMove,
        ["alternatives"] = new JArray(entry.Result.Alternatives.Select(Alternative)),
        ["riserIds"] = new JArray(entry.Result.RiserIds),
    };

    private static JObject Beam(WebHole web) => new()
    {
        ["id"] = web.Beam.Id,
        ["name"] = web.Beam.Name,
        ["bottomMm"] = Fixed(web.Levels.From, 1),
        ["topMm"] = Fixed(web.Levels.To, 1),
    };

    private static JObject Alternative(Alternative alternative) => new()
    {
        ["kind"] = alternative.Kind.Key(),
        ["dxMm"] = Math.Round(alternative.Shift.X),
        ["dyMm"] = Math.Round(alternative.Shift.Y),
        ["verdict"] = alternative.Verdict.Key(),
        ["utilisation"] = Math.Round(alternative.Utilisation, 3),
        ["text"] = alternative.Text,
    };
}
