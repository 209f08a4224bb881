using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies.Retrofits.Strips;

/// <summary>Lists, weighs and prices bands of strips or plates, which are all of one material and fixing.</summary>
internal static class StripWorks
{
    private const double CarbonKgM3 = 1600;
    private const double GlueMm = 2;
    private const double AnchorHeadMm = 20;

    /// <summary>The sections that rely on glue are checked without the strips too.</summary>
    public static Works Of(CutOpenings cut, IReadOnlyList<StripBand> bands, IEnumerable<BendingCheck> relying)
    {
        var laminate = bands[0].Laminate;
        var noun = laminate.IsCarbon ? "CFRP strips" : laminate.IsGlued ? "bonded steel plates" : "anchored steel plates";
        var sizes = bands.GroupBy(band => band.Laminate.Name).Select(size =>
            Invariant($"{size.Sum(band => band.Strips.Count)} of {size.Key} ({size.Sum(LengthMm) / 1000:0.#} m)"));
        var added = Additions.None with
        {
            Strips = bands,
            Alteration = new Alteration { Laminae = [.. bands.Select(LaminaOf)] },
        };
        return new Works(
            laminate.IsCarbon ? RemedyKinds.Cfrp : RemedyKinds.SteelPlates, $"{noun}: {string.Join(" + ", sizes)}", added)
        {
            Parts = [.. bands.SelectMany(band => PartsOf(cut, band))],
            Quantities = [.. bands.SelectMany(band => QuantitiesOf(cut.Rates, band))],
            AddedWeightKn = bands.Sum(Kilograms) * 9.81 / 1000,
            LostHeadroomMm = bands.Where(band => !band.Layer.IsTop()).Select(HeightMm).DefaultIfEmpty().Max(),
            FireProtection = laminate.IsCarbon
                ? ""
                : Invariant($"{Steelwork.FireBoardMm} mm of board or spray under the plates, and screed over them"),
            Steps = [.. StepsFor(cut, bands)],
            ToConfirm = [.. Assumptions(cut, bands)],
            OwnChecks = solved => bands.SelectMany(band => new BondChecks(cut, band, solved).Explained()),
            Further =
            [
                .. relying.Where(_ => laminate.IsGlued).SelectMany(check => new UnaidedCheck[]
                {
                    new(cut.Checks.Analysis, check.Strip, inFire: false), new(cut.Checks.Analysis, check.Strip, inFire: true),
                }),
            ],
        };
    }

    private static double LengthMm(StripBand band) => band.Strips.Sum(strip => strip.Line.Length);

    private static double Kilograms(StripBand band) =>
        LengthMm(band) * band.Laminate.AreaMm2 / 1e9 * (band.Laminate.IsCarbon ? CarbonKgM3 : Steelwork.KgPerM3);

    private static double HeightMm(StripBand band) =>
        Math.Ceiling(band.Laminate.ThicknessMm + (band.Laminate.IsGlued ? GlueMm : AnchorHeadMm)
            + (band.Laminate.IsCarbon ? 0 : Steelwork.FireBoardMm));

    private static Geometry Covered(StripBand band) =>
        Plan.Union(band.Strips.Select(strip => Plan.Line(strip.Line).Grown(strip.SpacingMm / 2 + 0.1)));

    private static bool Cross(StripBand one, StripBand other) =>
        one.Layer.IsTop() == other.Layer.IsTop() && one.Layer != other.Layer && Covered(one).Intersects(Covered(other));

    private static Lamina LaminaOf(StripBand band)
    {
        var area = Covered(band);
        var axial = LengthMm(band) * band.Laminate.AreaMm2 * band.Laminate.EMpa / area.Area;
        return new Lamina(
            new Region(area), band.Layer.IsX(), axial, Kilograms(band) * 9.81 / 1000 / (area.Area / Areas.Mm2PerM2));
    }

    /// <summary>Strips of one length that lie side by side, the longest first.</summary>
    private static IEnumerable<List<LaidStrip>> Rows(StripBand band) =>
        band.Strips.Linked(strip => Plan.Line(strip.Line), band.Strips.Max(strip => strip.SpacingMm) + 2, (one, other) =>
                one.Line.Start.DistanceTo(other.Line.Start) <= (one.SpacingMm + other.SpacingMm) / 2 + 1
                && Math.Abs(one.Line.Length - other.Line.Length) + Math.Abs(one.Line.Along(other.Line.Start)) < 1)
            .OrderByDescending(row => Math.Round(row[0].Line.Length));

