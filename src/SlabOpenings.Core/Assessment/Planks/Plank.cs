using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>One span of one plank. Its extents are along its direction and square to it, from the model's origin.</summary>
/// <param name="Type">What it is.</param>
/// <param name="Direction">A unit vector.</param>
/// <param name="Along">From one bearing to the other, or else to its end.</param>
/// <param name="Across">Its width.</param>
internal sealed record Plank(PlankType Type, Vec Direction, Interval Along, Interval Across)
{
    /// <summary>A plank runs on this far past the line of its bearing.</summary>
    private const double OverhangMm = 100;

    /// <summary>Null where no wall or beam was found.</summary>
    public Support? Start { get; init; }

    public Support? End { get; init; }

    public bool IsSpanKnown { get; init; }

    /// <summary>It is a cantilever, or holds one down.</summary>
    public bool HasOverhang { get; init; }

    /// <summary>As modelled; null where their places are not known.</summary>
    public IReadOnlyList<Interval>? ModelledWebs { get; init; }

    public IReadOnlyList<Interval> Webs => ModelledWebs ?? Spread();

    /// <summary>Of the width that the table is for.</summary>
    public double Share => Across.Length / Type.WidthMm.Value is var share && share > 0.99 ? 1 : share;

    public double AreaM2 => Along.Length * Across.Length / Areas.Mm2PerM2;

    public Geometry Outline => Box(Along.Grown(OverhangMm), Across);

    public Vec Point(double along, double across) => Direction * along + Direction.Normal * across;

    /// <summary>From one side to the other, at a place along it.</summary>
    public Segment SectionAt(double along) => new(Point(along, Across.From), Point(along, Across.To));

    /// <summary>From one end to the other, at a place across it.</summary>
    public Segment LineAt(double across) => new(Point(Along.From, across), Point(Along.To, across));

    public Geometry Box(Interval along, Interval across) =>
        Frame.Turned(Direction, default).InPlan(Plan.Box(along.From, across.From, along.To, across.To));

    /// <summary>Whether a grouted joint lets the two share a load.</summary>
    public bool IsBeside(Plank other) =>
        Across.And(other.Across).Length > -Areas.TouchMm
            && Along.And(other.Along).Length > 0.9 * Math.Max(Along.Length, other.Along.Length);

    private List<Interval> Spread()
    {
        var count = Math.Max(2, (int)Math.Round(Type.Webs.Value * Share));
        var inner = Across.Grown(Type.HasStems ? -Across.Length / count / 2 : -Type.WebMm / 2);
        return
        [
            .. Enumerable.Range(0, count).Select(i => inner.From + inner.Length * i / (count - 1))
                .Select(at => new Interval(at, at).Grown(Type.WebMm / 2)),
        ];
    }
}
