using NetTopologySuite.Geometries;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks;

/// <summary>A control perimeter, to list and to draw.</summary>
/// <param name="LoadedArea">What the perimeter is set out from.</param>
/// <param name="Centre">Where the tangents to the openings start.</param>
/// <param name="Effective">The lines that count.</param>
/// <param name="Lost">The lines in the shadow of an opening.</param>
/// <param name="Tangents">The edges of the shadows.</param>
/// <param name="PerimeterBeforeMm">The length that counts without the openings under check.</param>
/// <param name="ResistanceMpa">v_Rd,c, without shear reinforcement.</param>
internal sealed record PunchingFigure(
    Geometry LoadedArea,
    Vec Centre,
    Geometry Effective,
    Geometry Lost,
    IReadOnlyList<Segment> Tangents,
    double PerimeterBeforeMm,
    double ResistanceMpa)
{
    public double PerimeterMm => Effective.Length;

    /// <summary>The key of the model that it was drawn by.</summary>
    public string Model { get; init; } = PunchingModel.En2004.Key;

    /// <summary>Which of the given legs do not count and why, in whole sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Only on the check that governs an opening, before any remedy.</summary>
    public PunchingComparison? Comparison { get; init; }
}
