using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Calculators;
using SlabOpenings.Core.Checks;
using SlabOpenings.Reports.Json;

namespace SlabOpenings.Reports;

/// <summary>Writes the answer of <c>calc</c>. It is ASCII, so that it survives any console's code page.</summary>
internal static class CalcJson
{
    public static void Write(CalcRun run, TextWriter writer)
    {
        JContainer root = run.IsList ? new JArray(run.Cases.Select(Of)) : Of(run.Cases[0]);
        using var json = new JsonTextWriter(writer)
        {
            Formatting = Formatting.Indented,
            StringEscapeHandling = StringEscapeHandling.EscapeNonAscii,
            CloseOutput = false,
        };
        foreach (var number in root.Descendants().OfType<JValue>().Where(value => value.Type == JTokenType.Float))
            number.Value = Rounded((double)number, (number.Parent as JProperty)?.Name);
        root.WriteTo(json);
        writer.WriteLine();
    }

    private static double? Rounded(double value, string? key) =>
        key == "utilisation" ? JsonValues.Utilisation(value) : JsonValues.Significant(value);

    private static JObject Of(CalcCase one)
    {
        var result = one.Result;
        JObject json = one.Name is null ? [] : new() { ["name"] = one.Name };
        foreach (var answer in result.Answers)
            json[answer.Key] = answer.Value;
        json.Merge(result.Details, new JsonMergeSettings { MergeNullValueHandling = MergeNullValueHandling.Merge });
        json["utilisation"] = result.Utilisation;
        json["checks"] = new JArray(result.Checks.Select(Of));
        json["notes"] = new JArray(result.Notes);
        return json;
    }

    private static JObject Of(Check check) => new()
    {
        ["kind"] = check.Kind,
        ["title"] = check.Title,
        ["demand"] = check.Demand,
        ["resistance"] = check.Resistance,
        ["unit"] = check.Unit,
        ["utilisation"] = check.Utilisation,
        ["clause"] = check.Clause,
    };
}
