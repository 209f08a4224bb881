using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation.Materials;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation.Slabs;

/// <summary>What a slab is to the structure.</summary>
internal enum SlabRole
{
    /// <summary>A floor, roof or foundation, analysed or not.</summary>
    Structural,
    DropPanel,
    Finish,
    Duplicate,
}

/// <summary>Concrete that is missing from a slab as modelled.</summary>
/// <param name="Elements">The opening elements that make it, the chief one first; none if the body's own shape does.</param>
/// <param name="Plan">Seen from above.</param>
/// <param name="Recess">Null for a through hole.</param>
internal sealed record SlabVoid(IReadOnlyList<Element> Elements, Geometry Plan, Recess? Recess);

internal sealed record Plinth(Element Element, Geometry Plan, double WeightKnM2);

/// <summary>A slab with its structural layer measured.</summary>
/// <param name="Model">As modelled.</param>
/// <param name="BuildUp">Its materials.</param>
/// <param name="Levels">Its structural layer.</param>
/// <param name="Voids">What its opening elements would take away from a slab with no edge.</param>
/// <param name="Surveyed">What is reported of it.</param>
internal sealed record SlabSolid(
    Slab Model, BuildUp BuildUp, SlabLevels Levels, IReadOnlyList<SlabVoid> Voids, SurveyedSlab Surveyed)
{
    public SlabRole Role { get; init; }

    /// <summary>The basis has it analysed whatever its names suggest.</summary>
    public bool IsForced { get; init; }

    /// <summary>Heavy slabs on a small part of it, which are loads where they lie and no part of its finishes.</summary>
    public IReadOnlyList<Plinth> Plinths { get; init; } = [];

    /// <summary>One of its openings that could not be read. Whatever it is taken for, it must not then carry load.</summary>
    public UnreadElement? UnreadOpening { get; init; }

    public Element Element => Model.Element;

    public Geometry Shadow => Model.Body.Shadow;

    public double TopMm => Levels.TopMm;

    public double SoffitMm => Levels.SoffitMm;

    public double ThicknessMm => TopMm - SoffitMm;

    public bool IsSkipped => Surveyed.SkipReason is not null;

    public FloorSystem System => Surveyed.System.Kind;

    /// <summary>It is suspended, however low the walls under it are.</summary>
    public bool IsSuspended => IsForced || System.IsPlanks();

    /// <summary>A solid slab that acts apart from its neighbours.</summary>
    public bool IsPrecast => !IsForced && System == FloorSystem.Solid && FloorSystems.IsPrecast(Element, Model.Materials);

    public SlabSolid Skipped(string reason, SlabRole role) =>
        this with { Surveyed = Surveyed with { SkipReason = reason }, Role = role };

    /// <summary>Whether the two structural layers share half the depth of the thinner.</summary>
    public bool IsLevelWith(SlabSolid other) =>
        Math.Min(TopMm, other.TopMm) - Math.Max(SoffitMm, other.SoffitMm)
            + BodyCuts.LevelMm > Math.Min(ThicknessMm, other.ThicknessMm) / 2;
}
