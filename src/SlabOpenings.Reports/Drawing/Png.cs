using System.IO.Compression;
using System.Text;

namespace SlabOpenings.Reports.Drawing;

/// <summary>Encodes an image of palette indices as PNG (ISO/IEC 15948), since .NET has no imaging that runs everywhere.</summary>
internal static class Png
{
    /// <summary>Pixels run in rows from the top. Colours are 0xRRGGBB.</summary>
    public static byte[] Encode(int width, byte[] pixels, IEnumerable<int> palette)
    {
        const byte bitDepth = 8, indexedColour = 3;
        byte[] size = [.. BigEndian((uint)width), .. BigEndian((uint)(pixels.Length / width))];
        return
        [
            0x89, .. "PNG\r\n\u001a\n"u8,
            .. Chunk("IHDR", [.. size, bitDepth, indexedColour, 0, 0, 0]),
            .. Chunk("PLTE", [.. palette.SelectMany(colour => BigEndian((uint)colour).Skip(1))]),
            .. Chunk("IDAT", Zlib(Filtered(width, pixels))),
            .. Chunk("IEND", []),
        ];
    }

    /// <summary>Each row as its difference from the one above, which is nearly all zeros in a contour map.</summary>
    private static byte[] Filtered(int width, byte[] pixels)
    {
        const byte upFilter = 2;
        var rows = new byte[pixels.Length + pixels.Length / width];
        for (var (start, next) = (0, 0); start < pixels.Length; start += width)
        {
            rows[next++] = upFilter;
            for (var i = start; i < start + width; i++)
                rows[next++] = (byte)(pixels[i] - (start == 0 ? 0 : pixels[i - width]));
        }

        return rows;
    }

    /// <summary>RFC 1950: a header, the deflated data and its Adler-32 sum.</summary>
    private static byte[] Zlib(byte[] data)
    {
        using var deflated = new MemoryStream();
        using (var deflate = new DeflateStream(deflated, CompressionLevel.Optimal))
            deflate.Write(data, 0, data.Length);
        // The sums of a block this long cannot overflow, so they are reduced only at its end.
        const int block = 5552, modulus = 65521;
        uint low = 1, high = 0;
        for (var start = 0; start < data.Length; start += block)
        {
            foreach (var value in data.AsSpan(start, Math.Min(block, data.Length - start)))
                high += low += value;
            (low, high) = (low % modulus, high % modulus);
        }

        return [0x78, 0x9C, .. deflated.ToArray(), .. BigEndian(high << 16 | low)];
    }

    private static byte[] Chunk(string type, byte[] data)
    {
        byte[] body = [.. Encoding.ASCII.GetBytes(type), .. data];
        return [.. BigEndian((uint)data.Length), .. body, .. BigEndian(Crc32.Of(body))];
    }

    private static byte[] BigEndian(uint value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];
}