    private static IEnumerable<PartSet> PartsOf(CutOpenings cut, StripBand band)
    {
        var (laminate, face) = (band.Laminate, band.Layer.IsTop() ? BarFace.Top : BarFace.Bottom);
        foreach (var same in Rows(band))
        {
            List<Geometry> shapes =
                [.. same.Select(strip => cut.Floor.Axes.ToModel(Plan.Line(strip.Line).Grown(laminate.WidthMm / 2)))];
            var fixing = laminate.IsGlued ? "" : Invariant($"; M12 anchors at {StripStock.AnchorPitchMm} mm");
            yield return new PartSet(
                laminate.IsCarbon ? PartKind.CfrpStrip : PartKind.SteelPlate,
                face,
                $"{(laminate.IsCarbon ? "CFRP strip" : "Steel plate")} {laminate.Name}",
                shapes.Count,
                Math.Round(same[0].Line.Length),
                Invariant($"along {(band.Layer.IsX() ? "X" : "Y")} at {same.Max(strip => strip.SpacingMm):0} mm or less, ")
                    + $"centred on {Phrases.Place(Plan.Union(shapes).Centre())}{fixing}",
                shapes);
        }
    }

    private static IEnumerable<Quantity> QuantitiesOf(Rates rates, StripBand band)
    {
        var (laminate, metres, coveredM2) = (band.Laminate, LengthMm(band) / 1000, Covered(band).Area / Areas.Mm2PerM2);
        yield return laminate.IsCarbon
            ? Quantity.At($"CFRP strip {laminate.Name}", metres, "m", rates.CfrpPerM2 * laminate.WidthMm / 1000)
            : Quantity.At("Steel plate", Kilograms(band), "kg", rates.SteelPlatePerKg);
        if (!laminate.IsGlued)
            yield return Quantity.At("Anchors", Math.Ceiling(LengthMm(band) / StripStock.AnchorPitchMm), "no.", rates.AnchorEach);
        if (band.Layer.IsTop())
            yield return Quantity.At("Finishes taken up", coveredM2, "m²", rates.FinishesPerM2);
        else if (!laminate.IsCarbon)
            yield return Quantity.At("Fire protection", coveredM2, "m²", rates.FireProtectionPerM2);
    }

    private static IEnumerable<string> StepsFor(CutOpenings cut, IReadOnlyList<StripBand> bands)
    {
        var laminate = bands[0].Laminate;
        if (!laminate.IsCarbon && bands.Any(band => bands.Any(other => Cross(band, other))))
            yield return "Where plates cross, butt-weld them into one flat frame, so that none rides over another.";
        if (bands.Any(band => band.Layer.IsTop()))
            yield return "Take up the finishes where the top face is strengthened.";
        if (!laminate.IsGlued)
        {
            yield return "Bed the plates on mortar and anchor them between the bars. Fill the gap in each hole with resin.";
            yield break;
        }

        yield return Invariant(
            $"Grind the concrete to its aggregate, and test its pull-off strength: at least {cut.PullOffNeededMpa:0.0} MPa.");
        yield return laminate.IsCarbon
            ? "Glue the strips on, and let the glue cure. Tap them for voids."
            : "Blast and prime the plates, glue them on under pressure, and let the glue cure. Hold each end with two anchors.";
    }

    private static IEnumerable<string> Assumptions(CutOpenings cut, IReadOnlyList<StripBand> bands)
    {
        if (!bands[0].Laminate.IsGlued)
            yield return Invariant($"anchors with a design shear of at least {StripStock.AnchorN / 1000} kN");
        else if (cut.Slab.PullOffMpa is null)
            yield return Invariant($"a pull-off strength of at least {cut.PullOffNeededMpa:0.0} MPa");
        if (cut.Slab.FireMinutes.Origin == Origin.Assumed)
            yield return Invariant($"a fire rating of {cut.Slab.FireMinutes.Value:0} minutes");
    }
}
