using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reads the solids that are given by their faces: Breps, surface models and face sets.</summary>
internal sealed class Meshes(Coordinates coordinates)
{
    public Solid Read(Entity item, Frame frame)
    {
        List<Face> faces =
        [
            .. from loops in Faces(item, frame)
               let usable = loops.Where(loop => loop.Length >= 3).ToList()
               where usable.Count > 0
               select new Face(usable),
        ];
        return faces.Count > 0 ? new MeshSolid(faces) : throw item.Fault("has no faces");
    }

    private IEnumerable<IEnumerable<Vec3[]>> Faces(Entity item, Frame frame) => item.Type switch
    {
        "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" or "IFCFACEBASEDSURFACEMODEL" or "IFCSHELLBASEDSURFACEMODEL" =>
            OfShells([.. item.Children(0), .. item.Children(1)], frame),
        "IFCTRIANGULATEDFACESET" => Triangles(item, frame),
        "IFCPOLYGONALFACESET" => Polygons(item, frame),
        _ => throw item.Unsupported(),
    };

    private IEnumerable<IEnumerable<Vec3[]>> OfShells(List<Entity> shells, Frame frame)
    {
        Dictionary<long, Vec3> corners = [];
        return shells.SelectMany(shell => shell.Children(0))
            .Select(face => face.Children(0).Select(bound => Loop(bound.Child(0))));

        Vec3[] Loop(Entity loop) =>
            loop.Type == "IFCPOLYLOOP" ? [.. loop[0].Ids.Select(id => Corner(loop, id))] : throw loop.Unsupported();

        Vec3 Corner(Entity loop, long id) =>
            corners.TryGetValue(id, out var corner) ? corner : corners[id] = frame.Point(coordinates.Point(loop.Resolve(id)));
    }

    private IEnumerable<IEnumerable<Vec3[]>> Triangles(Entity set, Frame frame)
    {
        // The first edition of IFC4 has indices of normals, as a list of lists, where later ones have indices of points.
        var points = Points(set, frame, set[4].Items is [{ Kind: StepKind.Number }, ..] ? set[4] : default);
        return set.Items(set[3]).Select(triangle => new[] { Loop(set, triangle, points) });
    }

    private IEnumerable<IEnumerable<Vec3[]>> Polygons(Entity set, Frame frame)
    {
        var points = Points(set, frame, set[3]);
        return set.Children(2).Select(face => (face[1].Items ?? []).Prepend(face[0]).Select(loop => Loop(face, loop, points)));
    }

    private Vec3[] Points(Entity set, Frame frame, StepValue order)
    {
        Vec3[] points = [.. coordinates.Points(set.Child(0)).Select(frame.Point)];
        return order.Items is { Count: > 0 } ? Loop(set, order, points) : points;
    }

    private static Vec3[] Loop(Entity owner, StepValue indices, Vec3[] points) =>
        [.. owner.Numbers(indices).Select(number => owner.Pick(points, number))];
}
