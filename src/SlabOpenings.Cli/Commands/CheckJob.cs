using SlabOpenings.Cli.Display;
using SlabOpenings.Cli.Files;
using SlabOpenings.Core;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Ifc;
using SlabOpenings.Reports;
using SlabOpenings.Reports.Files;
using SlabOpenings.Reports.HandOver;
using SlabOpenings.Reports.Reading;

namespace SlabOpenings.Cli.Commands;

/// <summary>One run of <c>check</c>, from its files to its files.</summary>
internal sealed record CheckJob(IReadOnlyList<string> Models, string? BasisPath, string Folder)
{
    public bool FindsMoves { get; init; }

    public string? Previous { get; init; }

    public IReadOnlyList<string> Replies { get; init; } = [];

    public bool CopiesModels { get; init; }

    private string Report => Path.Combine(Folder, "report.html");

    private string Results => Path.Combine(Folder, Inheritance.ResultsName);

    private string Topics => Path.Combine(Folder, HandOverFile.Topics);

    private string Schedule => Path.Combine(Folder, HandOverFile.Schedule);

    public BuildingAssessment Run(Screen output, Screen error, CancellationToken token)
    {
        // What is quick to refuse comes before what is slow to work out.
        var copies = Copies();
        List<string> paths = [Report, Results, Topics, Schedule, .. copies.Select(copy => copy.Path)];
        OutputFiles.CheckPaths(paths);
        OutputFiles.CheckClosed(paths);
        var basis = BasisFile.Read(BasisPath);
        var inheritance = Inheritance.Read(Previous, Replies);
        inheritance.RefuseToLose(Results, Topics);

        var (assessment, history) = ProgressDisplay.While(error, "Reading the model", progress =>
        {
            var model = IfcReader.Read(Models, token);
            var (found, fingerprints) = Assess(model, basis, progress, token);
            var past = inheritance.HistoryOf(found, fingerprints, Topics);
            DroppedOpenings.Refuse(model, found, past, inheritance.Earlier?.Decisions ?? []);
            found = found with { Notices = [.. StrayNotices(inheritance, past), .. found.Notices] };
            progress.Report(new RunProgress("Writing the report", 0, 0));
            OutputFile[] files =
            [
                .. copies.Select(
                    copy => new OutputFile(copy.Path, stream => IfcCopy.Write(copy.Model, found, past, stream, token))),
                OutputFile.Text(Report, writer => HtmlReport.Write(found, writer, past)),
                OutputFile.Text(Results, writer => ResultsJson.Write(found, writer, past)),
                .. OutputFile.In(Folder, HandOverFile.Of(found, past, Now(), token), HandOverFile.PlanPrefix),
            ];
            OutputFiles.Write(files, token);
            return (found, past);
        });

        Summary.Write(assessment, output, history);
        output.Unwrapped($"Report:  {Report}");
        output.Unwrapped($"Results: {Results}");
        List<string> others =
        [
            HandOverFile.Topics, HandOverFile.Schedule, Words.Count(assessment.Floors.Count, "DXF plan"),
            .. copies.Select(copy => Path.GetFileName(copy.Path)),
        ];
        output.Paragraph(string.Join(", ", others), label: "Beside:  ");
        return assessment;
    }

    private static DateTimeOffset Now() => DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds());

    private static IEnumerable<Notice> StrayNotices(Inheritance inheritance, History history) =>
        from file in inheritance.Replies
        let count = file.Topics.Intersect(history.Strays).Count()
        where count > 0
        select new Notice(
            Path.GetFileName(file.Path),
            $"No opening was found for {Words.Count(count, "topic")}, so statuses and comments there are left out.");

    private (BuildingAssessment, Fingerprints) Assess(
        BuildingModel model, DesignBasis basis, IProgress<RunProgress> progress, CancellationToken token)
    {
        progress.Report(new RunProgress("Finding floors, supports and openings", 0, 1));
        var structure = Idealiser.Idealise(model, basis, token);
        var assessment = FindsMoves
            ? Alternatives.Assess(model, structure, basis, progress, token)
            : Assessor.Assess(model, structure, basis, progress, token);
        return (assessment, new Fingerprints(assessment, new Circumstances(structure, basis)));
    }

    private List<(string Model, string Path)> Copies()
    {
        List<(string Model, string Path)> copies = [];
        foreach (var model in CopiesModels ? Models.DistinctBy(Path.GetFullPath) : [])
        {
            var path = Path.Combine(Folder, $"{Path.GetFileNameWithoutExtension(model)}.checked.ifc");
            if (Models.Concat(copies.Select(copy => copy.Path)).Any(other => InputFile.AreSame(other, path)))
                throw new BadInputException(model, null, $"its copy would write over {path}; rename it or choose another --out");
            copies.Add((model, path));
        }

        return copies;
    }
}
