using NetTopologySuite.Geometries;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation;

/// <summary>Slabs that act as one plate, with what carries them and what stands on them.</summary>
/// <param name="Id">That of its largest slab.</param>
/// <param name="Name">Its storey's name, made unique among the floors.</param>
/// <param name="Slabs">The largest first; drop panels are among them.</param>
/// <param name="Outline">One connected plate with every opening filled, reaching over the supports at its edges.</param>
/// <param name="Parts">They tile the outline without overlap.</param>
internal sealed record Floor(
    string Id, string Name, IReadOnlyList<SurveyedSlab> Slabs, Geometry Outline, IReadOnlyList<FloorPart> Parts)
{
    /// <summary>That of all its slabs.</summary>
    public FloorSystem System => Slabs[0].System.Kind;

    public IReadOnlyList<ColumnSupport> Columns { get; init; } = [];

    public IReadOnlyList<WallSupport> Walls { get; init; } = [];

    public IReadOnlyList<BeamSupport> Beams { get; init; } = [];

    public IEnumerable<Support> Supports => Columns.Concat<Support>(Walls).Concat(Beams);

    public IReadOnlyList<StandingMember> Standing { get; init; } = [];

    /// <summary>The plans of the columns and bearing walls that stand on it, whatever lies beneath them.</summary>
    public IReadOnlyList<Geometry> Above { get; init; } = [];

    public IReadOnlyList<Opening> Openings { get; init; } = [];

    /// <summary>The direction of the main span, anticlockwise from the model's x axis. It turns with the building.</summary>
    public double MainSpanDeg { get; init; }

    /// <summary>What the idealisation decided here, in whole sentences for the engineer.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What the idealisation could only assume, as short phrases. They make the floor's verdicts provisional.</summary>
    public IReadOnlyList<string> ToConfirm { get; init; } = [];

    /// <summary>Whether other places are tried for an opening.</summary>
    public bool CanMove(Opening opening) => System.IsSlab() && opening.Web is null;
}

/// <summary>A part of a floor with one structural thickness. Over a drop panel, the slab is the one above it.</summary>
internal sealed record FloorPart(SurveyedSlab Slab, Geometry Plan, double ThicknessMm)
{
    /// <summary>Null where it is a solid plate. Only the analysis sets it.</summary>
    public PlateProfile? Profile { get; init; }
}

/// <summary>How a slab that is not solid acts, as shares of what a solid one of its depth would have.</summary>
/// <param name="X">Of the stiffness in bending along X.</param>
/// <param name="Y">Of that along Y.</param>
/// <param name="Twist">Of the stiffness in twist.</param>
/// <param name="Shear">Of the stiffness in shear.</param>
/// <param name="Weight">Of its own weight.</param>
internal sealed record PlateProfile(double X, double Y, double Twist, double Shear, double Weight)
{
    /// <summary>False where the plate stands for a hole.</summary>
    public bool IsLoaded { get; init; } = true;
}
