using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reads the solids that are given by their faces: Breps, surface models and face sets.</summary>
internal sealed class Meshes(Coordinates coordinates, Budget budget)
{
    public Solid Read(Entity item, Frame frame)
    {
        List<Face> faces = [];
        foreach (var loops in Faces(item, frame))
        {
            if ((Array.TrueForAll(loops, IsUsable) ? loops : Array.FindAll(loops, IsUsable)) is { Length: > 0 } usable)
                faces.Add(new Face(usable));
        }

        return faces.Count > 0 ? new MeshSolid(faces) : throw item.Fault("has no faces");

        static bool IsUsable(Vec3[] loop) => loop.Length >= 3;
    }

    private IEnumerable<Vec3[][]> Faces(Entity item, Frame frame) => item.Type switch
    {
        "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" or "IFCFACEBASEDSURFACEMODEL" or "IFCSHELLBASEDSURFACEMODEL" =>
            OfShells([.. item.Children(0), .. item.Children(1)], frame),
        "IFCTRIANGULATEDFACESET" => Triangles(item, frame),
        "IFCPOLYGONALFACESET" => Polygons(item, frame),
        _ => throw item.Unsupported(),
    };

    private IEnumerable<Vec3[][]> OfShells(List<Entity> shells, Frame frame)
    {
        Dictionary<long, Vec3> corners = [];
        return shells.SelectMany(shell => shell.Children(0)).Select(Loops);

        Vec3[][] Loops(Entity face)
        {
            var bounds = face.Children(0);
            budget.AddCorners(face, 1);
            var loops = new Vec3[bounds.Count][];
            for (var i = 0; i < loops.Length; i++)
                loops[i] = Loop(bounds[i].Child(0));
            return loops;
        }

        Vec3[] Loop(Entity loop)
        {
            var ids = loop.Type == "IFCPOLYLOOP" ? budget.Counted(loop, loop.ChildIds(0)) : throw loop.Unsupported();
            var points = new Vec3[ids.Length];
            for (var i = 0; i < ids.Length; i++)
            {
                if (!corners.TryGetValue(ids[i], out points[i]))
                    corners[ids[i]] = points[i] = frame.Point(coordinates.Point(loop.Resolve(ids[i])));
            }

            return points;
        }
    }

    private IEnumerable<Vec3[][]> Triangles(Entity set, Frame frame)
    {
        // The first edition of IFC4 has indices of normals, as a list of lists, where later ones have indices of points.
        var points = Points(set, frame, set[4].Items is [{ Kind: StepKind.Number }, ..] ? set[4] : default);
        return set.Items(set[3]).Select(triangle => new[] { Loop(set, triangle, points) });
    }

    private IEnumerable<Vec3[][]> Polygons(Entity set, Frame frame)
    {
        var points = Points(set, frame, set[3]);
        return set.Children(2)
            .Select(face => Array.ConvertAll([face[0], .. face[1].Items ?? []], loop => Loop(face, loop, points)));
    }

    private Vec3[] Points(Entity set, Frame frame, StepValue order)
    {
        var points = Array.ConvertAll(budget.Counted(set, coordinates.Points(set.Child(0))), frame.Point);
        return order.Items is { Length: > 0 } ? Loop(set, order, points) : points;
    }

    private Vec3[] Loop(Entity owner, StepValue indices, Vec3[] points) =>
        Array.ConvertAll(budget.Counted(owner, owner.Numbers(indices)), number => owner.Pick(points, number));
}
