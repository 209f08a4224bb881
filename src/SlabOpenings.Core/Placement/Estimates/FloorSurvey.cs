using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Deflection;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>
/// What a floor has to spare, on the check's own grid and at its supports. It keeps nothing of the floor's solution, and is safe
/// to share between threads.
/// </summary>
internal sealed class FloorSurvey
{
    private readonly Spot?[] spots;
    private readonly (int X, int Y) first;
    private readonly (int X, int Y) count;
    private readonly Segment[] supports;

    public FloorSurvey(FloorChecks checks, CancellationToken token)
    {
        var (analysis, surveyor) = (checks.Analysis, new Surveyor(checks));
        (Floor, Bays, Concrete) = (analysis.Floor, analysis.Bays, analysis.After.Perforation.Concrete);
        PitchMm = Stations.Pitch(Floor);
        LeastLoadKnM2 = Floor.Inputs.Min(slab => analysis.After.Envelope.Heaviest.Of(
            Materials.WeightKnM3 * slab.Slab.ThicknessMm / 1000 + slab.FinishesKnM2.Value, slab.ImposedKnM2.Value));
        supports =
        [
            .. Floor.SupportLines.Select(support => support.Line),
            .. Floor.Columns.Select(column => column.Footprint.Centre()).Select(centre => new Segment(centre, centre)),
        ];

        var bounds = Floor.Outline.Bounds(PitchMm);
        first = ((int)Math.Floor(bounds.MinX / PitchMm), (int)Math.Floor(bounds.MinY / PitchMm));
        count = ((int)(bounds.Width / PitchMm) + 2, (int)(bounds.Height / PitchMm) + 2);
        spots = new Spot?[count.X * count.Y];
        for (var i = 0; i < spots.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            spots[i] = surveyor.SpotAt(new Vec(first.X + i % count.X, first.Y + i / count.X) * PitchMm);
        }

        surveyor.ReadPeaks(PitchMm);
        Tight = new TightSections(surveyor.Tight, 4 * PitchMm);
        Sites = [.. checks.Punching.Select(check => new SiteSurvey(check, analysis))];
        MarkPunchingZones(checks.Punching);
        MarkBasins(checks.Deflections);
    }

    public LocalFloor Floor { get; }

    public Bays Bays { get; }

    public Region Concrete { get; }

    public double PitchMm { get; }

    /// <summary>The ultimate load on the lightest slab, with its imposed load.</summary>
    public double LeastLoadKnM2 { get; }

    public TightSections Tight { get; }

    public SiteSurvey[] Sites { get; }

    /// <summary>Null off the concrete.</summary>
    public Spot? this[int x, int y]
    {
        [MethodImpl(Hardware.Inline)]
        get => (uint)(x - first.X) < count.X && (uint)(y - first.Y) < count.Y
            ? spots[x - first.X + (y - first.Y) * count.X]
            : null;
    }

    [MethodImpl(Hardware.Inline)]
    public Spot? Nearest(Vec point) => this[(int)Math.Round(point.X / PitchMm), (int)Math.Round(point.Y / PitchMm)];

    [MethodImpl(Hardware.Hot)]
    public double ToSupportMm(Vec point)
    {
        var least = double.PositiveInfinity;
        foreach (var support in supports)
            least = support.DistanceTo(point) is var distance && distance < least ? distance : least;
        return least;
    }

    private void MarkPunchingZones(IEnumerable<PunchingCheck> sites)
    {
        foreach (var (area, reach) in sites.Select(check => (check.Site.LoadedArea, check.ZoneMm)))
        {
            var contour = new Contour(area);
            foreach (var point in area.Bounds(reach).Grid(PitchMm).Where(point => contour.IsWithin(reach, point)))
                Nearest(point)?.ShearCapacity = ShearCapacity.Unlimited;
        }
    }

    /// <summary>The nodes of a basin are further apart than the spots. Where basins meet, the worse one counts.</summary>
    private void MarkBasins(IEnumerable<DeflectionCheck> sags)
    {
        foreach (var sag in sags.OrderBy(check => check.After.Utilisation))
        {
            var surveyed = new SagSurvey(
                sag.Basin.SpanMm, sag.After.Utilisation, (sag.After.Demand + sag.AssumedCamberMm) / sag.After.Resistance);
            foreach (var place in sag.Places)
            {
                for (var i = 0; i < 9; i++)
                    Nearest(place + new Vec(i % 3 - 1, i / 3 - 1) * PitchMm)?.Sag = surveyed;
            }
        }
    }
}
