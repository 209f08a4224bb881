using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reads flat curves as chains of corners, in mm.</summary>
internal sealed class Curves(Coordinates coordinates, Budget budget)
{
    private readonly Paths paths = new(coordinates, budget);

    public List<Vec> Read(Entity curve) => budget.Within(curve, () => curve.Type switch
    {
        "IFCPOLYLINE" => paths.Polyline(curve).ConvertAll(corner => corner.InPlan),
        "IFCINDEXEDPOLYCURVE" => paths.Indexed(curve, FlatArc).ConvertAll(corner => corner.InPlan),
        "IFCCOMPOSITECURVE" or "IFC2DCOMPOSITECURVE" => Composite(curve),
        "IFCTRIMMEDCURVE" => curve.Child(0).Type == "IFCLINE" ? TrimmedLine(curve) : TrimmedConic(curve),
        _ => Placed(curve, Arcs.Ellipse(SemiAxes(curve))),
    });

    private static IEnumerable<Vec3> FlatArc(Vec3 start, Vec3 middle, Vec3 end) =>
        Arcs.Through(start.InPlan, middle.InPlan, end.InPlan).Select(corner => Vec3.At(corner));

    private List<Vec> Composite(Entity curve)
    {
        List<Vec> corners = [];
        foreach (var segment in curve.Children(0))
        {
            if (segment.Type == "IFCCURVESEGMENT")
                throw segment.Unsupported();
            var piece = Read(segment.Child(2));
            if (segment.Flag(1) == false)
                piece.Reverse();

            // Some exporters state the sense wrongly; the end that joins on settles it.
            if (corners is [.., var last] && piece is [var start, .., var end]
                && last.DistanceTo(end) + 1 < last.DistanceTo(start))
                piece.Reverse();
            corners.AddRange(piece);
        }

        return corners;
    }

    private List<Vec> TrimmedLine(Entity curve)
    {
        var line = curve.Child(0);
        var step = Coordinates.Direction(line.Child(1).Child(0))!.Value * coordinates.Length(line.Child(1), 1);
        return [End(1), End(2)];

        Vec End(int trim) =>
            (TrimPoint(curve, trim) ?? coordinates.Point(line.Child(0)) + step * TrimParameter(curve, trim)).InPlan;
    }

    private List<Vec> TrimmedConic(Entity curve)
    {
        var conic = curve.Child(0);
        var semiAxes = SemiAxes(conic);
        var axes = coordinates.Axes(conic.Child(0));
        var (from, to) = (Angle(1), Angle(2));
        return Placed(conic, Arcs.Elliptic(semiAxes, from, Arcs.Sweep(from, to, anticlockwise: curve.Flag(3) != false)));

        double Angle(int trim) => TrimPoint(curve, trim) - axes.Origin is { } ray
            ? Arcs.Angle(new Vec(ray.Dot(axes.X) / semiAxes.X, ray.Dot(axes.Y) / semiAxes.Y))
            : TrimParameter(curve, trim) * AngleUnit(curve);
    }

    /// <summary>Some files trim in degrees without saying so, which shows in angles far beyond a turn.</summary>
    private double AngleUnit(Entity curve) =>
        curve.Items(curve[1]).Concat(curve.Items(curve[2]))
            .Any(end => end.Kind == StepKind.Number
                && Math.Abs(end.Number) * coordinates.Units.AngleRadians > 2.01 * Arcs.FullTurn)
            ? Math.PI / 180
            : coordinates.Units.AngleRadians;

    private Vec3? TrimPoint(Entity curve, int trim) =>
        curve.Mentioned(trim) is [var point, ..] ? coordinates.Point(point) : null;

    private static double TrimParameter(Entity curve, int trim) => curve.Number(curve.Items(curve[trim]).ElementAtOrDefault(0));

    private Vec SemiAxes(Entity conic) => conic.Type switch
    {
        "IFCCIRCLE" => new Vec(coordinates.Size(conic, 1), coordinates.Size(conic, 1)),
        "IFCELLIPSE" => new Vec(coordinates.Size(conic, 1), coordinates.Size(conic, 2)),
        _ => throw conic.Unsupported(),
    };

    private List<Vec> Placed(Entity conic, IEnumerable<Vec> corners)
    {
        var axes = coordinates.Axes(conic.Child(0));
        return budget.Counted<List<Vec>>(conic, [.. corners.Select(corner => axes.Point(corner).InPlan)]);
    }
}
