using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Bands;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies.Planned;

/// <summary>The cage of a narrow band that is formed: closed links, bars in their corners, and ties across its ends.</summary>
internal sealed class BandBars(FloorChecks checks, NarrowBand band, IReadOnlyList<Verification> verifications, Additions added)
{
    private const double LeastGapMm = 21;
    private const double ClosestLinksMm = 60;

    private static readonly double[] LinkDiameters = [8, 10, 12];
    private static readonly double[] BarDiameters = [12, 16, 20, 25];
    private static readonly (int Count, double DiameterMm)[] Ties = [(2, 10), (3, 10), (4, 10), (4, 12), (4, 16), (6, 16)];

    private readonly Detailer detailer = new(checks, band.Plan.EnvelopeInternal);

    /// <summary>The lightest that passes, or else the heaviest that fits. Nothing if the band is too narrow for a cage.</summary>
    public IReadOnlyList<Detail> Design()
    {
        var least = new BandCage(band, default, BarDiameters[0], 2, 0);
        var withLinks = Links().Select(links => least with { Links = links }).Where(Fits).ToList();
        if (withLinks.Count == 0)
            return [];
        var cage = Lightest<BandShearCheck>(withLinks);
        cage = Lightest<BandBendingCheck>(
        [
            .. (from diameter in BarDiameters
                from count in Enumerable.Range(2, 7)
                select cage with { BarMm = diameter, BarsPerFace = count })
                .Where(Fits).OrderBy(AreaOf).TakeWhile((heavier, i) => i == 0 || IsDuctile(heavier)),
        ]);

        // Thicker corner bars shrink the tube that the links form.
        cage = Lightest<BandShearCheck>([.. withLinks.Select(other => cage with { Links = other.Links }).Where(Fits)]);
        var tied = Ties.Select(ties => cage with { TiesMm2 = ties.Count * Bars.AreaOfOne(ties.DiameterMm) }).ToList();
        cage = Lightest<BandTieCheck>(tied);
        return [Along(cage), ClosedLinks(cage), .. Across(Ties[tied.IndexOf(cage)])];
    }

    /// <summary>A set without the U-bars and edge bars whose place the cage takes; null if none is left.</summary>
    public BarSet? Without(BarSet set)
    {
        if (set.Role is not (BarRole.UBar or BarRole.Edge))
            return set;
        var (area, longest) = (new Region(band.Plan), band.Axis.Length + 2 * set.AnchorageMm + 1);
        List<int> kept =
        [
            .. Enumerable.Range(0, set.Lines.Count).Where(i =>
                !area.Contains(detailer.Floor.Axes.ToLocal(set.Lines[i].Middle)) || set.Lines[i].Length > longest),
        ];
        return kept.Count == 0 ? null : set with
        {
            Count = set.Count / set.Lines.Count * kept.Count,
            Lines = kept.ConvertAll(i => set.Lines[i]),
            Seats = kept.ConvertAll(i => set.Seats[i]),
        };
    }

    private static double AreaOf(BandCage cage) => cage.BarsPerFace * Bars.AreaOfOne(cage.BarMm);

    private BandCage Lightest<TCheck>(List<BandCage> cages)
        where TCheck : Verification
    {
        return Within(Detailer.Aim) ?? Within(1) ?? cages[^1];

        BandCage? Within(double limit) => cages.Find(cage =>
            added.And(Counted(cage)) is var all
            && verifications.OfType<TCheck>().All(check => check.UtilisationWith(all) <= limit));
    }

    /// <summary>No further apart than 9.2.2(6) and 9.2.3(3) allow, and no lighter than (9.5N).</summary>
    private IEnumerable<Bars> Links()
    {
        var (b, h) = (band.WidthMm, band.ThicknessMm);
        var widest = Detailer.RoundedDown(new[] { 0.75 * (h - detailer.CoverMm - 25), (b + h) / 4, b }.Min(), 5);
        return
            from spacing in new[] { widest, 100, 75, ClosestLinksMm }.Where(spacing => spacing <= widest).Distinct()
            from diameter in LinkDiameters
            let links = new Bars(diameter, spacing)
            where 2 * links.AreaMm2PerM / (1000 * b) >= Shear.LeastLinkRatio(detailer.Slab.Materials)
            orderby links.AreaMm2PerM
            select links;
    }

    private double InsetMm(BandCage cage) => detailer.CoverMm + cage.Links.DiameterMm + cage.BarMm / 2;

    private bool Fits(BandCage cage) =>
        band.WidthMm - 2 * InsetMm(cage) >= (cage.BarsPerFace - 1) * (cage.BarMm + Math.Max(cage.BarMm, LeastGapMm))
        && band.ThicknessMm - 2 * InsetMm(cage) >= cage.BarMm + LeastGapMm;

