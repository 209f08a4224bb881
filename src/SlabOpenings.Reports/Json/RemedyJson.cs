using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Remedies.Retrofits;
using static SlabOpenings.Reports.Json.JsonValues;

namespace SlabOpenings.Reports.Json;

/// <summary>The remedies of an opening in results.json.</summary>
internal static class RemedyJson
{
    public static JObject Of(Remedy remedy, Entry entry) => new()
    {
        ["kind"] = remedy.Kind,
        ["summary"] = remedy.Summary,
        ["utilisation"] = Utilisation(remedy.Utilisation),
        ["failure"] = remedy.Failure,
        ["chosen"] = ReferenceEquals(remedy, entry.Built),
        ["bars"] = new JArray(remedy.Bars.Select(Bars)),
        ["parts"] = new JArray(remedy.Parts.Select(Part)),
        ["quantities"] = new JArray(remedy.Retrofit?.Quantities.Select(Quantity) ?? []),
        ["cost"] = Fixed(remedy.Retrofit?.Cost, 2),
        ["currency"] = remedy.Retrofit?.Currency,
        ["addedWeightKn"] = Fixed(remedy.Retrofit?.AddedWeightKn, 2),
        ["lostHeadroomMm"] = Fixed(remedy.Retrofit?.LostHeadroomMm, 0),
        ["fireProtection"] = remedy.Retrofit?.FireProtection,
        ["orderOfWork"] = new JArray(remedy.Retrofit?.OrderOfWork ?? []),
        ["checks"] = new JArray(remedy.Checks.Select(check => CheckJson.Of(check, remedy.BeforeOf(check)))),
    };

    public static JObject Of(NoWorks noWorks) => new()
    {
        ["utilisation610ab"] = noWorks.TwinUtilisation is { } twin ? Utilisation(twin) : null,
        ["imposedKnM2"] = Fixed(noWorks.ImposedKnM2, 2),
        ["highestImposedKnM2"] = Fixed(noWorks.HighestImposedKnM2, 2),
        ["advice"] = noWorks.Advice,
    };

    private static JObject Part(PartSet parts) => new()
    {
        ["mark"] = parts.Mark,
        ["kind"] = parts.Kind.Key(),
        ["face"] = parts.Face.Key(),
        ["name"] = parts.Name,
        ["count"] = parts.Count,
        ["lengthMm"] = Fixed(parts.LengthMm, 0),
        ["position"] = parts.Position,
    };

    private static JObject Quantity(Quantity quantity) => new()
    {
        ["item"] = quantity.Item,
        ["amount"] = Significant(quantity.Amount),
        ["unit"] = quantity.Unit,
        ["cost"] = Fixed(quantity.Cost, 2),
    };

    private static JObject Bars(BarSet bars) => new()
    {
        ["mark"] = bars.Mark,
        ["role"] = bars.Role.Key(),
        ["face"] = bars.Face.Key(),
        ["diameterMm"] = Fixed(bars.DiameterMm, 1),
        ["count"] = bars.Count,
        ["lengthMm"] = Fixed(bars.LengthMm, 0),
        ["anchorageMm"] = Fixed(bars.AnchorageMm, 0),
        ["position"] = bars.Position,
    };
}
