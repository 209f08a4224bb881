using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reads the items of a shape representation as solids in the model's axes.</summary>
internal sealed class SolidItems(Coordinates coordinates, Budget budget)
{
    private readonly Profiles profiles = new(coordinates, budget);
    private readonly Meshes meshes = new(coordinates, budget);

    /// <summary>Whether an item is a drawing aid, which has no volume to miss.</summary>
    public static bool IsDrawing(Entity item) =>
        item.Type is "IFCGEOMETRICCURVESET" or "IFCPOLYLINE" or "IFCINDEXEDPOLYCURVE" or "IFCTRIMMEDCURVE" or "IFCCOMPOSITECURVE"
            or "IFCCIRCLE" or "IFCCARTESIANPOINT" or "IFCTEXTLITERAL" or "IFCTEXTLITERALWITHEXTENT" or "IFCSTYLEDITEM";

    public static bool IsSweptDisk(Entity item) => item.Type is "IFCSWEPTDISKSOLID" or "IFCSWEPTDISKSOLIDPOLYGONAL";

    /// <summary>The items that have a volume; at least one.</summary>
    public static List<Entity> In(Entity representation) =>
        representation.Children(3).FindAll(item => !IsDrawing(item)) is { Count: > 0 } solids
            ? solids
            : throw representation.Fault("holds no solid");

    public Solid OfRepresentation(Entity representation, Frame frame) => Read(In(representation), frame);

    public Solid Read(List<Entity> items, Frame frame) => Solid.Union(items.ConvertAll(item => Read(item, frame)));

    /// <summary>An item's edges in its own axes, as closed chains of corners.</summary>
    public IEnumerable<IReadOnlyList<Vec3>> Edges(Entity item) =>
        item.Type == "IFCEXTRUDEDAREASOLID" ? Extrusion(item, Frame.World, SweptEdges.Of) : Read(item, Frame.World).Loops;

    /// <summary>What a representation of one mapped item stands for, and where; any other stands for itself.</summary>
    public (Entity Representation, Frame Frame) Unmapped(Entity representation, Frame frame) =>
        representation.Children(3) is [{ Type: "IFCMAPPEDITEM" } item]
            ? (item.Child(0).Child(1), Mapped(item, frame))
            : (representation, frame);

    /// <summary>The z axis of the first extrusion that a representation starts from; else the frame's own.</summary>
    public Vec3 ExtrusionAxis(Entity representation, Frame frame)
    {
        var item = representation.Children(3).Find(item => !IsDrawing(item)) is { } first ? Unwind(first).Start : null;
        return item?.Type switch
        {
            "IFCEXTRUDEDAREASOLID" => (frame * coordinates.Axes(item.OptionalChild(1))).Z,
            "IFCMAPPEDITEM" => budget.Within(item, () => ExtrusionAxis(item.Child(0).Child(1), Mapped(item, frame))),
            _ => frame.Z,
        };
    }

    private static bool IsBoolean(Entity item) => item.Type is "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT";

    /// <summary>A run of differences, which can be hundreds long, as what it starts from and what it takes away.</summary>
    private static (Entity Start, List<Entity> Cutters) Unwind(Entity item)
    {
        List<Entity> cutters = [];
        for (HashSet<long> seen = []; IsBoolean(item) && item.Text(0) == "DIFFERENCE"; item = item.Child(1))
            cutters.Add(seen.Add(item.Id) ? item.Child(2) : throw item.Fault("is defined in terms of itself"));
        return (item, cutters);
    }

    private Solid Read(Entity item, Frame frame) => budget.Within(item, () => item.Type switch
    {
        "IFCMAPPEDITEM" => OfRepresentation(item.Child(0).Child(1), Mapped(item, frame)),
        "IFCCSGSOLID" => Read(item.Child(0), frame),
        _ => IsBoolean(item) ? Boolean(item, frame) : Simple(item, frame),
    });

    private Solid Simple(Entity item, Frame frame)
    {
        budget.AddSolid(item);
        return item.Type switch
        {
            "IFCEXTRUDEDAREASOLID" => Extrusion(item, frame, Sweep.Straight),
            "IFCREVOLVEDAREASOLID" => Revolution(item, frame * coordinates.Axes(item.OptionalChild(1))),
            "IFCBLOCK" or "IFCRIGHTCIRCULARCYLINDER" => Primitive(item, frame * coordinates.Axes(item.Child(0))),
            _ => meshes.Read(item, frame),
        };
    }

