using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Reports.Json;

/// <summary>The services of an opening in results.json.</summary>
internal static class ServicesJson
{
    public static JArray Of(Opening opening) => new(opening.Services.Select(service => new JObject
    {
        ["id"] = service.Elements[0].Id,
        ["name"] = service.Elements[0].Name,
        ["elementIds"] = new JArray(service.Elements.Select(element => element.Id)),
        ["trade"] = service.Trade == Trade.Unknown ? null : service.Trade.Key(),
        ["system"] = service.System,
        ["insulationMm"] = Numbers.Round(service.InsulationMm, 1),
        ["needs"] = service.Needs,
        ["fit"] = service.Fit.Key(),
    }));
}
