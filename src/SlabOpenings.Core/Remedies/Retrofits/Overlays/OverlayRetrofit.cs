using NetTopologySuite.Geometries;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Deflection;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.Tr55;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits.Overlays;

/// <summary>The thinnest overlay that suffices, over the rectangle around the openings and all that fails.</summary>
internal sealed class OverlayRetrofit(CutOpenings cut)
{
    /// <summary>How often the overlay is widened over what its own weight makes fail.</summary>
    private const int Rounds = 3;

    /// <summary>The utilisation past which no widening will do.</summary>
    private const double Hopeless = 1.6;

    /// <summary>A wider overlay draws less moment to each metre of it.</summary>
    private const double WideningMm = 600;

    /// <summary>Under 40 mm there is no room for a mesh with its cover.</summary>
    private static readonly double[] Thicknesses = [40, 50, 60, 70, 80];

    private static readonly Bars[] Meshes =
        [new(5, 100), new(8, 200), new(8, 150), new(8, 100), new(10, 100), new(12, 100), new(16, 150), new(16, 100)];

    public static Remedy Report(CutOpenings cut, Proof? proof) =>
        proof is not null ? cut.Report(proof)
        : cut.Slab.PullOffMpa < Bond.LeastPullOffMpa ? cut.Unworkable(RemedyKinds.Overlay, cut.WeakSurface)
        : cut.Unworkable(RemedyKinds.Overlay, "Walls and columns leave no free floor to cast it on.");

    /// <summary>
    /// Each trial solves the floor again, so only the thinnest that may do, the thickest and one between are tried.
    /// </summary>
    public static Proof? Design(CutOpenings cut)
    {
        if (cut.Slab.PullOffMpa < Bond.LeastPullOffMpa)
            return null;
        var design = new OverlayRetrofit(cut);

        // Its weight only adds to the forces without it, so what fails under those is not worth solving.
        var hopeful = Thicknesses.SkipWhile(thickness => design.Lay(thickness, cut.Failing, Additions.None) is not (_, true))
            .DefaultIfEmpty(Thicknesses[^1]).ToList();
        if (design.Widened(hopeful[0]) is not { } proof)
            return null;
        if (!proof.Suffices && hopeful.Count > 1 && design.Widened(hopeful[^1]) is { } thickest
            && Worst(thickest) <= Worst(proof))
            proof = thickest.Suffices && hopeful.Count > 2
                && design.Widened(hopeful[hopeful.Count / 2]) is { Suffices: true } between
                ? between
                : thickest;
        return proof;
    }

    private static double Worst(Proof proof) => proof.Failing.Select(proof.UtilisationOf).Append(1).Max();

    private Proof? Widened(double thicknessMm)
    {
        var (best, latest, failing) = (default(Proof), default(Proof), cut.Failing);
        for (var round = 0; round < Rounds; round++)
        {
            if (Lay(thicknessMm, failing, latest?.Added ?? Additions.None, round * WideningMm) is not var (works, _))
                break;
            latest = cut.Prove(works.Listed(latest?.Added ?? Additions.None));
            best = best is null || Worst(latest) <= Worst(best) ? latest : best;
            if (latest.IsStrongEnough || latest != best || Worst(latest) > Hopeless)
                break;
            failing = [.. failing.Union(latest.Failing)];
        }

        return best;
    }

    /// <summary>With the lightest mesh that mends the checks under the given forces, or else the heaviest that fits.</summary>
    private (OverlayWorks Works, bool Mends)? Lay(
        double thicknessMm, IReadOnlyList<Verification> failing, Additions forces, double marginMm = 0)
    {
        var bounds = cut.Outline.EnvelopeInternal.Copy();
        foreach (var check in failing)
            bounds.ExpandToInclude(BoundsOf(check));
        var detailer = new Detailer(cut.Checks, bounds);
        bounds.ExpandBy(marginMm);
        bounds = bounds.Intersection(cut.Floor.Outline.Bounds(0));
        OverlayWorks? works = null;
        foreach (var mesh in Meshes.Where(mesh => Fits(mesh, thicknessMm)))
        {
            works = new OverlayWorks(
                cut, bounds, thicknessMm, mesh, detailer.AnchorageMm(mesh.DiameterMm, top: false) + detailer.DepthMm);
            if (works.IsEmpty)
                return null;
            var trial = works.Added with { Solved = forces.Solved };
            var margin = forces.Solved is null ? 0.9 : Detailer.Aim;
            if (failing.All(check =>
                check is DeflectionCheck || check.UtilisationWith(trial) <= (IsInHogging(check) ? margin : 1)))
                return (works, true);
        }

        if (works is null)
            return null;
        var last = works.Added with { Solved = forces.Solved };
        return (works, failing.All(check => check is DeflectionCheck || check.UtilisationWith(last) <= 1));
    }

    private bool Fits(Bars mesh, double thicknessMm) =>
        Overlay.UnderBarsMm + 2 * mesh.DiameterMm
        + Durability.NominalCover(OverlayWorks.ConcreteOn(cut.Slab), cut.Slab.Exposure.Value, mesh.DiameterMm) <= thicknessMm;

    private static bool IsInHogging(Verification check) => check is SectionCheck section && section.Layer.IsTop();

    private Envelope BoundsOf(Verification check) => check switch
    {
        SectionCheck section => section.Line.Bounds(),
        ShearCheck shear => shear.Line.Bounds(cut.ThicknessMm),
        SiteCheck site => site.Site.LoadedArea.Bounds(3.5 * cut.ThicknessMm),
        DeflectionCheck sag => Plan.Point(sag.At).Bounds(sag.Basin.SpanMm / 2),
        _ => Plan.Point(check.At).Bounds(cut.ThicknessMm),
    };
}
