using System.CommandLine;
using System.Globalization;
using SlabOpenings.Benchmarks.Ours;
using SlabOpenings.Ifc;

namespace SlabOpenings.Benchmarks;

/// <summary>Measures the product and its peers in one run, and prints the ratios as Markdown.</summary>
internal static class Program
{
    /// <summary>With this and a file, the program is itself what is measured.</summary>
    public const string ReadOnly = "--read-only";

    private static int Main(string[] args)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        return args is [ReadOnly, var model] ? Read(model) : Commands().Parse(args).Invoke();
    }

    private static int Read(string path)
    {
        var model = IfcReader.Read([path], CancellationToken.None);
        Console.WriteLine($"elements {model.Slabs.Count + model.Members.Count + model.Services.Count}");
        Console.WriteLine($"unread {model.Unread.Count}");
        return 0;
    }

    private static RootCommand Commands()
    {
        string[] all = [.. Targets.Names, Growth.Name];
        var rows = new Argument<string[]>("ROW") { Description = "What to measure.", DefaultValueFactory = _ => all };
        rows.AcceptOnlyFromAmong(all);
        var command = new RootCommand("Measures slab-openings beside its peers.")
        {
            rows, Options.Repeats, Options.LimitSeconds, Options.Published, Options.Native, Options.Cases, Options.Ifc,
            ModelCommand(),
        };
        command.SetAction(parsed => MeasureRows(parsed.GetRequiredValue(rows), parsed));
        return command;
    }

    private static Command ModelCommand()
    {
        var arguments = new Argument<string[]>("ARGUMENT")
        {
            Description = "Those of 'slab-openings check', without --out.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("model", "Measures the check of a model of your own.") { arguments };
        command.SetAction(parsed => MeasureModel(parsed.GetRequiredValue(arguments), parsed));
        return command;
    }

    private static int MeasureModel(string[] arguments, ParseResult parsed)
    {
        using var workspace = new Workspace();
        var product = ProductIn(workspace, parsed);
        Console.WriteLine(Machine.Describe());
        var figure = Figure.Attempt(() => Figure.Of(product.Check(parsed.GetValue(Options.Repeats), arguments)));
        Report([$"check {string.Join(' ', arguments)}: {figure.Text}"], workspace);
        return double.IsNaN(figure.Seconds) ? 1 : 0;
    }

    private static void MeasureRows(string[] rows, ParseResult parsed)
    {
        using var workspace = new Workspace();
        var product = ProductIn(workspace, parsed);
        var (cases, ifc) = (parsed.GetRequiredValue(Options.Cases), parsed.GetValue(Options.Ifc));
        var native = new Product(parsed.GetValue(Options.Native), LimitOf(parsed), workspace, isNative: true);
        var targets = new Targets(product, native, cases, ifc, parsed.GetValue(Options.Repeats), workspace);
        Console.WriteLine(Machine.Describe());
        if (Targets.Names.Intersect(rows).ToList() is { Count: > 0 } names)
            Report(names.Select(targets.Measure).Prepend(Row.Heading), workspace);
        if (rows.Contains(Growth.Name))
            Report(Growth.Measure(product, workspace), workspace);
    }

    private static Product ProductIn(Workspace workspace, ParseResult parsed) =>
        new(parsed.GetValue(Options.Published), LimitOf(parsed), workspace);

    private static TimeSpan LimitOf(ParseResult parsed) => TimeSpan.FromSeconds(parsed.GetValue(Options.LimitSeconds));

    /// <summary>Prints each line as soon as it is measured, and then what was noted meanwhile.</summary>
    private static void Report(IEnumerable<string> lines, Workspace workspace)
    {
        Console.WriteLine();
        foreach (var line in lines)
            Console.WriteLine(line);
        Console.WriteLine();
        foreach (var note in workspace.TakeNotes())
            Console.WriteLine($"- {note}");
    }
}
