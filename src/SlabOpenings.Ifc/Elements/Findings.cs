using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;

namespace SlabOpenings.Ifc.Elements;

/// <summary>What one file yields.</summary>
/// <param name="fileName">Without its folder.</param>
/// <param name="landmarks">Its grid and storeys.</param>
/// <param name="notices">Those of the whole run.</param>
internal sealed class Findings(string fileName, Landmarks landmarks, List<Notice> notices)
{
    private const double PlinthsMm2 = 100 * Areas.Mm2PerM2;

    /// <summary>A column or wall that comes from this far below a slab, and passes this near, makes a floor of it.</summary>
    private const double StoreyMm = 1800, BesideMm = 500;

    public string FileName => fileName;

    public Landmarks Landmarks => landmarks;

    public List<Notice> Notices => notices;

    public List<Slab> Slabs { get; } = [];

    public List<Member> Members { get; } = [];

    public List<Cutout> Requests { get; } = [];

    public List<Tendon> Tendons { get; } = [];

    public List<Service> Services { get; } = [];

    public List<Wireframe> Coverings { get; } = [];

    public List<UnreadElement> Unread { get; } = [];

    public bool IsEmpty =>
        Slabs.Count + Members.Count + Requests.Count + Tendons.Count + Services.Count + Unread.Count + Landmarks.Grid.Count == 0;

    /// <summary>It asks for holes and is no building of its own, though it may have the plinths and rails of its plant.</summary>
    public bool IsOfTrade =>
        Requests.Count + Services.Count > 0
        && Slabs.Sum(slab => slab.Body.Shadow.Area) < PlinthsMm2
        && !Slabs.Exists(slab => Members.Exists(member => HoldsUp(member, slab.Body)));

    private static bool HoldsUp(Member member, Body slab) =>
        member.Kind != MemberKind.Beam
        && member.Body.BottomMm < slab.BottomMm - StoreyMm && member.Body.TopMm > slab.BottomMm - StoreyMm
        && member.Body.Shadow.EnvelopeInternal.Distance(slab.Shadow.EnvelopeInternal) < BesideMm;
}