    private Frame Mapped(Entity item, Frame outer)
    {
        var frame = outer * (coordinates.Operator(item.Child(1)) * coordinates.Axes(item.Child(0).OptionalChild(0)));
        return frame.X.Length + frame.Y.Length + frame.Z.Length < 3 * ReadLimits.Scale
            ? frame
            : throw item.Fault("is scaled beyond any building");
    }

    /// <summary>Makes a solid or its edges from an extrusion's profile, frame and travel.</summary>
    private T Extrusion<T>(Entity item, Frame outer, Func<Geometry, Frame, Vec3, T> sweep)
    {
        var frame = outer * coordinates.Axes(item.OptionalChild(1));
        var travel = Coordinates.Direction(item.Child(2))!.Value * coordinates.Length(item, 3);
        return travel.Z != 0
            ? sweep(profiles.Read(item.Child(0)), frame, frame.Direction(travel))
            : throw item.Fault("has no depth");
    }

    private Solid Revolution(Entity item, Frame frame)
    {
        var profile = profiles.Read(item.Child(0));
        var pivot = coordinates.Point(item.Child(2).Child(0));
        var axis = Coordinates.Direction(item.Child(2).OptionalChild(1)) ?? Vec3.UnitZ;
        var radians = Math.Max(-Arcs.FullTurn, Math.Min(Arcs.FullTurn, item.Number(3) * coordinates.Units.AngleRadians));
        var chords =
            Arcs.Chords(profile.Coordinates.Max(corner => (Vec3.At(Vec.Of(corner)) - pivot).Across(axis).Length), radians);
        budget.AddCorners(item, (long)chords * profile.NumPoints);
        List<Frame> stations =
            [.. Enumerable.Range(0, chords + 1).Select(i => frame * Frame.Rotation(pivot, axis, radians * i / chords))];
        if (Math.Abs(radians) > Arcs.FullTurn - 1e-6)
            stations[^1] = stations[0];
        return Sweep.Through(profile, stations);
    }

    private Solid Primitive(Entity item, Frame frame)
    {
        return item.Type == "IFCBLOCK"
            ? Sweep.Straight(Plan.Box(0, 0, Size(1), Size(2)), frame, frame.Z * Size(3))
            : Sweep.Straight(Rings.Area(Arcs.Ellipse(new Vec(Size(2), Size(2)))), frame, frame.Z * Size(1));

        double Size(int index) => coordinates.Size(item, index);
    }

    private Solid Boolean(Entity item, Frame frame)
    {
        if (Unwind(item) is (var start, { Count: > 0 } cutters))
        {
            var whole = Read(start, frame);
            return whole.Minus([.. cutters.Select(cutter => Operand(cutter, frame, whole))]);
        }

        var first = Read(item.Child(1), frame);
        return item.Text(0) switch
        {
            "UNION" => Solid.Union([first, Read(item.Child(2), frame)]),
            "INTERSECTION" => first.And(Operand(item.Child(2), frame, first)),
            _ => throw item.Fault("has an unknown operator"),
        };
    }

    private Solid Operand(Entity item, Frame frame, Solid target) => item.Type switch
    {
        "IFCHALFSPACESOLID" or "IFCBOXEDHALFSPACE" => Side(item, frame, target),
        "IFCPOLYGONALBOUNDEDHALFSPACE" => Side(item, frame, target)
            .And(HalfSpace.Within(profiles.Within(item.Child(3)), frame * coordinates.Axes(item.Child(2)), target)),
        _ => Read(item, frame),
    };

    private Solid Side(Entity halfSpace, Frame frame, Solid target)
    {
        budget.AddSolid(halfSpace);
        var surface = halfSpace.Child(0);
        var plane = surface.Type == "IFCPLANE" ? frame * coordinates.Axes(surface.Child(0)) : throw surface.Unsupported();

        // Under an uneven scale the z axis is no longer square to the plane, though it still tells the sides apart.
        var normal = plane.X.Cross(plane.Y);
        normal *= normal.Dot(plane.Z);
        if (normal.Length == 0)
            throw halfSpace.Fault("is scaled to nothing");

        // The agreement flag says that the normal points away from the material.
        return HalfSpace.Beyond(plane.Origin, halfSpace.Flag(1) == true ? -normal : normal, target);
    }
}
