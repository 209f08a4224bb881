using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SlabOpenings.Ifc.Step;

/// <summary>Decodes the strings of ISO 10303-21. A backslash that starts no escape stays as it is.</summary>
internal static class StepText
{
    private const int FirstIso8859CodePage = 28591;

    private const string Escape =
        @"\\(?:\\|(?<print>(?-i:[NF]))\\|S\\(?<high>.)|P(?<page>[A-I])\\|X\\(?<one>[0-9A-F]{2})"
        + @"|X2\\(?<two>(?:[0-9A-F]{4})*)\\X0\\|X4\\(?<four>(?:[0-9A-F]{8})*)\\X0\\)";

    private static readonly Encoding Latin1 = Encoding.GetEncoding(FirstIso8859CodePage);

    /// <summary>Latin-1 with letters and signs in place of its upper control characters, which no name has.</summary>
    private static Encoding Western => field ??= CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Latin1;

    /// <summary>Made on demand, since many files have no escape.</summary>
    private static Regex Escapes => field ??= new(Escape, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static string Decode(byte[] bytes, int start, int length)
    {
        if (IsPlain(bytes.AsSpan(start, length)))
            return Encoding.ASCII.GetString(bytes, start, length);

        // The standard allows only ASCII here, yet exporters write both UTF-8 and the code page of their Windows.
        var text = Encoding.UTF8.GetString(bytes, start, length);
        if (text.Contains('\uFFFD'))
            text = Western.GetString(bytes, start, length);
        text = text.Replace("''", "'").Replace("\r", "").Replace("\n", "");
        return text.Contains('\\') ? Unescape(text) : text;
    }

    /// <summary>The first word from an offset on that is not UTF-8, as it is decoded; null where there is none.</summary>
    public static (int Offset, string Word)? FirstInCodePage(byte[] bytes, int start)
    {
        const int Reach = 20;
        try
        {
            _ = new UTF8Encoding(false, throwOnInvalidBytes: true).GetCharCount(bytes, start, bytes.Length - start);
            return null;
        }
        catch (DecoderFallbackException error)
        {
            var (from, to) = (start + error.Index, start + error.Index);
            while (to - from < Reach && from > start && bytes[from - 1] >= 'A')
                from--;
            while (to - from < 2 * Reach && to < bytes.Length && bytes[to] >= 'A')
                to++;
            return (from, Western.GetString(bytes, from, to - from));
        }
    }

    private static bool IsPlain(ReadOnlySpan<byte> text)
    {
        foreach (var letter in text)
        {
            if ((char)letter is < ' ' or > '~' or '\'' or '\\')
                return false;
        }

        return true;
    }

    private static string Unescape(string text)
    {
        var page = Latin1;
        return Escapes.Replace(text, escape =>
        {
            if (Part("page") is { } letter)
            {
                var number = FirstIso8859CodePage + char.ToUpperInvariant(letter[0]) - 'A';
                page = CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Latin1;
                return "";
            }

            return Part("high") is { } high ? page.GetString([(byte)(high[0] + 128)])
                : Part("one") is { } one ? Western.GetString(Hex(one))
                : Part("two") is { } two ? Encoding.BigEndianUnicode.GetString(Hex(two))
                : Part("four") is { } four ? new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(Hex(four))
                : Part("print") is null ? "\\"
                : "";

            string? Part(string name) => escape.Groups[name] is { Success: true } group ? group.Value : null;
        });
    }

    private static byte[] Hex(string digits) =>
    [
        .. from i in Enumerable.Range(0, digits.Length / 2)
           let pair = digits.Substring(2 * i, 2)
           select byte.Parse(pair, NumberStyles.HexNumber, CultureInfo.InvariantCulture),
    ];
}
