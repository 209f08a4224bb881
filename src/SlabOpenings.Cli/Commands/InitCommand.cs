using System.CommandLine;
using SlabOpenings.Cli.Display;
using SlabOpenings.Core;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Ifc;
using SlabOpenings.Reports;
using SlabOpenings.Reports.Files;
using SlabOpenings.Reports.Reading;

namespace SlabOpenings.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Screen output, Screen error, CancellationToken token)
    {
        var models = Inputs.Models();
        var file = Inputs.Path("--out", "FILE", "The basis to write. Its schema is written beside it.");
        file.DefaultValueFactory = _ => "basis.json";

        var command = new Command("init", "Write a design basis to fill in, with a rule for each storey.") { models, file };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(models), parsed.GetRequiredValue(file), output, error, token));
        return command;
    }

    private static void Run(IReadOnlyList<string> models, string path, Screen output, Screen error, CancellationToken token)
    {
        var schemaPath = Path.ChangeExtension(path, ".schema.json");
        var schema = BasisWriter.WriteSchema();
        OutputFiles.CheckPaths(path, schemaPath);
        if (File.Exists(path))
            throw AlreadyThere(path);

        // The schema of a basis that was deleted to start again need not stand in the way.
        var hasSchema = File.Exists(schemaPath);
        if (hasSchema && TextFile.Read(schemaPath).ReplaceLineEndings("\n") != schema)
            throw AlreadyThere(schemaPath);

        var structure = ProgressDisplay.While(
            error, "Reading the model", _ => Idealiser.Idealise(IfcReader.Read(models, token), DesignBasis.Empty, token));
        if (structure.Slabs.Count == 0)
            throw new BadInputException(string.Join(", ", models), null, "there are no slabs to write a basis for");

        var basis = BasisWriter.WriteForEditing(StarterBasis.For(structure), Uri.EscapeDataString(Path.GetFileName(schemaPath)));
        List<OutputFile> files = [OutputFile.Text(path, writer => writer.Write(basis), mayReplace: false)];
        if (!hasSchema)
            files.Add(OutputFile.Text(schemaPath, writer => writer.Write(schema), mayReplace: false));
        OutputFiles.Write(files, token);

        output.Paragraph($"Found {Words.Count(structure.Floors.Count, "floor")} to analyse. Replace each null in the basis with "
            + "what you know, then pass it to 'check' with --basis. What stays null is read from the model or assumed.");
        output.Unwrapped($"Basis:  {path}");
        output.Unwrapped($"Schema: {schemaPath}");
    }

    private static BadInputException AlreadyThere(string path) =>
        new(path, null, "it already exists and is left as it is; choose another name with --out");
}
