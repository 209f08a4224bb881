using System.Text.RegularExpressions;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>What people type that JSON does not allow. What has one meaning is put right, and the rest gets advice.</summary>
internal static class TypingHabits
{
    /// <summary>As in <c>1,250</c>, where 1.25 taken for 1250, or the reverse, could pass a failing slab.</summary>
    private const string Thousands = "[1-9][0-9]{0,2},[0-9]{3}(?![0-9])";

    // Texts and comments are matched only to be stepped over, even if they never end.
    private static readonly Regex Habit = new(
        """
        "(?>[^"\\]+|\\.)*"? | '(?>[^'\\]+|\\.)*'? | //.* | /\*[\s\S]*?(?:\*/|\z)
        | (?<word>\b(?:true|false|null)\b)
        """ + $@"| (?<number>:\s*[-−]?(?!{Thousands})[0-9]+,[0-9]+ | −(?=[0-9]))",
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>Mends <c>True</c>, a typographic minus and a decimal comma after a key. Lines keep their numbers.</summary>
    public static string Undone(string text) => Habit.Replace(text, found =>
        found.Groups["word"].Success ? found.Value.ToLowerInvariant()
        : found.Groups["number"].Success ? found.Value.Replace(',', '.').Replace('−', '-')
        : found.Value);

    /// <summary>Why the number that has just been read may not be the one that was meant, or null.</summary>
    public static string? FaultOfNumber((string Before, string After) text, bool followsKey)
    {
        if (Regex.IsMatch(text.Before, @"(?<![\w.+])(?<![eE]-)0[0-9xX]\w*$"))
            return "write the number without a leading zero";
        if (!followsKey)
        {
            return Regex.IsMatch(text.Before, @"[\[\s][0-9]+$") && Regex.IsMatch(text.After, "^,[0-9]+, +[0-9]+,[0-9]")
                ? "in a list, commas part the numbers; write decimals with a point, and a space after every comma"
                : null;
        }

        if (!Regex.IsMatch(text.After, @"^[,\p{Zs}]\p{Zs}*[0-9]"))
            return null;
        var typed = Regex.Match(text.Before, @"[-0-9.]*$").Value + Regex.Match(text.After, "^.[0-9]+").Value;
        return Regex.IsMatch(typed, $"^-?{Thousands}")
            ? $"{typed} can be read in two ways; write {typed.Replace(",", "")}, or {typed.Replace(',', '.')} for decimals"
            : "write the number with a decimal point and nothing between its thousands";
    }

    /// <summary>Whether a text would be a number but for its quotes.</summary>
    public static bool IsNumber(string text) => Regex.IsMatch(text, @"^\s*[-−]?[0-9]+([.,][0-9]+)?\s*$");

    /// <summary>What would mend the text at which Json.NET complains, or null if that cannot be told.</summary>
    public static string? AdviceOn(string complaint, (string Before, string After) text)
    {
        var soFar = text.Before + string.Concat(text.After.Take(1));
        if (Regex.IsMatch(complaint, "character[^:]{0,40}: [“”„‘’]"))
            return "write straight quotes, not the curly ones of a word processor";
        if (complaint.StartsWith("Bad JSON escape", StringComparison.Ordinal))
            return @"write a backslash in text twice, as \\";
        if (Regex.IsMatch(complaint, "character[^:]{0,40}: #"))
            return "start a comment with //";
        if (Regex.IsMatch(soFar, @""":\s*(\p{L}+|\d+/\d).?$"))
            return "write text in quotes, such as \"C30/37\" or \"12/150\"";
        if (Regex.IsMatch(soFar, @""":\s*[0-9.]+\s*(mm|kN|MPa|[mkM%°])$"))
            return "write the number without its unit, which the key's name gives";
        return Regex.IsMatch(complaint, "^After parsing a value.*?: [\"{]") ? "not valid JSON: a comma is missing" : null;
    }
}
