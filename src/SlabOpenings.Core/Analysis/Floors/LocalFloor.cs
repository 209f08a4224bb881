using NetTopologySuite.Geometries;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>
/// A floor in the axes of its bars, with its inputs resolved. Analysis, checks and remedies all work in these axes.
/// </summary>
internal sealed class LocalFloor
{
    private readonly Dictionary<string, SlabInputs> inputs;
    private readonly SlabInputs? onlyInputs;
    private readonly Dictionary<Support, Support> originals = [];
    private List<(Region Region, FloorPart Part)> parts;

    public LocalFloor(Floor floor, DesignBasis basis)
    {
        (InModel, Basis) = (floor, basis);
        var givenDeg = floor.Slabs.Select(slab => basis.Slabs.Given(slab.Element, rule => rule.XAxisDeg))
            .FirstOrDefault(x => x is not null);
        XAxisDeg = givenDeg is { } given ? new(given, Origin.Given)
            : floor.Slabs[0].SpanDeg is { } read ? new(read, Origin.Read)
            : new(floor.MainSpanDeg, Origin.Assumed);
        Axes = AxesOf(floor, XAxisDeg.Value);
        Slab = new Region(Axes.ToLocal(floor.Outline));
        Columns = Local(floor.Columns, column => column with
        {
            Footprint = Axes.ToLocal(column.Footprint),
            Rotation = column.Rotation with { Axis = Axes.DirectionToLocal(column.Rotation.Axis) },
        });
        Walls = Local(floor.Walls, wall => wall with { Footprint = Axes.ToLocal(wall.Footprint), Axis = Local(wall.Axis) });
        Beams = Local(floor.Beams, beam => beam with { Footprint = Axes.ToLocal(beam.Footprint), Axis = Local(beam.Axis) });
        Standing = [.. floor.Standing.Select(member => member with { Footprint = Axes.ToLocal(member.Footprint) })];
        Openings = [.. floor.Openings.Select(opening => opening with { Plan = Axes.ToLocal(opening.Plan) })];
        inputs = floor.Parts.OrderByDescending(part => part.Plan.Area).GroupBy(part => part.Slab.Element.Id)
            .ToDictionary(slab => slab.Key, slab => new SlabInputs(slab.First().Slab, basis));
        (Parts, parts) = Indexed(floor.Parts.Select(part =>
            part with { Plan = Axes.ToLocal(part.Plan), Profile = inputs[part.Slab.Element.Id].Filigree?.Profile }));
        onlyInputs = inputs.Count == 1 ? inputs.Values.First() : null;
        SupportLines =
        [
            .. Walls.SelectMany(wall => wall.Axis.Select(line => (line, wall.ThicknessMm))),
            .. Beams.SelectMany(beam => beam.Axis.Select(line => (line, beam.WidthMm))),
        ];
        TypicalThicknessMm = Parts[0].ThicknessMm;
        Loading = SlabInputs.LoadingOf(Inputs, basis);
    }

    public Floor InModel { get; private set; }

    public DesignBasis Basis { get; }

    public Input<double> XAxisDeg { get; }

    public PlanAxes Axes { get; }

    /// <summary>The plate with every opening filled.</summary>
    public Region Slab { get; }

    public Geometry Outline => Slab.Area;

    /// <summary>The largest first.</summary>
    public IReadOnlyList<FloorPart> Parts { get; private set; }

    public IReadOnlyList<ColumnSupport> Columns { get; }

    public IReadOnlyList<WallSupport> Walls { get; }

    public IReadOnlyList<BeamSupport> Beams { get; }

    public IEnumerable<Support> Supports => Columns.Concat<Support>(Walls).Concat(Beams);

    public IReadOnlyList<StandingMember> Standing { get; }

    public IReadOnlyList<Opening> Openings { get; private set; }

    public Loading Loading { get; }

    /// <summary>See <see cref="ForMap"/>.</summary>
    public bool IsForMap { get; private set; }

    /// <summary>Whether even the smallest hole is a void in the plate, to validate leaving it out.</summary>
    public bool MeshesSmallHoles { get; init; }

    public IEnumerable<SlabInputs> Inputs => inputs.Values;

    /// <summary>The thickness of the greater part, which sets the scale of meshes and grids.</summary>
    public double TypicalThicknessMm { get; }

    /// <summary>The centre lines of walls and beams, each with its width.</summary>
    public IReadOnlyList<(Segment Line, double WidthMm)> SupportLines { get; }

