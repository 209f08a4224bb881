using SlabOpenings.Core.Model;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Reads a project and its links into the model that the core takes. It changes nothing.</summary>
internal static class ModelReader
{
    /// <summary>
    /// What <see cref="Reread"/> takes. Slabs and members are among them because Revit lists them as changed when a hole in or
    /// beside them is.
    /// </summary>
    public static HashSet<DB.BuiltInCategory> RereadCategories { get; } =
    [
        .. SlabReader.Categories, .. CutoutReader.Categories, .. RequestReader.Categories, .. MemberReader.Categories,
        .. ServiceReader.Categories,
    ];

    /// <summary>What the readers collect, and the levels and materials that it refers to. Types have them too.</summary>
    public static HashSet<DB.BuiltInCategory> Categories { get; } =
    [
        .. RereadCategories, .. BarReader.Categories, .. LoadReader.Categories, GridReader.Category, Links.Category,
        DB.BuiltInCategory.OST_Levels, DB.BuiltInCategory.OST_Materials,
    ];

    public static ReadModel Read(DB.Document document, CancellationToken cancellation)
    {
        var findings = new Findings(cancellation);
        var sources = Links.From(Source.Host(document), findings).ToList();
        foreach (var source in sources)
            findings.Cuts.Add(ReadBuilding(source, findings, new SourceCuts([], [])));
        sources.ForEach(new ServiceReader(findings).ReadAll);
        findings.Loads.AddRange([.. sources.SelectMany(source => LoadReader.ReadAll(source, findings))]);
        return Conclude(document, findings, new BuildingModel
        {
            Name = document.Title,
            Sources = [.. sources.Select(source => source.Document.Title).Distinct()],
            Grid = GridReader.ReadAll(sources),
        });
    }

    /// <summary>Reads again only some of the project's own slabs, members, openings and services, and what they cut.</summary>
    /// <param name="document">The project.</param>
    /// <param name="earlier">Everything else is taken from it.</param>
    /// <param name="changed">The unique ids of elements that are new, changed or deleted.</param>
    public static ReadModel Reread(DB.Document document, ReadModel earlier, ICollection<string> changed)
    {
        var host = Source.Host(document);
        HashSet<string> uniqueIds = [.. changed, .. CutSlabs.By(changed, host, earlier)];
        var source = host with { Only = [.. uniqueIds.Select(document.GetElement).OfType<DB.Element>()] };
        var findings = earlier.Findings.Without(uniqueIds);
        findings.Cuts[0] = ReadBuilding(source, findings, findings.Cuts[0]);
        new ServiceReader(findings).ReadAll(source);
        return Conclude(document, findings, earlier.Model);
    }

    private static SourceCuts ReadBuilding(Source source, Findings findings, SourceCuts known)
    {
        var slabs = new SlabReader(source, findings, known);
        var cuts = slabs.ReadAll();
        RequestReader.ReadAll(source, findings, slabs.Cutters);
        MemberReader.ReadAll(source, findings);
        return cuts;
    }

    /// <summary>Adds what follows from all the elements together.</summary>
    private static ReadModel Conclude(DB.Document document, Findings findings, BuildingModel named)
    {
        var asRead = findings.Without([]);
        findings.Cuts.ForEach(new ForeignCuts(findings).Request);
        CutHoles.Request(document, findings);
        NoticeIdlePhase(document, findings);
        var model = named with
        {
            Slabs = [.. findings.Slabs.Select(slab => LoadReader.Loaded(slab, findings.Loads))],
            Members = findings.Members,
            Requests = findings.Requests,
            Services = findings.Services,
            Coverings = [.. findings.Coverings.Select(covering => covering.Body)],
            Unread = findings.Unread,
            Notices = findings.Notices,
            ToConfirm = [.. findings.ToConfirm.Distinct()],
        };
        return new ReadModel(model, findings.Identities.Keys) { Findings = asRead };
    }

    /// <summary>A spare phase at the end of the list makes a new building an existing one, whose holes get no verdict.</summary>
    private static void NoticeIdlePhase(DB.Document document, Findings findings)
    {
        var cutouts = findings.Slabs.SelectMany(slab => slab.Cutouts).Concat(findings.Requests).ToList();
        if (cutouts.Count > 0 && cutouts.All(cutout => cutout.PhasesAgo > 0) && findings.Slabs.All(slab => slab.PhasesAgo > 0)
            && findings.Services.All(service => service.PhasesAgo > 0))
        {
            findings.Notices.Add(new Notice(
                document.Title,
                $"No slab or opening is of the last phase, {document.Phases.Cast<DB.Phase>().Last().Name}, so openings made "
                + "with their slab are taken as existing and are not checked. The design basis can give another stage."));
        }
    }
}
