using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Deflection;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.Tr55;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits.Strips;

/// <summary>Carbon strips or steel plates on either face, sized again until the floor that they stiffen passes.</summary>
internal sealed class StripRetrofit(CutOpenings cut, IReadOnlyList<StripChoice> stock, Proof? first = null)
{
    private const int Rounds = 3;

    /// <summary>Sections above this are strengthened along with those that fail, since strips draw moment to them.</summary>
    private const double NearlyFailing = 0.98;

    /// <summary>The shares of the stiffest band that are tried against deflection.</summary>
    private static readonly double[] Stiffening = [0.2, 0.45, 1];

    public static Remedy Carbon(CutOpenings cut) =>
        !CanGlue(cut) ? cut.Unworkable(RemedyKinds.Cfrp, cut.WeakSurface)
        : new StripRetrofit(cut, StripStock.Carbon(cut)).Design() is { } proof ? cut.Report(proof)
        : cut.Unworkable(RemedyKinds.Cfrp, NothingToLay(cut, "strips"));

    /// <summary>Bonded where that works, and else anchored.</summary>
    public static Remedy Steel(CutOpenings cut)
    {
        var proof = CanGlue(cut) ? new StripRetrofit(cut, StripStock.Steel(cut, isGlued: true)).Design() : null;
        if (proof is null || (!proof.IsStrongEnough && proof.Failing.All(check => check is SectionCheck)))
            proof = new StripRetrofit(cut, StripStock.Steel(cut, isGlued: false)).Design() ?? proof;
        return proof is null ? cut.Unworkable(RemedyKinds.SteelPlates, NothingToLay(cut, "plates")) : cut.Report(proof);
    }

    /// <summary>Another retrofit, with carbon strips added if bending or deflection is all that it leaves failing.</summary>
    public static Proof Completing(CutOpenings cut, Proof first) =>
        CanGlue(cut) && first.Failing.All(check => check is SectionCheck) && first.OwnChecks.Pass()
            && !first.Suffices && new StripRetrofit(cut, StripStock.Carbon(cut), first).Design() is { Suffices: true } both
            ? both
            : first;

    private static bool CanGlue(CutOpenings cut) => (cut.Slab.PullOffMpa ?? cut.Slab.Materials.Fctm) >= Bond.LeastPullOffMpa;

    private static string NothingToLay(CutOpenings cut, string what) =>
        cut.Failing.Any(check => check is SectionCheck or DeflectionCheck)
            ? $"The face that needs {what} has no free length of 1 m for them."
            : $"What fails is shear or punching, which {what} on a face do not raise enough.";

    private Proof? Design()
    {
        var punching = first is null ? ForPunching().ToList() : [];
        var proof = Sized(punching);
        var sagging = cut.Failing.OfType<DeflectionCheck>().ToList();
        if (sagging.Count == 0 || proof is { IsStrongEnough: false } or { Suffices: true })
            return proof;

        // The stiffest band first: if it fails, so do the others.
        var stiffest = Stiffened(Stiffening[^1]);
        return stiffest is not { Suffices: true }
            ? new[] { proof, stiffest }.OfType<Proof>().OrderBy(trial => trial.Checks[0].Utilisation).FirstOrDefault()
            : Stiffening.Take(Stiffening.Length - 1).Select(Stiffened).FirstOrDefault(trial => trial is { Suffices: true })
                ?? stiffest;

        Proof? Stiffened(double share) => Sized(
        [
            .. punching,
            .. from check in sagging
            from band in StiffenedBand.Through(check.Basin)
            where band.Layer.IsTop() == check.Basin.Far is null
            select new StripNeed(band.Layer, band.Along, band.Across, [], share * stock.Max(choice => choice.AxialNPerMm)),
        ]);
    }

    private Proof? Sized(IReadOnlyList<StripNeed> given)
    {
        var forces = first?.Added ?? Additions.None;
        var (candidates, failing) = (first?.Verifications ?? cut.Group.Verifications, first?.Failing ?? cut.Failing);
        var layers = failing.OfType<SectionCheck>().Select(check => check.Layer).ToList();
        List<SectionCheck> sections =
        [
            .. candidates.OfType<SectionCheck>()
                .Where(check => layers.Contains(check.Layer) && check.UtilisationWith(forces) > NearlyFailing),
        ];
        Proof? proof = null;
        for (var round = 0; round < Rounds && Lay(sections, given, forces) is [_, ..] bands; round++)
        {
            var works = StripWorks.Of(cut, bands, sections.OfType<BendingCheck>());
            proof = cut.Prove(first?.Works.And(works) ?? works);
            var isHopeless = proof.Failing.Any(check => check is UnaidedCheck or not SectionCheck);
            if (proof.IsStrongEnough || isHopeless)
                break;
            sections = [.. sections.Union(proof.Failing.OfType<SectionCheck>())];
            forces = proof.Added with { Strips = [] };
        }

        return proof;
    }

    private IReadOnlyList<StripBand> Lay(IEnumerable<SectionCheck> sections, IEnumerable<StripNeed> given, Additions added)
    {
        foreach (var need in StripNeed.Merged(
            sections.Select(check => StripNeed.Of(check, Stations.Pitch(cut.Floor))).Concat(given)))
        {
            if (new StripDesigner(cut, need, added).Design(stock) is { } band)
                added = added with { Strips = [.. added.Strips, band] };
        }

        return added.Strips;
    }

    /// <summary>
    /// Over each support that punches, the lightest strips on top, both ways, that raise its ratio of bars enough.
    /// </summary>
    private IEnumerable<StripNeed> ForPunching()
    {
        foreach (var check in cut.Failing.OfType<PunchingCheck>().Where(_ => stock[0].Laminate.IsCarbon))
        {
            var (area, d) = (check.Site.LoadedArea, Stations.NominalDepth(cut.Floor, check.At));
            var needs = BarLayers.Top.Select(layer => new StripNeed(
                layer,
                area.Extent(layer.Along()).Grown(Punching.ControlDistance * d + 50),
                area.Extent(layer.Across()).Grown(3 * d),
                [],
                LeastNPerMm: 1)).ToList();
            var designers = needs.ConvertAll(need => new StripDesigner(cut, need, Additions.None));
            var enough = stock.OrderBy(choice => choice.AxialNPerMm)
                .FirstOrDefault(choice => check.UtilisationWith(Laid(designers, choice)) <= NearlyFailing);
            foreach (var need in enough is null ? [] : needs)
                yield return need with { LeastNPerMm = enough!.AxialNPerMm };
        }

        static Additions Laid(List<StripDesigner> designers, StripChoice choice) =>
            Additions.None with { Strips = [.. designers.Select(designer => designer.Lay(choice, 550)).OfType<StripBand>()] };
    }
}
