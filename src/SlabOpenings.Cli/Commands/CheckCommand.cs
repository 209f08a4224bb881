using System.CommandLine;
using System.CommandLine.Parsing;
using SlabOpenings.Cli.Display;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Reports;

namespace SlabOpenings.Cli.Commands;

internal static class CheckCommand
{
    private static readonly string VerdictNames = string.Join(", ", Enum.GetValues<Verdict>().Select(verdict => verdict.Key()));

    public static Command Create(Screen output, Screen error, CancellationToken token)
    {
        var models = Inputs.Models();
        var basis = Inputs.Basis();
        var folder = Inputs.Path("--out", "DIR", "The folder for report.html, results.json and the BCF, XLSX and DXF files.");
        folder.Required = true;
        var failOn = new Option<Verdict?>("--fail-on")
        {
            HelpName = "VERDICT",
            Description = $"Exit with 1 if an opening has this verdict or a worse one. From best to worst: {VerdictNames}.",
            CustomParser = ParseVerdict,
        };

        var noMoves = new Option<bool>("--no-moves")
        {
            Description = "Do not look for places and sizes at which failing openings would pass. The run is then much quicker.",
        };
        var previous = Inputs.Path("--previous", "DIR", "The output of an earlier run, to compare with and take decisions from.");
        var replies = Inputs.Paths("--bcf", "FILE", "Topics that have come back, with statuses and comments. May be repeated.");
        var copies = new Option<bool>("--ifc") { Description = "Also write a copy of each model with results on its openings." };
        var command = new Command("check", "Give each opening a verdict, its reason and its reinforcement.")
        {
            models, basis, folder, failOn, noMoves, previous, replies, copies,
        };
        command.SetAction(parsed =>
        {
            var job = new CheckJob(parsed.GetValue(models)!, parsed.GetValue(basis), parsed.GetValue(folder)!)
            {
                FindsMoves = !parsed.GetValue(noMoves),
                Previous = parsed.GetValue(previous),
                Replies = parsed.GetValue(replies) ?? [],
                CopiesModels = parsed.GetValue(copies),
            };
            return (int)Judge(job.Run(output, error, token), parsed.GetValue(failOn), error);
        });
        return command;
    }

    private static ExitCode Judge(BuildingAssessment assessment, Verdict? failOn, Screen error)
    {
        var count = assessment.Openings.Count(opening => opening.Verdict >= failOn);

        // What was not checked may deserve any verdict.
        var cause = count > 0 ? Words.Count(count, "opening")
            : assessment.MisalignedFiles.Select(file => $"{file}, which does not line up with the structure").FirstOrDefault();
        if (failOn is null || cause is null)
            return ExitCode.Completed;
        error.Unwrapped($"--fail-on {failOn.Value.Key()} is met by {cause}.");
        return ExitCode.FailOnMet;
    }

    /// <summary>By name alone: the parser's own conversion would also take numbers and lists.</summary>
    private static Verdict? ParseVerdict(ArgumentResult result)
    {
        var word = result.Tokens.Single().Value;
        foreach (var verdict in Enum.GetValues<Verdict>())
        {
            if (string.Equals(word, verdict.Key(), StringComparison.OrdinalIgnoreCase))
                return verdict;
        }

        result.AddError($"--fail-on takes one of {VerdictNames}, not '{word}'.");
        return null;
    }
}
