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

    private readonly StepFile file;
    private readonly Relations relations;
    private readonly Assemblies assemblies;
    private readonly ProductShapes shapes;
    private readonly Descriptions descriptions;
    private readonly Materials materials;
    private readonly ServiceReader services;
    private readonly TendonReader tendons;
    private readonly Findings findings;
    private readonly CancellationToken cancellation;
    private readonly List<Entity> unreadSlabs = [];

    public ElementReader(
        StepFile file, Units units, Frame fileAxes, Identities identities, Findings findings, CancellationToken cancellation)
    {
        (this.file, this.findings, this.cancellation) = (file, findings, cancellation);
        relations = new Relations(file);
        assemblies = new Assemblies(file, relations);
        shapes = new ProductShapes(file, units, fileAxes);
        descriptions = new Descriptions(relations, identities);
        materials = new Materials(relations, shapes, units);
        services = new ServiceReader(file, units, relations, shapes, descriptions);
        tendons = new TendonReader(file, relations, shapes);
    }

    /// <summary>Members and services come last, so that a repeated GlobalId stays with what gets a result.</summary>
    public void ReadAll()
    {
        ReadEach(file.All(ElementTypes.Slabs), UnreadKind.Slab, ReadSlab);
        ListOpeningsOfUnreadSlabs();
        ReadEach(file.All([.. ElementTypes.Provisions, .. ElementTypes.Openings]), UnreadKind.Request, ReadIfRequest);
        ReadEach(file.All([.. ElementTypes.Members.Keys]), UnreadKind.Member, ReadMember);
        InTurn.Enter(tendons.Tendons, ReadTendon, cancellation);
        ReadEach(services.Services, UnreadKind.Service, ReadService);

        // The coverings of a file without services are the architect's, and are left alone.
        if (services.Services.Any())
            ReadEach(services.Coverings, UnreadKind.Service, ReadCovering);
        findings.Notices.AddRange(LooseEnds.In(file, relations, assemblies));
    }

    private Action ReadTendon(Entity entity)
    {
        var tendon = tendons.Read(entity);
        return () => findings.Tendons.Add(tendon);
    }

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
        var isRequest = candidate.IsOpening() ? relations.Host(candidate) is null : descriptions.IsProvision(candidate, notices);
        return isRequest ? ReadCutout(candidate, findings.Requests) : () => findings.Notices.AddRange(notices);
    }

    private Action? ReadSlab(Entity slab)
    {
        if (assemblies.Pieces(slab) is not { Count: > 0 } pieces)
            return null;
        List<Solid> solids = [.. pieces.Select(shapes.Read)];
        var body = Reduce(slab, Solid.Union(solids));
        var layers = pieces[0] == slab ? [] : materials.OfParts(pieces.Zip(solids, (part, solid) => (part, Reduce(part, solid))));
        var (use, layered) = (descriptions.Use(slab), layers.Count > 0 ? layers : materials.Of(slab));
        var (loadBearing, holdsTendons) = (descriptions.LoadBearing(slab), tendons.ArePartsOf(slab));
        List<Cutout> cutouts = [];
        var entries = assemblies.Openings(slab).ConvertAll(opening => Attempt(
            opening, UnreadKind.Cutout, _ => MarksHole(opening, slab, body) ? null : ReadCutout(opening, cutouts), host: slab));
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

    /// <summary>An opening without a body is accounted for only if it is placed in a hole of the slab's own body.</summary>
    private bool MarksHole(Entity opening, Entity slab, Body body) =>
        opening.IsOpening() && !ProductShapes.HasBody(opening)
        && shapes.Origin(opening).InPlan is var place && place.DistanceTo(shapes.Origin(slab).InPlan) > 1
        && body.Shadow.InnerLoops().Any(hole => hole.IsWithinDistance(Plan.Point(place), 1));

    /// <summary>Each gets a result, unless it has one already from another part of the same whole.</summary>
    private void ListOpeningsOfUnreadSlabs()
    {
        HashSet<Element> listed =
        [
            .. findings.Slabs.SelectMany(slab => slab.Cutouts).Select(cutout => cutout.Element),
            .. findings.Unread.Select(unread => unread.Element),
        ];
        findings.Unread.AddRange(
            from slab in unreadSlabs
            from opening in assemblies.SoundOpenings(slab)
            let element = descriptions.Identify(opening)
            where listed.Add(element)
            let cause = slab.Fault("holds it, and could not be read").Message
            select new UnreadElement(element, UnreadKind.Cutout, cause, descriptions.Identify(slab).Id));
    }

    private Action ReadCutout(Entity opening, List<Cutout> cutouts)
    {
        var body = Reduce(opening, shapes.Read(opening));
        return () => cutouts.Add(new Cutout(descriptions.Identify(opening), body));
    }

    private Action? ReadMember(Entity member)
    {
        if (assemblies.Pieces(member) is not { Count: > 0 } pieces)
            return null;

        // An opening without a body only labels a hole that the member's own body has.
        var (kind, openings) = (ElementTypes.Members[member.Type], assemblies.Openings(member).FindAll(ProductShapes.HasBody));
        var cutters = openings.ConvertAll(shapes.Read);
        var voids = kind != MemberKind.Beam
            ? []
            : openings.Zip(cutters, (opening, solid) => (opening, Body: Reduction.Of(solid, cancellation))).ToList();
        var body = pieces is [var whole] && cutters.Count == 0
            ? shapes.Reduce(whole, cancellation)?.InReach() ?? throw member.Fault(NoVolume)
            : Reduce(member, Solid.Union([.. pieces.Select(shapes.Read)]).Minus(cutters));
        var layers = materials.Of(member) is { Count: > 0 } own ? own : [.. pieces.SelectMany(materials.Of).Distinct()];
        var loadBearing = descriptions.LoadBearing(member);
        return () => findings.Members.Add(new Member(descriptions.Identify(member), kind, body)
        {
            Materials = layers,
            LoadBearing = loadBearing,
            Cutouts = [.. voids.Where(cut => cut.Body is not null)
                .Select(cut => new Cutout(descriptions.Identify(cut.opening), cut.Body!))],
        });
    }

    private Body Reduce(Entity element, Solid solid) =>
        Reduction.Of(solid, cancellation)?.InReach() ?? throw element.Fault(NoVolume);

    private void ReadEach(IEnumerable<Entity> entities, UnreadKind kind, Func<Entity, Action?> read) =>
        InTurn.Enter(entities, entity => Attempt(entity, kind, read), cancellation);

    private Action? Attempt(Entity entity, UnreadKind kind, Func<Entity, Action?> read, Entity? host = null)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return read(entity);
        }
        catch (Exception error) when (ShapeFaults.Include(error))
        {
            var cause = ShapeFaults.Cause(error, entity);
            return () =>
            {
                findings.Unread.Add(new UnreadElement(
                    descriptions.Identify(entity), kind, cause, host is null ? null : descriptions.Identify(host).Id)
                {
                    ServiceFile = ServiceReader.IsService(entity) ? file.Name : null,
                });
                if (kind == UnreadKind.Slab)
                    unreadSlabs.Add(entity);
            };
        }
    }
}
