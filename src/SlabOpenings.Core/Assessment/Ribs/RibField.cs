using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.Sections;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>A part of a floor that has ribs of one pattern. What lies in no field is solid.</summary>
internal sealed class RibField
{
    /// <summary>Of a solid slab's stiffness: next to none, since neither the topping nor the ribs' torsion is checked.</summary>
    public const double Weak = 0.0001;

    /// <summary>In depths from a column's face: a solid zone that holds the control perimeter.</summary>
    private const double UsualSolid = 2.5;

    private RibField(SlabInputs slab, Geometry zone, RibSizes sizes, IReadOnlyList<RibSet> sets) =>
        (Slab, Zone, Sizes, Sets) = (slab, new Region(zone), sizes, sets);

    public SlabInputs Slab { get; }

    public Region Zone { get; }

    public RibSizes Sizes { get; }

    /// <summary>One or two.</summary>
    public IReadOnlyList<RibSet> Sets { get; }

    public double DepthMm => Slab.Slab.ThicknessMm;

    /// <summary>The weight of a solid slab as deep.</summary>
    public double SolidKnM2 => Materials.WeightKnM3 * DepthMm / 1000;

    /// <summary>Two flanges twist nearly as a solid slab does; open ribs hardly do.</summary>
    public PlateProfile Profile => new(
        Stiffness(x: true),
        Stiffness(x: false),
        Sizes.BottomFlangeMm > 0 ? 0.7 * Math.Min(Stiffness(x: true), Stiffness(x: false)) : Weak,
        Sets.Min(set => set.WidthMm / set.SpacingMm),
        Sizes.WeightShare);

    /// <summary>As a sheet states it.</summary>
    public IEnumerable<InputLine> Lines =>
    [
        InputLines.OfSystem(Slab.Slab),
        new("Depth h", Invariant($"{DepthMm:0} mm"), Origin.Read),
        InputLines.Of("Spacing of the ribs", Sizes.SpacingMm, "mm"),
        InputLines.Of("Their width", Sizes.WidthMm, "mm"),
        InputLines.Of("Topping", Sizes.ToppingMm, "mm"),
        InputLines.Of(Slab.Concrete),
        InputLines.Of("Cover c", Slab.CoverMm, "mm"),
        new("Self-weight", Invariant($"{SolidKnM2 * Sizes.WeightShare:0.0#} kN/m²"), Sizes.SpacingMm.Origin),
        .. InputLines.OfLoads(Slab),
    ];

    /// <exception cref="AnalysisException">The modelled ribs run along neither of the floor's axes.</exception>
    public static IEnumerable<RibField> In(LocalFloor floor) => floor.Inputs.SelectMany(slab =>
    {
        var sizes = new RibSizes(slab.Slab, floor.Basis);
        var own = Plan.Union(floor.Parts.Where(part => part.Slab == slab.Slab && part.ThicknessMm < slab.Slab.ThicknessMm + 1)
            .Select(part => part.Plan));
        return slab.Slab.System.Ribs is { } ribs ? Modelled(floor, slab, sizes, ribs) : [Stated(floor, slab, sizes, own)];
    });

    /// <summary>Of one rib with a flange of a width, from the top down.</summary>
    public StackedSection SectionOf(RibSet set, double flangeMm) => new(
    [
        new(flangeMm, Sizes.ToppingMm.Value),
        new(set.WidthMm, DepthMm - Sizes.ToppingMm.Value - Sizes.BottomFlangeMm),
        new(flangeMm, Sizes.BottomFlangeMm),
    ]);

    private static RibField Stated(LocalFloor floor, SlabInputs slab, RibSizes sizes, Geometry plan)
    {
        var solidMm = sizes.SolidMm ?? UsualSolid * slab.Slab.ThicknessMm;
        var heads = floor.Columns.Where(column => !floor.Beams.Any(beam => beam.Footprint.Meets(column.Footprint)))
            .Select(column => column.Footprint.Envelope.Grown(solidMm));
        Vec? through = Spanning.ModulePoint(slab.Slab, floor.Basis) is { } point ? floor.Axes.ToLocal(point) : null;
        var sets = sizes.Directions.Select((size, i) =>
            new RibSet(IsX: i == 0, size.SpacingMm, size.WidthMm, i == 0 ? through?.Y : through?.X));
        return new RibField(slab, plan.Less(Plan.Union(heads)), sizes, [.. sets]);
    }

    private static IEnumerable<RibField> Modelled(LocalFloor floor, SlabInputs slab, RibSizes sizes, MeasuredRibs ribs)
    {
        var direction = floor.Axes.DirectionToLocal(slab.Slab.System.Direction!.Value);
        if (Math.Min(Math.Abs(direction.X), Math.Abs(direction.Y)) > 0.01)
            throw new AnalysisException($"The ribs of {slab.Slab.Element.Label} run along neither X nor Y.");
        List<Geometry> troughs = [.. floor.Axes.ToLocal(ribs.Troughs).Polygons().Select(trough => trough.Envelope)];
        var (isMainX, widthMm) = (Math.Abs(direction.X) > 0.5, Math.Max(ribs.Main.WidthMm, ribs.Cross?.WidthMm ?? 0));
        return
            from near in troughs.Linked(trough => trough, 1.5 * widthMm, (a, b) => a.Meets(b, 1.5 * widthMm))
            let zone = Plan.Union(near.Select(trough => trough.Grown(0.75 * widthMm + 1))).Grown(-0.25 * widthMm - 1)
                .And(floor.Outline)
            let sets = sizes.Directions.Select((size, i) => Located(isX: i == 0 ? isMainX : !isMainX, size, near))
            select new RibField(slab, zone, sizes, [.. sets]);
    }

    /// <summary>The troughs of full width must keep to the spacing.</summary>
    private static RibSet Located(bool isX, RibSize size, List<Geometry> troughs)
    {
        var set = new RibSet(isX, size.SpacingMm, size.WidthMm, null);
        var middles = troughs.Select(trough => trough.Extent(set.Across))
            .Where(across => Math.Abs(across.Length + size.WidthMm - size.SpacingMm) < 10)
            .Select(across => across.Middle).ToList();
        return middles.Count > 0
            && middles.TrueForAll(middle => Math.Abs(Math.IEEERemainder(middle - middles[0], size.SpacingMm)) < 15)
            ? set with { OffsetMm = middles[0] + size.SpacingMm / 2 }
            : set;
    }

    private double Stiffness(bool x) => Sets.FirstOrDefault(set => set.IsX == x) is { } ribs
        ? SectionOf(ribs, ribs.SpacingMm).InertiaMm4 / StackedSection.Rectangle(ribs.SpacingMm, DepthMm).InertiaMm4
        : Weak;
}
