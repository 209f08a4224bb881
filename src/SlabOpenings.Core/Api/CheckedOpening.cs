using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Core.Api;

/// <summary>The answer for one hole or recess in one floor.</summary>
public sealed class CheckedOpening
{
    internal CheckedOpening(OpeningResult result, HashSet<string> openingIds)
    {
        var opening = result.Opening;
        Id = opening.Element.Id;
        Name = opening.Element.Label;
        ElementIds = [.. opening.Aliases.Prepend(opening.Element).Select(one => one.Id).Where(openingIds.Contains).Distinct()];
        SlabId = opening.SlabId;
        Verdict = result.Verdict?.ToPublic();
        Reason = result.Reason;
        ToConfirm = [.. result.ToConfirm];
        NotChecked = [.. result.NotChecked];
        Warnings = [.. result.Warnings];
        Utilisation = result.Utilisation;
        Checks = [.. result.Checks.Select(check => new DesignCheck(check))];
        Remedies = [.. result.Remedies.Select(remedy => new DesignedRemedy(remedy))];
        Move = result.Move is { } move ? new SuggestedMove(move) : null;
    }

    /// <summary>Unique among the openings: the id of its element on the first floor that this crosses, else derived.</summary>
    public string Id { get; }

    /// <summary>What to call it in a list.</summary>
    public string Name { get; }

    /// <summary>The <see cref="Building.Openings"/> that make it. None for a notch in a slab or a gap between slabs.</summary>
    public IReadOnlyList<string> ElementIds { get; }

    /// <summary>The slab that holds most of it; null if it meets none.</summary>
    public string? SlabId { get; }

    /// <summary>Null for an existing opening, which is part of the original design and is not judged.</summary>
    public OpeningVerdict? Verdict { get; }

    /// <summary>Whole sentences that a coordinator can act on.</summary>
    public string Reason { get; }

    /// <summary>Whether the verdict rests on assumptions, which <see cref="ToConfirm"/> lists.</summary>
    public bool IsProvisional => ToConfirm.Count > 0;

    /// <summary>The assumptions, as short phrases.</summary>
    public IReadOnlyList<string> ToConfirm { get; }

    /// <summary>What the verdict does not cover, as short phrases.</summary>
    public IReadOnlyList<string> NotChecked { get; }

    /// <summary>What the engineer should know and that does not change the verdict.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The highest of its <see cref="Checks"/>; null if it has none.</summary>
    public double? Utilisation { get; }

    /// <summary>The governing check of each kind, before any remedy, worst first.</summary>
    public IReadOnlyList<DesignCheck> Checks { get; }

    /// <summary>Best first. An adequate planned opening has one too: its edge and replacement bars.</summary>
    public IReadOnlyList<DesignedRemedy> Remedies { get; }

    /// <summary>A place where it needs no works; null if none was needed, looked for or found.</summary>
    public SuggestedMove? Move { get; }
}
