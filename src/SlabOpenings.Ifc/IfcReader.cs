using SlabOpenings.Core;
using SlabOpenings.Core.Model;
using SlabOpenings.Ifc.Elements;
using SlabOpenings.Ifc.Shapes;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc;

/// <summary>Reads IFC files into one building model, in the axes of the first.</summary>
internal sealed class IfcReader
{
    private const string AddsNothing =
        "This file holds no slabs, columns, walls, beams, services or provisions for voids, so it adds nothing to the check. "
        + "Plain proxies are not requests: export requests as PROVISIONFORVOID.";

    private readonly List<Findings> files = [];
    private readonly List<Notice> notices = [];
    private readonly HashSet<string> fingerprints = [];
    private readonly Identities identities;
    private readonly Alignment alignment;
    private readonly bool hasSeveral;
    private readonly CancellationToken cancellation;
    private string? name;

    private IfcReader(bool hasSeveral, CancellationToken cancellation)
    {
        (this.hasSeveral, this.cancellation) = (hasSeveral, cancellation);
        (identities, alignment) = (new Identities(notices), new Alignment(notices));
    }

    /// <exception cref="BadInputException">A file is missing, is not IFC, or is broken as a whole.</exception>
    public static BuildingModel Read(IReadOnlyList<string> paths, CancellationToken cancellation)
    {
        var reader = new IfcReader(paths.Count > 1, cancellation);
        foreach (var path in paths)
        {
            try
            {
                reader.Add(path);
            }
            catch (BadEntityException error)
            {
                // No one element answers for it, as with a relationship.
                throw new BadInputException(path, null, error.Message);
            }
            catch (OutOfMemoryException)
            {
                throw new BadInputException(path, null, "not enough memory to read it; export fewer elements or storeys");
            }
        }

        return reader.Model();
    }

    private static string ProjectName(StepFile file) =>
        file.All("IFCPROJECT").SelectMany(project => new[] { project.Text(5), project.Text(2) })
            .FirstOrDefault(name => name.Length > 0) ?? Path.GetFileNameWithoutExtension(file.Name);

    /// <summary>Files are compared by content, which also catches links and copies.</summary>
    private void Add(string path)
    {
        var text = StepSource.Load(path);
        if (hasSeveral && !fingerprints.Add(Fingerprint.Of(text)))
        {
            notices.Add(new Notice(Path.GetFileName(path), "The same model is named twice, and is read once."));
            return;
        }

        var file = new StepFile(path, text, cancellation);
        NoticeCodePage(file);
        var units = Units.Of(file, notices);
        var axes = alignment.AxesOf(file, units);
        var findings = new Findings(file.Name, Landmarks.Of(file, units, axes, notices), notices);
        new ElementReader(file, units, axes, identities, findings, cancellation).ReadAll();
        if (hasSeveral && findings.IsEmpty)
            notices.Add(new Notice(file.Name, AddsNothing));
        files.Add(findings);
        name ??= ProjectName(file);
    }

    private void NoticeCodePage(StepFile file)
    {
        if (file.FirstInCodePage() is var (line, word))
        {
            notices.Add(new Notice(
                $"{file.Name}, {line}",
                $"Its text is not UTF-8, and is read as Western European (Windows-1252), as in '{word}'. If that is wrong, "
                + "save the file as UTF-8: materials, kinds of floor and rules are found by name."));
        }
    }

    private BuildingModel Model()
    {
        var tendons = All(file => file.Tendons);
        return new BuildingModel
        {
            Name = name ?? "",
            Sources = files.ConvertAll(file => file.FileName),
            Slabs = Tendon.Mark(All(file => file.Slabs), tendons, notices),
            Members = Tendon.Mark(All(file => file.Members), tendons),
            Requests = All(file => file.Requests),
            Grid = Landmarks.EachOnce(files.OrderBy(file => file.IsOfTrade).SelectMany(file => file.Landmarks.Grid)),
            Services = All(file => file.Services),
            Coverings = All(file => file.Coverings),
            TradeFiles = TradeFiles.Among(files),
            Unread = All(file => file.Unread),
            Notices = notices,
        };
    }

    private List<T> All<T>(Func<Findings, IEnumerable<T>> items) => [.. files.SelectMany(items)];
}
