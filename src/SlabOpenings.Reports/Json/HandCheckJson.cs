using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.HandChecks;

namespace SlabOpenings.Reports.Json;

/// <summary>The hand check's keys in results.json.</summary>
internal static class HandCheckJson
{
    public static IEnumerable<JObject> Of(IEnumerable<FloorResult> floors) =>
        from floor in floors
        let check = floor.HandCheck
        where check is not null
        select new JObject
        {
            ["floor"] = floor.Floor.Name,
            ["slabId"] = floor.Floor.Slabs[0].Element.Id,
            ["reason"] = check.Reason,
            ["plateOverStatic"] = new JArray(check.PlateOverStatic.Select(ratio => Numbers.Round(ratio, 3))),
            ["rows"] = new JArray(check.Rows.Select(Row)),
        };

    public static JObject? Advice(Entry entry) => entry.StripAdvice is not { } advice ? null : new()
    {
        ["share"] = 1.0 / advice.Divisor,
        ["widthMm"] = Numbers.Round(advice.WidthMm, 0),
        ["allowedMm"] = Numbers.Round(advice.AllowedMm, 0),
        ["met"] = advice.IsMet,
        ["text"] = advice.Text,
    };

    private static JObject Row(CheckedRow row) => new()
    {
        ["bars"] = row.IsX ? "x" : "y",
        ["start"] = JsonValues.Point(row.Line.Start),
        ["end"] = JsonValues.Point(row.Line.End),
        ["widthMm"] = Numbers.Round(row.Row.WidthMm, 0),
        ["method"] = row.Design.MethodKey,
        ["leastThicknessMm"] = Numbers.Round(row.LeastThicknessMm, 0),
        ["spans"] = new JArray(row.Spans.Select(span => new JObject
        {
            ["clearSpanMm"] = Numbers.Round(span.Hand.ClearMm, 0),
            ["columnStripMm"] = Numbers.Round(span.Hand.Strip.Across.Length, 0),
            ["staticMomentKnm"] = Numbers.Round(span.Hand.StaticKnm, 1),
            ["plateSumKnm"] = Numbers.Round(span.Plate.SumKnm, 1),
            ["hand"] = Strips(span.Hand.Moments),
            ["plate"] = Strips(span.Plate),
        })),
    };

    private static JObject Strips(SpanSections span)
    {
        StripMoment[] sections = [span.Start, span.Middle, span.End];
        return new JObject
        {
            ["columnStripKnm"] = new JArray(sections.Select(section => Numbers.Round(section.ColumnKnm, 1))),
            ["middleStripKnm"] = new JArray(sections.Select(section => Numbers.Round(section.MiddleKnm, 1))),
        };
    }
}
