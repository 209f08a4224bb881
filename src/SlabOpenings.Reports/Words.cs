using System.Text;
using System.Xml;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Remedies;

namespace SlabOpenings.Reports;

/// <summary>The words that all outputs use, and what makes any text fit for them.</summary>
internal static class Words
{
    /// <summary>For verdicts, stages, origins and faces, whose names are single words.</summary>
    public static string Key(this Enum value) => value.ToString().ToLowerInvariant();

    public static string Key(this BarRole role) => role == BarRole.UBar ? "u-bar" : Key((Enum)role);

    public static string Purpose(this BarRole role) => role switch
    {
        BarRole.UBar => "U-bars",
        BarRole.Link => "link legs",
        BarRole.Stirrup => "closed links",
        BarRole.Diagonal => "corner diagonals",
        _ => $"{role.Key()} bars",
    };

    public static string Kind(this Support support) => support switch
    {
        ColumnSupport => "column",
        WallSupport => "wall",
        _ => "beam",
    };

    public static string Capitalised(this string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary><c>1 opening</c>, <c>2 openings</c>.</summary>
    public static string Count(int count, string noun) => Phrases.Count(count, noun);

    /// <summary>With a space for each character that XML cannot hold.</summary>
    public static string Printable(this string text) => new(Array.ConvertAll(
        text.WellFormed().ToCharArray(), letter => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter) ? letter : ' '));

    /// <summary>With half a surrogate pair replaced: a model can hold one, and a strict UTF-8 writer would throw on it.</summary>
    public static string WellFormed(this string text)
    {
        foreach (var letter in text)
        {
            if (char.IsSurrogate(letter))
                return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
        }

        return text;
    }
}
