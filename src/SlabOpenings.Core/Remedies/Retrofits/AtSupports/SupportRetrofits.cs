using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Remedies.Retrofits.Strips;

namespace SlabOpenings.Core.Remedies.Retrofits.AtSupports;

/// <summary>Shear bolts, a head, a collar or a jacket, at every support that cut openings leave to punch.</summary>
internal sealed class SupportRetrofits(CutOpenings cut, string kind, IReadOnlyList<SupportDesigner> designers)
{
    /// <summary>How often the works are sized again for the forces that they draw to themselves.</summary>
    private const int Rounds = 3;

    /// <summary>None where punching passes. The overlay is the best that was found on its own.</summary>
    public static IEnumerable<Remedy> For(CutOpenings cut, Proof? overlay)
    {
        if (cut.Punched.Count == 0)
            return [];
        var leavesOnlyPunching = overlay is { Failing.Count: > 0 } && overlay.Failing.All(check => check is SiteCheck);
        (string Kind, Func<PunchingCheck, SupportDesigner> At)[] kinds =
        [
            (RemedyKinds.ShearBolts, site => new BoltDesigner(cut, site)),
            (RemedyKinds.ColumnHead, site => new HeadDesigner(cut, site)),
            (RemedyKinds.SteelCollar, site => new CollarDesigner(cut, site)),
            (RemedyKinds.ColumnJacket, site => new JacketDesigner(cut, site)),
        ];
        return kinds.Select(kind =>
            new SupportRetrofits(cut, kind.Kind, [.. cut.Punched.Select(kind.At)]).Design(leavesOnlyPunching ? overlay : null));
    }

    /// <summary>
    /// Alone, else with strips, else under an overlay, which is all that restores top bars severed at a support.
    /// </summary>
    private Remedy Design(Proof? overlay)
    {
        var obstacle = designers.Select(designer => designer.Obstacle).FirstOrDefault(reason => reason is not null);
        if (obstacle is not null || Proved(null) is not { } alone)
            return cut.Unworkable(kind, obstacle ?? "It does not fit around the support.");
        var best = StripRetrofit.Completing(cut, alone);
        return cut.Report(!best.Suffices && overlay is not null && Proved(overlay) is { Suffices: true } both ? both : best);
    }

    private Proof? Proved(Proof? overlay)
    {
        var (forces, proof) = (overlay?.Added ?? Additions.None, default(Proof));
        for (var round = 0; round < Rounds; round++)
        {
            List<Works> each = [.. designers.Select(designer => designer.Lightest(forces)).OfType<Works>()];
            if (each.Count < designers.Count)
                break;
            var works = Works.AllOf(each);
            if (proof is not null && !Passes(each, forces))
                break;

            // The overlay is cast first, so that bolts and ties go through it.
            proof = cut.Prove(overlay is null
                ? works
                : overlay.Works.And(works) with { Kind = kind, Summary = $"{works.Summary}; {overlay.Works.Summary}" });
            forces = forces with { Solved = proof.Added.Solved };
            if (Passes(each, forces))
                break;
        }

        return proof;
    }

    /// <summary>Given the works of each designer.</summary>
    private bool Passes(List<Works> each, Additions forces) =>
        SupportDesigner.Utilisation(Works.AllOf(each), forces) <= 1
        && designers.Select((designer, i) => designer.PassesShear(each[i], forces)).All(passes => passes);
}
