using System.CommandLine;

namespace SlabOpenings.Benchmarks;

/// <summary>The options of the benchmark's command line.</summary>
internal static class Options
{
    public static Option<string> Cases { get; } = new("--cases")
    {
        HelpName = "DIR",
        Description = "The folder of floor.ifc and tower.ifc.",
        DefaultValueFactory = _ => "../shared/cases/benchmark",
    };

    public static Option<string> Ifc { get; } = new("--ifc")
    {
        HelpName = "FILE",
        Description = "The file for the row 'read'. Without it, one of 200 MB is generated.",
    };

    public static Option<string> Published { get; } = new("--published")
    {
        HelpName = "DIR",
        Description = "Where slab-openings was published. Without it, it is published first.",
        Recursive = true,
    };

    public static Option<string> Native { get; } = new("--native")
    {
        HelpName = "DIR",
        Description = "Where it was published as native code, for the row 'check'. Without it, it is published first.",
    };

    public static Option<int> Repeats { get; } = Count("--repeats", "N", 3, "Our runs of 'check', 'map', 'read' and 'model'.");

    public static Option<int> LimitSeconds { get; } = Count("--limit", "SECONDS", 300, "When a run of ours is stopped.");

    private static Option<int> Count(string name, string helpName, int usual, string description) => new(name)
    {
        HelpName = helpName,
        Description = description,
        DefaultValueFactory = _ => usual,
        Recursive = true,
        Validators =
        {
            given =>
            {
                if (given.Tokens is [var token] && int.TryParse(token.Value, out var count) && count < 1)
                    given.AddError($"{name} must be at least 1.");
            },
        },
    };
}
