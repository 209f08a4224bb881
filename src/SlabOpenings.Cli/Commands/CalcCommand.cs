using System.CommandLine;
using SlabOpenings.Cli.Display;
using SlabOpenings.Core;
using SlabOpenings.Core.Calculators;
using SlabOpenings.Reports;
using SlabOpenings.Reports.Files;
using SlabOpenings.Reports.Reading;

namespace SlabOpenings.Cli.Commands;

internal static class CalcCommand
{
    public static Command Create(Screen output, CancellationToken token)
    {
        var kinds = string.Join(", ", Calculator.All.Select(calculator => calculator.Kind));
        var kind = new Argument<string>("KIND") { Description = $"One of {kinds}.", Arity = ArgumentArity.ZeroOrOne };
        var file = new Argument<string>("FILE")
        {
            Description = "The input as JSON: one case, or a list of cases.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var sheet = Inputs.Path("--sheet", "FILE", "Also write a calculation sheet to print, as HTML.");
        var example = new Option<bool>("--example") { Description = "Print an input file to start from." };

        var command = new Command("calc", "Work out one calculation without a model, and print the answer as JSON.")
        {
            kind, file, sheet, example,
        };
        command.Validators.Add(result =>
        {
            var (word, path) = (result.GetValue(kind), result.GetValue(file));
            if (Find(word) is null)
                result.AddError($"KIND is one of {kinds}" + (word is null ? "." : $", not '{word}'."));
            else if (path?.StartsWith("--", StringComparison.Ordinal) == true)
                result.AddError($"Unknown option '{path}'.");
            else if (result.GetResult(example) is { Implicit: false })
                Refuse(path is not null || result.GetResult(sheet) is not null, "--example takes neither a FILE nor --sheet.");
            else
                Refuse(string.IsNullOrWhiteSpace(path), "Give the input FILE, or ask for one with --example.");

            void Refuse(bool isWrong, string message)
            {
                if (isWrong)
                    result.AddError(message);
            }
        });
        command.SetAction(parsed =>
        {
            var calculator = Find(parsed.GetValue(kind))!;
            if (parsed.GetValue(file) is { } path)
                Run(calculator, path, parsed.GetValue(sheet), output, token);
            else
                output.Writer.Write(Example(calculator));
        });
        return command;
    }

    private static Calculator? Find(string? kind) =>
        Calculator.All.FirstOrDefault(calculator => string.Equals(calculator.Kind, kind, StringComparison.OrdinalIgnoreCase));

    private static void Run(Calculator calculator, string path, string? sheet, Screen output, CancellationToken token)
    {
        var run = calculator.Run(TextFile.Read(path), path, token);
        if (sheet is not null)
        {
            OutputFiles.CheckPaths(sheet);
            if (InputFile.AreSame(sheet, path))
                throw new BadInputException(sheet, null, "this is the input file; choose another name for the sheet");
            OutputFiles.Write([OutputFile.Text(sheet, writer => CalcSheet.Write(run, Path.GetFileName(path), writer))], token);
        }

        CalcJson.Write(run, output.Writer);
    }

    private static string Example(Calculator calculator)
    {
        using var reader = new StreamReader(
            typeof(CalcCommand).Assembly.GetManifestResourceStream($"calc/{calculator.Kind}.json")
            ?? throw new InvalidOperationException($"There is no example for {calculator.Kind}."));
        return reader.ReadToEnd();
    }
}
