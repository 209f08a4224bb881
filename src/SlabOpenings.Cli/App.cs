using System.CommandLine;
using System.Diagnostics;
using SlabOpenings.Cli.Commands;
using SlabOpenings.Cli.Display;
using SlabOpenings.Core;

namespace SlabOpenings.Cli;

/// <summary>Parses the arguments, and turns whatever stops a run into one line and an exit code.</summary>
internal static class App
{
    private const string Name = "slab-openings";

    private const string OutOfMemory =
        "there is not enough memory; nothing was written. Give it more, or raise meshScale in the design basis.";

    public static ExitCode Run(IReadOnlyList<string> args, Screen output, Screen error, CancellationToken token)
    {
        var root = new RootCommand("Checks the openings in the concrete floors of an IFC model to Eurocode 2.")
        {
            CheckCommand.Create(output, error, token),
            MapCommand.Create(output, error, token),
            InitCommand.Create(output, error, token),
            CalcCommand.Create(output, token),
        };

        // Without response files, since a model's name may start with @.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var (code, message) = parsed.Errors.Count > 0 ? (ExitCode.BadInput, Misuse(parsed)) : Invoke(parsed, output);
        if (message is not null)
            error.Unwrapped($"{Name}: {message}");
        return code;
    }

    private static (ExitCode, string?) Invoke(ParseResult parsed, Screen output)
    {
        try
        {
            var settings = new InvocationConfiguration { Output = output.Writer, EnableDefaultExceptionHandler = false };
            return ((ExitCode)parsed.Invoke(settings), null);
        }
        catch (Exception stop)
        {
            return Explain(stop);
        }
    }

    private static (ExitCode, string) Explain(Exception stop) => stop switch
    {
        AggregateException { InnerException: { } first } => Explain(first),
        TypeInitializationException { InnerException: { } cause } => Explain(cause),
        BadInputException => (ExitCode.BadInput, stop.Message),
        OperationCanceledException => (ExitCode.Interrupted, "interrupted; nothing was written."),
        OutOfMemoryException => (ExitCode.BadInput, OutOfMemory),
        IOException or UnauthorizedAccessException =>
            (ExitCode.BadInput, $"standard output or a folder cannot be used: {stop.Message}"),
        _ => (ExitCode.Fault, $"please report this fault: {stop.GetType().Name} in {Origin(stop)}: {stop.Message}"),
    };

    private static string Misuse(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command is not RootCommand)
            return $"{parsed.Errors[0].Message} See '{Name} {command.Name} --help'.";
        var commands = string.Join(" or ", command.Subcommands.Select(known => $"'{known.Name}'"));
        return $"Start with a command: {commands}. See '{Name} --help'.";
    }

    /// <summary>The innermost of the product's own methods, which says most in a bug report.</summary>
    private static string Origin(Exception fault) =>
        new StackTrace(fault).GetFrames()
            .Select(DiagnosticMethodInfo.Create)
            .Select(method => $"{method?.DeclaringTypeName}.{method?.Name}")
            .FirstOrDefault(name => name.StartsWith(nameof(SlabOpenings), StringComparison.Ordinal), "a library");
}
