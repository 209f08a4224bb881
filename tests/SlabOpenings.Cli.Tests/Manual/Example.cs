namespace SlabOpenings.Cli.Tests.Manual;

/// <summary>A block of code in the manual.</summary>
/// <param name="Language">Empty for an indented block, which holds commands.</param>
/// <param name="Text">Without the indent or the fences.</param>
/// <param name="Section">The anchor of the heading above it.</param>
internal sealed record Example(string Language, string Text, string? Section)
{
    private static readonly string[] Programs = ["slab-openings ", "dotnet run --project src/SlabOpenings.Cli -c Release -- "];

    /// <summary>The arguments of each line that runs our command.</summary>
    public IEnumerable<string> Commands =>
        from line in Text.Split('\n')
        from program in Programs
        where Language.Length == 0 && line.StartsWith(program, StringComparison.Ordinal)
        select line[program.Length..];
}
