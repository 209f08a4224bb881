using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Core.Api;

/// <summary>A shift with which an opening needs no works, as the full check has confirmed.</summary>
public sealed class SuggestedMove
{
    internal SuggestedMove(Alternative move) => (DxMm, DyMm, Verdict) = (move.Shift.X, move.Shift.Y, move.Verdict.ToPublic());

    /// <summary>Along the building's x axis.</summary>
    public double DxMm { get; }

    /// <summary>Along the building's y axis.</summary>
    public double DyMm { get; }

    /// <summary>Its verdict there: minor or adequate.</summary>
    public OpeningVerdict Verdict { get; }
}
