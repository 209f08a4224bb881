using SlabOpenings.Cli.Display;
using SlabOpenings.Cli.Files;
using SlabOpenings.Core;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Placement;
using SlabOpenings.Ifc;
using SlabOpenings.Reports;
using SlabOpenings.Reports.Files;
using SlabOpenings.Reports.Maps;

namespace SlabOpenings.Cli.Commands;

/// <summary>One run of <c>map</c>, from its files to its files. Without a storey, every floor is mapped.</summary>
internal sealed record MapJob(IReadOnlyList<string> Models, string? BasisPath, string Folder, string? Storey)
{
    public void Run(MapRequest request, Screen output, Screen error, CancellationToken token)
    {
        var (page, json) = (Path.Combine(Folder, "map.html"), Path.Combine(Folder, "map.json"));
        OutputFiles.CheckPaths(page, json);
        var basis = BasisFile.Read(BasisPath);

        var atlas = ProgressDisplay.While(error, "Reading the model", progress =>
        {
            var model = IfcReader.Read(Models, token);
            var structure = Idealiser.Idealise(model, basis, token);
            var maps = PlacementMaps.Of(Floors(structure), basis, request, progress, token);
            var made = Atlas.Of(model, structure, basis, maps, slab => IsWanted(slab.Element.Storey));
            OutputFile[] files =
            [
                OutputFile.Text(json, writer => MapJson.Write(made, writer)),
                OutputFile.Text(page, writer => MapPage.Write(made, writer)),
                .. OutputFile.In(Folder, made.Drawings, Atlas.DrawingPrefix),
            ];
            OutputFiles.Write(files, token);
            return made;
        });

        output.Paragraph($"Where the centre of {request.Subject()} may lie:");
        foreach (var map in atlas.Maps)
            output.Paragraph(Outcome(map), label: "- ");
        output.Blank();
        Summary.WriteRemarks(
            "Slabs not mapped", [.. atlas.Skipped.Select(slab => $"{slab.Element.Label}: {slab.SkipReason}")], output);
        Summary.WriteNotices(atlas.Notices, output);
        output.Unwrapped($"Map:     {page}");
        output.Paragraph($"map.json, {Words.Count(atlas.Maps.Count, "DXF plan")}", label: "Beside:  ");
    }

    private static string Outcome(PlacementMap map) =>
        $"{map.Floor.Name}: {map.Failure ?? map.Shares()}{(map.IsProvisional ? " (provisional)" : "")}";

    private bool IsWanted(string storey) => Storey is null || storey.Equals(Storey.Trim(), StringComparison.OrdinalIgnoreCase);

    private List<Floor> Floors(Structure structure)
    {
        List<Floor> floors =
        [
            .. structure.Floors.Where(
                floor => IsWanted(floor.Name) || floor.Slabs.Any(slab => IsWanted(slab.Element.Storey))),
        ];
        var known = string.Join(", ", structure.Floors.Select(floor => $"'{floor.Name}'"));
        return floors.Count > 0 ? floors : throw new BadInputException(
            string.Join(", ", Models),
            null,
            known.Length == 0
                ? "there is no floor that can be analysed; 'check' gives the reason for each slab"
                : $"no floor that can be analysed is on the storey '{Storey}'; there are {known}");
    }
}
