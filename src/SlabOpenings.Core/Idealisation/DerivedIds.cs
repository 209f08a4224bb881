using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation;

/// <summary>Names the things that have no element of their own, or share one.</summary>
internal static class DerivedIds
{
    public static Element Numbered(Element element, string what, int number) =>
        element with { Id = FormattableString.Invariant($"{element.Id}-{what}-{number}") };

    /// <summary>Gives each text as it is the first time, and with a number after that.</summary>
    public static Func<string, string> Unique(string separator)
    {
        var taken = new HashSet<string>(StringComparer.Ordinal);
        return text =>
        {
            var unique = text;
            for (var number = 2; !taken.Add(unique); number++)
                unique = FormattableString.Invariant($"{text}{separator}{number}");
            return unique;
        };
    }
}
