using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reads curves in space as chains of corners, in mm.</summary>
internal sealed class Paths(Coordinates coordinates, Budget budget)
{
    /// <summary>Between two corners, so that a straight tendon is found in each slab that it passes through.</summary>
    private const int Steps = 16;

    public List<Vec3> Read(Entity curve) => curve.Type switch
    {
        "IFCPOLYLINE" => Polyline(curve),
        "IFCINDEXEDPOLYCURVE" => Indexed(curve, Arc),
        _ => throw curve.Unsupported(),
    };

    public List<Vec3> Polyline(Entity curve) => Points(curve, curve.Children(0));

    /// <param name="curve">An IfcIndexedPolyCurve.</param>
    /// <param name="arc">Gives the corners of an arc through three points.</param>
    public List<Vec3> Indexed(Entity curve, Func<Vec3, Vec3, Vec3, IEnumerable<Vec3>> arc)
    {
        var points = PointList(curve);
        return curve[1].Items is { Length: > 0 } segments
            ? [.. segments.SelectMany(segment => budget.Counted(curve, Corners(segment)))]
            : points;

        List<Vec3> Corners(StepValue segment)
        {
            List<Vec3> named = [.. curve.Numbers(segment).Select(number => curve.Pick(points, number))];
            if (segment.Type != "IFCARCINDEX")
                return named;
            return named is [var start, var middle, var end]
                ? [.. arc(start, middle, end)]
                : throw curve.Fault("has a broken arc");
        }
    }

    /// <summary>Points roughly along any curve. Arcs and splines are taken as the lines through their points.</summary>
    public IEnumerable<Vec3> Along(Entity curve)
    {
        var corners = Rough(curve);
        budget.AddCorners(curve, (long)corners.Count * Steps);
        return
            from i in Enumerable.Range(0, Math.Max(0, corners.Count - 1))
            from step in Enumerable.Range(0, Steps)
            select corners[i] + (corners[i + 1] - corners[i]) * ((step + 0.5) / Steps);
    }

    private static IEnumerable<Vec3> Arc(Vec3 start, Vec3 middle, Vec3 end)
    {
        var normal = (end - start).Cross(middle - start);
        if (normal.Length < 1e-6)
            return [start, end];
        var plane = Frame.Around(normal.Unit, start);
        return Arcs.Through(default, InPlane(middle), InPlane(end)).Select(plane.Point);

        Vec InPlane(Vec3 point) => new((point - start).Dot(plane.X), (point - start).Dot(plane.Y));
    }

    private List<Vec3> Rough(Entity curve) => budget.Within<List<Vec3>>(curve, () => curve.Type switch
    {
        "IFCPOLYLINE" => Polyline(curve),
        "IFCINDEXEDPOLYCURVE" => PointList(curve),
        "IFCBSPLINECURVEWITHKNOTS" or "IFCRATIONALBSPLINECURVEWITHKNOTS" => Points(curve, curve.Children(1)),
        "IFCCOMPOSITECURVE" => [.. curve.Children(0).SelectMany(segment => Rough(segment.Child(2)))],
        "IFCTRIMMEDCURVE" => Points(curve, [.. curve.Mentioned(1), .. curve.Mentioned(2)]),
        _ => [],
    });

    private List<Vec3> Points(Entity curve, List<Entity> points) => budget.Counted(curve, points).ConvertAll(coordinates.Point);

    private List<Vec3> PointList(Entity curve) => [.. budget.Counted(curve, coordinates.Points(curve.Child(0)))];
}
