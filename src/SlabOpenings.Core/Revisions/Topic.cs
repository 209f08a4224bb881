using SlabOpenings.Core.Approvals;

namespace SlabOpenings.Core.Revisions;

internal sealed record Comment(Guid Guid, string By, DateTimeOffset At, string Text);

/// <summary>What people have said about an opening in their issue tracker. Its texts are theirs.</summary>
/// <param name="Guid">It stays with the opening, whatever becomes of the opening's id.</param>
/// <param name="Status">One of <see cref="Statuses"/>, or a word of the tracker's own.</param>
/// <param name="Fingerprint">The state of the opening that the status speaks of; empty if that is not known.</param>
internal sealed record Topic(Guid Guid, string Status, string Fingerprint)
{
    /// <summary>The author of what no person wrote.</summary>
    public const string Program = "slab-openings";

    public const string Open = "Open", Reopened = "ReOpened", Closed = "Closed";

    private const string Approved = "Approved", Rejected = "Rejected", Resolved = "Resolved";

    public static IReadOnlyList<string> Statuses { get; } =
        [Open, "In Progress", Approved, Rejected, Resolved, Closed, Reopened];

    /// <summary>Null until a tracker has sent the topic back.</summary>
    public DateTimeOffset? CreatedAt { get; init; }

    /// <summary>When a person last changed it.</summary>
    public DateTimeOffset? ModifiedAt { get; init; }

    public string ModifiedBy { get; init; } = "";

    public string AssignedTo { get; init; } = "";

    public string Priority { get; init; } = "";

    public DateTimeOffset? DueAt { get; init; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Comment> Comments { get; init; } = [];

    /// <summary>Closing a topic is not a decision.</summary>
    public Decision? Decision =>
        Is(Approved) ? Approvals.Decision.Approved : Is(Rejected) ? Approvals.Decision.Rejected : null;

    public bool IsClosed => Is(Closed) || Is(Resolved);

    /// <summary>The same GUID for the same text, marked as RFC 9562's version 8.</summary>
    public static Guid GuidOf(string text)
    {
        var digits = Digest.Hash(text);
        return new Guid($"{digits[..12]}8{digits[13..16]}8{digits[17..]}");
    }

    public bool Is(string status) => Status.Equals(status, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it holds a comment or a person's change that no copy of it among the known topics does.</summary>
    public bool AddsTo(IEnumerable<Topic> known)
    {
        var copies = known.Where(other => other.Guid == Guid).ToList();
        var isChanged = ModifiedAt is null
            ? Decision is not null && copies.All(copy => copy.Decision != Decision)
            : ModifiedBy != Program && !copies.Any(copy => copy.ModifiedAt >= ModifiedAt);
        return isChanged || Guids(Comments).Except(Guids(copies.SelectMany(copy => copy.Comments))).Any();

        static IEnumerable<Guid> Guids(IEnumerable<Comment> comments) => comments.Select(comment => comment.Guid);
    }

    /// <summary>With a status that the program gives it.</summary>
    public Topic Marked(string status, string fingerprint) =>
        this with { Status = status, Fingerprint = fingerprint, ModifiedBy = Program };
}
