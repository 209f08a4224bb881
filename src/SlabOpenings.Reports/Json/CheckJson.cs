using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.PunchingModels;
using static SlabOpenings.Reports.Json.JsonValues;

namespace SlabOpenings.Reports.Json;

/// <summary>A check in results.json. One of punching has further keys.</summary>
internal static class CheckJson
{
    /// <param name="check">Any.</param>
    /// <param name="before">Its utilisation without the openings; null where it has no counterpart there.</param>
    public static JObject Of(Check check, double? before)
    {
        var json = new JObject
        {
            ["kind"] = check.Kind,
            ["title"] = check.Title,
            ["demand"] = Significant(check.Demand),
            ["resistance"] = Significant(check.Resistance),
            ["unit"] = check.Unit,
            ["utilisation"] = Utilisation(check.Utilisation),
            ["utilisationBefore"] = before is { } ratio ? Utilisation(ratio) : null,
            ["clause"] = check.Clause,
        };
        if (check.Punching is { Notes.Count: > 0 } figure)
            json["linkNotes"] = new JArray(figure.Notes);
        if (check.Punching?.Comparison is { } comparison)
            json["models"] = new JArray(comparison.Answers.Select(answer => Of(answer, answer.Model == comparison.Governing)));
        return json;
    }

    private static JObject Of(ModelAnswer answer, bool governs) => new()
    {
        ["model"] = answer.Model.Key,
        ["governs"] = governs,
        ["values"] = answer.Model.IsMean ? "mean" : "design",
        ["perimeterMm"] = Significant(answer.PerimeterMm),
        ["beta"] = Significant(answer.Beta),
        ["linksCount"] = answer.HasLinks,
        ["rotationMrad"] = Significant(answer.RotationMrad),
        ["forceKn"] = Significant(answer.ForceKn),
        ["resistanceKn"] = Significant(answer.ResistanceKn),
        ["utilisation"] = Utilisation(answer.Utilisation),
    };
}
