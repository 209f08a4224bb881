using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Assessment.Seeded;

/// <summary>An ordinary floor drawn by lot, with one to three openings anywhere, at supports or beside each other.</summary>
internal sealed class SeededFloor
{
    private const string Concrete = "Concrete C30/37";

    private static readonly Bars[] Meshes =
    [
        new(8, 150), new(10, 200), new(10, 150), new(12, 200), new(10, 125), new(12, 150), new(12, 125), new(16, 200),
        new(12, 100), new(16, 150), new(16, 125), new(16, 100), new(20, 125), new(20, 100),
    ];

    private readonly Random random;
    private readonly double[] xs;
    private readonly double[] ys;
    private readonly double thicknessMm;
    private readonly double imposedKnM2;
    private readonly Mockup bare;
    private readonly List<(Geometry Plan, double? RecessMm)> openings = [];

    public SeededFloor(int seed)
    {
        random = new Random(new Random(seed).Next());
        Kind = (Carried)(seed % 5);
        xs = Lines(Kind == Carried.OneWay ? random.Next(1, 4) : 2);
        ys = Lines(Kind == Carried.FlatSlab ? 2 : random.Next(1, 3));
        var spanMm = xs.Zip(xs.Skip(1)).Concat(ys.Zip(ys.Skip(1))).Max(span => span.Second - span.First);
        thicknessMm = Math.Max(160, Math.Round(spanMm / Between(20, 27) / 10) * 10);
        (imposedKnM2, IsCut, HasGivenBars) = (OneOf(2, 2.5, 3, 5), Chance(0.35), Chance(0.65));
        var overhang = Chance(0.25) ? Between(600, 1500) : 200;
        bare = Supported(Mockup.Slab(Plan.Box(-200, -200, xs[^1] + overhang, ys[^1] + 200), thicknessMm)).With(new SlabRule
        {
            Supports = OneOf(Fixity.Pinned, Fixity.Monolithic),
            Redistribution = OneOf(1, 1, 1, 0.85),
            DeflectionRatio = 250,
        });
        bare = HasGivenBars ? Reinforced(bare, spanMm) : bare;
        bare = bare.With(new OpeningRule { Stage = IsCut ? Stage.Cut : Stage.Planned, EdgeLoadKnM = Chance(0.15) ? 3 : null });
        for (var count = random.Next(1, 4); openings.Count < count;)
            AddOpening();
    }

    public enum Carried
    {
        FlatSlab,
        OneWay,
        OnWalls,
        OnBeams,
        WallsAndColumns,
    }

    public Carried Kind { get; }

    public bool IsCut { get; }

    public bool HasGivenBars { get; }

    public Mockup AsDrawn => With(1, 1);

    /// <summary>With its first opening larger about its centre, and its imposed load heavier, by these factors.</summary>
    public Mockup With(double size, double load)
    {
        var floor = bare.With(new SlabRule { ImposedKnM2 = imposedKnM2 * load });
        foreach (var (i, (drawn, recessMm)) in openings.Index())
        {
            var plan = i > 0 ? drawn
                : AffineTransformation.ScaleInstance(size, size, drawn.Centre().X, drawn.Centre().Y).Transform(drawn);
            floor = recessMm is { } depth ? floor.Recess($"O{i}", plan, depth) : floor.Request($"O{i}", plan);
        }

        return floor;
    }

    private double Between(double from, double to) => from + random.NextDouble() * (to - from);

    private bool Chance(double share) => random.NextDouble() < share;

    private T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private double[] Lines(int spans)
    {
        var lines = new double[spans + 1];
        for (var i = 1; i <= spans; i++)
            lines[i] = lines[i - 1] + Math.Round(Between(40, 68)) * 100;
        return lines;
    }