    /// <summary>The same floor in the same axes, with other openings, which are given in the model's.</summary>
    public LocalFloor WithOpenings(IReadOnlyList<Opening> openings)
    {
        var copy = (LocalFloor)MemberwiseClone();
        copy.InModel = InModel with { Openings = openings };
        var known = InModel.Openings.Select((opening, i) => (opening, Local: Openings[i]))
            .ToLookup(pair => pair.opening.Element.Id);
        copy.Openings =
        [
            .. openings.Select(opening =>
                known[opening.Element.Id].FirstOrDefault(pair => ReferenceEquals(pair.opening, opening)).Local
                ?? opening with { Plan = Axes.ToLocal(opening.Plan) }),
        ];
        return copy;
    }

    /// <summary>The same floor, divided otherwise.</summary>
    public LocalFloor WithParts(IEnumerable<FloorPart> others)
    {
        var copy = (LocalFloor)MemberwiseClone();
        (copy.Parts, copy.parts) = Indexed(others);
        return copy;
    }

    /// <summary>The same floor, to be meshed for a further opening that may lie anywhere.</summary>
    public LocalFloor ForMap()
    {
        var copy = (LocalFloor)MemberwiseClone();
        copy.IsForMap = true;
        return copy;
    }

    /// <summary>Without the openings under check.</summary>
    public LocalFloor AsDesigned() => WithOpenings([.. InModel.Openings.Where(opening => opening.Stage.Value == Stage.Existing)]);

    /// <summary>Whether a floor that was set up afresh with these openings would have the same axes.</summary>
    public bool KeepsAxesWith(IReadOnlyList<Opening> openings) =>
        AxesOf(InModel with { Openings = openings }, XAxisDeg.Value) is var axes && (axes.X, axes.Y) == (Axes.X, Axes.Y);

    /// <summary>The part at a point, or the nearest one.</summary>
    public FloorPart PartAt(Vec point)
    {
        if (parts.Count == 1)
            return parts[0].Part;
        foreach (var (region, part) in parts)
        {
            if (region.Contains(point))
                return part;
        }

        return Parts.OrderBy(part => part.Plan.Distance(Plan.Point(point))).First();
    }

    public SlabInputs InputsAt(Vec point) => onlyInputs ?? inputs[PartAt(point).Slab.Element.Id];

    public Support InModelAxes(Support support) => originals[support];

    public Opening InModelAxes(Opening opening) => InModel.Openings.First(other => other.Element.Id == opening.Element.Id);

    private static (IReadOnlyList<FloorPart>, List<(Region, FloorPart)>) Indexed(IEnumerable<FloorPart> all)
    {
        List<FloorPart> sorted = [.. all.OrderByDescending(part => part.Plan.Area)];
        return (sorted, sorted.ConvertAll(part => (new Region(part.Plan), part)));
    }

    /// <summary>
    /// Points each axis towards the floor's heavier side, so that a mirrored or turned floor gets the same mesh.
    /// The openings under check decide only where the floor is symmetric, so that moving one changes little else.
    /// </summary>
    private static PlanAxes AxesOf(Floor floor, double xAxisDeg)
    {
        var origin = floor.Outline.Centre();
        var openings = floor.Openings.Where(opening => !opening.Plan.IsEmpty)
            .ToLookup(opening => opening.Stage.Value == Stage.Existing, opening => opening.Plan.Centre());
        List<Vec> points =
        [
            .. floor.Outline.Segments().Select(edge => edge.Middle),
            .. floor.Columns.Concat<Support>(floor.Walls).Select(support => support.Footprint.Centre()),
            .. openings[true],
        ];
        var x = Vec.AtAngle(xAxisDeg * Math.PI / 180);
        return new PlanAxes(origin, Heavier(x), Heavier(x.Normal));

        Vec Heavier(Vec axis) =>
            (Math.Abs(Skew(points, axis)) > 1e-3 ? Skew(points, axis) : Skew(openings[false], axis)) < -1e-3 ? -axis : axis;

        double Skew(IEnumerable<Vec> among, Vec axis) => among.Sum(point => Math.Pow((point - origin).Dot(axis) / 1000, 3));
    }

    /// <summary>In the order of their local positions.</summary>
    private List<T> Local<T>(IEnumerable<T> supports, Func<T, T> turned)
        where T : Support
    {
        var pairs = supports.Select(support => (Model: support, Local: turned(support))).ToList();
        pairs.ForEach(pair => originals[pair.Local] = pair.Model);
        return
        [
            .. pairs.Select(pair => pair.Local)
                .OrderBy(local => local.Footprint.EnvelopeInternal.MinX)
                .ThenBy(local => local.Footprint.EnvelopeInternal.MinY),
        ];
    }

    private List<Segment> Local(IEnumerable<Segment> lines) =>
    [
        .. lines.Select(Axes.ToLocal).Where(line => line.Length > 1)
            .Select(line => line.Direction.Dot(new Vec(1, 1e-3)) < 0 ? new Segment(line.End, line.Start) : line)
            .OrderBy(line => line.Start.X).ThenBy(line => line.Start.Y),
    ];
}
