using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Core.Approvals;

/// <summary>The fingerprint of every opening of an assessment, and with them what has become of earlier decisions.</summary>
internal sealed class Fingerprints(BuildingAssessment assessment, Circumstances circumstances)
{
    private readonly Dictionary<string, Fingerprint> byId =
        assessment.Openings.ToDictionary(result => result.Opening.Element.Id, result => Fingerprint.Of(result, circumstances));

    public Fingerprint this[string openingId] => byId[openingId];

    /// <summary>The latest decision on each opening that has one, by the opening's present id.</summary>
    public IReadOnlyDictionary<string, ApprovalStatus> StatusOf(IEnumerable<Approval> decisions)
    {
        var idsByHash = byId.ToLookup(pair => pair.Value.Hash, pair => pair.Key);
        var statuses = new Dictionary<string, ApprovalStatus>();

        // Of two decisions at one instant, the rejection counts.
        foreach (var decision in decisions.OrderBy(decision => decision.At).ThenBy(decision => decision.Decision))
        {
            // The holes in a slab's sketch are numbered, so a new one may pass an id on to another hole.
            var then = Fingerprint.Parse(decision.Fingerprint);
            var id = idsByHash[then?.Hash ?? ""].ToList() is [var same] ? same : decision.OpeningId;
            if (byId.TryGetValue(id, out var now))
                statuses[id] = new ApprovalStatus(decision with { OpeningId = id }, HasLapsed: then?.Covers(now) != true);
        }

        return statuses;
    }
}
