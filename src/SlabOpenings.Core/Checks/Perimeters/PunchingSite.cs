using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Perimeters;

internal enum SiteKind
{
    Column,
    WallEnd,
    WallCorner,
}

/// <summary>A place where a support may punch through the slab.</summary>
/// <param name="support">The column or wall.</param>
/// <param name="kind">Which rules for beta apply.</param>
/// <param name="name">As in a sentence.</param>
/// <param name="loadedArea">Convex.</param>
/// <param name="thicknessMm">The least within the basic perimeter, before recesses.</param>
internal sealed class PunchingSite(Support support, SiteKind kind, string name, Geometry loadedArea, double thicknessMm)
{
    public Support Support => support;

    public SiteKind Kind => kind;

    public string Name => name;

    public Geometry LoadedArea => loadedArea;

    public double ThicknessMm => thicknessMm;

    public Vec Centre { get; private init; } = loadedArea.Centre();

    /// <summary>The columns whose whole force acts here.</summary>
    public IReadOnlyList<ColumnSupport> Columns { get; init; } = [];

    /// <summary>The share of a wall's or beam's force at a point that acts here; null where none does.</summary>
    public Func<Support, Vec, double>? LineShare { get; init; }

    /// <summary>Whether the slab alone passes the column's moment on, with no beam or wall to take it.</summary>
    public bool TransfersMoment { get; init; }

    /// <summary>The legs that the basis gives around this loaded area.</summary>
    public GivenLinks? Links { get; init; }

    /// <summary>At a wall, the side on which perimeters count: they stop where the wall runs on.</summary>
    public Geometry? Window { get; init; }

    public Region? WindowRegion => Window is null ? null : field ??= new Region(Window);

    /// <summary>A retrofit made it, so no links of the original design lie where they would count.</summary>
    public bool IsRetrofit { get; private init; }

    /// <summary>In N, for each load case.</summary>
    public double[] ForceIn(SolvedFloor state)
    {
        var force = LineShare is null ? new double[state.Solution.CaseCount] : state.Reactions.AlongLines(LineShare);
        foreach (var column in Columns)
            force.Add(state.Reactions.Of(column));
        return force;
    }

    /// <summary>With a head, a collar or a jacket. The force and the shadows still start from the old centre.</summary>
    public PunchingSite Retrofitted(string newName, Geometry area, double newThicknessMm) =>
        new(support, kind, newName, area.ConvexHull(), newThicknessMm)
        {
            Centre = Centre,
            Columns = Columns,
            LineShare = LineShare,
            TransfersMoment = TransfersMoment,
            Window = Window,
            IsRetrofit = true,
        };

    /// <summary>A support that is in no floor, for a single calculation. A wall needs its window.</summary>
    public static PunchingSite Alone(
        Geometry area, double thicknessMm, SiteKind kind = SiteKind.Column, Geometry? window = null) =>
        new(new ColumnSupport(new Element("support", "support"), area, 1, default), kind, "the support", area, thicknessMm)
        {
            TransfersMoment = kind == SiteKind.Column,
            Window = window,
        };
}
