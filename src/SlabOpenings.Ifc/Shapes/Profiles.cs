using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reads profiles as valid areas, in mm.</summary>
internal sealed class Profiles(Coordinates coordinates, Budget budget)
{
    private readonly Curves curves = new(coordinates, budget);

    public Geometry Read(Entity profile)
    {
        var area = budget.Within(profile, () => Area(profile));
        if (area.EnvelopeInternal.MaxExtent >= ReadLimits.Number)
            throw profile.Fault("is larger than any map");
        return area.Area > 0 ? area : throw profile.Fault("has no area");
    }

    /// <summary>The area within a closed curve.</summary>
    public Geometry Within(Entity curve) =>
        Rings.Area(curves.Read(curve)) is { Area: > 0 } area ? area : throw curve.Fault("encloses no area");

    private Geometry Area(Entity profile) => profile.Type switch
    {
        "IFCARBITRARYCLOSEDPROFILEDEF" => Within(profile.Child(2)),
        "IFCARBITRARYPROFILEDEFWITHVOIDS" => Within(profile.Child(2)).Minus(Plan.Union(profile.Children(3).Select(Hole))),
        "IFCCOMPOSITEPROFILEDEF" => Plan.Union(profile.Children(2).Select(Read)),
        "IFCDERIVEDPROFILEDEF" => Moved(Read(profile.Child(2)), coordinates.Operator(profile.Child(3))),
        "IFCMIRROREDPROFILEDEF" => Moved(Read(profile.Child(2)), Frame.World with { X = -Vec3.UnitX }),
        _ => Moved(Standard(profile), coordinates.Axes(profile.OptionalChild(2))),
    };

    /// <summary>A sliver takes nothing away, but a loop without its corners is a hole that could not be read.</summary>
    private Geometry Hole(Entity loop) =>
        curves.Read(loop) is { Count: >= 3 } corners ? Rings.Area(corners) : throw loop.Fault("encloses no area");

    private Geometry Standard(Entity profile)
    {
        var area = new StandardProfile(profile, coordinates).Area();
        budget.AddCorners(profile, area.NumPoints);
        return area;
    }

    private static Geometry Moved(Geometry area, Frame frame) => Rings.Valid(frame.InPlan(area));
}
