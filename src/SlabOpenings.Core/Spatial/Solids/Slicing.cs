namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>Reduces a solid to upright prisms: one between each two levels, or a flight of steps where a face slopes.</summary>
internal static class Slicing
{
    /// <summary>Levels closer than this are one level.</summary>
    public const double ToleranceMm = 0.2;

    /// <summary>Sloping faces add at most this many levels, and at most this many steps between them.</summary>
    public const int MostSteps = 24;

    private const double TreadMm = 25;
    private const double LeastRiseMm = 5;

    public static Body? Reduce(Solid solid, CancellationToken cancellation)
    {
        List<Facet> facets = [.. solid.Facets];
        List<Prism> prisms = [];
        var isExact = true;
        foreach (var band in Steps(Bands(solid, facets)))
        {
            cancellation.ThrowIfCancellationRequested();
            var section = solid.Section(Plane.Level((band.BottomMm + band.TopMm) / 2)).Tidied();
            if (section.IsEmpty)
                continue;
            isExact &= band.RunMm == 0;
            Stack(prisms, new Prism(section, Rounded(band.BottomMm), Rounded(band.TopMm)));
        }

        if (prisms.Count == 0)
            return null;
        return new Body(prisms, isExact ? Shadows.Of(prisms) : Shadows.Of(solid, prisms, cancellation), isExact);
    }

    /// <summary>A level without the noise of unit conversion, so that 0.3 m is 300 mm.</summary>
    public static double Rounded(double levelMm) => Math.Round(levelMm, 4);

    private static void Stack(List<Prism> prisms, Prism next)
    {
        if (prisms is [.., var last] && last.TopMm == next.BottomMm && last.Plan.Matches(next.Plan))
            prisms[^1] = last with { TopMm = next.TopMm };
        else
            prisms.Add(next);
    }

    private static List<Band> Bands(Solid solid, List<Facet> facets)
    {
        List<Facet> slopes = [.. facets.Where(facet => facet.Slopes)];
        var bends = Distinct(slopes.SelectMany(facet => new[] { facet.BottomMm, facet.TopMm }), solid);
        var every = (int)Math.Ceiling(bends.Count / (double)MostSteps);
        var flats = facets.Where(facet => !facet.Slopes).Select(facet => (facet.BottomMm + facet.TopMm) / 2);
        var levels = Distinct(flats.Concat(bends.Where((_, i) => i % every == 0)), solid);
        return [.. levels.Zip(levels.Skip(1), (bottom, top) => new Band(bottom, top, Run(slopes, bottom, top)))];
    }

    /// <summary>The solid's bottom, the levels that lie clear of each other within it, and its top.</summary>
    private static List<double> Distinct(IEnumerable<double> levels, Solid solid)
    {
        var topMm = solid.TopMm;
        List<double> distinct = [solid.BottomMm];
        foreach (var level in levels.Where(level => level < topMm - ToleranceMm).Append(topMm).OrderBy(level => level))
        {
            if (level > distinct[^1] + ToleranceMm)
                distinct.Add(level);
        }

        return distinct;
    }

    private static double Run(List<Facet> slopes, double bottomMm, double topMm) =>
        slopes.Select(facet => (facet, RiseMm: Math.Min(topMm, facet.TopMm) - Math.Max(bottomMm, facet.BottomMm)))
            .Where(part => part.RiseMm > ToleranceMm)
            .Select(part => part.RiseMm / Math.Max(part.facet.Plane.Gradient.Length, 1e-9))
            .DefaultIfEmpty()
            .Max();

    private static IEnumerable<Band> Steps(List<Band> bands)
    {
        var share = Math.Min(1, MostSteps / Math.Max(1, bands.Sum(band => band.WantedSteps)));
        foreach (var band in bands)
        {
            var count = Math.Max(1, (int)(band.WantedSteps * share));
            for (var i = 0; i < count; i++)
                yield return band with { BottomMm = band.At(i, count), TopMm = band.At(i + 1, count) };
        }
    }

    /// <summary>The space between two levels, and the furthest that a face moves sideways within it.</summary>
    private readonly record struct Band(double BottomMm, double TopMm, double RunMm)
    {
        public double WantedSteps => Math.Ceiling(Math.Min(RunMm / TreadMm, (TopMm - BottomMm) / LeastRiseMm));

        public double At(int step, int count) => step == count ? TopMm : BottomMm + (TopMm - BottomMm) * step / count;
    }
}
