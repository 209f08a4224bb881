using System.Globalization;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Revisions;

namespace SlabOpenings.Reports.Json;

/// <summary>The parts of results.json that tell of earlier runs and of people. <see cref="EarlierResults"/> reads them.</summary>
internal static class HistoryJson
{
    public static JToken? Revisions(History history) => history.Revisions is null ? null : new JArray(
        from revision in history.Revisions
        where revision.Changes.Count > 0 || revision.Before?.Id != revision.Now?.Id
        select new JObject
        {
            ["id"] = revision.Now?.Id,
            ["previousId"] = revision.Before?.Id,
            ["name"] = revision.Latest.Name,
            ["storey"] = revision.Latest.Storey,
            ["changes"] = new JArray(revision.Changes.Select(change => change.Key())),
            ["dxMm"] = Numbers.Round(revision.Shift.X, 0),
            ["dyMm"] = Numbers.Round(revision.Shift.Y, 0),
            ["previousSize"] = revision.Before?.Size,
            ["previousVerdict"] = revision.Before?.Verdict?.Key(),
            ["text"] = revision.Text,
        });

    public static JToken? Approval(ApprovalStatus? status) => status is null ? null : new JObject
    {
        ["status"] = status.Word,
        ["decision"] = status.Approval.Decision.Key(),
        ["by"] = status.Approval.By,
        ["at"] = Date(status.Approval.At),
        ["comment"] = status.Approval.Comment,
        ["fingerprint"] = status.Approval.Fingerprint,
    };

    public static JToken? Topic(Topic? topic) => topic is null ? null : new JObject
    {
        ["guid"] = topic.Guid.ToString(),
        ["status"] = topic.Status,
        ["fingerprint"] = topic.Fingerprint,
        ["createdAt"] = Date(topic.CreatedAt),
        ["modifiedAt"] = Date(topic.ModifiedAt),
        ["modifiedBy"] = topic.ModifiedBy,
        ["assignedTo"] = topic.AssignedTo,
        ["priority"] = topic.Priority,
        ["dueAt"] = Date(topic.DueAt),
        ["comments"] = new JArray(topic.Comments.Select(comment => new JObject
        {
            ["guid"] = comment.Guid.ToString(),
            ["by"] = comment.By,
            ["at"] = Date(comment.At),
            ["text"] = comment.Text,
        })),
    };

    private static string? Date(DateTimeOffset? date) =>
        date?.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture);
}
