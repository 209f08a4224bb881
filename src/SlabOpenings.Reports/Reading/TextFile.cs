using System.Text;
using SlabOpenings.Core;

namespace SlabOpenings.Reports.Reading;

/// <summary>Reads JSON in any form of Unicode. A guess at a code page would garble the names that rules match.</summary>
internal static class TextFile
{
    /// <summary>The limit for what people write themselves.</summary>
    private const int TypedMegabytes = 16;

    /// <exception cref="BadInputException">The file cannot be read as text.</exception>
    public static string Read(string path, int mostMegabytes = TypedMegabytes)
    {
        var bytes = InputFile.Bytes(path, mostMegabytes);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..])
            throw new BadInputException(path, null, "this is a zip archive or an Office file, where JSON text is needed");
        try
        {
            return EncodingOf(bytes, isStrict: true).GetString(bytes).TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException)
        {
            var lenient = EncodingOf(bytes, isStrict: false);
            var line = lenient.GetString(bytes).TakeWhile(letter => letter != '\uFFFD').Count(letter => letter == '\n') + 1;
            throw new BadInputException(
                path,
                $"line {Numbers.Fixed(line)}",
                lenient is UTF8Encoding
                    ? "this is not UTF-8 text, and its code page cannot be told; save it as UTF-8"
                    : "the text is damaged, or cut short within a letter");
        }
    }

    /// <summary>By its byte order mark or, since JSON begins in ASCII, by where the zeros of its first letter lie.</summary>
    private static Encoding EncodingOf(byte[] bytes, bool isStrict) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: false, isStrict),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false, isStrict),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false, isStrict),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false, isStrict),
        _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, isStrict),
    };
}
