using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reads profiles as valid areas, in mm.</summary>
internal sealed class Profiles(Coordinates coordinates)
{
    private readonly Curves curves = new(coordinates);
    private readonly Nesting nesting = new();

    public Geometry Read(Entity profile)
    {
        var area = nesting.Within(profile, () => Area(profile));
        return area.Area > 0 ? area : throw profile.Fault("has no area");
    }

    /// <summary>The area within a closed curve.</summary>
    public Geometry Within(Entity curve) =>
        Rings.Area(curves.Read(curve)) is { Area: > 0 } area ? area : throw curve.Fault("encloses no area");

    private Geometry Area(Entity profile) => profile.Type switch
    {
        "IFCARBITRARYCLOSEDPROFILEDEF" => Within(profile.Child(2)),
        "IFCARBITRARYPROFILEDEFWITHVOIDS" =>
            Within(profile.Child(2)).Minus(Plan.Union(profile.Children(3).Select(loop => Rings.Area(curves.Read(loop))))),
        "IFCCOMPOSITEPROFILEDEF" => Plan.Union(profile.Children(2).Select(Read)),
        "IFCDERIVEDPROFILEDEF" => Moved(Read(profile.Child(2)), coordinates.Operator(profile.Child(3))),
        "IFCMIRROREDPROFILEDEF" => Moved(Read(profile.Child(2)), Frame.World with { X = -Vec3.UnitX }),
        _ => Moved(new StandardProfile(profile, coordinates).Area(), coordinates.Axes(profile.OptionalChild(2))),
    };

    private static Geometry Moved(Geometry area, Frame frame) => Rings.Valid(frame.InPlan(area));
}
