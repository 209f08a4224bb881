using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;

namespace SlabOpenings.Ifc.Elements;

/// <summary>A tendon, its duct or its anchor. It may be in another file than its slab.</summary>
/// <param name="Source">The name of its file.</param>
/// <param name="Points">Some that lie in it, in the model's axes.</param>
/// <param name="IsPartOfSlab">The file says so, wherever it lies.</param>
internal sealed record Tendon(string Source, IReadOnlyList<Vec3> Points, bool IsPartOfSlab)
{
    /// <summary>Keeps a tendon that is placed at its storey's level out of the slab whose face lies there.</summary>
    private const double InsideMm = 1;

    /// <summary>The slabs, with those marked in which a tendon lies. Tendons that are in none get a notice.</summary>
    public static IReadOnlyList<Slab> Mark(IReadOnlyList<Slab> slabs, IReadOnlyList<Tendon> tendons, List<Notice> notices)
    {
        if (tendons.Count == 0)
            return slabs;
        List<Func<Vec3, bool>> contains = [.. slabs.Select(slab => Contains(slab.Body))];
        notices.AddRange(
            from tendon in tendons
            where !tendon.IsPartOfSlab && !contains.Exists(tendon.Points.Any)
            group tendon by tendon.Source into stray
            select new Notice(
                stray.Key,
                FormattableString.Invariant($"Tendons, ducts or anchors that were found in no slab: {stray.Count()}. ")
                + "If a slab has them, give it \"postTensioned\": true in the design basis."));
        return
        [
            .. slabs.Select((slab, i) =>
                tendons.Any(tendon => tendon.Points.Any(contains[i])) ? slab with { HoldsTendons = true } : slab),
        ];
    }

    /// <summary>The members, with those beams marked in which a tendon lies.</summary>
    public static IReadOnlyList<Member> Mark(IReadOnlyList<Member> members, IReadOnlyList<Tendon> tendons) =>
        tendons.Count == 0 ? members :
    [
        .. members.Select(member =>
            member.Kind == MemberKind.Beam && tendons.SelectMany(tendon => tendon.Points).Any(Contains(member.Body))
            ? member with { HoldsTendons = true }
            : member),
    ];

    private static Func<Vec3, bool> Contains(Body body)
    {
        var (levels, plan) = (new Interval(body.BottomMm, body.TopMm).Grown(-InsideMm), new Region(body.Shadow));
        return point => levels.Contains(point.Z) && plan.Contains(point.InPlan);
    }
}
