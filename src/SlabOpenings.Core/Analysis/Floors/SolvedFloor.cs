using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>A floor solved with one set of holes: its design moments and shears, wherever a check asks for them.</summary>
internal sealed class SolvedFloor
{
    private const int SamplesAlong = 10;

    private readonly DesignMoments?[] moments = new DesignMoments?[(int)Situation.Unloaded + 1];

    public SolvedFloor(FloorPlate plate, Bays bays, CancellationToken token)
        : this(plate, plate.Model(), bays, token)
    {
    }

    /// <summary>The model is the plate's own, with what only the caller can add.</summary>
    public SolvedFloor(FloorPlate plate, PlateModel model, Bays bays, CancellationToken token)
        : this(plate, PlateSolver.Solve(model, FloorLoads.Of(plate, bays), token), plate.Floor.Loading, bays)
    {
    }

    private SolvedFloor(FloorPlate plate, PlateSolution solution, Loading loading, Bays bays)
    {
        (Plate, Solution, Loading, Bays) = (plate, solution, loading, bays);
        Envelope = new LoadEnvelope(loading.In(Situation.Ultimate), solution.AppliedLoad);
        Reactions = new Reactions(plate, solution);
    }

    /// <summary>Where the plate is a window, the whole floor, whose moments hold outside it.</summary>
    public SolvedFloor? Outside { get; init; }

    public FloorPlate Plate { get; }

    public PlateSolution Solution { get; }

    public Loading Loading { get; }

    public Bays Bays { get; }

    public Perforation Perforation => Plate.Perforation;

    /// <summary>Of the ultimate combinations.</summary>
    public LoadEnvelope Envelope { get; }

    public Reactions Reactions { get; }

    public double LoadKn => Envelope.AllLoaded(Solution.AppliedLoad) / 1000;

    /// <summary>The same solution, combined in another way.</summary>
    public SolvedFloor Under(Loading loading) => new(Plate, Solution, loading, Bays) { Outside = Outside?.Under(loading) };

    /// <summary>The ultimate envelope of a layer at every node, in kNm/m.</summary>
    public IReadOnlyList<double> Moments(BarLayer layer)
    {
        var (ultimate, atNodes) = (In(Situation.Ultimate), new double[Plate.Mesh.Nodes.Count]);
        for (var node = 0; node < atNodes.Length; node++)
            atNodes[node] = ultimate.Envelope(node, layer);
        return atNodes;
    }

    /// <summary>The envelope at a point, in kNm/m; null off the concrete.</summary>
    [MethodImpl(Hardware.Hot)]
    public double? MomentAt(Vec point, BarLayer layer, Situation situation = Situation.Ultimate)
    {
        if (Plate.Locator.Find(point) is not { } at)
            return Around(point)?.MomentAt(point, layer, situation);
        return In(situation).Between(Plate.Mesh.TriangleSpan[at.Triangle], at, layer);
    }

    /// <summary>The envelope averaged along a section, in kNm/m.</summary>
    public double MeanMoment(Segment line, BarLayer layer, Situation situation = Situation.Ultimate) =>
        MeanMoments(line, layer.IsX(), situation).Of(layer);

    /// <summary>The same for both faces' X or Y bars, which takes hardly longer.</summary>
    [MethodImpl(Hardware.Hot)]
    public FaceMoments MeanMoments(Segment line, bool x, Situation situation = Situation.Ultimate)
    {
        var (envelopes, locator, bottom, top) = (In(situation), Plate.Locator, BarLayers.Of(false, x), BarLayers.Of(true, x));
        var (sagging, hogging, samples, latest) = (0.0, 0.0, 0, -1);
        for (var i = 0; i < SamplesAlong; i++)
        {
            var point = line.At((i + 0.5) / SamplesAlong);
            if ((latest < 0 ? locator.Find(point) : locator.Find(point, latest)) is { } at)
            {
                var corners = Plate.Mesh.TriangleSpan[latest = at.Triangle];
                sagging += envelopes.Between(corners, at, bottom);
                hogging += envelopes.Between(corners, at, top);
                samples++;
            }
            else if (Around(point) is { } whole && whole.MomentAt(point, bottom, situation) is { } below)
            {
                sagging += below;
                hogging += whole.MomentAt(point, top, situation) ?? 0;
                samples++;
            }
        }

        return samples == 0 ? default : new(sagging / samples, hogging / samples);
    }

    /// <summary>The mean sagging moment along a section with all bays loaded, in kNm/m; negative where it hogs.</summary>
    public double MeanSaggingAllLoaded(Segment line, bool x) =>
        line.Middles(SamplesAlong).Average(point => At(point, (state, node) => state.SaggingAllLoaded(node, x))) ?? 0;

    /// <summary>The plate's own sagging moment across a whole section with all bays loaded, in kNm, without any twist.</summary>
    public double TotalAllLoaded(Segment line, bool x)
    {
        const double pitchMm = 50;
        Func<SolvedFloor, int, double> atNode =
            (state, node) => Envelope.AllLoaded(x ? state.Solution.Mx(node) : state.Solution.My(node));
        return line.Every(pitchMm).Average(point => At(point, atNode) ?? 0) * line.Length / 1e6;
    }

    /// <summary>The uncracked deflection under the characteristic loads on all bays, in mm.</summary>
    public double DeflectionAt(Vec point)
    {
        if (Plate.Locator.Find(point) is not { } at)
            return Around(point)?.DeflectionAt(point) ?? 0;
        var deflection = Solution.Deflection(Plate.Mesh.Triangles[at.Triangle].A);
        return deflection[0] + LoadEnvelope.Imposed(deflection);
    }

    /// <summary>The greatest shear across a section, in kN/m, averaged along it and over a distance on each side.</summary>
    [MethodImpl(Hardware.Hot)]
    public double MeanShear(Segment line, double spreadMm, double fadeMm)
    {
        var shear = new double[Solution.CaseCount];
        foreach (var (triangle, weight) in ShearBand.Weights(line, spreadMm, fadeMm, Plate))
        {
            shear.Add(Solution.Vx(triangle), weight.X);
            shear.Add(Solution.Vy(triangle), weight.Y);
        }

        return Math.Max(Envelope.Greatest(shear), Envelope.Greatest(Array.ConvertAll(shear, value => -value)));
    }

    [MethodImpl(Hardware.Inline)]
    private DesignMoments In(Situation situation) => moments[(int)situation] ?? Begin(situation);

    private DesignMoments Begin(Situation situation) =>
        moments[(int)situation] = new DesignMoments(Solution, Plate.Mesh.Nodes.Count, Loading.In(situation));

    private SolvedFloor? Around(Vec point) => Outside is not null && Perforation.Concrete.Contains(point) ? Outside : null;

    private double SaggingAllLoaded(int node, bool x)
    {
        var (mx, my) = (Envelope.AllLoaded(Solution.Mx(node)), Envelope.AllLoaded(Solution.My(node)));
        return DesignMoments.WoodArmer(x ? mx : my, x ? my : mx, Envelope.AllLoaded(Solution.Mxy(node))) / 1000;
    }

    private double? At(Vec point, Func<SolvedFloor, int, double> field)
    {
        if (Plate.Locator.Find(point) is not { } at)
            return Around(point)?.At(point, field);
        var (a, b, c) = Plate.Mesh.Triangles[at.Triangle];
        return at.A * field(this, a) + at.B * field(this, b) + at.C * field(this, c);
    }
}
