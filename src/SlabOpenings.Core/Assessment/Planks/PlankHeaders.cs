using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>The steel headers at the ends of one opening, which hang from the planks on each side of it.</summary>
/// <param name="row">With every opening.</param>
/// <param name="hole">One of that row's.</param>
internal sealed class PlankHeaders(PlankRow row, HeadedHole hole)
{
    /// <summary>Makers hang no wider header from their planks.</summary>
    private const double WidestMm = 2450;

    private const string NeedsBeams = "An engineer must frame it with beams that reach walls or columns.";

    private readonly Interval across = new(row.Planks[hole.First].Across.From, row.Planks[hole.Last].Across.To);

    /// <summary>The numbers of the planks that take their load.</summary>
    public List<int> Bearers { get; } =
    [
        .. Enumerable.Range(hole.First - 2, hole.Last - hole.First + 5)
            .Where(i => i >= 0 && i < row.Planks.Count && !row.IsHeaded(i)),
    ];

    public List<Header> Headers => [.. hole.Ends.Select(HeaderAt)];

    /// <summary>Why none can be hung, in whole sentences; null if they can.</summary>
    public string? Obstacle()
    {
        if (across.Length > WidestMm)
        {
            return Invariant($"It interrupts {hole.Last - hole.First + 1} planks, ")
                + $"more than their neighbours can carry on a header. {NeedsBeams}";
        }

        if (row.CutsOf(hole.Opening).Any(cut => !cut.Plank.IsSpanKnown))
            return "It needs a header, but the span of its planks is not known. Model the walls or beams that they rest on.";
        if (row.Beside(hole.First, -1) is null || row.Beside(hole.Last, 1) is null)
            return $"It needs a header, but there is no whole plank on each side to hang that from. {NeedsBeams}";
        if (row.Headed.Any(other => other != hole && other.First <= hole.Last && other.Last >= hole.First))
            return $"It needs a header, and so does another opening in the same plank. {NeedsBeams}";
        return hole.Ends.Count == 0
            ? "It takes whole planks from bearing to bearing. Model the floor without them, with an edge there."
            : null;
    }

    private Header HeaderAt(SpanLoad end)
    {
        var loads = SpanLoads.Spread(new(0, across.Length), row.Ultimate.Max(end.In), 0);
        return new Header(
            (row.Planks[hole.First] with { Across = across }).SectionAt(end.AtMm),
            [.. loads.Select(load => (load.AtMm, load.PermanentKn))]);
    }
}
