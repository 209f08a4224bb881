using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>One of the floor's own sections that a hole some way off could bring to fail.</summary>
/// <param name="Line">In the floor's axes.</param>
/// <param name="Layer">What crosses it.</param>
/// <param name="Spot">Its demand and strength.</param>
/// <param name="Raised">The utilisation that the openings under check have already added.</param>
internal sealed record TightSection(Segment Line, BarLayer Layer, LayerSpot Spot, double Raised)
{
    /// <summary>A section that is used less fails only after those beside the hole.</summary>
    public const double From = 0.6;

    /// <summary>A rise counts from this, which is the checks' 0.02 less the scatter of an estimate.</summary>
    public const double Noticed = 0.014;

    /// <summary>Below this it is clear of every limit that an estimate is held to.</summary>
    private const double Safe = 0.95;

    /// <summary>What it takes before it is noticeably raised and near failing, in kNm/m.</summary>
    public double Spare { get; } =
        Math.Max(Safe * Spot.Capacity - Math.Max(Spot.Demand, Spot.Elastic), (Noticed - Raised) * Spot.Capacity);
}

/// <summary>A floor's tight sections by the square tile that their middles lie in; in each, the tightest first.</summary>
internal sealed class TightSections(IEnumerable<TightSection> sections, double tileMm)
{
    private readonly Dictionary<long, TightSection[]> tiles = sections
        .GroupBy(section => Key(Math.Round(section.Line.Middle.X / tileMm), Math.Round(section.Line.Middle.Y / tileMm)))
        .ToDictionary(tile => tile.Key, tile => tile.OrderBy(section => section.Spare).ToArray());

    public double TileMm => tileMm;

    public IEnumerable<TightSection> All => tiles.Values.SelectMany(tile => tile);

    /// <summary>The tile whose centre is at these multiples of its side.</summary>
    public TightSection[] this[double x, double y]
    {
        [MethodImpl(Hardware.Inline)]
        get => tiles.TryGetValue(Key(x, y), out var tile) ? tile : [];
    }

    /// <summary>Those whose middles lie in a box.</summary>
    public IEnumerable<TightSection> Within(Envelope box) =>
        new Envelope(box.MinX / tileMm - 0.5, box.MaxX / tileMm + 0.5, box.MinY / tileMm - 0.5, box.MaxY / tileMm + 0.5).Grid(1)
            .SelectMany(tile => this[tile.X, tile.Y])
            .Where(section => box.Contains(section.Line.Middle.X, section.Line.Middle.Y));

    private static long Key(double x, double y) => (long)x * 1_000_003 + (long)y;
}