    private Mockup Supported(Mockup floor)
    {
        var (column, wall) = (OneOf(300, 400), OneOf(Concrete, "Masonry"));
        List<Geometry> alongY = [.. xs.Select(x => Plan.Box(x - 100, -200, x + 100, ys[^1] + 200))];
        List<Geometry> alongX = [.. ys.Select(y => Plan.Box(-100, y - 100, xs[^1] + 100, y + 100))];
        List<Geometry> walls = Kind switch
        {
            Carried.OneWay => alongY,
            Carried.OnWalls => [.. alongY, .. alongX],
            Carried.WallsAndColumns => [alongY[0], Plan.Box(xs[1] - 100, -200, xs[1] + 100, 0.4 * ys[1])],
            _ => [],
        };
        foreach (var plan in walls)
            floor = floor.Wall($"W{floor.Model.Members.Count}", plan, wall);
        foreach (var at in xs.SelectMany(x => ys.Select(y => new Vec(x, y))).Where(at => !walls.Exists(Plan.Point(at).Within)))
            floor = floor.Column($"C{floor.Model.Members.Count}", Plan.Rectangle(at, column, 400));
        foreach (var plan in Kind == Carried.OnBeams ? alongY : [])
        {
            var (name, body) = ($"B{floor.Model.Members.Count}", Body.Upright(plan.Grown(50), 2550, 3000));
            floor = floor.With(new Member(new Element(name, name), MemberKind.Beam, body) { Materials = [new(Concrete)] });
        }

        return floor;
    }

    /// <summary>By coefficients, with a reserve drawn by lot, so that many checks come close to their limit.</summary>
    private Mockup Reinforced(Mockup floor, double spanMm)
    {
        var (sagging, hogging, across) = Kind switch
        {
            Carried.OneWay => (xs.Length == 2 ? 0.125 : 0.085, 0.11, 0.5),
            Carried.OnWalls => (0.05, 0.075, 1),
            Carried.OnBeams => (0.08, 0.11, 0.7),
            _ => (0.1, 0.2, 1),
        };
        var load = 1.35 * (0.025 * thicknessMm + 1.5) + 1.5 * imposedKnM2;
        var area = Between(0.9, 1.6) * 1000 * load * spanMm * spanMm / 1000 / (435 * 0.9 * (thicknessMm - 35));
        return floor.WithBars(For(sagging), For(sagging * across), For(hogging), For(hogging * across));

        Bars For(double coefficient) => Meshes.FirstOrDefault(bars => bars.AreaMm2PerM >= coefficient * area, Meshes[^1]);
    }

    private void AddOpening()
    {
        // Beside a request, a recess in the slab would count as part of the original design.
        var isRecess = openings.Count == 0 ? Chance(0.08) : openings[0].RecessMm is not null;
        var shape = OneOf<Func<Geometry>>(
            () => Plan.Circle(default, Between(60, 150)),
            () => Plan.Circle(default, Between(160, 600)),
            () => Plan.Rectangle(default, Between(150, 600), Between(150, 600)),
            () => Plan.Rectangle(default, Between(400, 1600), Between(400, 1200)),
            () => Plan.Rectangle(default, Between(600, 1800), Between(120, 250)))();
        shape = AffineTransformation.RotationInstance(OneOf(0, 0, Math.PI / 2, Between(0, Math.PI))).Transform(shape);
        var reach = shape.EnvelopeInternal.Diameter / 2;
        var place = OneOf<Func<Vec>>(
            () => new Vec(Between(0, xs[^1]), Between(0, ys[^1])),
            () => new Vec(OneOf(xs), OneOf(ys)) + Around(reach + Between(200, 1200)),
            () => new Vec(OneOf(xs) + OneOf(-1, 1) * (shape.EnvelopeInternal.MaxX + Between(160, 700)), Between(0, ys[^1])),
            () => openings.Count == 0
                ? new Vec(xs[1], ys[1]) / 2
                : openings[^1].Plan.Centre() + Around(reach + Between(300, 1200)))();
        var plan = shape.Shifted(place);
        if (bare.Model.Slabs[0].Body.Shadow.Contains(plan)
            && !bare.Model.Members.Any(member => member.Body.Shadow.Intersects(plan))
            && !openings.Exists(other => other.Plan.Intersects(plan)))
            openings.Add((plan, isRecess ? Between(30, 0.45 * thicknessMm) : null));

        Vec Around(double distance) => Vec.AtAngle(Between(0, 2 * Math.PI)) * distance;
    }
}
