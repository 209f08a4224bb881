using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Analysis.Plates;

/// <summary>A solved plate whose first load case can be read at any point.</summary>
internal sealed class TestPlate(PlateModel model, params PlateLoad[] loads)
{
    public const double Pressure = 0.01;
    public const double RigidAxial = 1e10;
    public const double RigidRotational = 1e15;

    private readonly MeshLocator locator = new(model.Mesh, triangle => !model.Sections[triangle].IsVoid);

    public TriangleMesh Mesh => model.Mesh;

    public PlateSolution Solution { get; } = PlateSolver.Solve(model, loads, CancellationToken.None);

    public static PlateModel Meshed(Geometry outline, PlateSection section, double sizeMm, params Segment[] lines) =>
        Meshed(outline, section, _ => sizeMm, lines);

    public static PlateModel Meshed(Geometry outline, PlateSection section, Func<Vec, double> sizeAt, params Segment[] lines)
    {
        var mesh = Mesher.Mesh(outline, lines, sizeAt, CancellationToken.None);
        return new(mesh, [.. mesh.Triangles.Select(_ => section)]);
    }

    public static PlateModel Without(PlateModel model, Geometry hole) => model with
    {
        Sections =
            [.. model.Sections.Select((section, i) => hole.Contains(Plan.Point(model.Mesh.Centroid(i))) ? default : section)],
    };

    public static TestPlate UnderPressure(PlateModel model) => new(model, Load(model, _ => Pressure));

    public static PlateLoad Load(PlateModel model, Func<Vec, double> pressureAt)
    {
        var load = new PlateLoad();
        for (var triangle = 0; triangle < model.Mesh.Triangles.Count; triangle++)
            load.AddPressure(triangle, pressureAt(model.Mesh.Centroid(triangle)));
        return load;
    }

    public static Segment Line(double x1, double y1, double x2, double y2) => new(new(x1, y1), new(x2, y2));

    public static LineSpring Hinged(Segment line) => new(line, RigidAxial, 0);

    public static LineSpring Clamped(Segment line) => new(line, RigidAxial, RigidRotational);

    public static LineSpring Mirror(Segment line) => new(line, 0, RigidRotational);

    public static PatchSpring Pin(Geometry footprint) => new(footprint, 1e10, new(1, 0), 0, 0);

    /// <summary>D, written out so that no expected value comes from the code under test.</summary>
    public static double Rigidity(PlateSection section) =>
        section.EMpa * Math.Pow(section.ThicknessMm, 3) / (12 * (1 - section.Poisson * section.Poisson));

    /// <summary>Asserts a value, and prints its error for the table in the manual.</summary>
    public static void Near(string name, double actual, double expected, double percent = 2)
    {
        TestContext.Out.WriteLine(FormattableString.Invariant($"{name}: {100 * (actual / expected - 1):F2} %"));
        Assert.That(actual, Is.EqualTo(expected).Within(percent).Percent, name);
    }

    public double W(double x, double y) => At(new(x, y), node => Solution.Deflection(node)[0]);

    public double Mx(double x, double y) => At(new(x, y), node => Solution.Mx(node)[0]);

    public double My(double x, double y) => At(new(x, y), node => Solution.My(node)[0]);

    public double Mxy(double x, double y) => At(new(x, y), node => Solution.Mxy(node)[0]);

    /// <summary>The mean along a cut of the moment that crosses it.</summary>
    public double MomentAcross(Segment cut)
    {
        var (c, s) = cut.Direction.Normal;
        return Enumerable.Range(0, 100)
            .Select(i => cut.At((i + 0.5) / 100))
            .Average(p => Mx(p.X, p.Y) * c * c + My(p.X, p.Y) * s * s + 2 * Mxy(p.X, p.Y) * c * s);
    }

    public double LineForce(int line) => Solution.LineForces(line).Sum(force => force.ByCase[0]);

    private double At(Vec point, Func<int, double> valueAt)
    {
        var at = locator.Find(point)!.Value;
        var (a, b, c) = Mesh.Triangles[at.Triangle];
        return at.A * valueAt(a) + at.B * valueAt(b) + at.C * valueAt(c);
    }
}
