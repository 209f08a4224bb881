using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies;

internal enum BarRole
{
    /// <summary>Takes the place of interrupted bars.</summary>
    Replacement,

    /// <summary>Added because a check needs it.</summary>
    Additional,

    /// <summary>In the top and bottom corner of a free edge.</summary>
    Edge,

    Diagonal,

    UBar,

    /// <summary>Upright legs of punching or shear reinforcement.</summary>
    Link,

    /// <summary>A closed link of a beam or rib. Its line runs across that.</summary>
    Stirrup,
}

internal enum BarFace
{
    Bottom,
    Top,

    /// <summary>A bar on each face at every position, or one bar that reaches from face to face.</summary>
    Both,
}

/// <summary>Bars of one size and purpose.</summary>
/// <param name="Role">What they are for.</param>
/// <param name="Face">Where they lie.</param>
/// <param name="DiameterMm">Their size.</param>
/// <param name="Count">The number to order.</param>
/// <param name="LengthMm">The cut length of the longest, with anchorage and bends.</param>
/// <param name="AnchorageMm">The length beyond the point where they are needed, at each end; zero for links.</param>
/// <param name="Position">In words: <c>along X, at 75 mm, from 35 mm off the edge</c>.</param>
/// <param name="Lines">Each position in plan. An upright leg starts and ends at the same point.</param>
internal sealed record BarSet(
    BarRole Role,
    BarFace Face,
    double DiameterMm,
    int Count,
    double LengthMm,
    double AnchorageMm,
    string Position,
    IReadOnlyList<Segment> Lines)
{
    /// <summary>Its letter on the sketch and in the list.</summary>
    public string Mark { get; init; } = "";

    /// <summary>One for each line: what it takes to model the bar.</summary>
    public IReadOnlyList<BarSeat> Seats { get; init; } = [];

    /// <summary>One bar on each seat.</summary>
    public static BarSet On(
        IReadOnlyList<BarSeat> seats, BarRole role, BarFace face, double diameterMm, double lengthMm, double anchorageMm,
        string position) =>
        new(role, face, diameterMm, seats.Count, lengthMm, anchorageMm, position, [.. seats.Select(seat => seat.Run)])
        {
            Seats = seats,
        };
}
