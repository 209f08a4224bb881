using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>A support that may punch, and what a further opening would do to it.</summary>
internal sealed class SiteSurvey
{
    /// <summary>A hole raises a column's force by up to this, times the square of its size over its distance.</summary>
    private const double ToColumn = 0.06;

    /// <summary>The same at a wall's end or corner, which also takes force from the rest of the wall.</summary>
    private const double ToWall = 0.15;

    /// <summary>The top bars that a cut takes cost this much resistance, for a hole as wide as the strip of those bars.</summary>
    private const double ForCutBars = 0.3;

    /// <summary>A rise below this is too small a part of the other openings' for the hole to be blamed with them.</summary>
    private const double Negligible = TightSection.Noticed / 8;

    /// <summary>So that the check counts no opening that the estimate has just missed.</summary>
    private const double SlackMm = 20;

    private readonly Footprint loaded;
    private readonly double depthMm;
    private readonly double reachMm;
    private readonly double diverted;

    /// <summary>The higher of punching and crushing.</summary>
    private readonly double utilisation;

    /// <summary>What the openings under check have added to it.</summary>
    private readonly double raised;

    /// <summary>What its basic perimeter still takes up of the full turn, in radians.</summary>
    private readonly double openAngle;

    public SiteSurvey(PunchingCheck check, FloorAnalysis analysis)
    {
        var (area, action) = (check.Site.LoadedArea, check.State.Action(Additions.None));
        (Centre, depthMm) = (check.Site.Centre, action.D);
        (loaded, diverted) = (new Footprint(area.Shifted(-Centre)), check.Site.Kind == SiteKind.Column ? ToColumn : ToWall);
        reachMm = Math.Max(Punching.OpeningReach * depthMm, action.Perimeter.Rule.OpeningReachMm) + SlackMm;
        var crushing = new CrushingCheck(analysis, check.StateBefore, check.State);
        utilisation = Math.Max(check.After.Utilisation, crushing.After.Utilisation);
        raised = Math.Max(0, check.After.Utilisation - check.Before.Utilisation);
        var share = action.Perimeter.Basic.Length / (area.Length + 2 * Math.PI * Punching.ControlDistance * depthMm);
        openAngle = 2 * Math.PI * Math.Min(1, share);
    }

    public Vec Centre { get; }

    /// <summary>
    /// With an opening at a place; 0 if that does not answer for it. In reach, its shadow shortens the perimeter by a share, and
    /// moves the perimeter's centroid so that β rises by about as much again. A cut also takes top bars. From any distance, a
    /// hole that is not small sends the support a little more force or moment.
    /// </summary>
    [MethodImpl(Hardware.Hot)]
    public double With(Footprint opening, Vec at, bool isCut)
    {
        var (offset, size) = (at - Centre, opening.SizeMm);
        var rise = opening.IsSmall ? 0 : diverted * size * size / Math.Max(offset.Dot(offset), size * size);
        if (!loaded.IsWithin(reachMm, opening, offset))
        {
            var more = rise * utilisation;
            return more > Negligible && more + raised > TightSection.Noticed ? utilisation + more : 0;
        }

        var lost = opening.ShadowFrom(-offset) / openAngle;
        var bars = isCut ? 1 + ForCutBars * opening.RadiusMm / (loaded.RadiusMm + 3 * depthMm) : 1;
        return lost >= 1 ? double.PositiveInfinity : utilisation * bars * (1 + lost) / (1 - lost) * (1 + rise / 2);
    }
}
