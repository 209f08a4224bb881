using System.CommandLine;
using System.Globalization;

namespace SlabOpenings.Benchmarks;

/// <summary>Measures the whole <c>check</c> command as a user meets it: a new process, from start to exit.</summary>
internal static class Program
{
    private static readonly string[] Office =
        ["../shared/models/hhs-office-flat-slab.ifc", "../shared/cases/office/requests.ifc"];

    private static int Main(string[] args)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var models = new Argument<string[]>("MODEL")
        {
            Description = "IFC files. The default is the reference office, for a run from the repository's root.",
            DefaultValueFactory = _ => Office,
        };
        var basis = new Option<string>("--basis") { HelpName = "FILE", Description = "A design basis." };
        var runs = new Option<int>("--runs") { Description = "How often to run.", DefaultValueFactory = _ => 5 };
        runs.Validators.Add(result =>
        {
            if (result.Tokens is [var count] && int.TryParse(count.Value, out var number) && number < 1)
                result.AddError("--runs must be at least 1.");
        });

        var command = new RootCommand("Prints the wall time and peak memory of 'slab-openings check'.") { models, basis, runs };
        command.SetAction(parsed =>
        {
            string[] options = parsed.GetValue(basis) is { } file ? ["--basis", file] : [];
            return Measure([.. parsed.GetRequiredValue(models), .. options], parsed.GetValue(runs));
        });
        return command.Parse(args).Invoke();
    }

    private static int Measure(IReadOnlyList<string> inputs, int count)
    {
        Console.WriteLine($"slab-openings check {string.Join(' ', inputs)}");
        Console.WriteLine(Machine.Describe());

        List<CheckRun> runs = [];
        while (runs.Count < count)
        {
            var run = CheckRun.Of(inputs);
            if (run.ExitCode != 0)
            {
                Console.Error.Write(run.Errors);
                return run.ExitCode;
            }

            runs.Add(run);
            Console.WriteLine($"run {runs.Count}: {run.Seconds:F2} s, {run.PeakMiB:F0} MiB");
        }

        List<double> seconds = [.. runs.Select(run => run.Seconds).Order()];
        var median = (seconds[(count - 1) / 2] + seconds[count / 2]) / 2;
        var peakMiB = runs.Max(run => run.PeakMiB);
        Console.WriteLine($"median {median:F2} s ({seconds[0]:F2} to {seconds[^1]:F2}), peak {peakMiB:F0} MiB");
        return 0;
    }
}
