using SlabOpenings.Core.Model;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Reads a project and its links into the model that the core takes. It changes nothing.</summary>
internal static class ModelReader
{
    public static ReadModel Read(DB.Document document, CancellationToken cancellation)
    {
        var findings = new Findings(cancellation);
        var sources = Links.From(Source.Host(document), findings).ToList();
        foreach (var source in sources)
        {
            var slabs = new SlabReader(source, findings);
            slabs.ReadAll();
            RequestReader.ReadAll(source, findings, slabs.Cutters);
            MemberReader.ReadAll(source, findings);
        }

        var loads = sources.SelectMany(source => LoadReader.ReadAll(source, findings)).ToList();
        var model = new BuildingModel
        {
            Name = document.Title,
            Sources = [.. sources.Select(source => source.Document.Title).Distinct()],
            Slabs = [.. findings.Slabs.Select(slab => LoadReader.Loaded(slab, loads))],
            Members = findings.Members,
            Requests = findings.Requests,
            Unread = findings.Unread,
            Notices = findings.Notices,
            ToConfirm = [.. findings.ToConfirm.Distinct()],
        };
        return new ReadModel(model, findings.Identities.Keys);
    }
}
