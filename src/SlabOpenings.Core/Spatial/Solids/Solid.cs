using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>
/// A shape in space, in mm, as a host finds it. Solids combine without loss, section by section, and are reduced to a
/// <see cref="Body"/> once, at the end.
/// </summary>
internal abstract class Solid
{
    public abstract double BottomMm { get; }

    public abstract double TopMm { get; }

    /// <summary>An area in plan that the solid does not leave.</summary>
    public abstract Geometry Outline { get; }

    /// <summary>Whether the outline is known to be the solid's shadow.</summary>
    public virtual bool FillsOutline => true;

    /// <summary>Every face that is not upright, and perhaps some that have been cut away.</summary>
    public abstract IEnumerable<Facet> Facets { get; }

    /// <summary>Its edges as closed chains of corners, with any that have been cut away.</summary>
    public abstract IEnumerable<IReadOnlyList<Vec3>> Loops { get; }

    public static Solid Union(IReadOnlyList<Solid> parts) => parts.Count == 1 ? parts[0] : new UnionSolid(parts);

    public Solid Minus(IReadOnlyList<Solid> cutters) => cutters.Count == 0 ? this : new CutSolid(this, cutters);

    public Solid And(Solid other) => new CommonSolid(this, other);

    /// <summary>The part of a plane that lies within the solid, seen from above.</summary>
    /// <exception cref="BrokenSolidException">The solid is not closed there.</exception>
    public abstract Geometry Section(Plane plane);

    /// <summary>Writes down how it is made. Solids that write the same bytes are the same.</summary>
    public abstract void Describe(BinaryWriter recipe);

    /// <summary>The solid as upright prisms, or null where it has no volume.</summary>
    /// <exception cref="BrokenSolidException">The solid is not closed.</exception>
    public virtual Body? ToBody(CancellationToken cancellation) => Slicing.Reduce(this, cancellation);

    protected void Describe(BinaryWriter recipe, IReadOnlyList<Solid> parts)
    {
        recipe.Write(GetType().Name);
        recipe.Write(parts.Count);
        foreach (var part in parts)
            part.Describe(recipe);
    }
}
