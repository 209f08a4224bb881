using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Placement;
using SlabOpenings.Reports.Json;

namespace SlabOpenings.Reports.Maps;

/// <summary>Writes map.json. Other programs read it: a key may be added, but never renamed or removed.</summary>
internal static class MapJson
{
    public static void Write(Atlas atlas, TextWriter writer)
    {
        using var json = new JsonStream(writer);
        json.Add("formatVersion", 1);
        json.Add("name", atlas.Name);
        json.Add("sources", new JArray(atlas.Sources));
        json.Add("size", atlas.Request.Size);
        json.Add("stage", atlas.Request.Stage.Key());
        json.AddList("floors", atlas.Maps.Zip(atlas.Drawings, (map, drawing) => Floor(map, drawing.Name)));
        json.AddList("skipped", atlas.Skipped.Select(Skipped));
        json.AddList("notices", atlas.Notices.Select(JsonValues.Notice));
        json.End();
    }

    private static JObject Skipped(SurveyedSlab slab) =>
        new() { ["id"] = slab.Element.Id, ["name"] = slab.Element.Name, ["reason"] = slab.SkipReason };

    private static JObject Floor(PlacementMap map, string drawing) => new()
    {
        ["name"] = map.Floor.Name,
        ["slabId"] = map.Floor.Slabs[0].Element.Id,
        ["xAxisDeg"] = Numbers.Round(map.XAxisDeg, 2),
        ["provisional"] = map.IsProvisional,
        ["failure"] = map.Failure,
        ["freeM2"] = Numbers.Round(map.Free.Area / 1e6, 2),
        ["needsWorksM2"] = Numbers.Round(map.NeedsWorks.Area / 1e6, 2),
        ["keepOutM2"] = Numbers.Round(map.KeepOut.Area / 1e6, 2),
        ["drawing"] = drawing,
    };
}
