using NetTopologySuite.Geometries;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Finds the elements that make the holes of a slab, so that each hole has an identity and a phase.</summary>
internal sealed class CutoutReader(Source source, Findings findings, IReadOnlyList<Cutout> knownShafts)
{
    /// <summary>Of opening elements. Only shafts are collected; the others are found through what they cut.</summary>
    public static readonly DB.BuiltInCategory[] Categories =
    [
        DB.BuiltInCategory.OST_ShaftOpening, DB.BuiltInCategory.OST_FloorOpening, DB.BuiltInCategory.OST_RoofOpening,
        DB.BuiltInCategory.OST_SWallRectOpening,
    ];

    public HashSet<DB.ElementId> Cutters { get; } = [];

    /// <summary>A shaft has no host, and cuts whichever slabs of its own document it passes.</summary>
    public IReadOnlyList<Cutout> Shafts => field ??= ReadShafts();

    /// <param name="slab">A floor or roof.</param>
    /// <param name="parts">Its solids.</param>
    /// <param name="body">Those solids, which have the holes in them already.</param>
    public List<Cutout> In(DB.Element slab, IReadOnlyList<DB.GeometryObject> parts, Body body)
    {
        var faces = parts.OfType<DB.Solid>().SelectMany(solid => solid.Faces.Cast<DB.Face>())
            .SelectMany(face => MakersOf(slab, face).Select(maker => (maker, face)))
            .ToLookup(made => made.maker, made => made.face);
        List<Cutout> cutouts = [.. Shafts.Where(shaft => Passes(shaft.Body, body))];
        foreach (var cutter in Candidates(slab, faces.Select(made => made.Key)))
            findings.Attempt(source, cutter, UnreadKind.Cutout, () => Read(cutter), findings.Identities.Of(source, slab).Id);
        return cutouts;

        void Read(DB.Element cutter)
        {
            var taken = cutter is DB.Opening opening
                ? Body.Upright(Boundary(opening), body.BottomMm, body.TopMm)
                : TakenBy(cutter, [.. faces[cutter.Id]], body);
            if (taken is not null)
                cutouts.Add(Cutout(cutter, taken));
        }
    }

    /// <summary>Revit may refuse to trace a face, which is no reason to give up the slab.</summary>
    private static ICollection<DB.ElementId> MakersOf(DB.Element slab, DB.Face face)
    {
        try
        {
            return slab.GetGeneratingElementIds(face);
        }
        catch (Autodesk.Revit.Exceptions.ApplicationException)
        {
            return [];
        }
    }

    private static bool Passes(Body shaft, Body slab) =>
        Math.Min(shaft.TopMm, slab.TopMm) - Math.Max(shaft.BottomMm, slab.BottomMm) > 1
        && shaft.Shadow.Meets(slab.Shadow, 1);

    private IEnumerable<DB.Element> Candidates(DB.Element slab, IEnumerable<DB.ElementId> makers) =>
        makers.Concat((slab as DB.HostObject)?.FindInserts(true, false, false, false) ?? [])
            .Concat(slab is DB.HostObject ? DB.InstanceVoidCutUtils.GetCuttingVoidInstances(slab) : [])
            .Distinct().Where(id => id != slab.Id).Select(id => source.Document.GetElement(id)).OfType<DB.Element>()
            .Where(cutter => cutter is DB.Opening { Host: not null } || (cutter is DB.FamilyInstance && !IsStructure(cutter)))
            .Where(source.Counts)
            .OrderBy(Identities.Serial, StringComparer.Ordinal);

    private static bool IsStructure(DB.Element element) =>
        MemberReader.IsMember(element)
        || element.Category?.BuiltInCategory is DB.BuiltInCategory.OST_Floors or DB.BuiltInCategory.OST_StructuralFoundation;

    private List<Cutout> ReadShafts()
    {
        List<Cutout> shafts = [.. knownShafts];
        foreach (var shaft in source.Collect(DB.BuiltInCategory.OST_ShaftOpening).OfType<DB.Opening>())
        {
            findings.Attempt(source, shaft, UnreadKind.Cutout, () =>
            {
                var box = Box(shaft);
                shafts.Add(Cutout(shaft, Body.Upright(Boundary(shaft), box.BottomMm, box.TopMm)));
            });
        }

        return shafts;
    }

    /// <summary>A void has no geometry that the API shows. It is the empty space between the faces that it made.</summary>
    private Body? TakenBy(DB.Element family, IReadOnlyList<DB.Face> faces, Body slab)
    {
        var reach = faces.Count > 0 ? ShapeReader.Around([.. faces.SelectMany(source.Corners)]) : Box(family);
        var plan = faces.Count > 0 ? reach.Plan : reach.Plan.And(slab.Shadow.Filled());
        var (bottomMm, topMm) = (Math.Max(reach.BottomMm, slab.BottomMm), Math.Min(reach.TopMm, slab.TopMm));
        return plan.IsEmpty || topMm - bottomMm < 1
            ? null
            : Body.Upright(plan, bottomMm, topMm).Minus([slab], findings.Cancellation);
    }

    private Geometry Boundary(DB.Opening opening) =>
        opening is { IsRectBoundary: true, BoundaryRect: [var a, var b] }
            ? source.Box(a, b).Plan
            : source.Enclosed(opening.BoundaryCurves?.Cast<DB.Curve>() ?? []);

    private Prism Box(DB.Element element) =>
        element.get_BoundingBox(null) is { } box
            ? source.Box(box.Min, box.Max)
            : throw new BrokenSolidException("it has no extent");

    private Cutout Cutout(DB.Element cutter, Body body)
    {
        Cutters.Add(cutter.Id);
        return new Cutout(findings.Identities.Of(source, cutter), body) { PhasesAgo = source.Phasing.PhasesAgo(cutter) };
    }
}
