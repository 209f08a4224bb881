using Autodesk.Revit.DB;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Revit.Writing;

/// <summary>Turns shapes in plan into Revit's curves.</summary>
internal static class Outlines
{
    /// <summary>The lines of each ring, in order.</summary>
    public static IEnumerable<IEnumerable<Line>> Lines(Geometry plan, double levelMm) =>
        from ring in plan.Rings()
        select ring.Select(edge => Line.CreateBound(Feet.Point(edge.Start, levelMm), Feet.Point(edge.End, levelMm)));

    public static List<CurveLoop> Loops(Geometry plan, double levelMm) => [.. Lines(plan, levelMm).Select(Loop)];

    private static CurveLoop Loop(IEnumerable<Line> lines)
    {
        var loop = new CurveLoop();
        foreach (var line in lines)
            loop.Append(line);
        return loop;
    }
}
