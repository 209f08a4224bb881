using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Reads the floors, roofs and foundation slabs of one source.</summary>
/// <param name="source">Where to look.</param>
/// <param name="findings">Where to report.</param>
/// <param name="known">What was read of it before, and is not read again.</param>
internal sealed class SlabReader(Source source, Findings findings, SourceCuts known)
{
    private static readonly (DB.BuiltInCategory Category, SlabUse Use)[] Uses =
    [
        (DB.BuiltInCategory.OST_Floors, SlabUse.Floor),
        (DB.BuiltInCategory.OST_Roofs, SlabUse.Roof),
        (DB.BuiltInCategory.OST_StructuralFoundation, SlabUse.Foundation),
    ];

    private readonly CutoutReader cutouts = new(source, findings, known.Shafts);
    private readonly BarReader bars = new(source, findings);
    private readonly List<Slab> slabs = [.. known.Slabs];

    public static IEnumerable<DB.BuiltInCategory> Categories => Uses.Select(entry => entry.Category);

    /// <summary>The elements that were found to cut a slab.</summary>
    public HashSet<DB.ElementId> Cutters => cutouts.Cutters;

    public SourceCuts ReadAll()
    {
        foreach (var (category, use) in Uses)
        {
            foreach (var slab in source.Collect(category).Where(element => IsSlab(element, use)))
                findings.Attempt(source, slab, UnreadKind.Slab, () => slabs.Add(Read(slab, use)));
        }

        return new SourceCuts(slabs, cutouts.Shafts);
    }

    /// <summary>Sloped glazing is a roof with no layers, and footings and piles are foundations too.</summary>
    private bool IsSlab(DB.Element element, SlabUse use) => use switch
    {
        SlabUse.Roof => source.Document.GetElement(element.GetTypeId()) is not DB.HostObjAttributes type
            || type.GetCompoundStructure() is not null,
        SlabUse.Foundation => element is DB.Floor,
        _ => true,
    };

    private Slab Read(DB.Element slab, SlabUse use)
    {
        var identity = findings.Identities.Of(source, slab);
        var parts = ShapeReader.PartsOf(slab);
        var cut = source.Body(parts, findings.Cancellation);
        var sketch = FloorSketch.Of(source, slab);
        var openings = cutouts.In(slab, parts, cut);
        var isStructural = slab.Flag(DB.BuiltInParameter.FLOOR_PARAM_IS_STRUCTURAL);
        var whole = sketch?.Uncut(cut, [.. openings.Select(opening => opening.Body), .. JoinedMembers(slab)]);
        return new Slab(identity, whole ?? cut)
        {
            Use = use,
            Materials = MaterialReader.Of(slab),
            LoadBearing = isStructural,
            Cutouts = openings,
            LoopIds = sketch?.LoopIds(identity.Id) ?? [],
            PhasesAgo = source.Phasing.PhasesAgo(slab),
            Stated = new StatedDesign
            {
                CoverMm = new[] { slab.CoverMm(top: true), slab.CoverMm(top: false) }.Max(),
                SpanDeg = isStructural == true && slab is DB.Floor floor ? SpanDeg(floor) : null,
                BarSets = bars.In(slab, cut),
            },
        };
    }

    private double SpanDeg(DB.Floor floor)
    {
        var span = source.Axes.Direction(Vec3.At(Vec.AtAngle(floor.SpanDirectionAngle)));
        return Math.Round(Math.Atan2(span.Y, span.X) * 180 / Math.PI + 360, 6) % 180;
    }

    /// <summary>The members that take their own shape out of the slab. One that cannot be read is reported as a member.</summary>
    private List<Body> JoinedMembers(DB.Element slab)
    {
        var (document, bodies) = (source.Document, new List<Body>());
        foreach (var id in DB.JoinGeometryUtils.GetJoinedElements(document, slab))
        {
            if (document.GetElement(id) is { } member && MemberReader.IsMember(member)
                && DB.JoinGeometryUtils.IsCuttingElementInJoin(document, member, slab))
                findings.Attempt(() => bodies.Add(source.Body(ShapeReader.PartsOf(member), findings.Cancellation)), _ => { });
        }

        return bodies;
    }
}
