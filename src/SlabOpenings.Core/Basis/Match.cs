using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Basis;

/// <summary>Which elements a rule is for. Every pattern that is given must fit; <c>*</c> stands for any text.</summary>
internal sealed record Match(string? Id = null, string? Name = null, string? Type = null, string? Storey = null)
{
    /// <summary>Ids differ by letter case alone; the other texts ignore it.</summary>
    public bool Matches(Element element) =>
        Fits(Id, element.Id, StringComparison.Ordinal)
        && Fits(Name, element.Name, StringComparison.OrdinalIgnoreCase)
        && Fits(Type, element.Type, StringComparison.OrdinalIgnoreCase)
        && Fits(Storey, element.Storey, StringComparison.OrdinalIgnoreCase);

    private static bool Fits(string? pattern, string text, StringComparison comparison)
    {
        if (pattern is null)
            return true;
        var pieces = pattern.Split('*');
        if (pieces.Length == 1)
            return string.Equals(pattern, text, comparison);
        if (!text.StartsWith(pieces[0], comparison))
            return false;

        var position = pieces[0].Length;
        for (var i = 1; i < pieces.Length - 1; i++)
        {
            var found = text.IndexOf(pieces[i], position, comparison);
            if (found < 0)
                return false;
            position = found + pieces[i].Length;
        }

        return text.Length - position >= pieces[^1].Length && text.EndsWith(pieces[^1], comparison);
    }
}
