namespace SlabOpenings.Core.Basis.Json;

/// <summary>Guesses which key was meant.</summary>
internal static class Spelling
{
    private const int MostSlips = 2;
    private const int ShortestStem = 3;

    public static string Advice(string written, IReadOnlyList<string> keys)
    {
        var word = BadValueException.Shortened(written).ToUpperInvariant();
        var meant = (from key in keys
                     let known = key.ToUpperInvariant()
                     let slips = EditDistance(word, known)
                     where slips <= MostSlips && slips < word.Length || SharesStem(word, known)
                     orderby slips
                     select key).FirstOrDefault();
        return meant is null ? $"the keys here are {string.Join(", ", keys)}" : $"did you mean \"{meant}\"?";
    }

    /// <summary>Whether one letter is wrong, missing or too many.</summary>
    public static bool IsSlipFor(string written, string key) =>
        Math.Abs(written.Length - key.Length) <= 1 && EditDistance(written.ToUpperInvariant(), key.ToUpperInvariant()) == 1;

    /// <summary>The commonest slip is to leave out the unit, as in <c>cover</c> for <c>coverMm</c>.</summary>
    private static bool SharesStem(string word, string known) =>
        word.Length >= ShortestStem && known.Length >= ShortestStem
        && (known.StartsWith(word, StringComparison.Ordinal) || word.StartsWith(known, StringComparison.Ordinal));

    private static int EditDistance(string word, string known)
    {
        var row = Enumerable.Range(0, known.Length + 1).ToArray();
        foreach (var letter in word)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var replaced = diagonal + (letter == known[i - 1] ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(replaced, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[^1];
    }
}
