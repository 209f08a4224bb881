using System.Globalization;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Approvals;

namespace SlabOpenings.Revit.Storage;

/// <summary>A decision as it is stored. Models outlive releases: never rename a key.</summary>
internal static class ApprovalJson
{
    public static string Write(Approval approval) => new JObject
    {
        ["decision"] = approval.Decision == Decision.Approved ? "approved" : "rejected",
        ["by"] = approval.By,
        ["at"] = approval.At.ToString("O", CultureInfo.InvariantCulture),
        ["comment"] = approval.Comment,
        ["fingerprint"] = approval.Fingerprint,
    }.ToString();

    /// <summary>Null if the text is damaged.</summary>
    public static Approval? Read(string openingId, string text)
    {
        try
        {
            // Otherwise a comment that looks like a date would come back reworded.
            using var reader = new JsonTextReader(new StringReader(text)) { DateParseHandling = DateParseHandling.None };
            var json = JObject.Load(reader);
            return Text("decision") is ("approved" or "rejected") and var word
                && DateTimeOffset.TryParse(Text("at"), CultureInfo.InvariantCulture, DateTimeStyles.None, out var at)
                    ? new Approval(
                        openingId,
                        word == "approved" ? Decision.Approved : Decision.Rejected,
                        Text("by"),
                        at,
                        Text("comment"),
                        Text("fingerprint"))
                    : null;

            string Text(string key) => (json[key] as JValue)?.Value as string ?? "";
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
