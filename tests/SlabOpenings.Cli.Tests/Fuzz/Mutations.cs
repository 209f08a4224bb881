namespace SlabOpenings.Cli.Tests.Fuzz;

/// <summary>Seeded damage to a file.</summary>
internal static class Mutations
{
    private const string Letters = "0123456789012345.,-+eE\"\"'{}[]:/\\*<>&;= \n\t\0aAbxIıØ\uFEFF\u00A0";

    private static readonly string[] Words =
    [
        "null", "True", "NaN", "-Infinity", "1e999", "1e-999", "-0", "0x1F", "99999999999999999999", "undefined",
        "new A(1)", "[]", "{}", "\"\"", "//", "/*", "*/", "\\u0000", "\\ud800", ",250", "<!--",
        "<![CDATA[", "&#0;", "</Comment>", "<Comment>",
    ];

    /// <summary>One letter is lost, gained or changed.</summary>
    public static string Slip(string text, Random random)
    {
        var (at, kind) = (random.Next(text.Length), random.Next(3));
        var rest = kind == 0 ? text : text.Remove(at, 1);
        return kind == 1 ? rest : rest.Insert(at, Letters[random.Next(Letters.Length)].ToString());
    }

    /// <summary>Up to three slips, cuts, copies of a stretch, or values replaced by awkward words.</summary>
    public static string Mangled(string text, Random random)
    {
        for (var left = random.Next(1, 4); left > 0 && text.Length > 0; left--)
        {
            var at = random.Next(text.Length);
            var (length, word) = (Math.Min(random.Next(60), text.Length - at), Words[random.Next(Words.Length)]);
            var start = text.IndexOfAny([':', '>', '['], at) + 1;
            text = random.Next(5) switch
            {
                0 => Slip(text, random),
                1 => text.Remove(at, length),
                2 => text.Insert(random.Next(text.Length), text.Substring(at, length)),
                3 => text.Insert(at, word),
                _ => text[..start] + word + text[Math.Max(start, text.IndexOfAny([',', '<', '}', ']'], start))..],
            };
        }

        return text;
    }

    /// <summary>A bit is flipped, a field is set to an extreme, or a stretch is lost.</summary>
    public static byte[] Corrupted(byte[] file, Random random)
    {
        var (bytes, at) = (file.ToArray(), random.Next(file.Length));
        var length = Math.Min(random.Next(1, 9), file.Length - at);
        switch (random.Next(3))
        {
            case 0:
                bytes[at] ^= (byte)(1 << random.Next(8));
                return bytes;
            case 1:
                bytes.AsSpan(at, length).Fill((byte)(255 * random.Next(2)));
                return bytes;
            default:
                return [.. bytes[..at], .. bytes[(at + length)..]];
        }
    }
}
