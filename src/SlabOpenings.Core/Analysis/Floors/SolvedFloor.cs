using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>A floor solved with one set of holes: its design moments and shears, wherever a check asks for them.</summary>
internal sealed class SolvedFloor
{
    private const int SamplesAlong = 10;

    private readonly TriangleMesh mesh;
    private readonly MeshLocator locator;
    private readonly PlateSolution solution;
    private readonly Lazy<double[]>[] saggingAllLoaded;

    public SolvedFloor(LocalFloor floor, Perforation perforation, TriangleMesh mesh, Bays bays, CancellationToken token)
    {
        this.mesh = mesh;
        Perforation = perforation;
        PlateSection[] sections =
        [
            .. Enumerable.Range(0, mesh.Triangles.Count).Select(triangle => SectionAt(mesh.Centroid(triangle))),
        ];
        locator = new MeshLocator(mesh, triangle => sections[triangle].ThicknessMm > 0);

        List<ColumnSupport> columns =
        [
            .. floor.Columns.Where(column => column.Footprint.And(perforation.Concrete.Area).Area > 0.05 * column.Footprint.Area),
        ];
        var model = new PlateModel(mesh, sections)
        {
            Patches = [.. columns.Select(column => new PatchSpring(
                column.Footprint,
                column.AxialNPerMm,
                column.Rotation.Axis,
                Fixed(column) * column.Rotation.AlongNmm,
                Fixed(column) * column.Rotation.AcrossNmm))],
            Lines =
            [
                .. floor.Walls.SelectMany(wall =>
                    wall.Axis.Select(line => new LineSpring(line, wall.AxialNPerMm2, Fixed(wall) * wall.RotationalN))),
            ],
            Beams = [.. floor.Beams.SelectMany(beam => beam.Axis.Select(line => new BeamLine(line, beam.BendingNmm2)))],
        };
        solution = PlateSolver.Solve(model, FloorLoads.Of(floor, perforation, mesh, locator, bays), token);
        Envelope = new LoadEnvelope(floor.Combinations, solution.AppliedLoad);
        Reactions = new Reactions(floor, columns, mesh, solution);
        Moments = BarLayers.All.ToDictionary(
            layer => layer,
            layer => DesignMoments.Envelope(solution, mesh.Nodes.Count, Envelope, layer));
        saggingAllLoaded = [AllLoaded(x: true), AllLoaded(x: false)];

        PlateSection SectionAt(Vec point) => perforation.Concrete.Contains(point)
            ? new PlateSection(perforation.ThicknessAt(point), floor.InputsAt(point).Materials.Ecm, Materials.Poisson)
            : default;

        double Fixed(Support support) =>
            support.IsConcrete && floor.InputsAt(support.Footprint.Centre()).Supports.Value == Fixity.Monolithic ? 1 : 0;

        Lazy<double[]> AllLoaded(bool x) => new(() => DesignMoments.SaggingAllLoaded(solution, mesh.Nodes.Count, Envelope, x));
    }

    public Perforation Perforation { get; }

    public LoadEnvelope Envelope { get; }

    public Reactions Reactions { get; }

    /// <summary>The envelope of each layer at every node, in kNm/m.</summary>
    public IReadOnlyDictionary<BarLayer, double[]> Moments { get; }

    public double LoadKn => Envelope.AllLoaded(solution.AppliedLoad) / 1000;

    /// <summary>The envelope at a point, in kNm/m; null off the concrete.</summary>
    public double? MomentAt(Vec point, BarLayer layer) => At(point, Moments[layer]);

    /// <summary>The envelope averaged along a section, in kNm/m.</summary>
    public double MeanMoment(Segment line, BarLayer layer) => Mean(line, Moments[layer]);

    /// <summary>The mean sagging moment along a section with all bays loaded, in kNm/m; negative where it hogs.</summary>
    public double MeanSaggingAllLoaded(Segment line, bool x) => Mean(line, saggingAllLoaded[x ? 0 : 1].Value);

    /// <summary>The uncracked deflection under the characteristic loads on all bays, in mm.</summary>
    public double DeflectionAt(Vec point)
    {
        if (locator.Find(point) is not { } at)
            return 0;
        var deflection = solution.Deflection(mesh.Triangles[at.Triangle].A);
        return deflection[0] + LoadEnvelope.Imposed(deflection);
    }

    /// <summary>The greatest shear across a section, in kN/m, averaged along it and over a distance on each side.</summary>
    public double MeanShear(Segment line, double spreadMm, double fadeMm)
    {
        var shear = new double[solution.CaseCount];
        foreach (var (triangle, weight) in ShearBand.Weights(line, spreadMm, fadeMm, mesh, locator, Perforation.Concrete))
        {
            shear.Add(solution.Vx(triangle), weight.X);
            shear.Add(solution.Vy(triangle), weight.Y);
        }

        return Math.Max(Envelope.Greatest(shear), Envelope.Greatest([.. shear.Select(value => -value)]));
    }

    private double Mean(Segment line, double[] field)
    {
        var (sum, samples) = (0.0, 0);
        for (var i = 0; i < SamplesAlong; i++)
        {
            if (At(line.At((i + 0.5) / SamplesAlong), field) is not { } value)
                continue;
            sum += value;
            samples++;
        }

        return samples == 0 ? 0 : sum / samples;
    }

    private double? At(Vec point, double[] field)
    {
        if (locator.Find(point) is not { } at)
            return null;
        var (a, b, c) = mesh.Triangles[at.Triangle];
        return at.A * field[a] + at.B * field[b] + at.C * field[c];
    }
}
