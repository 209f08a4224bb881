using NetTopologySuite.Geometries;
using NetTopologySuite.Utilities;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Shapes;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>
/// Reads the elements of one file. One that cannot be read costs only itself. Each is read on any thread, and gives back
/// the action that <see cref="InTurn"/> runs to claim its id and enter it in the findings.
/// </summary>
internal sealed class ElementReader
{
    private const string NoVolume = "has no volume";

    private static readonly string[] SlabTypes = ["IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE"];
    private static readonly string[] ProvisionTypes = ["IFCBUILDINGELEMENTPROXY", "IFCVIRTUALELEMENT"];
    private static readonly string[] OpeningTypes = ["IFCOPENINGELEMENT", "IFCOPENINGSTANDARDCASE"];

    private static readonly Dictionary<string, MemberKind> MemberTypes = new()
    {
        ["IFCCOLUMN"] = MemberKind.Column,
        ["IFCCOLUMNSTANDARDCASE"] = MemberKind.Column,
        ["IFCWALL"] = MemberKind.Wall,
        ["IFCWALLSTANDARDCASE"] = MemberKind.Wall,
        ["IFCWALLELEMENTEDCASE"] = MemberKind.Wall,
        ["IFCBEAM"] = MemberKind.Beam,
        ["IFCBEAMSTANDARDCASE"] = MemberKind.Beam,
    };

    private readonly StepFile file;
    private readonly Relations relations;
    private readonly ProductShapes shapes;
    private readonly Descriptions descriptions;
    private readonly Materials materials;
    private readonly ServiceReader services;
    private readonly HashSet<long> tendonHolders;
    private readonly Findings findings;
    private readonly CancellationToken cancellation;

    public ElementReader(
        StepFile file, Units units, Frame fileAxes, Identities identities, Findings findings, CancellationToken cancellation)
    {
        (this.file, this.findings, this.cancellation) = (file, findings, cancellation);
        relations = new Relations(file);
        shapes = new ProductShapes(file, units, fileAxes);
        descriptions = new Descriptions(relations, identities);
        materials = new Materials(relations, shapes, units);
        services = new ServiceReader(file, units, relations, shapes, descriptions);
        tendonHolders = [.. file.All(Tendon.Types).SelectMany(relations.Lineage).Select(whole => whole.Id)];
    }

    /// <summary>Members and services come last, so that a repeated GlobalId stays with what gets a result.</summary>
    public void ReadAll()
    {
        ReadEach(file.All(SlabTypes), UnreadKind.Slab, ReadSlab);
        ReadEach(file.All([.. ProvisionTypes, .. OpeningTypes]), UnreadKind.Request, ReadIfRequest);
        ReadEach(file.All([.. MemberTypes.Keys]), UnreadKind.Member, ReadMember);
        InTurn.Enter(file.All(Tendon.Types), ReadTendon, cancellation);
        ReadEach(services.Services, UnreadKind.Service, ReadService);

        // The coverings of a file without services are the architect's, and are left alone.
        if (services.Services.Any())
            ReadEach(services.Coverings, UnreadKind.Service, ReadCovering);
    }

    /// <summary>One whose shape cannot be read is taken to lie where it is placed.</summary>
    private Action ReadTendon(Entity tendon)
    {
        var points = Found(() => shapes.PointsAlong(tendon)) ?? Found(() => [shapes.Origin(tendon)]) ?? [];
        var isPartOfSlab = relations.Lineage(tendon).Any(whole => SlabTypes.Contains(whole.Type));
        return () => findings.Tendons.Add(new Tendon(file.Name, points, isPartOfSlab));

        static List<Vec3>? Found(Func<List<Vec3>> read)
        {
            try
            {
                return read() is [_, ..] points ? points : null;
            }
            catch (Exception error) when (error is BadEntityException || IsFromGeometry(error))
            {
                return null;
            }
        }
    }

    private bool HasTendonsAsParts(Entity slab) =>
        relations.Lineage(slab).Any(whole => SlabTypes.Contains(whole.Type) && tendonHolders.Contains(whole.Id));

    private static bool IsReadByItself(Entity part) => SlabTypes.Contains(part.Type) || MemberTypes.ContainsKey(part.Type);

    private static bool IsFabric(Entity part) => part.Type is "IFCBUILDINGELEMENTPART" or "IFCMEMBER" or "IFCPLATE";

    /// <summary>The geometry library rejects a degenerate shape in any of the last three ways.</summary>
    private static bool IsFromGeometry(Exception error) =>
        error is BrokenSolidException or TopologyException or AssertionFailedException or ArgumentException;

    private Action? ReadService(Entity service)
    {
        if (services.IsOnlyParts(service))
            return null;
        var identified = services.Read(service);
        return () => findings.Services.Add(identified(descriptions.Identify(service)));
    }

