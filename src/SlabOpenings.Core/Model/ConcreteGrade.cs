using System.Globalization;
using System.Text.RegularExpressions;

namespace SlabOpenings.Core.Model;

/// <summary>A concrete's strength as drawings give it: <c>C30/37</c>, <c>HA-25</c>, <c>B35</c> and their kin.</summary>
/// <param name="Text">As it was written.</param>
/// <param name="Start">Its place in the text that holds it.</param>
/// <param name="Weakest">The weakest class that it can mean; null for two strengths that belong to no class.</param>
/// <param name="AsCylinder">For a lone strength that may be a cube's or a cylinder's, the stronger meaning; else null.</param>
internal sealed record ConcreteGrade(string Text, int Start, ConcreteClass? Weakest, ConcreteClass? AsCylinder = null)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // The escapes are the Cyrillic letters that look like C and B. LC is lightweight concrete.
    private static readonly Regex CylinderAndCube =
        new(@"(?<!(?<![a-z])L)R?[C\u0421][\s_-]?([0-9]{2})\s?[/_\\\s–-]\s?([0-9]{2,3})(?![0-9])", AnyCase);

    private static readonly Regex Cylinder = new(@"(?<![a-z0-9])HA[\s_-]?([2-9][05])(?![0-9])", AnyCase);

    private static readonly Regex Lone =
        new(@"(?<![\p{L}0-9])(?:[BCK\u0412\u0421]|Rck)[\s-]?(15|[2-5][05]|37|60)(?![\p{L}0-9])", AnyCase);

    /// <summary>The grade that a text holds. One with a single meaning comes before one with two.</summary>
    public static ConcreteGrade? In(string text)
    {
        if (CylinderAndCube.Match(text) is { Success: true } both)
        {
            var written = new ConcreteClass(Number(both, 1), Number(both, 2));
            return new(both.Value, both.Index, ConcreteClass.All.Contains(written) ? written : null);
        }

        if (Cylinder.Match(text) is { Success: true } cylinder)
            return new(cylinder.Value, cylinder.Index, OfCylinder(Number(cylinder, 1)));
        return Lone.Match(text) is { Success: true } lone
            ? new(lone.Value, lone.Index, OfCube(Number(lone, 1)), OfCylinder(Number(lone, 1)))
            : null;
    }

    private static ConcreteClass OfCylinder(int mpa) => ConcreteClass.All.Last(known => known.FckMpa <= mpa);

    private static ConcreteClass OfCube(int mpa) => ConcreteClass.All.Last(known => known.CubeMpa <= mpa);

    private static int Number(Match match, int group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
}