    private bool IsDuctile(BandCage cage) =>
        Bending.IsDuctile(detailer.Slab.Materials, 1000 * AreaOf(cage) / band.WidthMm, band.ThicknessMm - InsetMm(cage));

    private IEnumerable<Segment> Lines(BandCage cage)
    {
        var (start, end) = (Inside(band.Across(0)), Inside(band.Across(band.Axis.Length)));
        return Enumerable.Range(0, cage.BarsPerFace).Select(i => i / (cage.BarsPerFace - 1.0))
            .Select(share => new Segment(start.At(share), end.At(share)));

        Segment Inside(Segment section) => section.Stretch(InsetMm(cage), section.Length - InsetMm(cage));
    }

    /// <summary>In a band that follows the slab's bars, its own count in every other section too.</summary>
    private Additions Counted(BandCage cage)
    {
        var (anchorage, along) = (detailer.AnchorageMm(cage.BarMm, top: true), Checks.Sections.Section.Axis(band.IsX));
        return Additions.None with
        {
            Cages = [cage],
            Bars =
            [
                .. from line in band.FollowsBars ? Lines(cage) : []
                   from top in BandSection.Faces
                   select new AddedBar(
                       BarLayers.Of(top, band.IsX), cage.BarMm, line, InsetMm(cage), anchorage,
                       band.Axis.Extent(along).Grown(anchorage), Replaces: false),
            ],
        };
    }

    private Detail Along(BandCage cage)
    {
        var beyond = Detailer.RoundedUp(detailer.AnchorageMm(cage.BarMm, top: true) + 1.5 * detailer.DepthMm);
        List<FittedBar> bars = [.. Lines(cage).SelectMany(line => detailer.Fit(line, beyond))];
        var position = $"along {Name()}, inside its links and in their corners";
        return new Detail(detailer.List(BarRole.Additional, BarFace.Both, cage.BarMm, bars, beyond, position), Counted(cage));
    }

    /// <summary>Where the concrete alone fails, the slab's own shear checks count their legs too.</summary>
    private Detail ClosedLinks(BandCage cage)
    {
        var (diameter, cover) = (cage.Links.DiameterMm, detailer.CoverMm);
        var count = Extents.Pieces(band.Axis.Length, cage.Links.SpacingMm);
        List<Segment> runs =
        [
            .. Enumerable.Range(0, count + 1).Select(i => band.Across(band.Axis.Length * i / count))
                .Select(section => section.Stretch(cover, section.Length - cover)),
        ];
        var width = runs.Max(run => run.Length);
        var set = new BarSet(
            BarRole.UBar,
            BarFace.Both,
            diameter,
            runs.Count,
            Detailer.RoundedUp(2 * (width + band.ThicknessMm - 2 * cover) + 20 * diameter, 10),
            Detailer.RoundedUp(width + cover),
            Invariant($"closed links with 135° hooks around {Name()}, at {cage.Links.SpacingMm:0} mm or less"),
            runs.ConvertAll(detailer.Floor.Axes.ToModel))
        {
            Seats = runs.ConvertAll(run =>
                detailer.LegSeat(diameter, run.Middle) with { Run = detailer.Floor.Axes.ToModel(run) }),
        };
        var isNeeded = verifications.OfType<BandShearCheck>().Any(check => check.After.Utilisation > 1);
        var legs = runs.Where(_ => isNeeded).SelectMany(run => new[] { run.Start, run.End }).Select(at => new Leg(at, diameter));
        return new Detail(set, Additions.None with { ShearLegs = [.. legs] });
    }

    private IEnumerable<Detail> Across((int Count, double DiameterMm) ties)
    {
        var beyond = detailer.AnchorageMm(ties.DiameterMm, top: true);
        List<FittedBar> bars =
        [
            .. from end in verifications.OfType<BandTieCheck>()
               from point in end.Zone.Middles(ties.Count)
               let shift = point - end.Zone.Start
               from bar in detailer.Fit(new Segment(end.Spread.Start + shift, end.Spread.End + shift), beyond)
               select bar,
        ];
        if (bars.Count == 0)
            yield break;
        var position = Invariant($"ties across the slab beyond the ends of {Name()}, {ties.Count} on each face at each end");
        yield return new Detail(
            detailer.List(BarRole.Additional, BarFace.Both, ties.DiameterMm, bars, beyond, position), Additions.None);
    }

    private string Name() => $"the band at {Phrases.Place(detailer.Floor.Axes.ToModel(band.Axis.Middle))}";
}