    private Action? ReadCovering(Entity covering) =>
        services.ReadCovering(covering) is { } edges ? () => findings.Coverings.Add(edges) : null;

    private Action ReadIfRequest(Entity candidate)
    {
        List<Notice> notices = [];
        var isRequest = OpeningTypes.Contains(candidate.Type)
            ? !relations.VoidsSomething(candidate)
            : descriptions.IsProvision(candidate, notices);
        return isRequest ? ReadCutout(candidate, findings.Requests) : () => findings.Notices.AddRange(notices);
    }

    private Action? ReadSlab(Entity slab)
    {
        if (Pieces(slab) is not { Count: > 0 } pieces)
            return null;
        List<Solid> solids = [.. pieces.Select(shapes.Read)];
        var body = Reduce(slab, Solid.Union(solids));
        var layers = pieces[0] == slab ? [] : materials.OfParts(pieces.Zip(solids, (part, solid) => (part, Reduce(part, solid))));
        var (use, layered) = (descriptions.Use(slab), layers.Count > 0 ? layers : materials.Of(slab));
        var (loadBearing, holdsTendons) = (descriptions.LoadBearing(slab), HasTendonsAsParts(slab));
        List<Cutout> cutouts = [];
        var entries = Openings(slab).ConvertAll(opening =>
            Attempt(opening, UnreadKind.Cutout, _ => ReadCutout(opening, cutouts), host: slab));
        return () =>
        {
            var element = descriptions.Identify(slab);
            entries.ForEach(enter => enter?.Invoke());
            findings.Slabs.Add(new Slab(element, body)
            {
                Use = use,
                Materials = layered,
                LoadBearing = loadBearing,
                HoldsTendons = holdsTendons,
                Cutouts = cutouts,
            });
        };
    }

    private Action ReadCutout(Entity opening, List<Cutout> cutouts)
    {
        var body = Reduce(opening, shapes.Read(opening));
        return () => cutouts.Add(new Cutout(descriptions.Identify(opening), body));
    }

    private Action? ReadMember(Entity member)
    {
        if (Pieces(member) is not { Count: > 0 } pieces)
            return null;

        // An opening without a body only labels a hole that the member's own body has.
        var openings = Openings(member).FindAll(ProductShapes.HasBody);
        var cutters = openings.ConvertAll(shapes.Read);
        var voids = MemberTypes[member.Type] != MemberKind.Beam
            ? []
            : openings.Zip(cutters, (opening, solid) => (opening, Body: solid.ToBody(cancellation))).ToList();
        var body = pieces is [var whole] && cutters.Count == 0
            ? shapes.Reduce(whole, cancellation) ?? throw member.Fault(NoVolume)
            : Reduce(member, Solid.Union([.. pieces.Select(shapes.Read)]).Minus(cutters));
        var layers = materials.Of(member) is { Count: > 0 } own ? own : [.. pieces.SelectMany(materials.Of).Distinct()];
        var loadBearing = descriptions.LoadBearing(member);
        return () => findings.Members.Add(new Member(descriptions.Identify(member), MemberTypes[member.Type], body)
        {
            Materials = layers,
            LoadBearing = loadBearing,
            Cutouts = [.. voids.Where(cut => cut.Body is not null)
                .Select(cut => new Cutout(descriptions.Identify(cut.opening), cut.Body!))],
        });
    }

    /// <summary>The products that hold an element's shape. None, where its parts are elements in their own right.</summary>
    private List<Entity> Pieces(Entity element)
    {
        if (ProductShapes.HasBody(element))
            return [element];
        List<Entity> parts = [.. relations.Parts(element)];
        var fabric = parts.FindAll(IsFabric);
        return fabric.Count > 0 || parts.Exists(IsReadByItself) ? fabric : throw element.Fault("has no body");
    }

    private List<Entity> Openings(Entity element) =>
    [
        .. relations.Lineage(element).Concat(relations.Parts(element).Where(IsFabric))
            .SelectMany(relations.OpeningIds).Distinct().Select(element.Resolve),
    ];

    private Body Reduce(Entity element, Solid solid) => solid.ToBody(cancellation) ?? throw element.Fault(NoVolume);

    private void ReadEach(IEnumerable<Entity> entities, UnreadKind kind, Func<Entity, Action?> read) =>
        InTurn.Enter(entities, entity => Attempt(entity, kind, read), cancellation);

    private Action? Attempt(Entity entity, UnreadKind kind, Func<Entity, Action?> read, Entity? host = null)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return read(entity);
        }
        catch (Exception error) when (error is BadEntityException || IsFromGeometry(error))
        {
            var cause = error is BadEntityException
                ? error.Message
                : entity.Fault($"has a broken shape: {error.Message}").Message;
            return () => findings.Unread.Add(new UnreadElement(
                descriptions.Identify(entity), kind, cause, host is null ? null : descriptions.Identify(host).Id));
        }
    }
}
