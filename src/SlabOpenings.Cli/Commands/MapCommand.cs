using System.CommandLine;
using System.CommandLine.Parsing;
using SlabOpenings.Cli.Display;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Placement;
using SlabOpenings.Reports;

namespace SlabOpenings.Cli.Commands;

internal static class MapCommand
{
    public static Command Create(Screen output, Screen error, CancellationToken token)
    {
        var (models, basis) = (Inputs.Models(), Inputs.Basis());
        var folder = Inputs.Path("--out", "DIR", "The folder for map.html, map.json and a DXF for each floor.");
        folder.Required = true;
        var size = new Option<MapRequest?>("--size")
        {
            HelpName = "SIZE",
            Description = "Of the opening, in mm: 600x400, with the first along the X bars, or Ø200 (d200) for a round one.",
            Required = true,
            CustomParser = ParseSize,
        };
        var stage = new Option<string>("--stage")
        {
            Description = "Whether it is formed before casting or cut afterwards.",
            DefaultValueFactory = _ => Stage.Planned.Key(),
        };
        stage.AcceptOnlyFromAmong(Stage.Planned.Key(), Stage.Cut.Key());
        var storey = new Option<string>("--storey") { HelpName = "NAME", Description = "Map only the floors of this storey." };

        var command = new Command("map", "Show where on each floor an opening of a given size may go.")
        {
            models, size, stage, storey, basis, folder,
        };
        command.SetAction(parsed =>
        {
            var request = parsed.GetValue(size)! with { Stage = Enum.Parse<Stage>(parsed.GetValue(stage)!, ignoreCase: true) };
            new MapJob(parsed.GetValue(models)!, parsed.GetValue(basis), parsed.GetValue(folder)!, parsed.GetValue(storey))
                .Run(request, output, error, token);
        });
        return command;
    }

    private static MapRequest? ParseSize(ArgumentResult result)
    {
        var text = result.Tokens.Single().Value;
        var request = MapRequest.Parse(text, Stage.Planned);
        if (request is null)
            result.AddError($"--size takes {MapRequest.Sizes}, not '{text}'.");
        return request;
    }
}
