using System.Text.RegularExpressions;

namespace SlabOpenings.Ifc.Tests.Fuzzing;

/// <summary>Damages a file, each of whose characters stands for a byte.</summary>
internal sealed partial class Mutations(int seed)
{
    private static readonly string[] Tokens =
        ["$", "*", "()", "(())", "''", "'", ".T.", "0", "#0", "#99999", "(#1)", ",", "(", ")", ";", "/*", "\\X2\\", "IFCA(1)"];

    private static readonly string[] Numbers =
        ["0", "-0.", "-1", "1", "0.5", "1.E-9", "1.E-320", "360", "1.E6", "4294967296", "9.E12", "-9.E12", "1.E300", "1.E999"];

    private readonly Random random = new(seed);

    /// <summary>With one to three changes.</summary>
    public string Of(string text) => Enumerable.Range(0, random.Next(1, 4)).Aggregate(text, (changed, _) => Once(changed));

    [GeneratedRegex(@"'[^']*'|[#\w.+-]+|\([^()]*\)|[$*(),;=]")]
    private static partial Regex Token();

    [GeneratedRegex(@"(?<=[(,])#\d+")]
    private static partial Regex Reference();

    [GeneratedRegex(@"(?<=[(,])-?\d[\d.]*")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<==)IFC\w+")]
    private static partial Regex TypeName();

    [GeneratedRegex(@"^#.*\n", RegexOptions.Multiline)]
    private static partial Regex Line();

    /// <summary>Changes that leave the syntax sound are the likelier, since they reach further into the reader.</summary>
    private string Once(string text) => random.Next(16) switch
    {
        0 => Splice(text, random.Next(text.Length), 1, $"{(char)random.Next(256)}"),
        1 => Splice(text, random.Next(text.Length), random.Next(60), ""),
        2 => Swap(text, Line(), line => line + line),
        < 5 => Swap(text, Line(), _ => ""),
        < 7 => Swap(text, Token(), _ => Any(Tokens)),
        7 => Swap(text, TypeName(), _ => Any(TypeName().Matches(text)).Value),
        < 12 => Swap(text, Reference(), _ => Any(Reference().Matches(text)).Value),
        _ => Swap(text, Number(), _ => Any(Numbers)),
    };

    private static string Splice(string text, int at, int length, string instead) =>
        text[..at] + instead + text[Math.Min(text.Length, at + length)..];

    private string Swap(string text, Regex pattern, Func<string, string> change)
    {
        var match = Any(pattern.Matches(text));
        return Splice(text, match.Index, match.Length, change(match.Value));
    }

    private T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
}
